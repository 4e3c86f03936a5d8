import fc from 'fast-check';
import { expect, test } from 'vitest';
import { TextWindow } from '../../src/formats/bytes/text-window.js';
import { JsonParser } from '../../src/formats/json/parser.js';
import { LIMITS } from '../../src/formats/limits.js';
import { prepareReturn } from '../../src/returns/check.js';
import { sampleReturn } from '../support/returns.js';
import { at, check, example, like, NOW, read } from './support.js';

const IPS = example('ips.json');
const RETURNS = ['IPS', 'NRT', 'PIE-PRD', 'PIE-CER'].map((form) => sampleReturn(form, { lineCount: 2 }));
const reversed = (object) => Object.fromEntries(Object.entries(object).reverse());

test.each([
  ['an array', JSON.stringify(RETURNS, null, 2)],
  ['JSON Lines', `${RETURNS.map((each) => JSON.stringify(each)).join('\r\n')}\r\n\r\n`],
  ['keys in reverse order', JSON.stringify(RETURNS.map(reversed))],
  ['UTF-16, as PowerShell writes it', Buffer.from(`\uFEFF${JSON.stringify(RETURNS)}`, 'utf16le')],
])('%s gives what the client would send', async (_name, content) => {
  expect(await read(content)).toEqual(RETURNS.map((each) => prepareReturn(each, { now: NOW }).taxReturn));
});

test('an amendment governs the lines that come before it', async () => {
  const json = JSON.stringify({ ...sampleReturn('IPS'), amendment: { reason: 'KEY', details: 'x' } });
  expect((await check(json)).problems).toMatchObject([{ code: 987, location: { field: 'lineItems[0].amendType' } }]);
});

test('the amendment option completes an amendment that has no reason', async () => {
  const json = JSON.stringify(sampleReturn('IPS', { amendment: { reverseReplace: true } }));
  expect((await check(json)).problems).toMatchObject([{ code: 109 }]);
  const [{ amendment }] = await read(json, { amendment: { reason: 'MATH', details: 'x', submissionKey: undefined } });
  expect(amendment).toEqual({ reason: 'MATH', details: 'x', reverseReplace: true });
});

test('more lines than one request holds are fine', async () => {
  const report = await check(JSON.stringify(sampleReturn('IPS', { lineCount: 5001 })));
  expect(report).toMatchObject({ ok: true, returns: [{ lineCount: 5001 }] });
});

test.each([
  ['"primaryPhone"', '"primryPhone"', [at(22, 22, { code: 21, mend: /Did you mean primaryPhone/ }), { code: 989 }]],
  ['"form"', '"__proto__": {}, "form"', [at(3, undefined, { message: /__proto__ is not a field/ })]],
  ['"rate": "33"', '"rate": "30", "rate": "33"', [at(15, 99, { message: /rate is given twice/ })]],
  ['"form"', '"lineItems": [], "form"', [at(6, 3, { message: /lineItems is given twice/ })]],
  [
    '"1070.84"',
    '1070.8400000000000001',
    [at(15, 46, { value: '1070.8400000000000001', message: /not an exact number/ })],
  ],
  ['"1070.84"', '9007199254740993', [at(15, 46, { message: /not an exact number/ })]],
  ['"1070.84"', '1e-999', [at(15, 46, { message: /not an exact number/ })]],
  ['"1070.84"', '1e999', [at(15, 46, { message: /not an exact number/ })]],
  ['"1070.84"', '1070.845', [at(15, 46, { code: 21, value: '1070.845' })]],
  [
    '"073488907"',
    '"073488908"',
    [{ code: 22, value: '073488908', location: { row: 23, field: 'lineItems[1].accountHolders[0].irdNumber' } }],
  ],
  ['"IPS"', '"GST"', [at(3, 11, { code: 20 })]],
  ['"33" }]', '"33", }]', [at(15, 99, { mend: /trailing commas/ })]],
  ['"form"', '// March\n"form"', [at(3, 3, { mend: /comments/ })]],
  ['Mere Tāne', 'Mere\tTāne', [at(12, 22, { message: /closed string/ })]],
  ['"132145202"', '049091850', [at(4, 17, { message: /not valid/ })]],
])('%s changed to %j is refused at its place', async (before, after, problems) => {
  expect((await check(IPS.replace(before, after))).problems).toMatchObject(problems);
});

test('a number that is exact is taken', async () => {
  const [{ lineItems }] = await read(IPS.replace('"1070.84"', '1.0708400000000000000E3'));
  expect(lineItems[0].incomeInformation[0].grossAmount).toBe('1070.84');
});

test.each([
  [IPS.slice(0, -4), /cut off/],
  ['[]', /no returns/],
  ['[null]', /must be an object/],
  [JSON.stringify(sampleReturn('IPS', { lineItems: [7] })), /not an object/],
  [JSON.stringify(sampleReturn('IPS', { lineItems: {} })), /not an array/],
  [JSON.stringify(sampleReturn('PIE-PRD', { lineItems: [{}] })), /lineItems is not a field/],
])('a file of the wrong shape is refused: %#', async (json, message) => {
  expect((await check(json)).problems[0]).toMatchObject(like({ severity: 'error', message }));
});

test('the parser agrees with JSON.parse, but for numbers of more than 15 digits', () => {
  const exactOnly = (_key, value) => {
    if (typeof value !== 'number' || value === 0) return value;
    return Number(value.toPrecision(15)) === value && Math.abs(value) > 1e-300 ? value : Number.NaN;
  };
  fc.assert(
    fc.property(fc.json({ maxDepth: 4, stringUnit: 'binary' }), fc.nat(30), (json, cut) => {
      const parser = new JsonParser(new TextWindow([json.slice(0, cut), json.slice(cut)]), expect.unreachable);
      const value = parser.value(parser.locate(), { subject: '', limit: LIMITS.jsonLine, values: 0, characters: 0 });
      expect(value).toEqual(JSON.parse(json, exactOnly));
    }),
    { seed: 4, numRuns: 500 },
  );
});

import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { RESPONSE_CODES } from '../../src/returns/response-codes.js';
import { fileXml, useMock } from '../support/mock.js';
import { PIE_FILER, SINGLE_FILER, sampleLine, sampleReturn } from '../support/returns.js';
import { schemaErrors } from '../support/xsd.js';
import { CAUSES } from './causes.js';

const { mock, wire } = useMock();
const CODES = Object.keys(RESPONSE_CODES)
  .map(Number)
  .sort((a, b) => a - b);

test.each(CODES)('code %i comes from its cause, with its standard message and no body', async (code) => {
  const { status, codes, messages, text } = await CAUSES[code](mock, wire);
  expect(status).toBe(200);
  expect(codes).toEqual(code === 1001 ? [21, 1001] : [code]);
  expect(messages.at(-1).errorMessage).toBe(RESPONSE_CODES[code].message);
  expect(text).not.toContain('responseBody');
  expect(schemaErrors(text, 'xsd', 'ReturnCommon.v2.xsd')).toEqual([]);
  expect((await mock.listRequests()).at(-1).stored).toBe(false);
});

test("the response codes page has each code's message, cause and fix, and a way to provoke it", () => {
  const rows = readFileSync('docs/response-codes.md', 'utf8').match(/^\| -?\d+ \|.*/gm);
  const cells = rows.map((row) => row.slice(2, -2).split(' | '));
  expect(cells).toEqual(
    CODES.map((code) => {
      const { message, cause, mend } = RESPONSE_CODES[code];
      return [String(code), message, cause, mend, expect.stringMatching(/\w/)];
    }),
  );
});

test('faults are found in the order in which IR checks', async () => {
  await mock.seed({
    vendors: [{ provider: 'Example Software', platform: 'ExampleLedger' }],
    logons: [{ logon: 'reader', grants: [{ identifier: SINGLE_FILER, rights: 'read' }] }],
  });
  const reader = (await mock.issueToken({ logon: 'reader' })).accessToken;
  const edit = (from, to) => (request) => ({ ...request, xml: request.xml.replace(from, to) });
  const signIn = (token) => (request) => ({ ...request, token });
  // From the last check to the first: each new fault must hide all the earlier ones.
  const faults = [
    [989, edit(/<r:primaryEmail>.*<\/r:primaryEmail>/, '')],
    [104, edit('2025-03-31', '2019-03-31')],
    [3, signIn(reader)],
    [4, edit(SINGLE_FILER, PIE_FILER)],
    [22, edit(PIE_FILER, '123456789')],
    [140, edit(/IPS(?=<\/minor)/, 'DWT')],
    [106, edit(/IPS(?=<\/major)/, 'DWT')],
    [102, edit(/IPS(?=<\/accountType)/, 'GST')],
    [7, edit('GST', 'XYZ')],
    [5, edit('ExampleLedger', 'Unregistered')],
    [21, edit('Investor 0', '')],
    [20, edit(/FileRequestWrapper/g, 'Wrapper')],
    [1, signIn('invalid')],
    [2, signIn(null)],
  ];
  let request = { xml: fileXml(sampleReturn('IPS', { identifier: SINGLE_FILER })) };
  for (const [code, spoil] of faults) {
    request = spoil(request);
    expect((await wire.file(request.xml, { token: request.token })).codes).toEqual([code]);
  }
  const noAction = request.xml.replace(/<a:Action.*<\/a:Action>/, '');
  expect((await wire.post(noAction, { token: null })).text).toContain('Action header is missing');
  expect((await wire.post(noAction.slice(0, -1), { token: null })).text).toContain('not well-formed');
  expect((await wire.post('<', { token: null, headers: { 'content-type': 'text/xml' } })).status).toBe(415);
});

test("every line's faults come at once, each naming its line, up to 200", async () => {
  const bad = { primaryEmail: undefined, primaryCountry: 'ZZ' };
  const lineItems = [
    sampleLine('IPS'),
    sampleLine('IPS', 1, bad),
    sampleLine('IPS', 2, { ...bad, referenceId: undefined }),
  ];
  const { messages } = await wire.file(sampleReturn('IPS', { lineItems }));
  expect(messages.map(({ statusCode, errorDescription }) => `${statusCode} ${errorDescription}`)).toEqual([
    '984 [LineItemSequence: 2, LineItemReferenceID: R1, LineItemLineNumber: ]',
    '989 [LineItemSequence: 2, LineItemReferenceID: R1, LineItemLineNumber: ]',
    '984 [LineItemSequence: 3, LineItemReferenceID: , LineItemLineNumber: ]',
    '989 [LineItemSequence: 3, LineItemReferenceID: , LineItemLineNumber: ]',
  ]);
  for (const changes of [{ ...bad, primaryIRD: '123456789' }, { primaryName: '' }]) {
    const many = Array.from({ length: 300 }, (_, index) => sampleLine('IPS', index, changes));
    expect((await wire.file(sampleReturn('IPS', { lineItems: many }))).codes).toHaveLength(200);
  }
});

test.each([
  ['primaryEmail', "secret'@", 'pattern'],
  ['primaryDateOfBirth', 'secret', 'not a valid value'],
  ['primaryDateOfBirth', '1801-02-03', 'minExclusive'],
  ['primaryCountry', 'secret', 'length'],
])('code 21 names the line and %s, and not the value %s', async (field, value, reason) => {
  const lineItems = [sampleLine('IPS'), sampleLine('IPS', 1, { [field]: value })];
  const [{ errorDescription }] = (await wire.file(sampleReturn('IPS', { lineItems }))).messages;
  expect(errorDescription).toMatch(new RegExp(`lineItems\\[2\\]: Element '${field}'.*${reason}`));
  expect(errorDescription).not.toContain(value);
});

test.each([
  [{ identifier: '49091850' }, {}, 4],
  [{ identifier: '1321452020' }, {}, 4],
  [{ identifierType: 'NZBN' }, {}, 4],
  [{ identifier: `${SINGLE_FILER}DWT001`, identifierType: 'ACC' }, {}, 102],
  [{ form: 'PIE-PRD', identifier: `${PIE_FILER}PIE001`, identifierType: 'ACC' }, {}, 4],
  [{ periodEndDate: '2026-04-30' }, {}, 0],
  [{ periodEndDate: '2026-05-31' }, {}, 104],
  [{}, { accountType: 'GST' }, 102],
  [{}, { majorFormType: 'DWT' }, 106],
  [{}, { accountType: undefined, minorFormType: undefined }, 0],
  [{}, { majorFormType: undefined }, 0],
  [{}, { accountType: undefined, majorFormType: undefined }, 102],
  [{}, { accountType: undefined, majorFormType: 'GST' }, 106],
  [{ submissionKey: '17' }, {}, 986],
])('a status call with %j and %j gets code %i', async (query, changes, code) => {
  expect((await wire.status({ ...sampleReturn('IPS'), ...query }, { changes })).codes).toEqual([code]);
});

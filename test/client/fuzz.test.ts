import fc from 'fast-check';
import { expect, test } from 'vitest';
import { IrReturnsError } from '../../src/index.js';
import { sampleReturn } from '../support/returns.js';
import { reply, scripted } from '../support/scripted-server.js';
import {
  answer,
  FILED,
  fault,
  line,
  PROCESSING,
  part,
  QUERY,
  retrieved,
  statusMessage,
} from '../support/soap-answers.js';

const RUNS = Number(process.env.FUZZ_RUNS ?? 800);
const LINE_ERROR = statusMessage(989, 'No', '[LineItemSequence: 1, LineItemReferenceID: A, LineItemLineNumber: 0]');
const SPLINTERS = [
  '',
  '<',
  '&',
  '&#0;',
  '<![CDATA[',
  '<!--',
  '<a/>',
  '<constructor/>',
  '-1',
  '1e3',
  '9'.repeat(400),
  '\0',
  'ÿ',
];

const edit = fc.record({
  kind: fc.constantFrom('drop element', 'repeat element', 'empty element', 'retext', 'splice', 'cut'),
  at: fc.nat(),
  text: fc.oneof(fc.constantFrom(...SPLINTERS), fc.string({ unit: 'binary', maxLength: 6 })),
});

/** Most edits keep the XML well-formed, so that they reach the code behind the parser. */
function mutate(xml, { kind, at, text }) {
  const position = at % (xml.length + 1);
  if (kind === 'cut') return xml.slice(0, position);
  if (kind === 'splice') return xml.slice(0, position) + text + xml.slice(position + (at % 3));
  const elements = [...xml.matchAll(/(?=((<([\w:]+)[^<>]*>).*?(<\/\3>)))/gs)].slice(5);
  if (elements.length === 0) return xml;
  const { index, 1: whole, 2: start, 4: end } = elements[at % elements.length];
  const replacements = { 'drop element': '', 'repeat element': whole + whole, 'empty element': start + end };
  return xml.slice(0, index) + (replacements[kind] ?? start + text + end) + xml.slice(index + whole.length);
}

test.each([
  [
    'file',
    [FILED, answer('File', LINE_ERROR), fault()],
    ({ gatewayId }) => typeof gatewayId === 'string' && gatewayId !== '',
  ],
  ['retrieveStatus', [PROCESSING], (list) => list.every(({ status }) => typeof status === 'string')],
  [
    'retrieveReturn',
    [retrieved(part('7001', line('A') + line('B')), part('7001', line('C')))],
    ({ lineItems }) => lineItems.every(({ incomeInformation }) => Array.isArray(incomeInformation)),
  ],
])('%s gives a sound result or one of our errors, whatever the answer', async (method, seeds, isSound) => {
  let body;
  const { client } = await scripted([(response) => reply(200, body)(response)], { retries: 0 });
  const seen = new Set();
  const property = fc.asyncProperty(
    fc.constantFrom(...seeds),
    fc.array(edit, { minLength: 1, maxLength: 3 }),
    async (seed, edits) => {
      body = edits.reduce(mutate, seed);
      const outcome = await client[method](method === 'file' ? sampleReturn('IPS') : QUERY).catch((error) => error);
      seen.add(outcome.code ?? 'result');
      if (!(outcome instanceof Error)) return isSound(outcome);
      expect(outcome).toBeInstanceOf(IrReturnsError);
      // No damage to an acceptance may read as "nothing was filed", unless it spells out another code.
      if (seed === FILED && !/<statusCode>[^<]*[1-9]/.test(body)) expect(outcome.code).toBe('OUTCOME_UNKNOWN');
    },
  );
  await fc.assert(property, { seed: 20260401, numRuns: RUNS });
  expect([...seen]).toEqual(expect.arrayContaining(['result', method === 'file' ? 'OUTCOME_UNKNOWN' : 'BAD_RESPONSE']));
});

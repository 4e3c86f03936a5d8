import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { listFilings, settlePart } from '../../src/filing/index.js';
import { History } from '../../src/filing/journal/history.js';
import { MULTI_FILERS, SINGLE_FILER, sampleLine, sampleReturn } from '../support/returns.js';
import { heldLines, ips, linesOf, range, summarise, useOffice, WHY, withGross } from './office.js';

const office = useOffice();
const SEVEN = ips(range(0, 7));
const ONE_PART = ips([0, 1]);
const UNKNOWN = { code: 'OUTCOME_UNKNOWN', message: expect.stringContaining('settlePart') };

/** Has everything that a retrieval changes: a country, joint holders, trailing zeros and COPYRT. */
const awkward = (index) =>
  sampleLine('NRT', index, {
    accountHolders: [{ name: 'Aroha' }, { name: 'Ben' }],
    incomeInformation: [
      { incomeType: 'COPYRT', grossAmount: `${index + 1}00.00`, deductedAmount: '15.50', rate: '15.0' },
    ],
  });

describe.each([
  ['a single filer', SINGLE_FILER, undefined],
  ['a multi-filer', MULTI_FILERS.NRT, undefined],
  ['a multi-filer with separate originals', MULTI_FILERS.NRT, 'multi'],
])('%s', (_name, identifier, filer) => {
  test.each([0, 1].flatMap((skip) => [true, false].map((afterStoring) => ({ skip, afterStoring }))))(
    'loses the answer to a part: %o',
    async (fault) => {
      await office.fault({ kind: 'drop', ...fault });
      const taxReturn = sampleReturn('NRT', { identifier, lineItems: range(0, 7).map(awkward) });
      const { submissions } = await office.file(taxReturn, { filer });
      expect(await office.held()).toEqual(summarise(taxReturn.lineItems));
      expect(await office.requests()).toHaveLength(fault.afterStoring ? 3 : 4);
      expect(submissions.filter(({ gatewayId }) => gatewayId === null)).toHaveLength(Number(fault.afterStoring));
      const keys = (await office.mock.listReturns()).map(({ submissionKey }) => submissionKey);
      expect(new Set(submissions.map(({ submissionKey }) => submissionKey))).toEqual(new Set(keys));
    },
  );
});

test('an identical submission from before is not taken for ours', async () => {
  const earlier = await office.client.file(ONE_PART);
  const again = {
    ...ONE_PART,
    lineItems: ONE_PART.lineItems.map((line, index) => ({ ...line, referenceId: `S${index}` })),
  };
  await office.strand((options) => office.file(again, { ...options, additional: true }), { afterStoring: false });
  const { submissions } = await office.file(again, { additional: true });
  expect(submissions[0].submissionKey).not.toBe(earlier.submissionKey);
  expect(await office.mock.listReturns()).toHaveLength(2);
});

test("someone else's submission in the meantime is passed over", async () => {
  office.intercept((_request, send) => send(ips([50, 51])));
  await office.file(ONE_PART);
  expect(await office.held()).toEqual(summarise(linesOf('IPS', [0, 1, 50, 51])));
});

test('a request still in flight is waited for, and not sent again', async () => {
  office.intercept((_request, send) => {
    const list = office.client.retrieveStatus.bind(office.client);
    office.client.retrieveStatus = async (query) => {
      delete office.client.retrieveStatus;
      const before = await list(query);
      await send();
      return before;
    };
  });
  await office.file(ONE_PART, { inFlightMs: 600_000 });
  expect(await office.requests()).toHaveLength(1);
});

test.each([
  [107, ONE_PART],
  [993, { ...ONE_PART, amendment: WHY, lineItems: linesOf('IPS', [0, 1], { amendType: 'A' }) }],
])('code %i on a resend means look again', async (code, taxReturn) => {
  if (taxReturn.amendment) await office.client.file(ips([9], { identifier: SINGLE_FILER }));
  office.intercept((_request, sendLate) => {
    office.client.file = async () => {
      delete office.client.file;
      await sendLate();
      return sendLate();
    };
  });
  const { submissions } = await office.file({ ...taxReturn, identifier: SINGLE_FILER });
  expect((await office.requests()).at(-1).problems[0].code).toBe(code);
  expect(submissions).toEqual([{ gatewayId: null, submissionKey: expect.any(String), lineCount: 2 }]);
});

test('code 107 for a return that was there before is a plain refusal', async () => {
  await office.client.file(ips([9], { identifier: SINGLE_FILER }));
  await office.fault({ kind: 'drop' });
  await expect(office.file({ ...ONE_PART, identifier: SINGLE_FILER })).rejects.toMatchObject({
    problems: [{ code: 107 }],
  });
});

test('code 107 with nothing to show for it is unknown', async () => {
  await office.fault({ kind: 'drop' });
  await office.fault({ kind: 'code', code: 107 });
  await expect(office.file(ONE_PART)).rejects.toMatchObject(UNKNOWN);
});

test.each([
  ['a line missing', (_request, send) => send(ips([0]))],
  ['a line too many', (_request, send) => send(ips([0, 1, 2]))],
  [
    'a cent out',
    (request, send) =>
      send({ ...request, lineItems: [withGross(request.lineItems[0], '100.31'), request.lineItems[1]] }),
  ],
])('a submission with %s is never guessed at', async (_name, meanwhile) => {
  office.intercept(meanwhile);
  await expect(office.file(ONE_PART)).rejects.toMatchObject(UNKNOWN);
  const sent = (await office.requests()).length;
  await expect(office.file(ONE_PART)).rejects.toMatchObject(UNKNOWN);
  await expect(office.file(SEVEN, { additional: true })).rejects.toMatchObject({ code: 'FILING_CONFLICT' });
  await expect(office.amend(SEVEN)).rejects.toMatchObject({ code: 'FILING_CONFLICT' });
  expect(await office.requests()).toHaveLength(sent);
});

test('while IR cannot be asked, nothing is resent', async () => {
  await office.fault({ kind: 'drop', skip: 1, afterStoring: true });
  await office.fault({ operation: 'RetrieveReturn', kind: 'http-error' });
  await expect(office.file(SEVEN)).rejects.toMatchObject(UNKNOWN);
  await office.file(SEVEN);
  expect(await office.requests()).toHaveLength(3);
});

test('after three attempts that IR shows it never took, the error says that nothing was filed', async () => {
  await office.fault({ kind: 'drop', count: 'always' });
  await expect(office.file(SEVEN)).rejects.toMatchObject({ code: 'CONNECTION_LOST' });
  expect(await office.requests()).toHaveLength(3);
});

test('a return that IR says it holds in error is not resent until a person says so', async () => {
  await office.fault({ kind: 'code', code: 999 });
  await expect(office.file(ONE_PART)).rejects.toThrow('code 999');
  await expect(office.file(ONE_PART)).rejects.toMatchObject(UNKNOWN);
  expect(await office.requests()).toHaveLength(1);
  const [{ filingId }] = await listFilings(office.journal);
  await settlePart(office.journal, { filingId, filed: false });
  expect((await office.file(ONE_PART)).filingId).toBe(filingId);
  expect(await office.held()).toEqual(summarise(ONE_PART.lineItems));
});

test('a person records an original as filed, with its key, and the rest follows it', async () => {
  await office.strand((options) => office.file(SEVEN, options), { afterStoring: true });
  const [{ filingId }] = await listFilings(office.journal);
  const [{ submissionKey }] = await office.mock.listReturns();
  await expect(settlePart(office.journal, { filingId, filed: true })).rejects.toThrow('Give the submission key');
  await expect(settlePart(office.journal, { filingId, part: 2, filed: false })).rejects.toThrow('nothing to settle');
  const { status, parts } = await settlePart(office.journal, { filingId, filed: true, submissionKey });
  expect([status, parts[0].confirmedBy]).toEqual(['unfinished', 'person']);
  await office.file(SEVEN);
  expect(await office.mock.listReturns()).toMatchObject([{ submissionKey, lineCount: 7 }]);
});

describe.each([true, false])('an amendment whose answer is lost (stored: %s)', (afterStoring) => {
  const [first, second] = SEVEN.lineItems;
  const changed = withGross(first, '999.00');
  test.each([
    [
      'updates, one of which changes nothing',
      WHY,
      [changed, second].map((line) => ({ ...line, amendType: 'U' })),
      [changed, ...SEVEN.lineItems.slice(1)],
    ],
    ['deletions', WHY, linesOf('IPS', [0, 1], { amendType: 'D' }), SEVEN.lineItems.slice(2)],
    ['a replacement', { ...WHY, reverseReplace: true }, linesOf('IPS', range(0, 5)), linesOf('IPS', range(0, 5))],
  ])('of %s takes effect once', async (_name, amendment, lineItems, expected) => {
    await office.file(SEVEN);
    await office.fault({ kind: 'drop', afterStoring });
    const { submissions } = await office.file({ ...SEVEN, amendment, lineItems });
    expect(await office.held()).toEqual(summarise(expected));
    expect((await office.requests()).filter(({ stored }) => stored)).toHaveLength(3 + submissions.length);
  });
});

test('an update of only what IR does not give back is not assumed to have arrived', async () => {
  await office.file(SEVEN);
  await office.fault({ kind: 'drop' });
  await office.file({
    ...SEVEN,
    amendment: WHY,
    lineItems: linesOf('IPS', [0], { amendType: 'U', primaryCountry: 'AU' }),
  });
  expect((await heldLines(office.mock))[0].primaryCountry).toBe('AU');
});

test('an attempt that was given up on and arrived after all is found, not sent again', async () => {
  await office.fault({ kind: 'drop', count: 3 });
  await expect(office.file(ONE_PART)).rejects.toMatchObject({ code: 'CONNECTION_LOST' });
  const { submissionKey } = await office.client.file(ONE_PART);
  expect((await office.file(ONE_PART)).submissions).toMatchObject([{ submissionKey }]);
  expect(await office.mock.listReturns()).toHaveLength(1);
});

test('an answer without a key is followed up, so that the later parts find their submission', async () => {
  const send = office.client.file.bind(office.client);
  office.client.file = async (request) => ({ gatewayId: (await send(request)).gatewayId });
  await office.file(SEVEN);
  expect(await office.mock.listReturns()).toMatchObject([{ lineCount: 7 }]);
});

test.each([true, false])('a replacement of separate originals resumes (stored: %s)', async (afterStoring) => {
  await office.file(SEVEN, { filer: 'multi' });
  const replacing = ips(range(4, 9), { amendment: { ...WHY, reverseReplace: true } });
  await office.strand((options) => office.file(replacing, options), { skip: 1, afterStoring });
  await office.fault({ operation: 'RetrieveReturn', kind: 'rate-limit' });
  await expect(office.file(replacing)).rejects.toMatchObject(UNKNOWN);
  await office.file(replacing);
  expect(await office.held()).toEqual(summarise(replacing.lineItems));
});

test.each([true, false])(
  'a part of a submission too long to retrieve is settled by its resend (stored: %s)',
  async (afterStoring) => {
    await office.strand((options) => office.file(SEVEN, options), { skip: 1, afterStoring });
    const linesUnder = vi.spyOn(History.prototype, 'linesUnder').mockReturnValue(500_001);
    onTestFinished(() => linesUnder.mockRestore());
    await office.fault({ operation: 'RetrieveReturn', kind: 'code', code: -1, count: 'always' });
    await office.file(SEVEN);
    expect((await listFilings(office.journal))[0].parts[1].confirmedBy).toBe(afterStoring ? 'conflict' : 'response');
    expect(await office.held()).toEqual(summarise(SEVEN.lineItems));
  },
);

test('a dry run does not plan a part that it finds at IR, and records nothing', async () => {
  await office.strand((options) => office.file(ips([0]), options), { afterStoring: true });
  expect(await office.file(ips([0]), { dryRun: true })).toMatchObject({ plan: [], submissions: [{ lineCount: 1 }] });
  expect(await listFilings(office.journal)).toMatchObject([{ status: 'unknown' }]);
});

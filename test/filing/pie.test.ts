import { expect, test } from 'vitest';
import { amendReturns, fileReturns, listFilings, settlePart } from '../../src/filing/index.js';
import { sampleLine, sampleReturn } from '../support/returns.js';
import { linesOf, range, summarise, useOffice, WHY, withGross } from './office.js';

const office = useOffice();
const certificates = (indexes) => sampleReturn('PIE-CER', { lineItems: linesOf('PIE-CER', indexes) });
const YEAR = certificates(range(0, 7));
const RECONCILIATION = sampleReturn('PIE-ANN');
const together = (changes) => ({ journal: office.journal, partSize: 3, inFlightMs: 0, ...changes });
const changing = (index) => ({
  ...YEAR,
  lineItems: YEAR.lineItems.with(index, withGross(YEAR.lineItems[index], '1.00')),
});

test('certificates that never arrived are resent, and keep their key', async () => {
  await office.fault({ kind: 'drop', skip: 1 });
  const { submissions } = await office.file(YEAR);
  expect(submissions.every(({ submissionKey }) => submissionKey)).toBe(true);
  expect(await office.held()).toEqual(summarise(YEAR.lineItems));
});

test('a resend that fails settles nothing, and the reconciliation waits', async () => {
  await office.fault({ kind: 'drop', afterStoring: true });
  await office.fault({ kind: 'rate-limit' });
  await expect(office.file(YEAR)).rejects.toMatchObject({ code: 'OUTCOME_UNKNOWN' });
  await expect(office.file(RECONCILIATION)).rejects.toThrow('must be filed first');
  await fileReturns(office.client, [YEAR, RECONCILIATION], together());
  expect(await office.held()).toEqual(summarise(YEAR.lineItems));
});

test("a conflict with other certificates' references is not taken for our own", async () => {
  await office.file(YEAR);
  await office.fault({ kind: 'drop' });
  await expect(office.file(changing(0), { additional: true })).rejects.toMatchObject({ code: 'REFUSED' });

  await office.client.file(certificates([20]));
  await office.fault({ kind: 'drop' });
  await expect(office.file(certificates([20, 21]), { additional: true })).rejects.toThrow(
    'only some of its references',
  );
});

test('after the close, additional certificates go as an amendment', async () => {
  await office.client.file(YEAR);
  await office.client.file(RECONCILIATION);
  const late = certificates(range(7, 11));
  await expect(office.file(late)).rejects.toThrow(/closed.*additional: true/);
  await office.fault({ kind: 'drop', afterStoring: true });
  expect((await office.file(late, { additional: true })).plan.map(({ action }) => action)).toEqual(['add', 'add']);
  expect(await office.held()).toEqual(summarise([...YEAR.lineItems, ...late.lineItems]));
});

test('amend corrects the certificates, then the reconciliation, and remembers the new key', async () => {
  await fileReturns(office.client, [YEAR, RECONCILIATION], together());
  const corrected = { ...YEAR, lineItems: [...changing(4).lineItems.slice(1), sampleLine('PIE-CER', 7)] };
  const returns = [{ ...RECONCILIATION, totalIncomeLoss: '626.04' }, corrected];
  expect(await amendReturns(office.client, returns, together(WHY))).toMatchObject([
    { updated: 1, changes: [{ fields: ['totalIncomeLoss'], difference: { grossAmount: '525.74' } }] },
    { added: 1, updated: 1, deleted: 1 },
  ]);
  expect((await office.requests()).at(-1).form).toBe('PIE-ANN');
  expect(await office.held()).toEqual(summarise(corrected.lineItems));
  await office.amend(YEAR);
  expect(await office.held()).toEqual(summarise(YEAR.lineItems));
});

test('with only a key, amend adds certificates and finds them next time', async () => {
  const { submissionKey } = await office.client.file(YEAR);
  await expect(office.amend(YEAR)).rejects.toThrow('Give `submissionKey`');
  expect(await office.amend(certificates(range(0, 9)), { submissionKey })).toMatchObject({ added: 2 });
  expect((await office.amend(certificates(range(0, 9)), { submissionKey })).changes).toEqual([]);
});

test('amend works around a part whose key was lost, until that part changes', async () => {
  await office.fault({ kind: 'drop', skip: 1, afterStoring: true });
  const { filingId, totals } = await office.file(YEAR);
  const corrected = { ...YEAR, lineItems: [sampleLine('PIE-CER', 7), ...changing(0).lineItems] };
  expect(await office.amend(corrected)).toMatchObject({ added: 1, updated: 1, deleted: 0, totalsBefore: totals });

  await expect(office.amend(changing(4))).rejects.toThrow(`part 2 of filing ${filingId}`);
  const { submissionKey } = (await office.mock.listReturns())[1];
  await settlePart(office.journal, { filingId, filed: true, submissionKey });
  await office.amend(changing(4));
  expect(await office.held()).toEqual(summarise(changing(4).lineItems));
});

test.each([true, false])(
  'a periodic return is filed and amended once through lost answers (stored: %s)',
  async (afterStoring) => {
    const periodic = sampleReturn('PIE-PRD');
    await office.fault({ kind: 'drop', afterStoring });
    await office.file(periodic);
    expect((await office.amend(periodic)).changes).toEqual([]);
    const corrected = { ...periodic, grossIncome: '4300.50' };
    await office.strand((options) => office.amend(corrected, options), { afterStoring });
    await office.amend(corrected);
    expect(await office.mock.listReturns()).toMatchObject([{ amendmentCount: 1, totals: { grossAmount: '4300.50' } }]);
    expect(await listFilings(office.journal)).toMatchObject([{ status: 'filed' }, { status: 'filed' }]);
  },
);

test.each([
  { status: 'Expected', code: 'EXP', submissionKey: '7001', minorFormType: 'ANN' },
  { status: 'Overdue', minorFormType: 'ANN' },
])('a reconciliation listed as %j has not closed the year', async (listed) => {
  office.client.retrieveStatus = async () => [listed];
  await office.file(YEAR);
  expect(await office.held()).toEqual(summarise(YEAR.lineItems));
});

test('further certificates get a warning if one has the number of a certificate that IR holds', async () => {
  await office.file(YEAR);
  const warningsFor = async (lineItems) =>
    (await office.file(sampleReturn('PIE-CER', { lineItems }), { additional: true, dryRun: true })).warnings;
  const [again, other] = linesOf('PIE-CER', [20, 21]);
  expect(await warningsFor([other, again])).toEqual([]);
  expect(await warningsFor([other, { ...again, investorCertID: YEAR.lineItems[4].investorCertID }])).toMatchObject([
    {
      message: expect.stringMatching(/same identifier.*line 2 of this return/),
      mend: expect.stringContaining('amend'),
    },
  ]);
});

test("amend by a key that the journal lost does not delete another computer's certificates", async () => {
  const batch = certificates([0, 1]);
  await office.fault({ kind: 'drop', afterStoring: true });
  await office.file(batch);
  const [{ submissionKey }] = await office.mock.listReturns();
  const added = linesOf('PIE-CER', [2], { amendType: 'A' });
  await office.client.file({ ...batch, lineItems: added, amendment: { ...WHY, submissionKey } });
  await expect(office.amend(batch, { submissionKey })).rejects.toThrow('changed from another computer');
  expect(await office.held()).toEqual(summarise([...batch.lineItems, ...added]));
});

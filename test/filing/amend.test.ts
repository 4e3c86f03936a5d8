import fc from 'fast-check';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { FileJournal, listFilings } from '../../src/filing/index.js';
import { History } from '../../src/filing/journal/history.js';
import { SINGLE_FILER, sampleLine, sampleReturn, WITHHOLDING_FORMS } from '../support/returns.js';
import { runs } from '../support/size.js';
import { tempDir } from '../support/temp-dir.js';
import { heldLines, ips, linesOf, range, summarise, useOffice, WHY, withGross } from './office.js';

const office = useOffice();
const SEVEN = ips(range(0, 7));
/** Line 1 is gone, line 4 is 10.00 more, and line 7 is new. */
const CORRECTED = ips([0, 2, 3, 4, 5, 6, 7]);
CORRECTED.lineItems[3] = withGross(CORRECTED.lineItems[3], '114.34');
const ONE_OF_EACH = { added: 1, updated: 1, deleted: 1 };
const unreferenced = (taxReturn) => ({
  ...taxReturn,
  lineItems: taxReturn.lineItems.map(({ referenceId, ...line }) => line),
});

test.each([{}, { identifier: SINGLE_FILER }])('a period with no return has nothing to correct (%#)', async (payer) => {
  await expect(office.amend({ ...SEVEN, ...payer })).rejects.toMatchObject({
    code: 'REFUSED',
    message: expect.stringMatching(/^IR lists no IPS return .* nothing to correct or withdraw/),
  });
});

test.each(WITHHOLDING_FORMS)('an unchanged %s return sends nothing, in any order', async (form) => {
  const lineItems = linesOf(form, range(0, 4), {
    primaryCountry: 'AU',
    accountHolders: [{ name: 'A' }, { name: 'B' }],
  });
  await office.file(sampleReturn(form, { lineItems }));
  const result = await office.amend(sampleReturn(form, { lineItems }));
  expect(result).toMatchObject({ changes: [], submissions: [], filingId: null, warnings: [] });
  expect((await office.amend(unreferenced(sampleReturn(form, { lineItems: lineItems.toReversed() })))).changes).toEqual(
    [],
  );
  expect(await office.requests()).toHaveLength(2);
});

test('a dry run gives each change and its effect on the totals', async () => {
  await office.file(SEVEN);
  const result = await office.amend(CORRECTED, { dryRun: true });
  expect(result.changes).toMatchObject([
    { amendType: 'A', referenceId: 'R7', lineIndex: 6, difference: { grossAmount: '107.37', deductedAmount: '33.10' } },
    { amendType: 'U', referenceId: 'R4', fields: ['incomeInformation'], difference: { grossAmount: '10.00' } },
    { amendType: 'D', referenceId: 'R1', difference: { grossAmount: '-101.31', deductedAmount: '-33.10' } },
  ]);
  expect([result.totalsBefore.grossAmount, result.totalsAfter.grossAmount]).toEqual(['723.31', '739.37']);
  expect(await office.requests()).toHaveLength(3);
  expect(await listFilings(office.journal)).toHaveLength(1);
});

test('it corrects every submission of the filing, and no other', async () => {
  await office.client.file(ips([1, 4, 31]));
  const { submissions } = await office.file(SEVEN, { filer: 'multi', additional: true });
  await office.file(ips([1, 30]), { additional: true });
  await expect(office.amend(CORRECTED)).rejects.toThrow('The journal has 2 filings. Give `submissionKey`');
  expect(await office.amend(CORRECTED, { submissionKey: submissions[2].submissionKey })).toMatchObject(ONE_OF_EACH);
  expect(await office.held()).toEqual(summarise([...CORRECTED.lineItems, ...linesOf('IPS', [1, 4, 31, 1, 30])]));
});

test('lines without references pair by meaning, then by account', async () => {
  await office.file(unreferenced(SEVEN));
  expect(await office.amend(unreferenced(CORRECTED))).toMatchObject(ONE_OF_EACH);
  expect(await office.held()).toEqual(summarise(CORRECTED.lineItems));
});

test('a single filer needs no journal, and lines filed without references are named by number', async () => {
  await office.client.file({ ...unreferenced(SEVEN), identifier: SINGLE_FILER });
  const result = await office.amend({ ...CORRECTED, identifier: SINGLE_FILER });
  expect(result).toMatchObject(ONE_OF_EACH);
  expect(result.changes.filter(({ lineNumber }) => lineNumber)).toHaveLength(2);
  expect(await office.held()).toEqual(summarise(CORRECTED.lineItems));
});

test('a multi-filer with no journal needs the key', async () => {
  const { submissionKey } = await office.client.file(SEVEN);
  await expect(office.amend(CORRECTED)).rejects.toThrow('Give `submissionKey`');
  expect(await office.amend(CORRECTED, { submissionKey })).toMatchObject(ONE_OF_EACH);
});

test("one submission's lines are not taken for the whole filing", async () => {
  const [{ submissionKey }] = (await office.file(SEVEN, { filer: 'multi' })).submissions;
  await expect(office.amend(ips([0, 1]), { submissionKey })).rejects.toThrow('would delete lines of the others');
  const retrieved = await office.client.retrieveReturn({ ...SEVEN, submissionKey });
  await office.amend({ ...retrieved, lineItems: retrieved.lineItems.slice(0, 2) });
  expect(await office.held()).toEqual(summarise(linesOf('IPS', [0, 1, 3, 4, 5, 6])));
});

test('a list of changes is not taken for the whole return, and details are required', async () => {
  await office.file(SEVEN);
  const adding = { ...SEVEN, amendment: WHY, lineItems: linesOf('IPS', [7], { amendType: 'A' }) };
  await expect(office.amend(adding)).rejects.toThrow('would delete every line that it leaves out');
  await expect(office.amend(CORRECTED, { details: ' ' })).rejects.toMatchObject({ problems: [{ code: 109 }] });
  expect(await office.requests()).toHaveLength(3);
});

test('a change that IR would not show is warned of', async () => {
  await office.file(sampleReturn('NRT'));
  const result = await office.amend(sampleReturn('NRT', { lineItems: linesOf('NRT', [0], { primaryCountry: 'GB' }) }));
  expect(result.warnings).toMatchObject([{ message: expect.stringContaining('primaryCountry') }]);
});

describe.each([true, false])('interrupted (stored: %s)', (afterStoring) => {
  test.each([0, 1, 2])('at part %i, a rerun finishes the same correction', async (skip) => {
    await office.file(SEVEN, { filer: 'multi' });
    const error = await office.strand((options) => office.amend(CORRECTED, options), { skip, afterStoring });
    expect(error.code).toBe('OUTCOME_UNKNOWN');
    expect((await office.amend(CORRECTED)).submissions).toHaveLength(3);
    expect(await office.held()).toEqual(summarise(CORRECTED.lineItems));
    expect((await office.requests()).filter(({ stored }) => stored)).toHaveLength(6);
    expect(await listFilings(office.journal)).toMatchObject([{ status: 'filed' }, { status: 'filed' }]);
  });
});

test('after any series of corrections, IR holds the last, and amending again sends nothing', async () => {
  const line = fc.record({ account: fc.nat(5), cents: fc.nat(2), reference: fc.option(fc.nat(9), { freq: 2 }) });
  const version = fc.uniqueArray(line, { minLength: 1, maxLength: 8, selector: ({ reference }) => reference ?? {} });
  const toReturn = (lines) => ({
    ...SEVEN,
    lineItems: lines.map(({ account, cents, reference }) =>
      withGross(
        sampleLine('IPS', account, { referenceId: reference === null ? undefined : `R${reference}` }),
        `50.0${cents}`,
      ),
    ),
  });
  const property = async (versions, filer) => {
    await office.mock.reset();
    const journal = new FileJournal(tempDir());
    const [first, ...later] = versions.map(toReturn);
    await office.file(first, { journal, filer });
    for (const corrected of [...later, first]) {
      const before = (await heldLines(office.mock)).length;
      const { added, deleted } = await office.amend(corrected, { journal, scope: 'filing' });
      expect(await office.held()).toEqual(summarise(corrected.lineItems));
      expect(before + added - deleted).toBe(corrected.lineItems.length);
      expect((await office.amend(corrected, { journal })).changes).toEqual([]);
    }
  };
  const series = fc.array(version, { minLength: 2, maxLength: 3 });
  await fc.assert(fc.asyncProperty(series, fc.constantFrom(undefined, 'multi'), property), {
    seed: 5,
    numRuns: runs(25),
  });
});

test('a submission too long for IR to give back is refused with what to do instead', async () => {
  await office.file(SEVEN);
  const linesUnder = vi.spyOn(History.prototype, 'linesUnder').mockReturnValue(500_001);
  onTestFinished(() => linesUnder.mockRestore());
  await office.fault({ operation: 'RetrieveReturn', kind: 'code', code: -1 });
  await expect(office.amend(CORRECTED)).rejects.toMatchObject({ code: 'LIMIT_EXCEEDED' });
});

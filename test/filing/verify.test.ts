import { describe, expect, test } from 'vitest';
import { listFilings, settlePart, verifyJournal } from '../../src/filing/index.js';
import { SINGLE_FILER, sampleReturn } from '../support/returns.js';
import { ips, linesOf, range, summarise, useOffice, WHY, withGross } from './office.js';

const office = useOffice();
const SEVEN = ips(range(0, 7));
const verify = (options) => verifyJournal(office.client, { journal: office.journal, ...options });
const found = async () =>
  (await verify()).flatMap(({ discrepancies }) =>
    discrepancies.map(({ kind, submissionKeys }) => [kind, ...submissionKeys]),
  );
const keysOf = ({ submissions }) => submissions.map(({ submissionKey }) => submissionKey);

describe('verifying', () => {
  test('finds nothing wrong with what the journal did, repeats that were meant included', async () => {
    await office.file(
      ips([0, 0, 0, 0, 0, 0], { lineItems: linesOf('IPS', Array(6).fill(0), { referenceId: undefined }) }),
      { filer: 'multi' },
    );
    await office.file(ips([0]), { additional: true });
    await office.file({ ...SEVEN, identifier: SINGLE_FILER });
    await office.amend(ips([1, 2, 9], { identifier: SINGLE_FILER }));
    await office.file(sampleReturn('PIE-PRD'));
    await office.file(sampleReturn('PIE-CER'));
    expect((await verify()).map(({ ok }) => ok)).toEqual([true, true, true, true]);
    expect(await verify({ identifier: '132-145-202' })).toMatchObject([{ submissionCount: 1, lineCount: 3 }]);
    expect(await listFilings(office.journal, { form: 'PIE-PRD' })).toHaveLength(1);
  });

  test('reports doubles, gaps and strangers', async () => {
    const [first, second] = keysOf(await office.file(SEVEN, { filer: 'multi' }));
    const { submissionKey: copy } = await office.client.file(ips([3, 4, 5]));
    const { submissionKey: stranger } = await office.client.file(ips([2, 50]));
    const lineItems = [{ ...withGross(SEVEN.lineItems[0], '100.31'), amendType: 'U' }];
    await office.client.file({ ...SEVEN, amendment: { ...WHY, submissionKey: first }, lineItems });
    expect(await found()).toEqual([
      ['double', copy, second],
      ['gap', first],
      ['stranger', stranger],
    ]);
    expect(JSON.stringify(await verify())).not.toContain('Investor');
  });

  test('reports an unfinished filing, and a submission that IR has not got', async () => {
    await office.fault({ kind: 'rate-limit', skip: 1 });
    await office.file(SEVEN).catch(() => {});
    const [{ submissionKey }] = await office.mock.listReturns();
    expect(await found()).toEqual([['gap', submissionKey]]);
    await office.file(SEVEN);
    await office.mock.reset();
    expect(await found()).toEqual([['unchecked', submissionKey]]);
    const clock = { now: () => Date.now() + 3_600_000 };
    expect(await verify({ clock })).toMatchObject([{ ok: false, discrepancies: [{ kind: 'gap' }] }]);
  });

  test('asks about a named period that the journal lacks', async () => {
    await office.client.file(SEVEN);
    expect(await verify()).toEqual([]);
    const { lineItems, ...period } = SEVEN;
    expect(await verify(period)).toMatchObject([{ discrepancies: [{ kind: 'stranger' }] }]);
  });
});

describe('a settlement', () => {
  async function strand(afterStoring) {
    await office.strand((options) => office.file(SEVEN, options), { afterStoring });
    const [{ filingId }] = await listFilings(office.journal);
    return (settlement) => settlePart(office.journal, { filingId, ...settlement });
  }

  test('is refused where IR shows otherwise', async () => {
    const { submissionKey: other } = await office.client.file(ips([50]));
    const settle = await strand(true);
    const { submissionKey } = (await office.mock.listReturns())[1];
    const { client } = office;
    await expect(settle({ client, filed: true, submissionKey: 12345 })).rejects.toThrow(
      `IR shows that part in submission ${submissionKey}`,
    );
    await expect(settle({ client, filed: true, submissionKey: other })).rejects.toThrow('is not that part');
    await expect(settle({ client, filed: false })).rejects.toThrow('IR shows that part');
    expect((await settle({ client, filed: true, submissionKey })).status).toBe('unfinished');
  });

  test.each([true, false])('that was wrong can be put right (stored: %s)', async (afterStoring) => {
    const settle = await strand(afterStoring);
    await settle({ filed: true, submissionKey: 12345 });
    await expect(office.file(SEVEN)).rejects.toThrow();
    const [{ submissionKey } = {}] = await office.mock.listReturns();
    await settle({ filed: afterStoring, submissionKey });
    await office.file(SEVEN);
    expect(await office.held()).toEqual(summarise(SEVEN.lineItems));
  });
});

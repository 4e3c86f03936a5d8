import { describe, expect, test } from 'vitest';
import {
  amendReturns,
  FileJournal,
  fileReturn,
  fileReturns,
  listFilings,
  withdrawReturn,
} from '../../src/filing/index.js';
import { ReturnsClient } from '../../src/index.js';
import { SINGLE_FILER, sampleLine, sampleReturn } from '../support/returns.js';
import { tempDir } from '../support/temp-dir.js';
import { heldLines, ips, linesOf, range, summarise, useOffice, WHY, withGross } from './office.js';

// How people really work: on a second computer, by hand, with the wrong export, and by following our advice.

const office = useOffice();
const SEVEN = ips(range(0, 7));
const elsewhere = (options) => ({ journal: new FileJournal(tempDir()), ...options });
const changing = (taxReturn, index) => ({
  ...taxReturn,
  lineItems: taxReturn.lineItems.with(index, withGross(taxReturn.lineItems[index], '999.00')),
});
const reversed = (taxReturn) => ({ ...taxReturn, lineItems: taxReturn.lineItems.toReversed() });
const asSingle = (taxReturn) => ({ ...taxReturn, identifier: SINGLE_FILER });
const keysOf = ({ submissions }) => submissions.map(({ submissionKey }) => submissionKey);
const modeA = (lines, submissionKey) => ({
  ...SEVEN,
  amendment: { ...WHY, submissionKey },
  lineItems: lines.map((line) => ({ ...line, amendType: 'A' })),
});
/** A second payment to the accounts of SEVEN, under the references that a CSV would give it. */
const payingAgain = (indexes, prefix = 'R') =>
  linesOf('IPS', indexes).map((line, at) => ({ ...withGross(line, `5${at}.00`), referenceId: prefix + indexes[at] }));
const expectHeld = async (...lists) =>
  expect(await office.held()).toEqual(summarise(lists.flatMap((each) => each.lineItems ?? each)));
const withdraw = (options, period = SEVEN) =>
  withdrawReturn(office.client, period, { journal: office.journal, partSize: 3, inFlightMs: 0, ...WHY, ...options });

describe('with no journal of it', () => {
  test.each([undefined, 'multi'])(
    'the same lines, in any order, are recognised and recorded (filer: %s)',
    async (filer) => {
      const first = await office.file(SEVEN, { filer });
      const other = elsewhere({ filer });
      const again = await office.file(reversed(SEVEN), other);
      expect(again).toMatchObject({ plan: [], warnings: [{ message: expect.stringContaining('already holds') }] });
      expect(new Set(keysOf(again))).toEqual(new Set(keysOf(first)));
      expect(await listFilings(other.journal)).toMatchObject([
        { filingId: again.filingId, status: 'filed', lineCount: 7 },
      ]);
      expect(await office.amend(changing(SEVEN, 6), { journal: other.journal })).toMatchObject({
        added: 0,
        updated: 1,
        deleted: 0,
      });
      await expectHeld(changing(SEVEN, 6));
    },
  );

  test('some of the lines stop it and are named, unless they are called additional', async () => {
    const { submissionKey } = await office.client.file(ips([1, 2, 50]));
    await expect(office.file(SEVEN)).rejects.toThrow(
      `Submission ${submissionKey} has 3 lines, and matches lines 2, 3 of this return`,
    );
    await office.file(SEVEN, { additional: true });
    await expectHeld(SEVEN, ips([1, 2, 50]));
  });

  test('none of the lines gives a warning', async () => {
    const { submissionKey } = await office.client.file(ips([50]));
    expect((await office.file(SEVEN)).warnings).toMatchObject([{ message: expect.stringContaining(submissionKey) }]);
  });

  test('a half-finished run is not taken for further payments', async () => {
    await office.fault({ kind: 'rate-limit', skip: 1 });
    await office.file(SEVEN, elsewhere({ additional: true })).catch(() => {});
    await expect(office.file(SEVEN, { additional: true })).rejects.toThrow('would be reported twice');
  });

  test('a passing failure to read a submission is not overridden by additional', async () => {
    await office.file(SEVEN, elsewhere());
    await office.fault({ operation: 'RetrieveReturn', kind: 'code', code: -1, count: 'always' });
    await expect(office.file(SEVEN, { additional: true })).rejects.toThrow(/could not be retrieved.*Run again later/);
    await office.mock.clearFaults();
    expect(await office.file(SEVEN, { additional: true })).toMatchObject({ plan: [] });
    await expectHeld(SEVEN);
  });

  test('a submission that IR does not give back stops it', async () => {
    await office.mock.seed({ returns: [{ ...ips([50]), filedElsewhere: true }] });
    await expect(office.file(SEVEN)).rejects.toThrow('could not be retrieved');
    expect((await office.file(SEVEN, { additional: true, filer: 'multi' })).submissions).toHaveLength(3);
  });

  test.each([0, 4])(
    'amend by one key of three names the others, and the period takes them all (line %i)',
    async (index) => {
      const [submissionKey, second] = keysOf(await office.file(SEVEN, elsewhere({ filer: 'multi' })));
      const outcome = await office.amend(changing(SEVEN, index), { submissionKey }).catch((error) => error);
      if (index === 0) expect(outcome).toMatchObject({ added: 0, updated: 1 });
      else expect(outcome.message).toContain(`Submission ${second} has 3 lines`);
      await office.amend(changing(SEVEN, index), { scope: 'period' });
      await expectHeld(changing(SEVEN, index));
    },
  );

  test('amend does not guess between its own filing and a stranger', async () => {
    await office.file(SEVEN, elsewhere());
    await office.file({ ...SEVEN, lineItems: payingAgain([0]) }, { additional: true });
    await expect(office.amend(changing(ips([0]), 0))).rejects.toThrow('same or similar lines');
  });
});

describe('with further lines', () => {
  test('amend of both files together adds nothing twice', async () => {
    const [submissionKey] = keysOf(await office.file(SEVEN));
    await office.file(ips([7, 8]), { additional: true });
    const all = ips(range(0, 9));
    expect(await office.amend(changing(all, 0), { submissionKey })).toMatchObject({ added: 0, updated: 1 });
    await expect(office.amend(changing(all, 8), { submissionKey })).rejects.toThrow("scope: 'period'");
    await expectHeld(changing(all, 0));
  });

  test("amend with the other filing's file does not overwrite this one", async () => {
    const [submissionKey] = keysOf(await office.file(SEVEN));
    const second = { ...SEVEN, lineItems: payingAgain(range(0, 7)) };
    await office.file(second, { additional: true });
    await expect(office.amend(second, { submissionKey })).rejects.toThrow('same or similar lines');
  });

  test.each([true, false])('one file in mode A under two keys is added once (same journal: %s)', async (isSame) => {
    const [first, second] = keysOf(await office.file(SEVEN, { filer: 'multi' }));
    await office.file(modeA(linesOf('IPS', [7, 8]), first));
    expect((await office.file(modeA(linesOf('IPS', [7, 8]), second), isSame ? {} : elsewhere())).plan).toEqual([]);
    await expect(office.file(modeA(linesOf('IPS', [8, 9]), second))).rejects.toThrow('already holds some lines');
    await expect(office.file(modeA(linesOf('IPS', [8, 9]), first), { additional: true })).rejects.toThrow(
      'reported twice',
    );
    await expectHeld(ips(range(0, 9)));
  });

  test.each([
    [
      'mode A',
      (lines) => office.file(asSingle(modeA(lines.map((line) => ({ ...line, referenceId: `A${line.referenceId}` }))))),
    ],
    ['additional', (lineItems) => office.file(asSingle({ ...SEVEN, lineItems }), { additional: true })],
  ])("a single filer's second payment by %s survives a correction of either file", async (_name, add) => {
    const second = { ...SEVEN, lineItems: payingAgain([0, 1, 2, 3]) };
    await office.file(asSingle(SEVEN));
    await add(second.lineItems);
    expect((await add(second.lineItems)).plan).toEqual([]);
    expect(await office.amend(asSingle(changing(SEVEN, 1)))).toMatchObject({
      updated: 1,
      deleted: 0,
      warnings: [{ message: expect.stringContaining('4 lines that came from another file') }],
    });
    expect(await office.amend(asSingle(changing(second, 2)))).toMatchObject({ updated: 1, deleted: 0 });
    await expectHeld(changing(SEVEN, 1), changing(second, 2));

    const neither = asSingle(ips([20]));
    await expect(office.amend(neither)).rejects.toThrow("scope: 'filing'");
    await office.amend(neither, { scope: 'filing' });
    await expectHeld(neither);
  });

  test("a single filer's additional file is recognised on a second computer", async () => {
    const second = asSingle({ ...SEVEN, lineItems: payingAgain([0, 1]) });
    await office.file(asSingle(SEVEN));
    await office.file(second, { additional: true });
    expect((await office.file(reversed(second), elsewhere({ additional: true }))).plan).toEqual([]);
    await expectHeld(SEVEN, second);
  });

  test('a second dividend of the same amounts is filed, though IR does not show its date', async () => {
    const dividend = (paymentDate) => sampleReturn('DWT', { lineItems: linesOf('DWT', [0, 1], { paymentDate }) });
    await office.file(dividend('2025-03-14'));
    await expect(office.file(dividend('2025-03-28'))).rejects.toMatchObject({ code: 'ALREADY_FILED' });
    await expect(office.file(dividend('2025-03-28'), elsewhere({ additional: true }))).rejects.toThrow('mode A');
    await office.file(dividend('2025-03-28'), { additional: true });
    expect(await heldLines(office.mock)).toHaveLength(4);
  });

  test('sorted rows are the same filing, even when called additional', async () => {
    const { filingId } = await office.file(SEVEN);
    expect(await office.file(reversed(SEVEN), { additional: true })).toMatchObject({ filingId, plan: [] });
  });

  test("last month's lines are warned of", async () => {
    await office.file({ ...SEVEN, periodEndDate: '2025-02-28' });
    expect((await office.file(SEVEN)).warnings).toMatchObject([{ message: expect.stringContaining('2025-02-28') }]);
  });
});

describe('amend', () => {
  test.each([SEVEN, changing(SEVEN, 1)])(
    "of one submission's lines deletes nothing unless told",
    async ({ lineItems }) => {
      const [submissionKey] = keysOf(await office.file(SEVEN, { filer: 'multi', maxConcurrency: 1 }));
      const one = { ...SEVEN, lineItems: lineItems.slice(0, 3) };
      await expect(office.amend(one)).rejects.toThrow('would delete lines of the others');
      await office.amend(one, { submissionKey, scope: 'submission' });
      await expectHeld(lineItems);
    },
  );

  test.each([
    ['DWT', {}],
    [
      'NRT',
      {
        numberShares: '5',
        paymentDate: '2025-03-14',
        dividendDeclaredDate: '2025-03-03',
        incomeInformation: [{ incomeType: 'NRDIV', grossAmount: '9.00', deductedAmount: '1.00', rate: '15' }],
      },
    ],
  ])('deletes a %s dividend that IR gives back without its details', async (form, details) => {
    await office.file(sampleReturn(form, { lineItems: linesOf(form, [0, 1], details) }));
    const corrected = sampleReturn(form, { lineItems: linesOf(form, [0, 2], details) });
    expect(await office.amend(corrected)).toMatchObject({ added: 1, deleted: 1 });
    await expectHeld(corrected);
  });

  test('sees no difference in what IR leaves out of interest paid abroad', async () => {
    const [line] = linesOf('NRT', [0]);
    const abroad = sampleReturn('NRT', {
      lineItems: [{ ...line, incomeInformation: [{ ...line.incomeInformation[0], australianExchangeRate: '0.9' }] }],
    });
    await office.fault({ kind: 'drop', afterStoring: true });
    await office.file(abroad);
    expect((await office.amend(abroad)).changes).toEqual([]);
  });

  test('sends no step if a later one would fail our checks', async () => {
    await office.file(SEVEN);
    const retrieve = office.client.retrieveReturn.bind(office.client);
    office.client.retrieveReturn = async (query) => {
      const held = await retrieve(query);
      return { ...held, lineItems: held.lineItems.with(1, { ...held.lineItems[1], primaryEmail: undefined }) };
    };
    await expect(office.amend(ips([0, 2, 3, 4, 5, 6, 7]))).rejects.toThrow('to be deleted');
    await expectHeld(SEVEN);
  });

  test("pairs one account's rows by meaning, in whatever order and under whatever references", async () => {
    const rows = (amounts) => ({
      ...SEVEN,
      lineItems: amounts.map((amount, at) =>
        withGross(sampleLine('IPS', 0, { referenceId: `R${at}` }), `${amount}.00`),
      ),
    });
    await office.file(rows([41, 42, 43, 44, 45, 46]));
    expect((await office.amend(rows([46, 45, 44, 43, 42, 41]))).changes).toEqual([]);
    expect(await office.amend(rows([40, 41, 42, 43, 44, 45, 46]))).toMatchObject({ added: 1, updated: 0, deleted: 0 });
  });

  test('stops past maxDeletions, and shows lines only when asked', async () => {
    await office.file(SEVEN);
    await expect(office.amend(ips([0, 1, 2, 3]), { maxDeletions: 2 })).rejects.toThrow('would delete 3 lines');
    const { changes } = await office.amend(ips([0, 1, 2, 3]), { maxDeletions: 3, withLines: 1 });
    expect(changes.map(({ before }) => before?.primaryName)).toEqual(['Investor 4', undefined, undefined]);
  });

  test("of a certificate's name alone sends the reconciliation again, once", async () => {
    const options = { journal: office.journal, inFlightMs: 0 };
    const year = (investorName) => [
      sampleReturn('PIE-CER', { lineItems: linesOf('PIE-CER', [0], { investorName }) }),
      sampleReturn('PIE-ANN'),
    ];
    const updates = async (returns, extra) =>
      (await amendReturns(office.client, returns, { ...options, ...WHY, ...extra })).map(({ updated }) => updated);
    await fileReturns(office.client, year('Mere'), options);
    expect(await updates(year('Mere Tāne'), { dryRun: true })).toEqual([1, 1]);
    expect(await updates(year('Mere Tāne'))).toEqual([1, 1]);
    expect(await updates(year('Mere Tāne'))).toEqual([0, 0]);

    const [certificates, reconciliation] = year('M Tāne');
    expect((await office.amend(certificates)).warnings).toMatchObject([
      { message: expect.stringContaining('reconciliation') },
    ]);
    expect(await updates([reconciliation])).toEqual([1]);
    expect(await office.mock.listReturns({ form: 'PIE-ANN' })).toMatchObject([{ amendmentCount: 2 }]);
  });
});

describe('after a change by hand', () => {
  const replaceByHand = async (lineItems) => {
    const [{ submissionKey }] = await office.mock.listReturns();
    await office.client.file({
      ...SEVEN,
      amendment: { ...WHY, submissionKey, reverseReplace: true },
      lineItems: lineItems.map(({ referenceId, ...line }) => line),
    });
  };
  const stopAfterOnePart = async () => {
    await office.fault({ kind: 'rate-limit', skip: 1 });
    await expect(office.file(SEVEN)).rejects.toMatchObject({
      partsHeld: [1],
      partsUnknown: [],
      filingId: expect.any(String),
    });
  };

  test.each([false, true])(
    'a stopped filing that somebody finished sends nothing (new key: %s)',
    async (newKeyOnReplace) => {
      await office.mock.seed({ behaviour: { newKeyOnReplace } });
      await stopAfterOnePart();
      await replaceByHand(SEVEN.lineItems);
      expect((await office.file(SEVEN)).plan).toEqual([]);
      expect((await listFilings(office.journal)).map(({ status }) => status)).toEqual(['superseded', 'filed']);
      await expectHeld(SEVEN);
    },
  );

  test.each([
    [[0, 1], 'no longer shows all'],
    [[0, 1, 2, 3], 'would be reported twice'],
  ])('a stopped filing whose lines are now %j says so, and amend finishes it', async (indexes, reason) => {
    await stopAfterOnePart();
    await replaceByHand(linesOf('IPS', indexes));
    await expect(office.file(SEVEN)).rejects.toThrow(reason);
    await office.amend(SEVEN);
    await expectHeld(SEVEN);
  });

  test('a finished filing is not vouched for once IR lacks a line', async () => {
    await office.file(SEVEN);
    await replaceByHand(linesOf('IPS', range(1, 7)));
    await expect(office.file(SEVEN)).rejects.toThrow('no longer shows all');
  });

  test('a copy is reported by file and amend, until it is withdrawn', async () => {
    await office.file(SEVEN, { filer: 'multi' });
    const { submissionKey } = await office.client.file(ips([3, 4, 5]));
    for (const run of [office.file, office.amend])
      await expect(run(SEVEN)).rejects.toThrow(new RegExp(`twice.*submissionKey: '${submissionKey}'`));
    expect(await withdraw({ submissionKey })).toMatchObject({
      deleted: 3,
      warnings: [{ message: expect.stringContaining('still holds') }],
    });
    expect((await office.file(SEVEN)).warnings).toEqual([]);
    await expectHeld(SEVEN);
  });
});

describe('withdraw', () => {
  test.each([
    [asSingle(SEVEN), undefined],
    [SEVEN, 'multi'],
  ])('deletes every line, once, and the return can be filed again', async (taxReturn, filer) => {
    await office.file(taxReturn, { filer });
    expect(await withdraw({}, taxReturn)).toMatchObject({ deleted: 7, totalsAfter: { grossAmount: '0.00' } });
    expect(await withdraw({}, taxReturn)).toMatchObject({ deleted: 0, submissions: [] });
    await expectHeld([]);
    await office.file(taxReturn, { filer });
    await expectHeld(taxReturn);
  });

  test('asks which of two filings is meant, and refuses a form of figures', async () => {
    await office.file(SEVEN);
    await office.file(ips([7]), { additional: true });
    await expect(withdraw()).rejects.toThrow('The journal has 2 filings');
    expect((await withdraw({ scope: 'period' })).deleted).toBe(8);
    await expect(withdraw({}, sampleReturn('PIE-PRD'))).rejects.toThrow('Amend it, with zeros');
  });
});

describe('on a shared journal', () => {
  test("a caller with no rights gets IR's refusal, and nothing of another's filing", async () => {
    await office.mock.seed({ logons: [{ logon: 'outsider', owns: [SINGLE_FILER] }] });
    const auth = (await office.mock.issueToken({ logon: 'outsider' })).accessToken;
    const { filingId } = await office.file(SEVEN);
    const options = { journal: office.journal, auth };
    for (const run of [
      office.file(SEVEN, { auth }),
      office.file(ips([9]), { auth, dryRun: true }),
      office.amend(SEVEN, { auth }),
      fileReturns(office.client, [ips([8]), ips([9])], options),
    ].map((each) => each.catch((error) => error))) {
      const error = await run;
      expect(error).toMatchObject({ code: 'REFUSED', problems: [{ code: 4 }] });
      expect(error.message + JSON.stringify(error)).not.toContain(filingId);
    }
  });

  test.each([true, false])(
    'two accounts of one payer go by what IR holds for each (apart at IR: %s)',
    async (areApart) => {
      const account = (number) => ({ ...SEVEN, identifier: `123752058IPS00${number}`, identifierType: 'ACC' });
      for (const name of areApart ? ['file', 'retrieveStatus', 'retrieveReturn'] : []) {
        const call = office.client[name].bind(office.client);
        office.client[name] = (query, options) =>
          call(query.identifier.endsWith('2') ? { ...query, identifier: `${SINGLE_FILER}IPS001` } : query, options);
      }
      for (const number of [1, 2, 1, 2]) await office.file(account(number));
      await expectHeld(SEVEN, areApart ? SEVEN : []);
    },
  );
});

test("a client's close waits for the whole filing", async () => {
  const client = new ReturnsClient(office.mock.clientOptions());
  let closing;
  const onProgress = ({ linesDone }) => {
    if (linesDone === 3) closing ??= client.close().then(() => office.held());
  };
  await fileReturn(client, SEVEN, { journal: office.journal, partSize: 3, onProgress });
  expect(await closing).toEqual(summarise(SEVEN.lineItems));
});

import { beforeEach, describe, expect, test } from 'vitest';
import { FileJournal, withdrawReturn } from '../../src/filing/index.js';
import { SINGLE_FILER, sampleLine, sampleReturn } from '../support/returns.js';
import { tempDir } from '../support/temp-dir.js';
import { linesOf, summarise, useOffice, WHY, withGross } from './office.js';

const office = useOffice();
const elsewhere = () => ({ journal: new FileJournal(tempDir()) });

/** A single filer's file, from `{ account: dollars }`. As in a CSV, a line's reference follows from its account. */
const fileOf = (payments) =>
  sampleReturn('IPS', {
    identifier: SINGLE_FILER,
    lineItems: Object.entries(payments).map(([account, dollars]) =>
      withGross(sampleLine('IPS', Number(account)), `${dollars}.00`),
    ),
  });
const inModeA = ({ lineItems, ...header }) => ({
  ...header,
  amendment: WHY,
  lineItems: lineItems.map((line) => ({ ...line, referenceId: `M${line.referenceId}`, amendType: 'A' })),
});
const expectHeld = async (...files) =>
  expect(await office.held()).toEqual(summarise(files.flatMap(({ lineItems }) => lineItems)));

const withdraw = ({ form, identifier, periodEndDate }) =>
  withdrawReturn(office.client, { form, identifier, periodEndDate }, { journal: office.journal, ...WHY });

const FIRST = fileOf({ 1: 1, 2: 2 });
const SECOND = fileOf({ 3: 3, 4: 4, 5: 5 });

describe.each([
  ['as additional', (taxReturn) => office.file(taxReturn, { additional: true })],
  ['in mode A', (taxReturn) => office.file(inModeA(taxReturn))],
])('a second file, sent %s,', (_, add) => {
  const CORRECTED = fileOf({ 3: 33, 4: 4, 6: 6 });

  test('keeps the lines that its correction adds, through a rerun and a correction of the first', async () => {
    await office.file(FIRST);
    await add(SECOND);
    expect(await office.amend(CORRECTED)).toMatchObject({ added: 1, updated: 1, deleted: 1 });
    expect(await office.amend(CORRECTED)).toMatchObject({ submissions: [] });
    await office.amend(fileOf({ 1: 11, 2: 2, 5: 55 }));
    await office.amend(fileOf({ 4: 4, 6: 66 }));
    await expectHeld(fileOf({ 1: 11, 2: 2, 5: 55 }), fileOf({ 4: 4, 6: 66 }));
  });

  test.each([0, 1])('is corrected alone though the answer to part index %i is lost', async (skip) => {
    await office.file(FIRST);
    await add(SECOND);
    await office.fault({ kind: 'drop', skip, afterStoring: true });
    await office.amend(CORRECTED);
    await expectHeld(FIRST, CORRECTED);
  });

  test('is finished by a rerun of a correction that stopped half way', async () => {
    await office.file(FIRST);
    await add(SECOND);
    await office.fault({ kind: 'rate-limit', skip: 1 });
    await expect(office.amend(CORRECTED)).rejects.toMatchObject({ code: 'OUTCOME_UNKNOWN' });
    await office.amend(CORRECTED);
    await expectHeld(FIRST, CORRECTED);
  });

  test.each([
    ['both files have', { 1: 50, 2: 2 }, { 1: 51, 2: 2 }],
    ['it now has as the first does', { 1: 50 }, { 1: 1 }],
    ['it now has as the first does, in place of its only one', { 9: 9 }, { 1: 1 }],
    ['it now has as the first does, beside one of its own', { 1: 50, 7: 7 }, { 1: 1, 7: 7 }],
  ])('is not taken for the first because of a line that %s', async (_, second, corrected) => {
    const first = fileOf({ 1: 1, 2: 2, 3: 3 });
    await office.file(first);
    await add(fileOf(second));
    await expect(office.amend(fileOf(corrected))).rejects.toThrow('more than one file');
    await expectHeld(first, fileOf(second));
  });
});

test.each([
  ['delete', { 1: 11, 2: 2 }],
  ['overwrite', { 1: 1, 2: 2, 3: 30 }],
])('amend does not %s a line that another computer added, unless given a scope', async (_, corrected) => {
  await office.file(FIRST);
  await office.file(fileOf({ 3: 3 }), { additional: true, ...elsewhere() });
  await expect(office.amend(fileOf(corrected))).rejects.toThrow('changed from another computer');
  await office.amend(fileOf(corrected), { scope: 'filing' });
  await office.amend(fileOf({ 2: 2 }));
  await expectHeld(fileOf({ 2: 2 }));
});

const inModeR = (taxReturn) => ({ ...taxReturn, amendment: { ...WHY, reverseReplace: true } });
const REPLACEMENT = fileOf({ 1: 1, 9: 9 });

describe.each([
  ['one submission', SINGLE_FILER, {}],
  ['several', '123752058', { filer: 'multi', partSize: 1 }],
])('a reverse/replace of %s that is run again', (_, identifier, options) => {
  const own = (taxReturn) => ({ ...taxReturn, identifier });
  const replace = (taxReturn, more) => office.file(inModeR(own(taxReturn)), more);
  const CORRECTED = fileOf({ 1: 1, 9: 99 });
  beforeEach(async () => {
    await office.file(own(FIRST), options);
    await replace(REPLACEMENT);
  });

  test('does not undo a later correction, unless told to', async () => {
    await office.amend(own(CORRECTED));
    await expect(replace(REPLACEMENT)).rejects.toThrow(/would undo those changes/);
    await expectHeld(CORRECTED);
    await replace(REPLACEMENT, { additional: true });
    await expectHeld(REPLACEMENT);
  });

  test('does not delete lines that were added since', async () => {
    const [{ submissionKey }] = await office.mock.listReturns();
    await office.file({ ...inModeA(own(SECOND)), amendment: { ...WHY, submissionKey } });
    await expect(replace(REPLACEMENT)).rejects.toMatchObject({ code: 'ALREADY_FILED' });
    await expectHeld(REPLACEMENT, SECOND);
  });

  test('takes the place of a later reverse/replace, with a warning', async () => {
    await replace(CORRECTED);
    const { warnings } = await replace(REPLACEMENT);
    expect(warnings).toMatchObject([{ message: expect.stringContaining('was sent before') }]);
    await expectHeld(REPLACEMENT);
    expect(await replace(REPLACEMENT)).toMatchObject({ plan: [], warnings: [] });
  });
});

describe('a second file whose lines a reverse/replace has dropped', () => {
  beforeEach(async () => {
    await office.file(FIRST);
    await office.file(SECOND, { additional: true });
    await office.file(inModeR(REPLACEMENT));
  });

  test('is told how to add them again, and that works', async () => {
    const { warnings } = await office.file(SECOND, { additional: true });
    expect(warnings).toMatchObject([{ mend: expect.stringContaining('mode A') }]);
    await office.file(inModeA(SECOND));
    await expectHeld(REPLACEMENT, SECOND);
  });

  test.each([SECOND, fileOf({ 3: 33, 4: 4 })])('is not taken by amend for the whole return (%#)', async (second) => {
    await expect(office.amend(second)).rejects.toThrow('more than one file');
    await expectHeld(REPLACEMENT);
  });

  test('is not, even if the replacement has its lines', async () => {
    const merged = fileOf({ 1: 1, 3: 3, 4: 4, 5: 5 });
    await office.file(inModeR(merged));
    await expect(office.amend(SECOND)).rejects.toThrow('more than one file');
    await expectHeld(merged);
  });

  test('is not, if it would overwrite every line of the replacement', async () => {
    await expect(office.amend(fileOf({ 1: 3, 9: 4 }))).rejects.toThrow('more than one file');
    await expectHeld(REPLACEMENT);
  });
});

describe.each([
  ['', []],
  [', and then added to', [fileOf({ 20: 20 })]],
])('two files that were merged in a reverse/replace%s', (_, later) => {
  const MERGED = fileOf({ 1: 1, 2: 22, 3: 3, 4: 4, 5: 5 });
  beforeEach(async () => {
    await office.file(FIRST);
    await office.file(SECOND, { additional: true });
    await office.file(inModeR(MERGED));
    for (const each of later) await office.file(each, { additional: true });
  });

  test.each([fileOf({ 3: 3, 4: 4, 5: 55 }), fileOf({ 1: 1, 2: 23 })])(
    'keep their lines when one of them is corrected alone (%#)',
    async (corrected) => {
      await expect(office.amend(corrected)).rejects.toThrow('more than one file');
      await expectHeld(MERGED, ...later);
      await office.amend(corrected, { scope: 'filing' });
      await expectHeld(corrected);
    },
  );

  test('can be corrected as one', async () => {
    const corrected = fileOf({ 1: 11, 2: 22, 3: 3, 4: 4, 6: 6 });
    await office.amend(corrected);
    await expectHeld(corrected, ...later);
  });
});

test('a withdrawn second file is not added again once a reverse/replace has its lines', async () => {
  const merged = fileOf({ 1: 1, 2: 22, 3: 3, 4: 4, 5: 5 });
  await office.file(FIRST);
  await office.file(SECOND, { additional: true });
  await withdraw(FIRST);
  await office.file(inModeR(merged));
  await expect(office.file(SECOND, { additional: true })).rejects.toThrow('every line of this return');
  await expectHeld(merged);
});

test('mode A warns when IR already has the same payments under other references', async () => {
  await office.file(FIRST);
  expect((await office.file(inModeA(SECOND))).warnings).toEqual([]);
  await office.file(inModeR(fileOf({ 1: 1, 3: 3, 4: 4, 5: 5 })));
  const { warnings } = await office.file(inModeA(SECOND), { ...elsewhere(), dryRun: true });
  expect(warnings).toMatchObject([{ message: expect.stringContaining('identical to every line') }]);
});

test('with no journal, a file that IR holds beside another is said to need nothing more', async () => {
  await office.file(FIRST);
  await office.file(SECOND, { additional: true });
  for (const [taxReturn, additional] of [[FIRST], [SECOND, true]]) {
    const { message } = await office.file(taxReturn, { ...elsewhere(), additional }).catch((error) => error);
    expect(message).toContain('nothing more is needed');
    expect(/To delete those other lines, use `amendReturn` with `submissionKey`/.test(message)).toBe(!additional);
    expect(message.match(/Submission \d+ has/g)).toHaveLength(1);
  }
  await expectHeld(FIRST, SECOND);
});

test.each([SINGLE_FILER, '123752058'])(
  "a withdrawn file's correction does not replace a later filing (%s)",
  async (identifier) => {
    await office.file({ ...FIRST, identifier });
    await withdraw({ ...FIRST, identifier });
    await office.file({ ...SECOND, identifier });
    await expect(office.amend({ ...fileOf({ 1: 1, 2: 22 }), identifier })).rejects.toThrow('was withdrawn');
    await expectHeld(SECOND);
    await office.amend({ ...fileOf({ 3: 33, 4: 4, 5: 5 }), identifier });
    await expectHeld(fileOf({ 3: 33, 4: 4, 5: 5 }));
  },
);

describe("a reverse/replace of one of a multi-filer's submissions", () => {
  const own = (payments) => ({ ...fileOf(payments), identifier: '123752058' });
  let keys;
  const replace = (payments, options, submissionKey = keys[0]) =>
    office.file({ ...own(payments), amendment: { ...WHY, reverseReplace: true, submissionKey } }, options);
  beforeEach(async () => {
    const { submissions } = await office.file(own({ 1: 1, 2: 2, 3: 3 }), { filer: 'multi', partSize: 2 });
    keys = submissions.map(({ submissionKey }) => submissionKey);
  });

  test('says that the rest of its filing stays', async () => {
    const { warnings } = await replace({ 1: 1, 2: 22 });
    expect(warnings).toMatchObject([{ message: expect.stringContaining(`submission ${keys[1]} as`) }]);
    await expectHeld(fileOf({ 1: 1, 2: 22, 3: 3 }));
  });

  test('cannot be made to repeat the whole of another, even with no journal', async () => {
    const whole = { 1: 1, 2: 22, 3: 3 };
    for (const additional of [undefined, true])
      await expect(replace(whole, { ...elsewhere(), additional })).rejects.toThrow(/twice.*scope: 'period'/);
    await expectHeld(fileOf({ 1: 1, 2: 2, 3: 3 }));
  });

  test('warns of a line that another has too', async () => {
    const { warnings } = await replace({ 1: 1, 3: 3 }, { ...elsewhere(), additional: true }, keys[1]);
    expect(warnings).toMatchObject([{ mend: 'Check that no payment is reported twice.' }]);
  });

  test.each([inModeR, inModeA])('with no key, its dry run lists the keys (%#)', async (inMode) => {
    const { warnings } = await office.file(inMode(own({ 7: 7 })), { ...elsewhere(), dryRun: true });
    expect(warnings).toMatchObject([{ mend: expect.stringContaining(keys.join(', ')) }]);
  });
});

test('lines sent in mode A are not added again as additional', async () => {
  await office.file(FIRST);
  await office.file(inModeA(SECOND));
  await expect(office.file(SECOND, { additional: true })).rejects.toThrow('reported twice');
  await expect(office.file(inModeA(fileOf({ 3: 3, 9: 9 })))).rejects.toThrow('remove those lines');
  await expectHeld(FIRST, SECOND);
});

test('with no journal, a reverse/replace does not take in an account that another submission has', async () => {
  const [kept, other] = linesOf('IPS', [0, 1]);
  const { submissionKey } = await office.client.file(sampleReturn('IPS', { lineItems: [kept] }));
  await office.client.file(sampleReturn('IPS', { lineItems: [other] }));
  const amendment = { ...WHY, submissionKey, reverseReplace: true };
  const replacement = sampleReturn('IPS', { amendment, lineItems: [kept, withGross(other, '9.00')] });
  await expect(office.file(replacement)).rejects.toThrow('already holds some lines');
});

test("with no journal, a PIE's batch is not passed off as the year", async () => {
  const year = sampleReturn('PIE-CER', { lineItems: linesOf('PIE-CER', [0, 1]) });
  const [{ submissionKey }] = (await office.file(year, { partSize: 1 })).submissions;
  const options = { ...WHY, submissionKey, scope: 'period', dryRun: true, ...elsewhere() };
  for (const { warnings } of [await office.amend(year, options), await withdrawReturn(office.client, year, options)]) {
    expect(warnings).toMatchObject([{ message: expect.stringContaining(`covers only submission ${submissionKey}`) }]);
  }
});

test('a holder who was left out of the second dividend is added to it', async () => {
  const [first, second] = [fileOf({ 1: 1, 2: 2, 3: 3 }), fileOf({ 1: 11, 2: 12, 3: 13 })];
  await office.file(first);
  await office.file(fileOf({ 1: 11, 2: 12 }), { additional: true });
  await office.amend(second);
  await expectHeld(first, second);
});

describe('a file whose own lines are gone does not take the place of another', () => {
  test('after a withdrawal', async () => {
    const ofMultiFiler = ({ lineItems }) => sampleReturn('IPS', { lineItems });
    const { submissions } = await office.file(ofMultiFiler(FIRST));
    await office.file(ofMultiFiler(SECOND), { additional: true });
    const { submissionKey } = submissions[0];
    await withdrawReturn(office.client, ofMultiFiler(FIRST), { ...WHY, journal: office.journal, submissionKey });
    const corrected = ofMultiFiler(fileOf({ 1: 11, 2: 2 }));
    const refusal = { code: 'INVALID_OPTION', message: expect.stringContaining('was withdrawn') };
    for (const dryRun of [true, false])
      await expect(office.amend(corrected, { dryRun })).rejects.toMatchObject(refusal);
    await office.file(corrected, { additional: true });
    await expectHeld(corrected, SECOND);
  });

  test('after an amendment with a scope', async () => {
    await office.file(FIRST);
    await office.file(SECOND, { additional: true });
    await office.amend(SECOND, { scope: 'filing' });
    await expect(office.amend(fileOf({ 1: 11, 2: 2 }))).rejects.toThrow('more than one file');
    await office.amend(FIRST);
    await expectHeld(FIRST, SECOND);
  });
});

test.each([
  ['edited', SINGLE_FILER, { 3: 3, 4: 4, 5: 51 }, () => ({})],
  ['edited', undefined, { 3: 3, 4: 4, 5: 51 }, () => ({})],
  ['from another computer', SINGLE_FILER, { 3: 3, 4: 4, 5: 5 }, elsewhere],
  ['from another computer', undefined, { 3: 3, 4: 4, 5: 5 }, elsewhere],
])('a half-sent additional file is not sent afresh: %s, for %s', async (_, identifier, payments, options) => {
  const ofPayer = ({ lineItems }) => sampleReturn('IPS', { lineItems, ...(identifier && { identifier }) });
  await office.file(ofPayer(FIRST));
  await office.fault({ kind: 'rate-limit', skip: 1 });
  await office.file(ofPayer(SECOND), { additional: true, partSize: 2 }).catch(() => {});
  const error = await office.file(ofPayer(fileOf(payments)), { additional: true, ...options() }).catch((each) => each);
  expect(error.message).toMatch(identifier ? /reported twice.*where it began/ : /reported twice/);
  await expectHeld(FIRST, fileOf({ 3: 3, 4: 4 }));
});

test('a reverse/replace warns if it may be only one of the files, and the other can be added again', async () => {
  await office.file(FIRST);
  await office.file(SECOND, { additional: true });
  const merged = inModeR(fileOf({ 1: 1, 2: 22, 3: 3, 4: 4, 5: 5 }));
  expect((await office.file(merged, { dryRun: true })).warnings).toEqual([]);
  const { warnings } = await office.file(inModeR(SECOND));
  expect(warnings).toMatchObject([{ message: expect.stringContaining('5 lines that came from more than one file') }]);
  expect((await office.file(FIRST)).warnings).toMatchObject([{ mend: expect.stringContaining('mode A') }]);
  await office.file(inModeA(FIRST));
  await expectHeld(FIRST, SECOND);
});

test('a corrected file in mode A is sent to amend, and that works', async () => {
  await office.file(FIRST);
  await office.file(inModeA(SECOND));
  const corrected = fileOf({ 3: 3, 4: 4, 5: 55 });
  await expect(office.file(inModeA(corrected))).rejects.toThrow(/correct a file that was already sent.*mode O/);
  await expect(office.amend(inModeA(corrected))).rejects.toThrow(/correct a file that was already sent.*mode O/);
  await office.amend(corrected);
  await expectHeld(FIRST, corrected);
});

test('amend warns if IR hides which of two equal dividends is deleted or added', async () => {
  const row = (account, paymentDate) =>
    sampleLine('DWT', account, { referenceId: undefined, paymentDate, dividendDeclaredDate: '2025-03-01' });
  const rows = [row(0, '2025-03-10'), row(0, '2025-03-25'), row(1, '2025-03-10')];
  await office.file(sampleReturn('DWT', { lineItems: rows }));
  const warns = async (lineItems) => {
    const { warnings } = await office.amend(sampleReturn('DWT', { lineItems }), { dryRun: true });
    return warnings.some(({ message }) => message.includes('cannot be told apart'));
  };
  expect(await warns(rows.slice(1))).toBe(true);
  expect(await warns([row(1, '2025-03-05'), ...rows])).toBe(true);
  expect(await warns(rows.slice(0, 2))).toBe(false);
});

test("a line that another computer changed does not pass for proof that a file is the second's", async () => {
  await office.file(FIRST);
  await office.file(SECOND, { additional: true });
  await office.amend(fileOf({ 3: 33, 4: 4, 5: 5 }), elsewhere());
  await expect(office.amend(fileOf({ 3: 33 }))).rejects.toThrow('changed from another computer');
  await expectHeld(fileOf({ 3: 33, 4: 4, 5: 5 }));
});

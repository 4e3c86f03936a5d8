import { expect, onTestFinished, test, vi } from 'vitest';
import { decide } from '../../src/filing/decide.js';
import { withdrawReturn } from '../../src/filing/index.js';
import { History } from '../../src/filing/journal/history.js';
import { SINGLE_FILER, sampleReturn } from '../support/returns.js';
import { ips, linesOf, range, summarise, useOffice, WHY, withGross } from './office.js';

// Guards that no other test would miss. `npm run test:guards` finds them.

const office = useOffice();
const [MINUTE, DAY] = [60_000, 86_400_000];
const SEVEN = ips(range(0, 7));
const raised = (...indexes) => ({
  ...SEVEN,
  lineItems: SEVEN.lineItems.map((line, index) => (indexes.includes(index) ? withGross(line, '999.00') : line)),
});
const expectHeld = async (...files) =>
  expect(await office.held()).toEqual(summarise(files.flatMap(({ lineItems }) => lineItems)));

async function stopAfterOnePart() {
  await office.fault({ kind: 'rate-limit', skip: 1 });
  await expect(office.file(SEVEN)).rejects.toMatchObject({ partsHeld: [1] });
}

test.each([0, 1])('part index %i is not resent while it can arrive, however short maxWaitMs is', async (skip) => {
  const options = await office.slowIr({}, { inFlightMs: MINUTE, listingDelayMs: 0, maxWaitMs: 0 });
  await office.fault({ kind: 'drop', skip });
  await office.file(SEVEN, options);
  expect(options.clock.elapsed()).toBe(MINUTE);
  await expectHeld(SEVEN);
});

test('a correction in doubt is not sent again in other parts', async () => {
  await office.file(SEVEN);
  await office.strand((options) => office.amend(raised(0, 1), options), { afterStoring: false });
  const options = { listingDelayMs: DAY, maxWaitMs: 0, partSize: 1 };
  await expect(office.amend(raised(0, 1), options)).rejects.toMatchObject({ code: 'OUTCOME_UNKNOWN' });
  await expectHeld(SEVEN);
});

test('a correction that never arrived does not stop a different one', async () => {
  await office.file(SEVEN);
  await office.strand((options) => office.amend(raised(0), options), { afterStoring: false });
  await office.amend(raised(1));
  await expectHeld(raised(1));
});

test('a half-filed return whose rows are then sorted is sent to amend', async () => {
  await stopAfterOnePart();
  const sorted = { ...SEVEN, lineItems: SEVEN.lineItems.toReversed() };
  await expect(office.file(sorted)).rejects.toThrow(/partly filed.*reordered/);
});

test('further payments can be filed beside an unfinished filing', async () => {
  await stopAfterOnePart();
  await office.file(ips([9]), { additional: true });
  await expectHeld(ips([0, 1, 2, 9]));
});

test('a scope lets a filing be corrected beside its copy', async () => {
  await office.file(SEVEN);
  await office.client.file(ips([0]));
  await office.amend(raised(1), { scope: 'filing' });
  await expectHeld(raised(1), ips([0]));
});

test('a part that IR has refused as a duplicate is waited for, and not sent a third time', async () => {
  const options = await office.slowIr({ listingDelayMs: MINUTE }, { listingDelayMs: DAY, filer: 'single' });
  await office.fault({ kind: 'drop', afterStoring: true });
  await office.file(ips([0], { identifier: SINGLE_FILER }), options);
  expect(await office.requests()).toHaveLength(2);
});

test('the last of three attempts is still looked for', async () => {
  const options = await office.slowIr({ listingDelayMs: MINUTE }, { listingDelayMs: DAY, filer: 'single' });
  await office.fault({ kind: 'drop', count: 2 });
  await office.fault({ kind: 'drop', afterStoring: true });
  await office.file(ips([0], { identifier: SINGLE_FILER }), options);
  expect(await office.requests()).toHaveLength(3);
});

test('certificates held in error are not waited for, since IR will never list them', async () => {
  const options = await office.slowIr({}, { listingDelayMs: DAY });
  await office.fault({ kind: 'code', code: 999 });
  await expect(office.file(sampleReturn('PIE-CER'), options)).rejects.toThrow('code 999');
  expect(options.clock.elapsed()).toBe(0);
});

test('what is unclear while IR is behind is waited for: neither given up nor resent', () => {
  const part = { shows: 'unclear', isOwn: true, isSafeToRepeat: true };
  const facts = { ir: 'read', part, filing: 'open', hasAttemptsLeft: true, hasTimeLeft: true };
  expect([true, false].map((isBehind) => decide({ ...facts, isBehind }).action)).toEqual(['wait', 'stop']);
});

test('an error that is not ours leaves the part in doubt', async () => {
  vi.spyOn(office.client, 'file').mockRejectedValueOnce(new TypeError('A fault in a wrapper'));
  await expect(office.file(SEVEN)).rejects.toMatchObject({ partsUnknown: [1] });
});

test('a resend that meets the retired key waits for the new one to show', async () => {
  const options = await office.slowIr({ listingDelayMs: MINUTE, newKeyOnReplace: true }, { listingDelayMs: DAY });
  await office.file(ips([0]), options);
  await options.clock.sleep(MINUTE);
  await office.fault({ kind: 'drop', afterStoring: true });
  await office.file(ips([0, 1], { amendment: { ...WHY, reverseReplace: true } }), options);
  await expectHeld(ips([0, 1]));
});

test.each([true, false])('a deletion that IR cannot show is never guessed at (stored: %s)', async (afterStoring) => {
  await office.file(ips([0, 1]));
  const deletion = ips([], { amendment: WHY, lineItems: linesOf('IPS', [1], { amendType: 'D' }) });
  await office.strand((options) => office.file(deletion, options), { afterStoring });
  const tooLong = vi.spyOn(History.prototype, 'linesUnder').mockReturnValue(500_001);
  onTestFinished(() => tooLong.mockRestore());
  await office.fault({ operation: 'RetrieveReturn', kind: 'code', code: -1, count: 'always' });
  const outcome = await office.file(deletion).catch((error) => error);
  expect(outcome.code).toBe(afterStoring ? 'OUTCOME_UNKNOWN' : undefined);
  await expectHeld(ips([0]));
});

test('a withdrawn return that is filed again is recognised after a lost answer', async () => {
  const options = await office.slowIr({}, { listingDelayMs: DAY });
  const taxReturn = ips([0], { identifier: SINGLE_FILER });
  await office.file(taxReturn, options);
  await withdrawReturn(office.client, taxReturn, { ...WHY, ...options, journal: office.journal });
  await office.fault({ kind: 'drop', afterStoring: true });
  await office.file(taxReturn, options);
  await expectHeld(taxReturn);
});

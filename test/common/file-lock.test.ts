import { AsyncLocalStorage } from 'node:async_hooks';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { withFileLock } from '../../src/common/file-lock.js';
import { lapseLocks } from '../support/locks.js';
import { tempDir } from '../support/temp-dir.js';

/** Holds a function that is awaited before each of one worker's calls to the file system. */
const beforeCall = new AsyncLocalStorage();

// An earlier test file may have loaded the lock with the real file system.
vi.hoisted(() => vi.resetModules());
vi.mock('node:fs/promises', async (original) => {
  const stepped =
    (call) =>
    async (...given) => {
      await beforeCall.getStore()?.();
      return call(...given);
    };
  const entries = Object.entries(await original());
  return Object.fromEntries(entries.map(([name, each]) => [name, typeof each === 'function' ? stepped(each) : each]));
});

/** A file whose lock was left by a process that died while it wrote. */
function abandonedFile() {
  const folder = tempDir();
  const path = join(folder, 'file');
  writeFileSync(path, '');
  mkdirSync(join(`${path}.lock`, 'dead'), { recursive: true });
  writeFileSync(join(`${path}.lock`, 'dead', 'draft'), 'half');
  lapseLocks(folder);
  const add = (letter) => withFileLock(path, (_, write) => write(readFileSync(path, 'utf8') + letter));
  return { folder, path, add, letters: () => [...readFileSync(path, 'utf8')].toSorted().join('') };
}

test('a writer suspended at any step, and taken for dead, either writes in its turn or not at all', async () => {
  const outcomes = new Set();
  for (let suspendAt = 0, steps = 1; suspendAt < steps; suspendAt++) {
    const { folder, add, letters } = abandonedFile();
    steps = 0;
    const step = async () => {
      if (steps++ !== suspendAt) return;
      lapseLocks(folder);
      await beforeCall.exit(() => add('b'));
    };
    const outcome = await beforeCall.run(step, () => add('a').catch(({ code }) => code));
    outcomes.add(outcome);
    if (steps > suspendAt) expect(letters(), `step ${suspendAt}`).toBe(outcome ? 'b' : 'ab');
    expect(readdirSync(folder)).toEqual(['file']);
  }
  expect(outcomes).toEqual(new Set([undefined, 'LOCKED']));
});

test('a writer that wakes with its lock half taken does not join the one that took over', async () => {
  const folder = tempDir();
  const path = join(folder, 'file');
  let [other, release] = [];
  const step = async () => {
    if (other || !existsSync(`${path}.lock`)) return;
    lapseLocks(folder);
    await new Promise((entered) => {
      const hold = () =>
        new Promise((resolve) => {
          release = resolve;
          entered();
        });
      other = beforeCall.exit(() => withFileLock(path, hold));
    });
  };
  const late = beforeCall.run(step, () => withFileLock(path, async () => 'joined', { waitMs: 0 }));
  await expect(late).rejects.toThrow('Another process holds');
  release();
  await other;
});

test("four writers that find a dead process's lock together each get a turn, however their steps fall", async () => {
  const delays = fc.array(fc.nat(4), { minLength: 12, maxLength: 12 });
  const race = fc.asyncProperty(fc.tuple(delays, delays, delays, delays), async (schedules) => {
    const { add, letters } = abandonedFile();
    const run = (schedule, index) =>
      beforeCall.run(
        () => schedule.length > 0 && sleep(schedule.pop()),
        () => add('abcd'[index]),
      );
    await Promise.all(structuredClone(schedules).map(run));
    expect(letters()).toBe('abcd');
  });
  await fc.assert(race, { seed: 1, numRuns: Number(process.env.LOCK_RACES ?? 10) });
});

test('a holder renews its lock, and learns when it is lost', async () => {
  const timers = vi.spyOn(globalThis, 'setInterval');
  onTestFinished(() => timers.mockRestore());
  const { folder, path, add } = abandonedFile();
  await withFileLock(path, async (lost) => {
    const [[renew]] = timers.mock.calls;
    clearInterval(timers.mock.results[0].value);
    lapseLocks(folder);
    await renew();
    await expect(withFileLock(path, () => {}, { waitMs: 0 })).rejects.toThrow('Another process holds');
    lapseLocks(folder);
    await add('b');
    await renew();
    expect(lost.reason).toMatchObject({ code: 'LOCKED' });
  });
});

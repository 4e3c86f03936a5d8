import { PassThrough } from 'node:stream';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { checkDisclosure } from '../../src/aeoi/index.js';
import { checkFile } from '../../src/formats/index.js';

describe.each([
  ['checkFile', checkFile],
  ['checkDisclosure', checkDisclosure],
])('%s, given a stream that stalls', (_name, check) => {
  test('gives up after an hour, and closes it', async () => {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    onTestFinished(() => vi.useRealTimers());
    const stream = new PassThrough();
    const report = check(stream);
    await vi.advanceTimersByTimeAsync(3_599_000);
    expect(stream.destroyed).toBe(false);
    await vi.advanceTimersByTimeAsync(1000);
    expect(await report).toMatchObject({ ok: false, problems: [{ message: expect.stringContaining('an hour') }] });
    expect(stream.destroyed).toBe(true);
  });

  test("stops at the caller's signal", async () => {
    await expect(check(new PassThrough(), { signal: AbortSignal.timeout(10) })).rejects.toMatchObject({
      name: 'TimeoutError',
    });
  });
});

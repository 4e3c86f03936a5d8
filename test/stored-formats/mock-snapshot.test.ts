import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { startTestMock } from '../support/mock.js';

const SAMPLE = 'test/stored-formats/fixtures/mock-snapshot-v1.json';
const snapshot = JSON.parse(readFileSync(SAMPLE, 'utf8'));
const whole = { ...snapshot, now: expect.stringMatching(/^2025-04-09T21:/) };

test('a version 1 snapshot is restored whole', async () => {
  const { mock } = await startTestMock({ seed: {} });
  await mock.restore(snapshot);
  expect(await mock.snapshot()).toEqual(whole);
});

test('it opens whole as a seed file too', async () => {
  const { mock } = await startTestMock({ seed: SAMPLE });
  expect(await mock.snapshot()).toEqual(whole);
});

test('a newer version is refused', async () => {
  const { mock } = await startTestMock();
  await expect(mock.restore({ ...snapshot, version: 2 })).rejects.toThrow('needs a newer ir-returns');
});

import { readFileSync, writeFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { checkDisclosure, recordDisclosure } from '../../src/aeoi/index.js';
import { CRS, codesIn, edit, FATCA, historyOf, later, richer } from '../aeoi/disclosures.js';

// It records the two example files, so a change to their records shows here as a changed digest.
const SAMPLE = 'test/stored-formats/fixtures/aeoi-history-v1.jsonl';
const TEXT = readFileSync(SAMPLE, 'utf8');

async function historyWith(text) {
  const history = await historyOf();
  writeFileSync(history, text);
  return history;
}

test('the ids, digests, corrections and outcomes of a version 1 history are honoured', async () => {
  const deletion = richer(later(CRS, 'M4', { FI: 'OECD3 FI2 FI', A1: 'OECD3 C1 B1', A2: 'OECD3 B2 A2' }));
  expect(await codesIn(deletion, SAMPLE)).toEqual(['id-in-rejected-file']);
  const voiding = later(FATCA, 'M3', { FI: 'FATCA3 FI3 FI2 M2', A1: 'FATCA3 C1 A1 M1' });
  expect(await codesIn(voiding, SAMPLE)).toEqual(['correction-superseded', 'corr-message-ref-id-reused']);
});

test('adding to it keeps every line', async () => {
  const history = await historyWith(TEXT);
  await recordDisclosure(Buffer.from(edit(CRS, /2026/g, '2027')), { history, outcome: 'accepted' });
  expect(readFileSync(history, 'utf8')).toMatch(/^.*"version":2}\n/);
  const linesOf = (text) =>
    text
      .trim()
      .split('\n')
      .slice(1, -1)
      .map((line) => JSON.parse(line));
  const kept = linesOf(TEXT).map((line) => (line.regime ? { ...line, authority: 'nz' } : line));
  expect(linesOf(readFileSync(history, 'utf8')).slice(0, kept.length)).toEqual(kept);
});

test('a newer version is refused', async () => {
  const history = await historyWith(edit(TEXT, '"version":1', '"version":3'));
  await expect(codesIn(CRS, history)).rejects.toMatchObject({
    code: 'UNREADABLE_STATE',
    message: expect.stringContaining('Upgrade'),
  });
});

describe('a version 2 history', () => {
  const history = 'test/stored-formats/fixtures/aeoi-history-v2.jsonl';
  const example = (path) => readFileSync(`examples/files/${path}`, 'utf8');
  const codesOf = async (xml, options) =>
    (await checkDisclosure(Buffer.from(xml), { history, ...options })).problems.map(({ code }) => code);

  test('is what recording the same files writes today', async () => {
    const written = await historyOf(CRS);
    for (const [path, outcome] of [
      ['sg/crs-2025.xml', 'accepted'],
      ['fi/fatca.xml', 'accepted'],
      ['se/CRS_2025_Exempelbanken.xml', 'rejected'],
    ]) {
      await recordDisclosure(`examples/files/aeoi/${path}`, { history: written, outcome, authority: path.slice(0, 2) });
    }
    const linesOf = (path) =>
      readFileSync(path, 'utf8')
        .trim()
        .split('\n')
        .slice(1)
        .map((line) => JSON.parse(line));
    expect(linesOf(written)).toMatchObject(linesOf(history));
  });

  test("has its files' authorities, periods and timestamps honoured", async () => {
    const correction = richer(later(CRS, 'M2', { FI: 'OECD0 FI', A1: 'OECD2 B1 A1' }));
    expect(await codesOf(correction)).toEqual([]);
    expect(await codesOf(edit(correction, '2026-03-31', '2025-03-31'))).toEqual([
      'resend-other-period',
      'correction-other-period',
    ]);
    const again = await codesOf(example('aeoi/fi/fatca.xml'), { authority: 'fi', asOf: '2026-01-20' });
    expect(new Set(again)).toEqual(new Set(['message-replaces-file', 'timestamp-not-later', 'doc-ref-id-reused']));
  });
});

import { expect, test } from 'vitest';
import { HashCounts } from '../../src/common/hash-counts.js';
import { TextMap } from '../../src/common/text-map.js';

test('hashes are counted as a Map counts them, though they share their low bits and the table grows', () => {
  const [counts, expected] = [new HashCounts(), new Map()];
  const sameLowBits = Array.from({ length: 200 }, (_, index) => index * 2 ** 32);
  const spread = Array.from({ length: 9000 }, (_, index) => ((index * index) % 3001) * 2_654_435_761);
  const hashes = [0, 2 ** 53 - 1, ...sameLowBits, ...spread, ...sameLowBits, 2 ** 53 - 1, 2 ** 53 - 2];
  const countInMap = (hash) => expected.set(hash, (expected.get(hash) ?? 0) + 1).get(hash);
  expect(hashes.map((hash) => counts.add(hash))).toEqual(hashes.map(countInMap));
});

test('a map of many texts gives what a Map gives, for keys that are nearly the same', () => {
  const values = ['A', 'U', 'D'];
  const [map, expected] = [new TextMap(values), new Map()];
  const letters = ['', '\0', 'a', '\x80', 'ÿ', 'ā', '\u0141', '\u1041', '\ud83d', '\ud83e', '\uffff'];
  const keyOf = (number) => [...number.toString(11)].map((digit) => letters[Number.parseInt(digit, 11)]).join('');
  const keys = Array.from({ length: 60_000 }, (_, index) => keyOf((index * 7) % 50_021));
  keys.push('x'.repeat(500_000), 'x'.repeat(499_999), '');

  const differing = keys.filter((key, index) => {
    const differs = map.get(key) !== expected.get(key);
    for (const each of [map, expected]) each.set(key, values[index % 3]);
    return differs;
  });
  expect(expected.size).toBeGreaterThan(30_000);
  expect([...differing, ...keys.filter((key) => map.get(key) !== expected.get(key))]).toEqual([]);
});

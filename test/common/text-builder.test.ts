import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeUtf8, FixedText, TextBuilder } from '../../src/common/text-builder.js';

test('a builder gives what joining gives, through growth and reuse', () => {
  const builder = new TextBuilder();
  const texts = fc.oneof(fc.string(), fc.string({ unit: 'binary' }), fc.constantFrom('é', 'Ā', '€'.repeat(9000)));
  const property = fc.property(fc.array(fc.tuple(texts, fc.boolean())), (pieces) => {
    for (const [text, isFixed] of pieces) {
      if (isFixed) builder.addFixed(new FixedText(text));
      else builder.add(text);
    }
    expect(decodeUtf8(builder.take())).toBe(pieces.map(([text]) => text).join(''));
  });
  fc.assert(property, { seed: 17 });
});

test('a text too long for its buffer to be kept is given whole', () => {
  const builder = new TextBuilder();
  const long = 'abc'.repeat(1_000_000);
  builder.add(long);
  const taken = builder.take();
  builder.add('next');
  expect(decodeUtf8(taken) === long).toBe(true);
  expect(decodeUtf8(builder.take())).toBe('next');
});

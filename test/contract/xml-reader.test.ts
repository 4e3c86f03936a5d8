import fc from 'fast-check';
import { expect, test } from 'vitest';
import { XmlReader } from '../../src/contract/xml-reader.js';

/** What a handler is told, and last the error if there is one. */
function read(chunks) {
  const events = [];
  const reader = new XmlReader({
    open: (namespace, name, attributes) => events.push(['open', reader.line, namespace, name, { ...attributes }]),
    text: (text) => events.push(['text', text]),
    comment: (text) => events.push(['comment', text]),
    close: () => events.push(['close']),
  });
  try {
    for (const chunk of chunks) reader.write(chunk);
    reader.end();
    return events;
  } catch (error) {
    // Text just before a fault is reported or not according to where the chunk ends.
    return [...events.filter(([kind]) => kind !== 'text'), error.message];
  }
}

const PLAIN = ['<a>1</a>', '<p:b>Tāne ]]</p:b>', '<c>"x" = y</c>'];
const ASIDES = [
  ['<!--', '-->'],
  ['<![CDATA[', ']]>'],
  ['<?x ', '?>'],
  ['<d xmlns="urn:d" xmlns:p="urn:other">', '</d>'],
  ['<e>'.repeat(63), '</e>'.repeat(63)],
];
const ODD = [
  '\n',
  '\r',
  ' ',
  '>',
  '<f/>',
  '<a>&amp;</a>',
  '<a>\u0001</a>',
  '<a>😀</a>',
  '<q:a>1</q:a>',
  '<a>1</b>',
  '&',
];

test('plain elements, which bypass the parser, are read as the parser reads them', () => {
  const pieces = fc.array(fc.oneof({ weight: 5, arbitrary: fc.constantFrom(...PLAIN) }, fc.constantFrom(...ODD)), {
    maxLength: 4,
  });
  const run = pieces.map((each) => each.join(''));
  const aside = fc.tuple(fc.constantFrom(...ASIDES), run).map(([[start, end], inside]) => start + inside + end);
  const document = fc
    .tuple(fc.array(fc.oneof(run, aside), { maxLength: 4 }), fc.constantFrom('', '', '', ...PLAIN))
    .map(([parts, after]) => `<root xmlns:p="urn:p">${parts.join('')}</root>${after}`);

  const outcomes = new Set();
  // A character at a time, no element is ever whole, so the parser reads them all.
  const property = fc.property(document, (xml) => {
    const events = read([xml]);
    expect(events).toEqual(read([...xml]));
    outcomes.add(typeof events.at(-1));
  });
  fc.assert(property, { seed: 4, numRuns: 2000 });
  expect([...outcomes].sort()).toEqual(['object', 'string']);
});

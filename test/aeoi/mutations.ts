import fc from 'fast-check';

/** Values at the edges of the schemas' types. */
export const EDGE_VALUES = [
  ...['', ' ', 'x', 'yes', ' yes', 'NZ', ' NZ', 'nz', 'XX', 'XK', 'NZD', 'VED', 'VES', 'CRS', 'FATCA'],
  ...['true', 'TRUE', ' false ', '1', '0', '-0', '+1', '01', '200', '201', '1.0', '-1'],
  ...['1.', '.5', '.', '+', '1.23', '1.230', '1.234', '1e3', '1,000', ' 12.50\n', '1 2', '\u00A01', '１'],
  ...['2024-02-29', '2023-02-29', '1900-02-29', '2026-04-31', '2026-13-01', '2026-3-31', '0000-01-01', '-0044-03-15'],
  ...['12026-03-31', '02026-03-31', '2026-03-31Z', '2026-03-31+14:00', '2026-03-31+14:01', '2026-03-31-13:59'],
  ...['2026-06-15T24:00:00', '2026-06-15T24:00:01', '2026-06-15T23:59:60', '2026-06-15T09:30', '2026-06-15 09:30:00'],
  ...['2026-06-15T09:30:00.123456789Z', '2026-06-15T09:30:00.', '2026-06-15T09:30:00+12:60', ' 2026-03-31 '],
  ...['OECD0', 'OECD13', 'OECD4', 'OECD201', ' OECD301 ', 'OECD606', 'CRS800', 'FATCA14', 'FATCA611'],
  ...['&#78;Z', '<![CDATA[NZ]]>', 'N<!-- -->Z', '&amp;'],
  ...[10, 11, 170, 171, 200, 201, 4000, 4001].map((length) => 'a'.repeat(length)),
  ...[200, 201].map((length) => '🙂'.repeat(length)),
];

/** The same for the types that only HMRC's schema has. */
export const UK_EDGE_VALUES = [
  ...['Applied', ' Applied', 'applied', ' 1 ', '2', '-0.00', '0.01', '0.001', '00.50', 'N/A', ' Yes\n', '00', '90'],
  ...['99999999999999.99', '999999999999999.99', '999999999999999.90', '09999999999999999', '10000000000000000'],
  ...['ABC1234567890', ' ABC1234567890 ', 'abc1234567890', 'ABC123456789', '1234567890', '123456789０', '12345 67890'],
  ...['2099-12-31', '1999-12-31', '2025-12-31Z', '2025-12-30', 'Reportable  Person\n(Individual)', 'a   b', '  abcd '],
  ...['CP of legal person -\townership', 'CP of legal person -  ownership', ' CP of legal person - ownership'],
  ...[4, 5, 72, 73, 105, 106].flatMap((length) => ['a'.repeat(length), '🙂'.repeat(length)]),
];

const XSI = 'xmlns:i="http://www.w3.org/2001/XMLSchema-instance"';
const ATTRIBUTES = [
  ...['issuedBy="NZ"', 'nameType="OECD202"', 'currCode="NZD"', 'legalAddressType="OECD301"', 'xnlNameType=""'],
  ...['INType="x"', 'ClosedAccount="1"', 'xml:lang="en"', 'other="1"', 'xmlns="urn:other"', 'xmlns:other="urn:other"'],
  ...['nil="true"', 'nil="false"', 'schemaLocation="a b"', 'other="1"', 'type="Other"'].map((it) => `${XSI} i:${it}`),
];

/** Where each element below the root starts and ends. */
function elementsIn(xml) {
  const open = [];
  const elements = [];
  for (const { 0: tag, 1: slash, 2: name, index } of xml.matchAll(/<(\/?)([\w:]+)[^<>]*>/g)) {
    const end = index + tag.length;
    if (tag.endsWith('/>')) continue;
    if (!slash) open.push({ name, start: index, inside: end });
    else if (open.length > 1) elements.push({ ...open.pop(), close: index, end });
  }
  return elements;
}

const splice = (xml, start, end, text) => xml.slice(0, start) + text + xml.slice(end);
const pick = (list, number) => list[number % list.length];
const textOf = (xml, { start, end }) => xml.slice(start, end);

/** Each takes the text, an element, another element and a number to choose by. */
const MUTATIONS = [
  (xml, it) => splice(xml, it.start, it.end, ''),
  (xml, it) => splice(xml, it.end, it.end, textOf(xml, it)),
  (xml, it, other) => splice(xml, it.end, it.end, textOf(xml, other)),
  (xml, it, other) => splice(xml, it.start, it.end, textOf(xml, other)),
  (xml, it, other) => splice(xml, it.inside, it.inside, textOf(xml, other)),
  (xml, it, other) => splice(xml, it.inside, it.close, xml.slice(other.inside, other.close)),
  (xml, it, _, number) => splice(xml, it.inside, it.close, pick(EDGE_VALUES, number)),
  (xml, it, _, number) => splice(xml, it.inside, it.inside, pick(['x', '\n', '\u00A0', '<?pi?>', '<!---->'], number)),
  (xml, it, _, number) => splice(xml, it.inside - 1, it.inside - 1, ` ${pick(ATTRIBUTES, number)}`),
  (xml, it) => splice(xml, it.start, it.inside, `<${it.name}>`),
  (xml, it, _, number) =>
    splice(xml, it.start, it.end, textOf(xml, it).replace(/(?<==")[^"]*/, pick(EDGE_VALUES, number))),
  (xml, it) => {
    const next = elementsIn(xml).find(({ start }) => start >= it.end && xml.slice(it.end, start).trim() === '');
    return next ? splice(xml, it.start, next.end, textOf(xml, next) + textOf(xml, it)) : xml;
  },
];

/** Copies of the file with one or two small changes each, the same for the same seed. */
export function mutationsOf(xml, { seed, numRuns }) {
  const number = fc.noBias(fc.nat());
  const step = fc.tuple(number, number, number, number);
  return fc.sample(fc.array(step, { minLength: 1, maxLength: 2 }), { seed, numRuns }).map((steps) =>
    steps.reduce((text, [mutation, first, second, choice]) => {
      const elements = elementsIn(text);
      if (elements.length === 0) return text;
      return pick(MUTATIONS, mutation)(text, pick(elements, first), pick(elements, second), choice);
    }, xml),
  );
}

import fc from 'fast-check';
import { ParseOption, XmlCData, XmlComment, XmlDocument, XmlElement, XmlParseError, XmlText } from 'libxml2-wasm';
import { describe, expect, test } from 'vitest';
import { InputError } from '../../src/common/errors.js';
import { XmlReader } from '../../src/contract/xml-reader.js';
import { runs } from '../support/size.js';

function addText(events, text) {
  if (events.at(-1)[0] === 'text') events.at(-1)[1] += text;
  else if (text) events.push(['text', text]);
}

/** What a handler is told of the root element, or the error. One that takes simple elements whole is told the same. */
function read(chunks) {
  const [inSteps, whole] = [readWith(chunks, false), readWith(chunks, true)];
  if (JSON.stringify(whole) !== JSON.stringify(inSteps)) expect(whole).toEqual(inSteps);
  return inSteps;
}

function readWith(chunks, takesSimpleElements) {
  const events = [];
  const lines = [];
  let depth = 0;
  const handler = {
    open(namespace, name, attributes) {
      const spaceOf = (key) => (key.includes(':') ? reader.resolve(key).namespace : '');
      const given = Object.entries(attributes).map(([key, value]) => [spaceOf(key), key.split(':').pop(), value]);
      events.push(['open', namespace, name, given]);
      lines.push(reader.line);
      depth++;
    },
    text: (text) => addText(events, text),
    comment: (text) => depth > 0 && events.push(['comment', text]),
    close() {
      events.push(['close']);
      depth--;
    },
  };
  function simpleElement(namespace, name, text) {
    if (/[\t\n\r]/.test(text)) throw new Error('A simple element has a tab or a line end');
    handler.open(namespace, name, {});
    handler.text(text);
    handler.close();
  }
  const reader = new XmlReader(takesSimpleElements ? { ...handler, simpleElement } : handler);
  try {
    for (const chunk of chunks) reader.write(chunk);
    reader.end();
    return { events, lines };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { error: error.message };
  }
}

function walk(element, events) {
  const attributes = element.attrs.map(({ namespaceUri, name, value }) => [namespaceUri, name, value]);
  events.push(['open', element.namespaceUri, element.name, attributes]);
  for (const node of element.find('node()[not(self::processing-instruction())]')) {
    if (node instanceof XmlElement) walk(node, events);
    else if (node instanceof XmlComment) events.push(['comment', node.content]);
    else if (node instanceof XmlText || node instanceof XmlCData) addText(events, node.content);
  }
  events.push(['close']);
  return events;
}

/** Undefined where libxml2 departs from the XML standard. */
function readWithLibxml(xml) {
  if (/version ?= ?["']1\.["']/.test(xml)) return undefined;
  try {
    const document = XmlDocument.fromBuffer(Buffer.from(xml), { option: ParseOption.XML_PARSE_IGNORE_ENC });
    const events = walk(document.root, []);
    document.dispose();
    return { events };
  } catch (error) {
    if (!(error instanceof XmlParseError)) throw error;
    // To XML a namespace is only a name, but libxml2 also complains of one that is no URI.
    const faults = error.details.filter(({ level, message }) => level > 1 && !/not a valid URI/.test(message));
    return faults.length > 0 ? { error: faults[0].message } : undefined;
  }
}

const oneOf = (...choices) => fc.constantFrom(...choices);
const joined = (part, maxLength) => fc.array(part, { maxLength }).map((parts) => parts.join(''));

const TEXT = oneOf(
  ...['1070.84', 'Tāne', '🥝', '\uFFFD\x85\u2028\x7F\uFEFF', ' ', '\n', '\n    ', '\r\n', '\r', '\t', '>', ']', ']]'],
  ...['&amp;', '&lt;&gt;', '&quot;&apos;', '&#257;', '&#x1F95D;', '&#13;&#x0a;&#9;', '&amp;amp;', '&#0000065;', '/>'],
);
const ASIDE = oneOf('<!---->', '<!-- <a>1</a> - & -->', '<!--->\r\n-->', '<?x?>', '<?xml-x <a>1</a> ? > ?>');
const CDATA = oneOf('<![CDATA[]]>', '<![CDATA[<a>1</a>&amp;]]]>', '<![CDATA[\r\n]] >]]>');
const ATTRIBUTE = fc.oneof(
  oneOf(' xmlns="urn:d"', ' xmlns=""', ' xmlns:p="urn:q"', "\nxmlns:q = 'urn:q'", ' xmlns:q="urn:&#112;"'),
  oneOf(' xmlns:p="urn:a.b"', ' xmlns:p="urn:a+b"'),
  fc
    .tuple(oneOf('b', 'p:b', 'q:b', 'xml:lang', '__proto__', 'xmlnsx'), oneOf('"', "'"), joined(TEXT, 2))
    .map(([name, quote, value]) => ` ${name}=${quote}${value}${quote}`),
);
const NAME = oneOf('a', 'a', 'a', 'p:a', 'p:a', 'q:a', 'a.b', 'a-b', 'ā·1', '𐀀');
const { element: ELEMENT } = fc.letrec((tie) => ({
  content: fc.oneof({ maxDepth: 3 }, TEXT, TEXT, fc.oneof(ASIDE, CDATA), tie('element'), tie('element')),
  element: fc
    .tuple(NAME, fc.oneof(oneOf(''), joined(ATTRIBUTE, 2)), oneOf('', '', '', ' \n'), joined(tie('content'), 3))
    .map(([name, attributes, space, content]) =>
      content || space ? `<${name}${attributes}${space}>${content}</${name}${space}>` : `<${name}${attributes}/>`,
    ),
}));
const PROLOG = oneOf(
  ...['', '', '\uFEFF', '\n<!-- c -->', '<?xml version="1.0"?>\r\n'],
  "\uFEFF<?xml version = '1.0' encoding='UTF-8' standalone=\"no\" ?>",
);
/** Its element is repeated, as a line is, so that the reader comes to expect each tag. */
const DOCUMENT = fc
  .tuple(PROLOG, ELEMENT, oneOf('', '', '\n', '<?x?><!---->'))
  .map(([prolog, line, after]) => `${prolog}<r xmlns:p="urn:p" xmlns:q="urn:p2">${line}${line}</r>${after}`);

const DAMAGE = oneOf(
  ...['', '', '', ...'<>&;"\'/=:?!-] \nx1', '\x01', '\x0B', '\uFFFE', '\xA0', '×', ']]>', '--', '<a>', '</a>', '<r/>'],
  ...['&e;', '&#0;', '&#xD800;', '&#x110000;', '&#X41;', '&#;', '&constructor;', '<![CDATA[x]]>', '<![cdata[x]]>'],
  ...['<?xml version="1.0"?>', '<?XML?>', '<?p:x?>', '<??>', '<!-- a --->', '<z:a/>', '<xmlns:a/>', '<a></a/>'],
  ...[' b="1" b="1"', ' b="1"c="1"', ' b', ' b=1', ' b="<"', ' z:b="1"', ' xmlns:p=""', ' xmlns:xml="urn:x"'],
  ...[' xmlns:xmlns="urn:x"', ' xmlns="http://www.w3.org/2000/xmlns/"', ' xmlns:z="urn:p" z:c="1" p:c="1"'],
  ...[' xmlns:z="http://www.w3.org/XML/1998/namespace"', ' xmlns:z="urn:z" xmlns:z="urn:z"'],
  ' xmlns:xml="http://www.w3.org/XML/1998/namespace"',
);
/** Half of the damage is at a tag's end, where most of it is nearly right. */
const DAMAGED = fc
  .tuple(DOCUMENT, fc.noBias(fc.nat()), oneOf('anywhere', 'anywhere', 0, 1), oneOf(0, 0, 0, 1, 2, 1000), DAMAGE)
  .map(([xml, pick, side, cut, put]) => {
    const characters = [...xml];
    const places = [...characters.keys()].filter((at) => side === 'anywhere' || characters[at - side] === '>');
    return characters.toSpliced(places[pick % places.length], cut, put).join('');
  });

test('the reader refuses just what libxml2 refuses, and reads the rest as it does', () => {
  const counts = { read: 0, refused: 0 };
  const property = fc.property(fc.oneof(DOCUMENT, DAMAGED, DAMAGED, DAMAGED), (xml) => {
    const [ours, theirs] = [read([xml]), readWithLibxml(xml)];
    fc.pre(theirs !== undefined);
    expect(ours.events, ours.error ?? theirs.error).toEqual(theirs.events);
    counts[ours.error ? 'refused' : 'read']++;
  });
  fc.assert(property, { seed: 4, numRuns: 5000 });
  expect(Math.min(counts.read, counts.refused)).toBeGreaterThan(1000);
});

test('wherever a chunk ends, the same is read on the same lines, or refused with the same message', () => {
  const property = fc.property(fc.oneof(DOCUMENT, DAMAGED), (xml) => {
    const whole = JSON.stringify(read([xml]));
    const splits = Array.from({ length: xml.length }, (_, at) => [xml.slice(0, at), xml.slice(at)]);
    const differing = [xml.split(''), ...splits].find((chunks) => JSON.stringify(readWith(chunks, true)) !== whole);
    expect(differing).toBeUndefined();
    const theirs = readWithLibxml(xml);
    if (theirs) expect(JSON.parse(whole).events).toEqual(theirs.events);
  });
  fc.assert(property, { seed: 5, numRuns: runs(250) });
});

/** Reads the line often enough for the reader to expect each of its tags. */
const teach = (line) => expect(read([`<r xmlns:p="urn:p">${line.repeat(100)}</r>`]).error).toBeUndefined();

describe('when every tag of a line is expected', () => {
  const INDENTED = '\n  <l>\n    <p:a xmlns:p="urn:a.b">1070.84</p:a><a.b/><p:a></p:a>\n\t<e>x</e>\n  </l>';

  test.each([INDENTED, INDENTED.replace(/\n\s*/g, '')])('any damage to %j is judged as libxml2 judges it', (line) => {
    const before = `<r xmlns:p="urn:p">${line.repeat(3)}`;
    teach(line);
    for (let at = 0; at < line.length; at++) {
      for (const put of ['', 'x', '<', '&', ']]>', '\x01', '\uFFFF', '\r', '\n', '\t', '&#48;']) {
        const xml = `${before}${line.slice(0, at)}${put}${line.slice(at + 1)}</r>`;
        const theirs = readWithLibxml(xml);
        if (theirs) expect(read([xml]).events, xml).toEqual(theirs.events);
      }
    }
  });

  test('lines and columns are counted, also past a line end in a text or a tag', () => {
    const line = '\n  <m>1\n2</m>\n  <n\n>3</n>\n  <o>4</o>';
    teach(line);
    const start = `<r>${line.repeat(3)}`;
    expect(read([`${start}</r>`]).lines).toEqual([1, 2, 5, 6, 7, 10, 11, 12, 15, 16]);
    expect(read([`${start}&</r>`]).error).toContain('line 16, column 11');
  });

  test.each([
    ['nest more than 64 deep', 61, (count) => ['<d>'.repeat(count), '', '</d>'.repeat(count)]],
    [
      'more than 200 prefixes',
      199,
      (count) => [`<d${Array.from({ length: count }, (_, index) => ` xmlns:p${index}="urn:p"`).join('')}>`, '', '</d>'],
    ],
    ['1,000,000 characters pass without a tag', 1_000_000 - '</s>'.length, (count) => ['', 'x'.repeat(count), '']],
  ])('the limit holds for a simple element: %s', (message, most, make) => {
    const line = (text) => `<g><s xmlns:z="urn:z">${text}</s></g>`;
    const errors = [most, most + 1].map((count) => {
      teach(line('1'));
      const [before, text, after] = make(count);
      return read([`<r>${before}${line(text)}${after}</r>`]).error;
    });
    expect(errors).toEqual([undefined, expect.stringContaining(message)]);
  });
});

test.each([
  ['<a>\r\n<b>\r1 & 2</b></a>', 'line 3, column 3: it is not well-formed: an & starts no reference'],
  ['<a>\n  <b c="1"\n c="2"/></a>', 'line 3, column 6: it is not well-formed: the attribute c is repeated'],
  ['<a>x\uD83E</a>', 'line 1, column 5: it is not well-formed: it has a character that XML does not allow'],
  ['<a>\0</a>', 'line 1, column 4: it is not well-formed: it has a character that XML does not allow'],
  ['\n<!DOCTYPE a><a/>', 'line 2, column 0: it has a DOCTYPE, which is not allowed'],
])('%j is refused with its place', (xml, message) => {
  expect(read([xml]).error).toBe(`The XML cannot be read at ${message}.`);
});

test('a handler hears each processing instruction once, and not the XML declaration', () => {
  const xml = '<?xml version="1.0"?><?xml-stylesheet href="a"?><r><?x?><!--<?no?>--></r><?y <a>\r\n&amp; ? ?>';
  for (const chunks of [[xml], xml.split('')]) {
    const heard = [];
    const reader = new XmlReader({ open() {}, text() {}, close() {}, instruction: (text) => heard.push(text) });
    for (const chunk of chunks) reader.write(chunk);
    reader.end();
    expect(heard).toEqual(['xml-stylesheet href="a"', 'x', 'y <a>\n&amp; ? ']);
  }
});

test('the limit on text without a tag is exact, in chunks of any size', () => {
  for (const size of [7, 65_536, 2_000_000]) {
    const outcomes = [0, 1].map((over) => {
      const xml = `<a><!--${'>'.repeat(1_000_000 - '<!----></a>'.length + over)}--></a>`;
      return read(xml.match(new RegExp(`.{1,${size}}`, 'g'))).error;
    });
    expect(outcomes).toEqual([undefined, expect.stringContaining('1,000,000 characters pass without a tag')]);
  }
});

test('more distinct tags than are remembered are all read', () => {
  const xml = `<r>${Array.from({ length: 2500 }, (_, index) => `<t${index}>${index}</t${index}>`).join('')}</r>`;
  expect(read([xml]).events).toEqual(readWithLibxml(xml).events);
});

import { createReadStream } from 'node:fs';
import { Readable } from 'node:stream';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { checkDisclosure } from '../../src/aeoi/index.js';
import { CRS, codesIn, edit, FATCA, historyOf, later, lineOf, problemsIn } from './disclosures.js';

/** Its digests show whether every character was read as it was meant. */
const ORIGINAL = edit(CRS, /[āō]/g, 'é', 'Société', 'Œuvre €');
const DELETION = later(ORIGINAL, 'M2', { FI: 'OECD3 FI2 FI', A1: 'OECD3 B1 A1', A2: 'OECD3 B2 A2' });

const declaring = (encoding) => edit(DELETION, ' encoding="UTF-8"', encoding ? ` encoding='${encoding}'` : '');

function inChunks(bytes, size) {
  const starts = Array.from({ length: Math.ceil(bytes.length / size) }, (_, index) => index * size);
  return Readable.from(starts.map((start) => bytes.subarray(start, start + size)));
}

test.each([
  ['UTF-8', 'utf8', false],
  ['utf-8', 'utf8', true],
  ['', 'utf8', false],
  ['', 'utf16be', true],
  ['UTF-16', 'utf16le', true],
  ['UTF-16', 'utf16be', true],
  ['UTF-16LE', 'utf16le', false],
  ['UTF-16BE', 'utf16be', false],
  ['UTF-32', 'utf32le', true],
  ['ISO-10646-UCS-4', 'utf32be', false],
  ['windows-1252', 'win1252', false],
  ['ISO-8859-15', 'iso885915', false],
  ['GB18030', 'gb18030', false],
])(
  'a file that declares "%s" and is saved as %s (mark: %s) is read, in chunks of any size',
  async (name, codec, addBOM) => {
    const history = await historyOf(ORIGINAL);
    const bytes = iconv.encode(declaring(name), codec, { addBOM });
    for (const source of [bytes, inChunks(bytes, 1), inChunks(bytes, 1031)]) {
      expect(await checkDisclosure(source, { history })).toEqual({ ok: true, problems: [] });
    }
  },
);

test.each([
  ['UTF-8', 'utf16le', /declares the encoding UTF-8, but is saved as UTF-16LE/],
  ['utf-16', 'latin1', /saved as single bytes/],
  ['windows-1252', 'utf8', /saved as UTF-8/],
  ['klingon', 'latin1', /klingon is not one that can be read/],
  ['base64', 'latin1', /base64 is not one that can be read/],
])('a file that declares %s and is saved as %s is told so', async (name, codec, message) => {
  const [first] = await problemsIn(iconv.encode(declaring(name), codec, { addBOM: true }));
  expect(first).toMatchObject({ code: 'encoding', message: expect.stringMatching(message), location: { row: 1 } });
});

test.each([
  ['UTF-8', iconv.encode(declaring('UTF-8'), 'win1252')],
  ['US-ASCII', Buffer.from(declaring('US-ASCII'))],
  ['UTF-16LE', Buffer.from(`\uFEFF${declaring('UTF-16').replace('é', '\uD800')}`, 'utf16le')],
])('bytes that are not %s are found on their line', async (encoding, bytes) => {
  expect(await problemsIn(bytes)).toMatchObject([
    { code: 'encoding', message: expect.stringContaining(encoding), location: { row: lineOf(DELETION, 'é') } },
  ]);
});

test('a replacement character that is really in the file is not a bad byte', async () => {
  expect(await codesIn(edit(FATCA, 'José', 'Jos\uFFFD'))).toEqual(['garbled-text']);
});

test.each(['\r\n', '\r'])('lines that end in %j are counted', async (end) => {
  const [{ location }] = await problemsIn(edit(CRS, '25300.50', '-1', /\n/g, end));
  expect(location.row).toBe(lineOf(CRS, '25300.50'));
});

test.each([
  ['', 'not-a-disclosure', /empty/],
  ['PK\x03\x04', 'not-a-disclosure', /workbook/],
  ['name,balance\n', 'unreadable-xml', /not well-formed/],
  [edit(CRS, '<CRS_OECD', '<!DOCTYPE CRS_OECD>$&'), 'unreadable-xml', /DOCTYPE/],
  [edit(CRS, '<CRS_OECD', '<!DOCTYPE a [<!ENTITY e "e">]>$&', 'Mere', '&e;'), 'unreadable-xml', /DOCTYPE/],
  [CRS.slice(0, CRS.indexOf('</ReportingGroup>')), 'unreadable-xml', /unclosed tag/],
  [CRS + CRS, 'unreadable-xml', /not well-formed/],
])('what is not a disclosure is a problem, not an exception (%#)', async (text, code, message) => {
  expect(await problemsIn(text)).toMatchObject([{ code, message: expect.stringMatching(message) }]);
});

test('a bare ampersand is found on its own line, however far off the next semicolon is', async () => {
  const xml = edit(CRS, 'Kōwhai Savings', 'Kōwhai & Co');
  const harmless = edit(CRS, 'made up', 'made & up', 'Mere', '<![CDATA[M & T]]>', 'Tāne', 'T&amp;&#257;');
  expect(await checkDisclosure(inChunks(Buffer.from(harmless), 1))).toEqual({ ok: true, problems: [] });
  expect((await problemsIn(`${harmless}<`))[0].message).not.toContain('&');
  for (const text of [xml, edit(xml, 'Lyon', 'Lyon;'), xml + ' '.repeat(2e6)]) {
    expect(await problemsIn(text)).toMatchObject([{ code: 'unreadable-xml', location: { row: lineOf(xml, '&') } }]);
  }
});

test('a path is named in its problems, and a source that cannot be used is refused', async () => {
  expect((await checkDisclosure('package.json')).problems[0].location.file).toBe('package.json');
  for (const source of ['no-such-file.xml', 'examples', CRS, undefined, createReadStream('package.json', 'utf8')]) {
    const error = await checkDisclosure(source).catch((it) => it);
    expect(error).toMatchObject({ code: 'INVALID_OPTION' });
    expect(error.message).not.toContain('Mere');
  }
});

test('a second byte-order mark is text outside the root', async () => {
  expect(await codesIn(Buffer.from(`\uFEFF\uFEFF${CRS}`))).toEqual(['unreadable-xml']);
});

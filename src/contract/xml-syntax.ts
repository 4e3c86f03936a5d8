import { NOT_XML_CHARACTER } from './lexical.js';

/** XML 1.0's grammar, with namespaces and without DOCTYPEs. Line ends are already `\n`. */

/** `at` is the place of the fault in the text that is being read, if that is not the last character read. */
export type Malformed = (reason: string, at?: number) => never;
export type Attributes = Readonly<Record<string, string>>;

/** A tag, apart from where it stands. */
export interface Tag {
  written: string;
  kind: 'start' | 'end' | 'empty';
  prefix: string;
  name: string;
  /** Keyed by their names as written, and without the namespace declarations. */
  attributes: Attributes;
  /** Only those whose values differ from how they are written, as they do with `&amp;`. */
  writtenAttributes: Attributes;
  hasPrefixedAttribute: boolean;
  /** Each prefix and its namespace, with `\0` after both. As one string, two sets are compared in one step. */
  declarations: string;
}

export const XML_NAMESPACE = 'http://www.w3.org/XML/1998/namespace';
const XMLNS_NAMESPACE = 'http://www.w3.org/2000/xmlns/';
export const NO_ATTRIBUTES: Attributes = Object.freeze(Object.create(null));
export const BARE_AMPERSAND = 'an & starts no reference';
export const TEXT_OUTSIDE_ROOT = 'it has text outside the root element';
/** Characters, other than tabs and line ends, that stand for themselves and need no further check. */
export const PLAIN_CHARACTERS = String.raw` -%'-;=-\\^-\uD7FF`;

const NAME_START =
  String.raw`A-Z_a-z\xC0-\xD6\xD8-\xF6\xF8-\u02FF\u0370-\u037D\u037F-\u1FFF\u200C\u200D\u2070-\u218F` +
  String.raw`\u2C00-\u2FEF\u3001-\uD7FF\uF900-\uFDCF\uFDF0-\uFFFD\u{10000}-\u{EFFFF}`;
const NAME = String.raw`[${NAME_START}][${NAME_START}\d.\xB7\u0300-\u036F\u203F\u2040-]*`;
const SPACE = '[ \\t\\n]';
const EQUALS = `${SPACE}*=${SPACE}*`;

const TAG_START = new RegExp(`</?(${NAME})(?::(${NAME}))?`, 'uy');
const ATTRIBUTE = new RegExp(`${SPACE}+(${NAME}(?::${NAME})?)${EQUALS}(?:"([^<"]*)"|'([^<']*)')`, 'uy');
const TAG_END = new RegExp(`${SPACE}*/?>`, 'y');
const INSTRUCTION = new RegExp(`^(?![Xx][Mm][Ll](?:${SPACE}|$))${NAME}(?:${SPACE}|$)`, 'u');
const DECLARATION = new RegExp(
  `^xml${SPACE}+version${EQUALS}(["'])1\\.\\d+\\1(?:${SPACE}+encoding${EQUALS}(["'])[A-Za-z][\\w.-]*\\2)?` +
    `(?:${SPACE}+standalone${EQUALS}(["'])(?:yes|no)\\3)?${SPACE}*$`,
);
const NOT_PLAIN = new RegExp(`[^\\t\\n${PLAIN_CHARACTERS}]`);
const NOT_PLAIN_IN_ATTRIBUTE = /[^ -%'-\uD7FF]/;
const REFERENCE = /&(?:#(\d+|x[\dA-Fa-f]+);|(\w+);)?/g;
const ENTITIES = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }));

/**
 * The same text as a property name, of which V8 keeps one copy. Two such strings are compared without being read, and
 * unlike a substring it does not keep the document in memory.
 */
export function interned(text: string): string {
  return Object.keys({ [text]: true })[0] as string;
}

/** `start` is where `written` stands, here and below. */
export function checkCharacters(written: string, start: number, malformed: Malformed): void {
  const at = written.search(NOT_XML_CHARACTER);
  if (at >= 0) malformed('it has a character that XML does not allow', start + at);
}

function withoutReferences(written: string, start: number, malformed: Malformed): string {
  checkCharacters(written, start, malformed);
  return written.replace(REFERENCE, (_, number: string | undefined, name: string | undefined, at: number) => {
    if (name) return ENTITIES.get(name) ?? malformed('it has an undefined entity', start + at);
    if (!number) return malformed(BARE_AMPERSAND, start + at);
    const code = Number(`0${number}`);
    if (code <= 0x10ffff && !NOT_XML_CHARACTER.test(String.fromCodePoint(code))) return String.fromCodePoint(code);
    return malformed('it refers to a character that XML does not allow', start + at);
  });
}

export function readText(written: string, start: number, malformed: Malformed): string {
  if (!NOT_PLAIN.test(written)) return written;
  if (written.includes(']]>')) malformed('text has ]]> in it', start + written.indexOf(']]>'));
  return withoutReferences(written, start, malformed);
}

/** `content` is what stands between `<?` and `?>`, here and below. */
export function isInstruction(content: string): boolean {
  return INSTRUCTION.test(content);
}

export function isDeclaration(content: string): boolean {
  return DECLARATION.test(content);
}

function mayDeclare(key: string, namespace: string): boolean {
  if (key === 'xmlns:xmlns' || namespace === XMLNS_NAMESPACE) return false;
  return (key === 'xmlns:xml') === (namespace === XML_NAMESPACE) && (namespace !== '' || key === 'xmlns');
}

/** Undefined if no whole tag starts at `start`: it may be malformed, or only cut short. */
export function readTag(xml: string, start: number, malformed: Malformed): Tag | undefined {
  TAG_START.lastIndex = start;
  const names = TAG_START.exec(xml);
  if (!names) return undefined;
  const isEnd = xml[start + 1] === '/';
  let at = TAG_START.lastIndex;
  let attributes: Record<string, string> = NO_ATTRIBUTES;
  let writtenAttributes: Record<string, string> = NO_ATTRIBUTES;
  let hasPrefixedAttribute = false;
  let declared: Set<string> | undefined;
  let declarations = '';
  while (!isEnd && xml[at] !== '>') {
    ATTRIBUTE.lastIndex = at;
    const match = ATTRIBUTE.exec(xml);
    if (!match) break;
    at = ATTRIBUTE.lastIndex;
    const key = match[1] as string;
    const written = (match[2] ?? match[3]) as string;
    let value = written;
    if (NOT_PLAIN_IN_ATTRIBUTE.test(value)) {
      value = withoutReferences(value.replace(/[\t\n]/g, ' '), at - 1 - value.length, malformed);
    }
    if (attributes[key] !== undefined || declared?.has(key)) malformed(`the attribute ${key} is repeated`, at - 1);
    if (key === 'xmlns' || key.startsWith('xmlns:')) {
      if (!mayDeclare(key, value)) malformed(`${key} cannot have that namespace`, at - 1);
      declared = (declared ?? new Set()).add(key);
      declarations += `${key.slice('xmlns:'.length)}\0${value}\0`;
    } else {
      // It inherits nothing, so `__proto__` is a name like any other.
      if (attributes === NO_ATTRIBUTES) attributes = Object.create(NO_ATTRIBUTES);
      attributes[key] = value;
      if (value !== written) {
        if (writtenAttributes === NO_ATTRIBUTES) writtenAttributes = Object.create(NO_ATTRIBUTES);
        writtenAttributes[key] = written;
      }
      hasPrefixedAttribute ||= key.includes(':');
    }
  }
  TAG_END.lastIndex = at;
  if (!TAG_END.test(xml)) return undefined;
  const isEmpty = xml[TAG_END.lastIndex - 2] === '/';
  if (isEnd && isEmpty) return undefined;
  return {
    written: xml.slice(start, TAG_END.lastIndex),
    kind: isEnd ? 'end' : isEmpty ? 'empty' : 'start',
    prefix: names[2] ? (names[1] as string) : '',
    name: (names[2] ?? names[1]) as string,
    attributes,
    writtenAttributes,
    hasPrefixedAttribute,
    declarations,
  };
}

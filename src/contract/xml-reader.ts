import { SaxesParser } from 'saxes';
import { InputError } from '../common/errors.js';
import { MAX_XML_DEPTH } from './lexical.js';

/** The parser holds a text, comment or tag whole until it ends, so an endless one would fill memory. */
const MAX_UNBROKEN_CHARACTERS = 1_000_000;

export interface XmlHandler {
  /** `attributes` are keyed by their names as written; `XmlReader.attribute` finds one by namespace. */
  open(namespace: string, name: string, attributes: Record<string, string>): void;
  text(text: string): void;
  close(): void;
  comment?(text: string): void;
}

/** Prefixes in scope; the default namespace is under ''. */
type Scope = ReadonlyMap<string, string>;

const OUTERMOST_SCOPE: Scope = new Map([
  ['', ''],
  ['xml', 'http://www.w3.org/XML/1998/namespace'],
]);
const MAX_PREFIXES = 200;

/** An element straight after a tag, with no attribute, child, reference, line end or character that needs a check. */
const PLAIN_ELEMENT = /(?<=>)<([A-Za-z][\w:]*)>([ -%'-;=?-~\xA0-\u2027]+)<\/\1>/g;
const NO_ATTRIBUTES: Record<string, string> = Object.freeze({});

/** V8 keeps one copy of each property name, and compares two such strings without reading them. */
function interned(text: string): string {
  return Object.keys({ [text]: true })[0] as string;
}

/**
 * Reads XML by namespace, refusing DOCTYPEs and deep nesting. It resolves prefixes and reads plain elements itself,
 * because each of those doubles the time that saxes takes.
 */
export class XmlReader {
  readonly #parser = new SaxesParser();
  readonly #handler: XmlHandler;
  readonly #scopes: Scope[] = [];
  #scope = OUTERMOST_SCOPE;
  /** Characters given to the parser: so far, and up to the end of the last tag. */
  #parsed = 0;
  #parsedToLastTag = 0;
  /** The plain elements on the latest line that had any, which the parser's column leaves out. */
  #bypassed = { line: 0, characters: 0 };

  constructor(handler: XmlHandler) {
    this.#handler = handler;
    const parser = this.#parser;
    parser.on('error', (error) => this.fail(`it is not well-formed: ${error.message.replace(/^\d+:\d+: |\.$/g, '')}`));
    parser.on('doctype', () => this.fail('it has a DOCTYPE, which is not allowed'));
    parser.on('text', (text) => handler.text(text));
    parser.on('cdata', (text) => handler.text(text));
    if (handler.comment) parser.on('comment', (text) => handler.comment?.(text));
    parser.on('opentag', ({ name, attributes }) => {
      this.#parsedToLastTag = parser.position;
      this.#enterScope(attributes);
      this.#open(name, attributes);
    });
    parser.on('closetag', () => {
      this.#parsedToLastTag = parser.position;
      handler.close();
      this.#scope = this.#scopes.pop() ?? OUTERMOST_SCOPE;
    });
  }

  get line(): number {
    return this.#parser.line;
  }

  write(chunk: string): this {
    let at = 0;
    for (const { 0: whole, 1: name, 2: text, index } of chunk.matchAll(PLAIN_ELEMENT)) {
      if (index > at) this.#parse(chunk.slice(at, index));
      // Unless the parser has just ended a tag, this is inside something else, such as a comment.
      const isElement = this.#parsed === this.#parsedToLastTag && this.#hasRoomForChild();
      if (isElement) this.#readPlain(name as string, text as string, whole.length);
      at = isElement ? index + whole.length : index;
    }
    this.#parse(chunk.slice(at));
    if (this.#parsed - this.#parsedToLastTag > MAX_UNBROKEN_CHARACTERS) {
      this.fail(
        `more than ${MAX_UNBROKEN_CHARACTERS.toLocaleString('en')} characters pass without a tag`,
        'LIMIT_EXCEEDED',
      );
    }
    return this;
  }

  end(): void {
    this.#parser.close();
  }

  /** Resolves a name such as `r:FormFieldsType` where the reader now stands. */
  resolve(prefixedName: string): { namespace: string; name: string } {
    const colon = prefixedName.indexOf(':');
    return { namespace: this.#namespaceOf(prefixedName, colon), name: prefixedName.slice(colon + 1) };
  }

  /** The value of the open element's attribute with this namespace and name. */
  attribute(attributes: Record<string, string>, namespace: string, name: string): string | undefined {
    for (const key in attributes) {
      const colon = key.indexOf(':');
      if (colon > 0 && key.slice(colon + 1) === name && this.#scope.get(key.slice(0, colon)) === namespace) {
        return attributes[key];
      }
    }
    return undefined;
  }

  fail(reason: string, code: InputError['code'] = 'UNREADABLE_INPUT'): never {
    const { line } = this.#parser;
    const column = this.#parser.column + (this.#bypassed.line === line ? this.#bypassed.characters : 0);
    throw new InputError(code, `The XML cannot be read at line ${line}, column ${column}: ${reason.slice(0, 200)}.`);
  }

  #parse(text: string): void {
    this.#parsed += text.length;
    this.#parser.write(text);
  }

  #hasRoomForChild(): boolean {
    return this.#scopes.length > 0 && this.#scopes.length < MAX_XML_DEPTH;
  }

  #readPlain(name: string, text: string, characters: number): void {
    const { line } = this.#parser;
    if (this.#bypassed.line !== line) this.#bypassed = { line, characters: 0 };
    const startTagLength = name.length + '<>'.length;
    this.#bypassed.characters += startTagLength;
    this.#open(name, NO_ATTRIBUTES);
    this.#bypassed.characters += characters - startTagLength;
    this.#handler.text(text);
    this.#handler.close();
  }

  #open(name: string, attributes: Record<string, string>): void {
    const colon = name.indexOf(':');
    this.#handler.open(this.#namespaceOf(name, colon), colon < 0 ? name : name.slice(colon + 1), attributes);
  }

  #enterScope(attributes: Record<string, string>): void {
    if (this.#scopes.push(this.#scope) > MAX_XML_DEPTH) {
      this.fail(`elements nest more than ${MAX_XML_DEPTH} deep`, 'LIMIT_EXCEEDED');
    }
    let inner: Map<string, string> | undefined;
    for (const key in attributes) {
      if (key !== 'xmlns' && !key.startsWith('xmlns:')) continue;
      const prefix = key.slice('xmlns:'.length);
      const namespace = attributes[key] as string;
      if (this.#scope.get(prefix) === namespace) continue;
      inner ??= new Map(this.#scope);
      inner.set(prefix, interned(namespace));
      if (inner.size > MAX_PREFIXES) this.fail(`it declares more than ${MAX_PREFIXES} prefixes`, 'LIMIT_EXCEEDED');
    }
    if (inner) this.#scope = inner;
  }

  #namespaceOf(name: string, colon: number): string {
    const prefix = colon < 0 ? '' : name.slice(0, colon);
    return this.#scope.get(prefix) ?? this.fail(`the prefix ${prefix} is not declared`);
  }
}

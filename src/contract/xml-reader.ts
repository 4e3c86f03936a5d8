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

/**
 * Reads XML by namespace, refusing DOCTYPEs and deep nesting. It resolves prefixes itself because saxes takes about
 * twice as long when it does.
 */
export class XmlReader {
  readonly #parser = new SaxesParser();
  readonly #scopes: Scope[] = [];
  #scope = OUTERMOST_SCOPE;
  #written = 0;
  #writtenAtLastTag = 0;

  constructor(handler: XmlHandler) {
    const parser = this.#parser;
    parser.on('error', (error) => this.fail(`it is not well-formed: ${error.message.replace(/^\d+:\d+: |\.$/g, '')}`));
    parser.on('doctype', () => this.fail('it has a DOCTYPE, which is not allowed'));
    parser.on('text', (text) => handler.text(text));
    parser.on('cdata', (text) => handler.text(text));
    if (handler.comment) parser.on('comment', (text) => handler.comment?.(text));
    parser.on('opentag', ({ name, attributes }) => {
      this.#writtenAtLastTag = this.#written;
      this.#enterScope(attributes);
      const colon = name.indexOf(':');
      handler.open(this.#namespaceOf(name, colon), colon < 0 ? name : name.slice(colon + 1), attributes);
    });
    parser.on('closetag', () => {
      this.#writtenAtLastTag = this.#written;
      handler.close();
      this.#scope = this.#scopes.pop() ?? OUTERMOST_SCOPE;
    });
  }

  get line(): number {
    return this.#parser.line;
  }

  write(chunk: string): this {
    this.#written += chunk.length;
    this.#parser.write(chunk);
    if (this.#written - this.#writtenAtLastTag > MAX_UNBROKEN_CHARACTERS) {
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
    const { line, column } = this.#parser;
    throw new InputError(code, `The XML cannot be read at line ${line}, column ${column}: ${reason.slice(0, 200)}.`);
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
      inner.set(prefix, namespace);
      if (inner.size > MAX_PREFIXES) this.fail(`it declares more than ${MAX_PREFIXES} prefixes`, 'LIMIT_EXCEEDED');
    }
    if (inner) this.#scope = inner;
  }

  #namespaceOf(name: string, colon: number): string {
    const prefix = colon < 0 ? '' : name.slice(0, colon);
    return this.#scope.get(prefix) ?? this.fail(`the prefix ${prefix} is not declared`);
  }
}

import { InputError } from '../common/errors.js';
import { MAX_XML_DEPTH } from './lexical.js';
import { type KnownTag, KnownTags } from './xml-known-tags.js';
import { Scope } from './xml-scope.js';
import {
  type Attributes,
  checkCharacters,
  isDeclaration,
  isInstruction,
  type Malformed,
  readTag,
  readText,
  type Tag,
  TEXT_OUTSIDE_ROOT,
} from './xml-syntax.js';
import { XmlWindow } from './xml-window.js';

/** A text, comment or tag is held whole until it ends, so an endless one would fill memory. */
const MAX_UNBROKEN_CHARACTERS = 1_000_000;
const MAX_PREFIXES = 200;
/** An unfinished text or tag longer than this is searched again only once it has doubled, not after every chunk. */
const LONG_UNFINISHED = 4096;
const INDENT = /^\n[ \t]*$/;
const [COMMENT, CDATA, DOCTYPE] = ['<!--', '<![CDATA[', '<!DOCTYPE'];

export interface XmlHandler {
  /**
   * `attributes` are keyed by their names as written; `XmlReader.attribute` finds one by namespace. `written` has those
   * that hold references, unexpanded.
   */
  open(namespace: string, name: string, attributes: Record<string, string>, written?: Attributes): void;
  /** `written` has its references, such as `&amp;`, unexpanded. It may be left out when there are none. */
  text(text: string, written?: string): void;
  close(): void;
  /** If given, it may be called in place of those three, for an element with no attribute, tab or line end. */
  simpleElement?(namespace: string, name: string, text: string): void;
  comment?(text: string): void;
  /** All that stands between `<?` and `?>`. The XML declaration is not an instruction. */
  instruction?(text: string): void;
}

/**
 * Reads XML by namespace as it arrives, refusing DOCTYPEs, deep nesting and all that is not well-formed. It is our own
 * because libxml2-wasm cannot stream, and saxes takes longer over IR's answers than a whole call may. A test holds it
 * to libxml2.
 */
export class XmlReader {
  readonly #handler: XmlHandler;
  readonly #window = new XmlWindow();
  readonly #known = new KnownTags();
  /** These two hold an entry for each open element, and stale ones past `#depth`. */
  readonly #openTags: Tag[] = [];
  readonly #outerScopes: Scope[] = [];
  #depth = 0;
  #scope = new Scope();
  /** The last tag read, if it is known, from which the next is guessed. */
  #lastKnown: KnownTag | undefined;
  /** Offsets from the start of the document. */
  #endOfLastTag = 0;
  #readAgainAt = 0;

  constructor(handler: XmlHandler) {
    this.#handler = handler;
  }

  get line(): number {
    return this.#window.line;
  }

  write(chunk: string): this {
    // Joining the whole chunk to the last one's remainder would copy it, and the remainder mostly ends at the first >.
    const cut = chunk.indexOf('>') + 1;
    this.#take(chunk.slice(0, cut));
    this.#take(chunk.slice(cut));
    return this;
  }

  end(): void {
    this.#read();
    const { text, at } = this.#window;
    const unclosed = this.#openTags[this.#depth - 1];
    if (unclosed) this.#malformed(`unclosed tag: ${unclosed.name}`, text.length - 1);
    if (at < text.length) this.#malformed('a tag or comment is faulty or cut short', at);
    if (this.#endOfLastTag === 0) this.#malformed('it has no root element', text.length - 1);
  }

  /** Resolves a name such as `r:FormFieldsType` where the reader now stands. */
  resolve(prefixedName: string): { namespace: string; name: string } {
    const colon = prefixedName.indexOf(':');
    const prefix = colon < 0 ? '' : prefixedName.slice(0, colon);
    return { namespace: this.#namespaceOf(prefix), name: prefixedName.slice(colon + 1) };
  }

  /** The value of the open element's attribute with this namespace and name. */
  attribute(attributes: Record<string, string>, namespace: string, name: string): string | undefined {
    for (const key in attributes) {
      if (key.endsWith(`:${name}`) && this.resolve(key).namespace === namespace) return attributes[key];
    }
    return undefined;
  }

  fail(reason: string, code: InputError['code'] = 'UNREADABLE_INPUT'): never {
    const { line, column } = this.#window;
    throw new InputError(code, `The XML cannot be read at line ${line}, column ${column}: ${reason.slice(0, 200)}.`);
  }

  readonly #malformed: Malformed = (reason, at = this.#window.at - 1) => {
    this.#window.at = at + 1;
    return this.fail(`it is not well-formed: ${reason}`);
  };

  #take(chunk: string): void {
    const window = this.#window;
    window.append(chunk);
    const end = window.passed + window.text.length;
    if (end < this.#readAgainAt) return;
    this.#read();
    this.#checkUnbroken(end);
    const unread = window.text.length - window.at;
    this.#readAgainAt =
      unread > LONG_UNFINISHED ? Math.min(end + unread, this.#endOfLastTag + MAX_UNBROKEN_CHARACTERS) : 0;
  }

  #read(): void {
    // A return's lines are much alike, so one of the two guesses is nearly always right.
    while (
      this.#readExpected(this.#lastKnown?.next) ||
      this.#readExpected(this.#lastKnown?.otherNext) ||
      this.#readNext()
    );
  }

  /** Reads the tag, or the whole simple element, that was guessed to come next. False if the guess is wrong. */
  #readExpected(expected: KnownTag | undefined): boolean {
    if (!expected?.pattern || this.#depth === 0) return false;
    const { pattern, indent, tag, endTag } = expected;
    const window = this.#window;
    pattern.lastIndex = window.at;
    if (!pattern.test(window.text)) return false;
    const end = pattern.lastIndex;
    if (indent.length > 0) {
      window.countOneLine(end);
      this.#passText(indent, window.at + indent.length);
    }
    if (endTag && window.at + tag.written.length < end) {
      this.#passSimpleElement(tag, end - endTag.tag.written.length, end);
      this.#lastKnown = endTag;
    } else {
      this.#passTag(tag);
      this.#lastKnown = expected;
    }
    return true;
  }

  /** Reads any text, and the markup after it. False if they have not all arrived. */
  #readNext(): boolean {
    const window = this.#window;
    const { text, at } = window;
    const start = text.indexOf('<', at);
    const close = start < 0 ? -1 : text.indexOf('>', start);
    let indent = '';
    if (this.#depth === 0) {
      window.at = start < 0 ? text.length : start;
      const stray = text.slice(at, window.at).search(/[^ \t\n]/);
      if (stray >= 0) this.#malformed(TEXT_OUTSIDE_ROOT, at + stray);
    } else if (start > at) {
      const written = text.slice(at, start);
      if (INDENT.test(written)) indent = written;
      // An indent waits for its tag, because the two are remembered together.
      if (indent && close < 0) return false;
      const content = indent || readText(written, at, this.#malformed);
      window.at = start;
      this.#handler.text(content, written);
    }
    if (start >= 0 && (text[start + 1] === '!' || text[start + 1] === '?')) return this.#readOtherMarkup(text, start);
    if (close < 0) return false;

    const known = this.#known.find(text.slice(start - indent.length, close + 1));
    const tag = known?.tag ?? readTag(text, start, this.#malformed);
    // No tag has a < inside it, so one that is followed by another is not just cut short.
    if (!tag) return text.includes('<', start + 1) && this.#malformed('a tag is faulty, or a < is not &lt;', start);
    const current = known ?? this.#known.add(indent, tag);
    const last = this.#lastKnown;
    if (last && current && last.next !== current) [last.next, last.otherNext] = [current, last.next];
    this.#lastKnown = current;
    // A simple element that was not guessed, such as each value of a workbook, can still be read in one step.
    const isRead = known?.endTag && !indent && this.#readExpected(known);
    if (!isRead) this.#passTag(tag);
    return true;
  }

  /** Reads a comment, a CDATA section or a processing instruction. False if it has not all arrived. */
  #readOtherMarkup(text: string, start: number): boolean {
    if (text.startsWith(DOCTYPE, start)) this.fail('it has a DOCTYPE, which is not allowed');
    const opening = ['<?', COMMENT, CDATA].find((each) => text.startsWith(each, start));
    if (!opening) return text.length - start >= CDATA.length && this.#malformed('<! starts no comment or CDATA', start);
    const closing = opening === COMMENT ? '-->' : opening === CDATA ? ']]>' : '?>';
    const end = text.indexOf(closing, start + opening.length);
    if (end < 0) return false;
    const content = text.slice(start + opening.length, end);
    checkCharacters(content, start + opening.length, this.#malformed);
    this.#window.at = end + closing.length;
    if (opening === COMMENT) {
      if (`${content}-`.includes('--')) this.#malformed('a comment has -- in it');
      this.#handler.comment?.(content);
    } else if (opening === CDATA) {
      if (this.#depth === 0) this.#malformed(TEXT_OUTSIDE_ROOT);
      this.#handler.text(content);
    } else if (isInstruction(content)) {
      this.#handler.instruction?.(content);
    } else if (this.#window.passed + start > 0 || !isDeclaration(content)) {
      this.#malformed('an XML declaration or a processing instruction is faulty or out of place');
    }
    return true;
  }

  #passText(text: string, end: number): void {
    this.#window.at = end;
    this.#handler.text(text);
  }

  /** An element with only plain text in it. Its end tag has been matched, so it need not go among the open tags. */
  #passSimpleElement(tag: Tag, textEnd: number, end: number): void {
    const window = this.#window;
    const outer = this.#scope;
    const handler = this.#handler;
    const text = window.text.slice(window.at + tag.written.length, textEnd);
    this.#moveToTagEnd(window.at + tag.written.length);
    const namespace = this.#enter(tag);
    if (handler.simpleElement) {
      this.#moveToTagEnd(end);
      handler.simpleElement(namespace, tag.name, text);
    } else {
      handler.open(namespace, tag.name, tag.attributes);
      if (text) this.#passText(text, textEnd);
      this.#moveToTagEnd(end);
      handler.close();
    }
    this.#scope = outer;
  }

  #passTag(tag: Tag): void {
    const isFirst = this.#endOfLastTag === 0;
    this.#moveToTagEnd(this.#window.at + tag.written.length);
    if (tag.kind !== 'end') {
      if (this.#depth === 0 && !isFirst) this.#malformed('it has a second root element');
      this.#openTags[this.#depth] = tag;
      this.#outerScopes[this.#depth] = this.#scope;
      this.#handler.open(this.#enter(tag), tag.name, tag.attributes, tag.writtenAttributes);
      this.#depth++;
    }
    if (tag.kind === 'start') return;
    const opened = this.#openTags[--this.#depth];
    if (opened?.name !== tag.name || opened.prefix !== tag.prefix) this.#malformed('an end tag matches no start tag');
    this.#handler.close();
    this.#scope = this.#outerScopes[this.#depth] as Scope;
  }

  #moveToTagEnd(at: number): void {
    const end = this.#window.passed + at;
    this.#window.at = at;
    this.#checkUnbroken(end);
    this.#endOfLastTag = end;
  }

  /** Takes in a start tag's declarations, and gives its namespace. */
  #enter(tag: Tag): string {
    if (this.#depth >= MAX_XML_DEPTH) this.fail(`elements nest more than ${MAX_XML_DEPTH} deep`, 'LIMIT_EXCEEDED');
    if (tag.declarations.length > 0) this.#declare(tag.declarations);
    if (tag.hasPrefixedAttribute) this.#checkPrefixedAttributes(tag);
    return this.#namespaceOf(tag.prefix);
  }

  #declare(declarations: string): void {
    this.#scope = this.#scope.inner(declarations);
    // The default namespace and `xml` are always there.
    if (this.#scope.namespaces.size > MAX_PREFIXES + 2) {
      this.fail(`more than ${MAX_PREFIXES} prefixes are in scope`, 'LIMIT_EXCEEDED');
    }
  }

  #checkPrefixedAttributes({ attributes }: Tag): void {
    const keys = Object.keys(attributes).filter((key) => key.includes(':'));
    const names = keys.map((key) => this.resolve(key)).map(({ namespace, name }) => `${name} ${namespace}`);
    if (new Set(names).size < names.length) this.#malformed('an attribute is repeated under another prefix');
  }

  #checkUnbroken(end: number): void {
    if (end - this.#endOfLastTag <= MAX_UNBROKEN_CHARACTERS) return;
    const most = MAX_UNBROKEN_CHARACTERS.toLocaleString('en');
    this.fail(`more than ${most} characters pass without a tag`, 'LIMIT_EXCEEDED');
  }

  #namespaceOf(prefix: string): string {
    return this.#scope.namespaceOf(prefix) ?? this.fail(`the prefix ${prefix} is not declared`);
  }
}

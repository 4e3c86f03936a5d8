import { NO_ATTRIBUTES, PLAIN_CHARACTERS, type Tag, XML_NAMESPACE } from './xml-syntax.js';

/** What the reader remembers, so that it works out each tag and each set of prefixes once and not on every line. */

const MAX_KNOWN_TAGS = 2000;
const LONGEST_KNOWN_TAG = 400;
/** A pattern costs as much to compile as some hundreds of tags do to look up. */
const SIGHTINGS_BEFORE_PATTERN = 50;

/** V8 keeps one copy of each property name, and compares two such strings without reading them. */
function interned(text: string): string {
  return Object.keys({ [text]: true })[0] as string;
}

export interface KnownTag {
  tag: Tag;
  sightings: number;
  /** Matches plain text, and then this very tag. */
  pattern: RegExp | undefined;
  /** Two tags that have come after it. They are only guesses, which their patterns must bear out. */
  next: KnownTag | undefined;
  otherNext: KnownTag | undefined;
}

/** Shared, because most documents are too short to learn from. A tag with attributes is never kept, so no data is. */
let shared = new Map<string, KnownTag>();

/** The tags that have been read and found well-formed, by their text. */
export class KnownTags {
  readonly #tags: Map<string, KnownTag>;

  constructor() {
    if (shared.size >= MAX_KNOWN_TAGS) shared = new Map();
    this.#tags = shared;
  }

  find(written: string): KnownTag | undefined {
    const known = this.#tags.get(written);
    if (known && !known.pattern && ++known.sightings >= SIGHTINGS_BEFORE_PATTERN) {
      const literal = known.tag.written.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');
      // An indent is plain text too, but is passed faster so.
      known.pattern = new RegExp(`(?:\\n *|[${PLAIN_CHARACTERS}]*)${literal}`, 'y');
    }
    return known;
  }

  add(read: Tag): KnownTag | undefined {
    const hasRoom = read.written.length <= LONGEST_KNOWN_TAG && this.#tags.size < MAX_KNOWN_TAGS;
    if (read.attributes !== NO_ATTRIBUTES || !hasRoom) return undefined;
    // Copies, too: a substring would keep the whole document alive.
    for (const key of ['written', 'prefix', 'name', 'declarations'] as const) read[key] = interned(read[key]);
    const known = { tag: read, sightings: 0, pattern: undefined, next: undefined, otherNext: undefined };
    this.#tags.set(read.written, known);
    return known;
  }
}

/** The prefixes in force at an element. The default namespace is under ''. */
export class Scope {
  readonly namespaces: ReadonlyMap<string, string>;
  /** One child after another makes the same declaration, and has the same prefix. */
  #lastDeclarations = '';
  #lastInner: Scope = this;
  #lastPrefix: string | undefined;
  #lastNamespace: string | undefined;

  constructor(namespaces = new Map<string, string>().set('', '').set('xml', XML_NAMESPACE)) {
    this.namespaces = namespaces;
  }

  namespaceOf(prefix: string): string | undefined {
    if (prefix !== this.#lastPrefix) {
      this.#lastPrefix = prefix;
      this.#lastNamespace = this.namespaces.get(prefix);
    }
    return this.#lastNamespace;
  }

  /** The scope of a child that makes these declarations. */
  inner(declarations: string): Scope {
    if (declarations === '') return this;
    if (declarations !== this.#lastDeclarations) {
      const namespaces = new Map(this.namespaces);
      const words = declarations.split('\0');
      for (let at = 1; at < words.length; at += 2) {
        namespaces.set(words[at - 1] as string, interned(words[at] as string));
      }
      this.#lastDeclarations = declarations;
      this.#lastInner = new Scope(namespaces);
    }
    return this.#lastInner;
  }
}

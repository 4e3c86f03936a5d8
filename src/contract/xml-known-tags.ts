import { interned, NO_ATTRIBUTES, PLAIN_CHARACTERS, type Tag } from './xml-syntax.js';

/** The tags that the reader has met, so that it parses each once and not on every line of a return. */

const MAX_KNOWN_TAGS = 2000;
const LONGEST_KNOWN_TAG = 400;
/** A pattern costs as much to compile as some hundreds of tags do to look up. */
const SIGHTINGS_BEFORE_PATTERN = 50;

/** A tag that was found well-formed, with the indent that stood before it. */
export interface KnownTag {
  /** A line end and the spaces after it, or empty. */
  indent: string;
  tag: Tag;
  sightings: number;
  /**
   * Matches the indent and the tag. After a start tag it goes on through `endTag`, if only plain text comes between.
   * Nothing that it matches has a line end but the indent.
   */
  pattern: RegExp | undefined;
  endTag: KnownTag | undefined;
  /** Two tags that have come after it. They are only guesses, which their patterns must confirm. */
  next: KnownTag | undefined;
  otherNext: KnownTag | undefined;
}

/** Shared, because most documents are too short to learn from. A tag with attributes is never kept, so no data is. */
let shared = new Map<string, KnownTag>();

function escapeForPattern(text: string): string {
  return text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');
}

export class KnownTags {
  readonly #tags: Map<string, KnownTag>;

  constructor() {
    if (shared.size >= MAX_KNOWN_TAGS) shared = new Map();
    this.#tags = shared;
  }

  /** `written` is the indent and the tag. */
  find(written: string): KnownTag | undefined {
    const known = this.#tags.get(written);
    if (known && !known.pattern && ++known.sightings >= SIGHTINGS_BEFORE_PATTERN) this.#compile(known);
    return known;
  }

  /** Undefined if the tag is not kept. */
  add(indent: string, tag: Tag): KnownTag | undefined {
    if (tag.attributes !== NO_ATTRIBUTES || tag.written.includes('\n')) return undefined;
    const written = indent + tag.written;
    if (written.length > LONGEST_KNOWN_TAG || this.#tags.size >= MAX_KNOWN_TAGS) return undefined;
    for (const key of ['written', 'prefix', 'name', 'declarations'] as const) tag[key] = interned(tag[key]);
    const known: KnownTag = {
      indent: interned(indent),
      tag,
      sightings: 0,
      pattern: undefined,
      endTag: undefined,
      next: undefined,
      otherNext: undefined,
    };
    this.#tags.set(interned(written), known);
    return known;
  }

  #compile(known: KnownTag): void {
    const { kind, prefix, name, written } = known.tag;
    const writtenEnd = prefix ? `</${prefix}:${name}>` : `</${name}>`;
    known.endTag = kind === 'start' ? this.#tags.get(writtenEnd) : undefined;
    const rest = known.endTag ? `(?:[${PLAIN_CHARACTERS}]*${escapeForPattern(writtenEnd)})?` : '';
    known.pattern = new RegExp(escapeForPattern(known.indent + written) + rest, 'y');
  }
}

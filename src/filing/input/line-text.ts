import type { TextBuilder } from '../../common/text-builder.js';

/**
 * Lines as text, for a spool. It takes half the room of JSON and a fraction of the time, because each name is one
 * character and no text is escaped: the marks are characters that XML cannot carry, and so no line holds.
 */

type Fields = Record<string, unknown>;

const END = '\x00';
const END_CODE = 0;
/** Comes before each entry of a list. */
const ENTRY_CODE = 1;
/** A field starts with one character, which gives its name and which of these it is. */
const TEXT = 0;
const FLAG = 1;
const LIST = 2;
const KINDS = 3;

/** A value starts with its length, which saves a search for its end. One this long or longer has an end mark instead. */
const LONG = 0x7f;

function writeValue(value: string, text: TextBuilder): void {
  text.addByte(Math.min(value.length, LONG));
  text.add(value);
  if (value.length >= LONG) text.addByte(END_CODE);
}

export class LineText {
  /** The first is unused, because its code is the end's. */
  readonly #names = [''];
  readonly #codes = new Map<string, number>();
  #text = '';
  #at = 0;

  write(record: object, text: TextBuilder): void {
    for (const name in record) {
      const value = (record as Fields)[name] as string | boolean | object[] | undefined;
      if (value === undefined) continue;
      const kind = typeof value === 'string' ? TEXT : typeof value === 'boolean' ? FLAG : LIST;
      const code = (this.#codes.get(name) ?? this.#learn(name)) + kind;
      if (code < 0x80) text.addByte(code);
      else text.add(String.fromCharCode(code));
      if (kind !== LIST) writeValue(kind === TEXT ? (value as string) : String(value), text);
      else {
        for (const entry of value as object[]) {
          text.addByte(ENTRY_CODE);
          this.write(entry, text);
        }
        text.addByte(END_CODE);
      }
    }
    text.addByte(END_CODE);
  }

  /** The records whose texts were joined. */
  read(text: string): Fields[] {
    this.#text = text;
    this.#at = 0;
    const records: Fields[] = [];
    while (this.#at < text.length) records.push(this.#record());
    this.#text = '';
    return records;
  }

  #learn(name: string): number {
    const code = KINDS * (this.#names.push(name) - 1);
    this.#codes.set(name, code);
    return code;
  }

  #record(): Fields {
    const record: Fields = {};
    for (let code = this.#next(); code > END_CODE; code = this.#next()) {
      const kind = code % KINDS;
      const name = this.#names[(code - kind) / KINDS] as string;
      record[name] = kind === TEXT ? this.#value() : kind === FLAG ? this.#value() === 'true' : this.#list();
    }
    return record;
  }

  #list(): Fields[] {
    if (this.#next() === END_CODE) return [];
    // Begun with its first entry, because a push to an empty array makes room for seventeen.
    const entries = [this.#record()];
    while (this.#next() > END_CODE) entries.push(this.#record());
    return entries;
  }

  #value(): string {
    const length = this.#next();
    const start = this.#at;
    const end = length < LONG ? start + length : this.#text.indexOf(END, start);
    this.#at = length < LONG ? end : end + 1;
    return this.#text.slice(start, end);
  }

  #next(): number {
    return this.#text.charCodeAt(this.#at++);
  }
}

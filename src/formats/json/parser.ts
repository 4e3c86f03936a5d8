import type { TextWindow } from '../bytes/text-window.js';
import { figure, LIMITS, pastLimit, Unreadable } from '../limits.js';

export interface Mark {
  row: number;
  column: number;
}

/** Where a value starts, and where each of its members does. */
export interface Marks extends Mark {
  members?: Map<string, Marks>;
}

/** Something that `JSON.parse` would pass over in silence. */
export interface JsonFault extends Mark {
  message: string;
  mend: string;
  value?: string;
}

// biome-ignore lint/suspicious/noControlCharactersInRegex: JSON bars these from strings.
const STRING = /"[^"\\\x00-\x1f]*(?:\\(?:["\\/bfnrt]|u[\da-fA-F]{4})[^"\\\x00-\x1f]*)*"/y;
const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?(?![\w.])/y;
const LITERAL = /true|false|null/y;
const EXACT_DIGITS = 15;
const SMALLEST_EXACT = 1e-300;

/**
 * Reads JSON a piece at a time. Unlike `JSON.parse` it needs no whole text in memory, knows where each value is, and
 * notices repeated keys and numbers that a double cannot hold.
 */
export class JsonParser {
  readonly #window: TextWindow;
  readonly #onFault: (fault: JsonFault) => void;
  #row = 1;
  #rowStart = 0;
  #itemStart = 0;

  constructor(window: TextWindow, onFault: (fault: JsonFault) => void) {
    this.#window = window;
    this.#onFault = onFault;
  }

  get offset(): number {
    return this.#window.offset;
  }

  /** The next character that is not white space, or undefined at the end. */
  peek(): string | undefined {
    const window = this.#window;
    for (; window.fill(); window.position++) {
      const character = window.text[window.position] as string;
      if (character === '\n' || (character === '\r' && window.text[window.position + 1] !== '\n')) {
        this.#row++;
        this.#rowStart = window.offset + 1;
      } else if (!' \t\r\uFEFF\x1a'.includes(character)) return character;
    }
    return undefined;
  }

  mark(): Marks {
    this.peek();
    return { row: this.#row, column: this.offset - this.#rowStart + 1 };
  }

  /** Steps through an array. The caller reads each element. */
  *elements(): Generator<number> {
    this.#expect('[');
    if (this.#accept(']')) return;
    let index = 0;
    do yield index++;
    while (this.#accept(','));
    this.#expect(']', 'a comma or ]');
  }

  /** Steps through an object, giving each key and noting its value's place. The caller reads each value. */
  *members(marks: Marks): Generator<[string, Marks]> {
    this.#expect('{');
    const members = new Map<string, Marks>();
    marks.members = members;
    if (this.#accept('}')) return;
    do {
      const place = this.mark();
      if (this.peek() !== '"') this.#fail('a name in double quotes');
      const key = this.#string();
      if (members.has(key)) {
        const message = `${key.slice(0, 64)} is given twice in one object`;
        this.#onFault({ ...place, message, mend: 'Remove one of the two.' });
      }
      this.#expect(':');
      const value = this.mark();
      members.set(key, value);
      yield [key, value];
    } while (this.#accept(','));
    this.#expect('}', 'a comma or }');
  }

  /** Reads a whole value into memory. `spent` is how much of the limit on its size is already used. */
  item(marks: Marks, spent = 0): unknown {
    this.#itemStart = this.offset - spent;
    return this.#value(marks, 1);
  }

  #value(marks: Marks, depth: number): unknown {
    if (depth > LIMITS.jsonDepth) this.#tooLarge(`Values nest more than ${LIMITS.jsonDepth} deep`);
    if (this.offset - this.#itemStart > LIMITS.jsonItemCharacters) {
      this.#tooLarge(`One line or header is longer than ${figure(LIMITS.jsonItemCharacters)} characters`);
    }
    const first = this.peek();
    if (first === '"') return this.#string();
    if (first === '{') {
      const entries: [string, unknown][] = [];
      for (const [key, place] of this.members(marks)) entries.push([key, this.#value(place, depth + 1)]);
      return Object.fromEntries(entries);
    }
    if (first === '[') {
      const members = new Map<string, Marks>();
      marks.members = members;
      return Array.from(this.elements(), (index) => {
        const place = this.mark();
        // No list of a return is this long, and places cost more memory than values.
        if (index < 1000) members.set(String(index), place);
        return this.#value(place, depth + 1);
      });
    }
    const literal = this.#window.take(LITERAL);
    return literal ? JSON.parse(literal) : this.#number(marks);
  }

  #string(): string {
    const { text, position } = this.#window;
    const token = this.#window.take(STRING);
    // Parsed rather than cut out, so that keeping the string does not keep the whole block.
    if (token && token.length <= LIMITS.rowCharacters) return JSON.parse(token);
    const rest = text.slice(position + 1, position + LIMITS.rowCharacters);
    if (token || (rest.length === LIMITS.rowCharacters - 1 && !/["\n]/.test(rest))) {
      this.#tooLarge(`A string is longer than ${figure(LIMITS.rowCharacters)} characters`);
    }
    return this.#fail('a closed string, with line ends, tabs and backslashes escaped');
  }

  #number({ row, column }: Mark): number {
    const token = this.#window.take(NUMBER) ?? this.#fail('a value');
    if (token.length > LIMITS.rowCharacters) this.#tooLarge('A number is too long');
    const number = Number(token);
    const digits = /[1-9](?:\d*[1-9])?/.exec(token.replace(/[eE].*|\./g, ''))?.[0] ?? '';
    const isInRange = Number.isFinite(number) && Math.abs(number) > SMALLEST_EXACT;
    if (digits === '' || (digits.length <= EXACT_DIGITS && isInRange)) return number;
    const message = 'The number has more digits than a JSON number holds exactly';
    this.#onFault({ row, column, value: token, message, mend: 'Give the exact value as a string, in quotes.' });
    return 0;
  }

  #accept(character: string): boolean {
    const isNext = this.peek() === character;
    if (isNext) this.#window.position++;
    return isNext;
  }

  #expect(character: string, wanted = character): void {
    if (!this.#accept(character)) this.#fail(wanted);
  }

  #fail(wanted: string): never {
    const next = this.peek();
    if (next === undefined) throw new Unreadable('The JSON is cut off', 'Export the whole file again.', this.mark());
    const hint = { '/': 'comments', "'": 'single quotes', '}': 'trailing commas', ']': 'trailing commas' }[next];
    const mend = hint ? `Correct it: JSON has no ${hint}.` : 'Correct it.';
    throw new Unreadable(`The JSON is not valid: it needs ${wanted} here`, mend, this.mark());
  }

  #tooLarge(reason: string): never {
    throw pastLimit(reason, 'Check that the file holds returns.', this.mark());
  }
}

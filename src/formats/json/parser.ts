import { formatCount } from '../../common/text.js';
import type { TextWindow } from '../bytes/text-window.js';
import { LIMITS, limitExceeded, UnreadableFileError } from '../limits.js';

export interface Location {
  row: number;
  column: number;
}

/** Where a value starts, and where each of its members does. */
export interface ValueLocation extends Location {
  members?: Map<string, ValueLocation>;
  /** A number as it was written, where a double cannot hold it. */
  inexact?: string;
}

/** How much has been read into memory for one purpose. */
export interface SizeBudget {
  /** Starts the refusal: `One line has`. */
  subject: string;
  limit: { values: number; characters: number };
  values: number;
  characters: number;
}

// biome-ignore lint/suspicious/noControlCharactersInRegex: JSON bars these from strings.
const STRING = /"[^"\\\x00-\x1f]*(?:\\(?:["\\/bfnrt]|u[\da-fA-F]{4})[^"\\\x00-\x1f]*)*"/y;
const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?(?![\w.])/y;
const LITERAL = /true|false|null/y;
const EXACT_DIGITS = 15;
const SMALLEST_EXACT = 1e-300;
const [LF, CR] = [10, 13];

/** A byte-order mark counts, because files that were joined have one at each start. */
const isSpace = (code: number): boolean => code === 32 || code === LF || code === CR || code === 9 || code === 0xfeff;

/**
 * Reads JSON a piece at a time. Unlike `JSON.parse` it needs no whole text in memory, knows where each value is, and
 * notices repeated keys and numbers that a double cannot hold.
 */
export class JsonParser {
  readonly #window: TextWindow;
  readonly #onRepeatedKey: (key: string, place: Location) => void;
  #row = 1;
  #rowStart = 0;

  constructor(window: TextWindow, onRepeatedKey: (key: string, place: Location) => void) {
    this.#window = window;
    this.#onRepeatedKey = onRepeatedKey;
  }

  get offset(): number {
    return this.#window.offset;
  }

  /** The next character that is not white space, or undefined at the end. */
  peek(): string | undefined {
    const window = this.#window;
    if (!window.fill()) return undefined;
    const { text, position: start } = window;
    let position = start;
    for (let code = text.charCodeAt(position); isSpace(code); code = text.charCodeAt(++position)) {
      if (code !== LF && (code !== CR || text.charCodeAt(position + 1) === LF)) continue;
      this.#row++;
      this.#rowStart = window.offset + position - start + 1;
    }
    if (position === start) return text[position];
    window.position = position;
    if (position - start > LIMITS.rowCharacters) this.#tooLarge('There is too much white space');
    return window.fill() ? window.text[window.position] : undefined;
  }

  locate(): ValueLocation {
    this.peek();
    return this.#here();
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
  *members(location: ValueLocation, budget: SizeBudget): Generator<[string, ValueLocation]> {
    this.#expect('{');
    if (this.#accept('}')) return;
    const members = new Map<string, ValueLocation>();
    location.members = members;
    do {
      const place = this.locate();
      if (this.peek() !== '"') this.#fail('a name in double quotes');
      const key = this.#string();
      this.#spend(budget, 0, key.length);
      if (members.has(key)) this.#onRepeatedKey(key, place);
      this.#expect(':');
      const value = this.locate();
      members.set(key, value);
      yield [key, value];
    } while (this.#accept(','));
    this.#expect('}', 'a comma or }');
  }

  /** Reads a whole value into memory, at the expense of `budget`. */
  value(location: ValueLocation, budget: SizeBudget, depth = 1): unknown {
    if (depth > LIMITS.jsonDepth) this.#tooLarge(`Values nest more than ${LIMITS.jsonDepth} deep`);
    this.#spend(budget, 1, 0);
    const first = this.peek();
    if (first === '"') {
      const text = this.#string();
      this.#spend(budget, 0, text.length);
      return text;
    }
    if (first === '{') {
      const entries: [string, unknown][] = [];
      for (const [key, place] of this.members(location, budget)) {
        entries.push([key, this.value(place, budget, depth + 1)]);
      }
      return Object.fromEntries(entries);
    }
    if (first === '[') {
      return Array.from(this.elements(), (index) => {
        const place = this.locate();
        location.members ??= new Map();
        location.members.set(String(index), place);
        return this.value(place, budget, depth + 1);
      });
    }
    const literal = this.#window.take(LITERAL);
    return literal ? JSON.parse(literal) : this.#number(location);
  }

  #here(): Location {
    return { row: this.#row, column: this.offset - this.#rowStart + 1 };
  }

  #string(): string {
    const { text, position } = this.#window;
    const token = this.#window.take(STRING);
    // Parsed rather than cut out, so that keeping the string does not keep the whole block.
    if (token && token.length <= LIMITS.rowCharacters) return JSON.parse(token);
    const rest = text.slice(position + 1, position + LIMITS.rowCharacters);
    if (token || (rest.length === LIMITS.rowCharacters - 1 && !/["\n]/.test(rest))) {
      this.#tooLarge(`A string is longer than ${formatCount(LIMITS.rowCharacters)} characters`);
    }
    return this.#fail('a closed string, with line ends, tabs and backslashes escaped');
  }

  /** NaN for a number that would lose digits: the check of its field refuses that. */
  #number(location: ValueLocation): number {
    const token = this.#window.take(NUMBER) ?? this.#fail('a value');
    if (token.length > LIMITS.rowCharacters) this.#tooLarge('A number is too long');
    const number = Number(token);
    const digits = /[1-9](?:\d*[1-9])?/.exec(token.replace(/[eE].*|\./g, ''))?.[0] ?? '';
    const isInRange = Number.isFinite(number) && Math.abs(number) > SMALLEST_EXACT;
    if (digits === '' || (digits.length <= EXACT_DIGITS && isInRange)) return number;
    location.inexact = token.slice(0, 200);
    return Number.NaN;
  }

  #spend(budget: SizeBudget, values: number, characters: number): void {
    const { subject, limit } = budget;
    budget.values += values;
    budget.characters += characters;
    if (budget.values <= limit.values && budget.characters <= limit.characters) return;
    this.#tooLarge(
      `${subject} more than ${formatCount(limit.values)} values or ${formatCount(limit.characters)} characters`,
    );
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
    if (next === undefined)
      throw new UnreadableFileError('The JSON is cut off', 'Export the whole file again.', this.locate());
    const hint = { '/': 'comments', "'": 'single quotes', '}': 'trailing commas', ']': 'trailing commas' }[next];
    const mend = hint ? `Correct it: JSON has no ${hint}.` : 'Correct it.';
    throw new UnreadableFileError(`The JSON is not valid: it needs ${wanted} here`, mend, this.locate());
  }

  #tooLarge(reason: string): never {
    throw limitExceeded(reason, 'Check that the file holds returns.', this.#here());
  }
}

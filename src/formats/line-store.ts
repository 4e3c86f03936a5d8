import { Spool } from '../common/spool.js';
import type { LineItem } from '../returns/forms/form.js';
import type { CheckedHeader, Totals } from '../returns/types.js';
import type { FileDetails } from './collector.js';

/** A checked return whose lines can be read as often as needed. */
export interface StoredReturn {
  header: CheckedHeader;
  details: FileDetails;
  lineCount: number;
  totals: Totals;
  lines(): Iterable<LineItem>;
}

const PENDING_CHARACTERS = 1 << 18;

/** Keeps the lines of a file's returns, which may come interleaved, until all of the file is known to be good. */
export class LineStore {
  readonly #spool = new Spool();
  /** For each return, the position and length of each run of its lines in the spool. */
  readonly #runs: [number, number][][] = [];
  readonly #pending = new Map<number, string[]>();
  #pendingCharacters = 0;

  add(returnIndex: number, line: LineItem): void {
    const json = JSON.stringify(line);
    const pending = this.#pending.get(returnIndex) ?? [];
    if (pending.push(json) === 1) this.#pending.set(returnIndex, pending);
    this.#pendingCharacters += json.length;
    if (this.#pendingCharacters > PENDING_CHARACTERS) this.#flush();
  }

  *linesOf(returnIndex: number): Generator<LineItem> {
    this.#flush();
    for (const [position, length] of this.#runs[returnIndex] ?? []) {
      yield* JSON.parse(this.#spool.read(position, length).toString()) as LineItem[];
    }
  }

  close(): void {
    this.#spool.close();
  }

  #flush(): void {
    for (const [returnIndex, lines] of this.#pending) {
      const position = this.#spool.size;
      this.#spool.append(`[${lines.join()}]`);
      this.#runs[returnIndex] ??= [];
      this.#runs[returnIndex].push([position, this.#spool.size - position]);
    }
    this.#pending.clear();
    this.#pendingCharacters = 0;
  }
}

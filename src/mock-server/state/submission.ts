import { copyOfText } from '../../common/text.js';
import type { LineItem } from '../../returns/forms/form.js';
import { FORMS, type FormName } from '../../returns/forms/index.js';
import { inputTables } from '../../returns/input-tables.js';
import { RunningTotals } from '../../returns/totals.js';
import type { CheckedHeader, ReturnPeriod, Totals } from '../../returns/types.js';
import type { SeedReturn, StatusName } from '../types/seed.js';

export type Period = Pick<ReturnPeriod<FormName, string>, 'form' | 'identifier' | 'periodEndDate'>;

/** Line numbers by reference. */
export type References = Map<string, number>;

/** Certificates have no line numbers on the wire, though the return store numbers them too. */
export function hasLineNumbers(form: FormName): boolean {
  return inputTables(form).line?.fields.some(({ name }) => name === 'lineNumber') ?? false;
}

/** What reads show of a submission until a File is listed. Before an original, there is no copy to show. */
export interface EarlierState {
  until: Date;
  copy: Submission | undefined;
}

/** One return under one key, with its amendments applied. */
export class Submission {
  readonly period: Period;
  /** Only the return store may change it. */
  key: string;
  readonly receivedDate: string;
  /** May be shared with the period's other submissions. */
  readonly references: References;
  amendmentCount = 0;
  hold: SeedReturn['hold'];
  filedElsewhere: boolean | undefined;
  /** Overrides the clock's. */
  status: StatusName | undefined;
  /** Amendments are refused before this. */
  lockedUntil: Date | undefined;
  /** Oldest first. */
  readonly #earlier: EarlierState[] = [];
  /** By line number. As JSON, a line holds on to no part of its request, and nothing outside can change it. */
  readonly #lines = new Map<number, string>();
  #figures = '{}';
  #totals: RunningTotals;

  constructor(period: Period, key: string, receivedDate: string, references: References) {
    this.period = period;
    this.key = key;
    this.receivedDate = receivedDate;
    this.references = references;
    this.#totals = new RunningTotals(period);
  }

  get lineCount(): number {
    return this.#lines.size;
  }

  get totals(): Totals {
    return this.#totals.inDollars;
  }

  /** Empty for a form with lines. */
  get figures(): object {
    return JSON.parse(this.#figures);
  }

  /** Takes the figures from a return of a form without lines. */
  setFigures(header: CheckedHeader): void {
    const { form, identifier, identifierType, periodEndDate, amendment, submissionKey, ...figures } = header;
    this.#figures = JSON.stringify(figures);
    this.#totals = new RunningTotals(header);
  }

  has(lineNumber: number | undefined): lineNumber is number {
    return lineNumber !== undefined && this.#lines.has(lineNumber);
  }

  line(lineNumber: number): LineItem {
    return JSON.parse(this.#lines.get(lineNumber) as string);
  }

  /** Adds a line, or replaces the one with this number where it stands. */
  put(lineNumber: number, line: LineItem): void {
    if (this.#lines.has(lineNumber)) this.#release(lineNumber);
    const isPlain = line.amendType === undefined && line.lineNumber === undefined;
    const kept = isPlain ? line : { ...line, amendType: undefined, lineNumber: undefined };
    this.#lines.set(lineNumber, copyOfText(JSON.stringify(kept)));
    if (line.referenceId !== undefined) this.references.set(copyOfText(line.referenceId), lineNumber);
    this.#totals.add(line);
  }

  remove(lineNumber: number): void {
    this.#release(lineNumber);
    this.#lines.delete(lineNumber);
  }

  removeAll(): void {
    for (const lineNumber of this.#lines.keys()) this.remove(lineNumber);
  }

  /** Gives pages of the lines as they stand now, whatever is amended while the pages are read. */
  pager(): (offset: number, limit: number) => Iterable<LineItem> {
    const [numbers, texts] = [[...this.#lines.keys()], [...this.#lines.values()]];
    const isNumbered = hasLineNumbers(this.period.form);
    return function* (offset, limit) {
      for (const [index, text] of texts.slice(offset, offset + limit).entries()) {
        const line: LineItem = JSON.parse(text);
        yield isNumbered ? { lineNumber: String(numbers[offset + index]), ...line } : line;
      }
    };
  }

  /** The figures, or a page of the lines, in the shape that a return has them. */
  contents(offset = 0, limit = this.lineCount): object {
    return FORMS[this.period.form].lines ? { lineItems: [...this.pager()(offset, limit)] } : this.figures;
  }

  /** The key and contents as they stand, for reading only. */
  copy(): Submission {
    const copy = new Submission(this.period, this.key, this.receivedDate, new Map());
    for (const [lineNumber, text] of this.#lines) copy.#lines.set(lineNumber, text);
    copy.#figures = this.#figures;
    return copy;
  }

  showEarlier(earlier: EarlierState, now: Date): void {
    this.stillShown(now);
    this.#earlier.push(earlier);
  }

  /** Forgets the earlier states whose time is up. Reads show the first of the rest. */
  stillShown(now: Date): readonly EarlierState[] {
    while (this.#earlier[0] && this.#earlier[0].until <= now) this.#earlier.shift();
    return this.#earlier;
  }

  #release(lineNumber: number): void {
    const line = this.line(lineNumber);
    if (line.referenceId !== undefined) this.references.delete(line.referenceId);
    const released = new RunningTotals(this.period);
    released.add(line);
    this.#totals.gross -= released.gross;
    this.#totals.deducted -= released.deducted;
  }
}

import type { LineItem } from '../../returns/forms/form.js';
import { FORMS } from '../../returns/forms/index.js';
import type { ResponseCode } from '../../returns/response-codes.js';
import type { ReturnStore } from '../state/return-store.js';
import type { References, Submission } from '../state/submission.js';

/** What a line is at odds with in the records. */
export interface Conflict {
  code: ResponseCode;
  field: string;
}

/** Works out what a request's lines do to a submission, and does it only once all are known to be good. */
export class LineChanges {
  readonly #target: Submission | undefined;
  readonly #references: References | undefined;
  readonly #replacesAll: boolean;
  /** A line without a number is new. */
  readonly #changes: { line: LineItem; lineNumber?: number }[] = [];
  readonly #touched = new Map<number, LineItem['amendType']>();

  /** Without a target, the lines start a new submission. `references` are those that they must not repeat. */
  constructor(target: Submission | undefined, references: References | undefined, replacesAll: boolean) {
    this.#target = target;
    this.#references = references;
    this.#replacesAll = replacesAll;
  }

  /** The held line that this one names, if any. A line number wins over a reference. */
  locate({ lineNumber, referenceId = '' }: LineItem): number | undefined {
    const found = lineNumber === undefined ? this.#references?.get(referenceId) : Number(lineNumber);
    return this.#target?.has(found) ? found : undefined;
  }

  add(line: LineItem): Conflict | undefined {
    const holder = this.#references?.get(line.referenceId ?? '');
    const isFreed = this.#replacesAll && this.#target?.has(holder);
    if (holder !== undefined && !isFreed) return { code: 993, field: 'referenceId' };
    this.#changes.push({ line });
    return undefined;
  }

  /** For a line that updates or deletes. */
  change(line: LineItem): Conflict | undefined {
    // The request is refused for its key, which says all there is to say.
    if (!this.#target) return undefined;
    const field = line.lineNumber === undefined ? 'referenceId' : 'lineNumber';
    const lineNumber = this.locate(line);
    if (lineNumber === undefined) return { code: 994, field };

    // One line may be named once by its reference and again by its number.
    const earlier = this.#touched.get(lineNumber);
    if (earlier) {
      const code = FORMS[this.#target.period.form].lines?.repeatedTargetCode;
      return { code: code ?? (earlier === line.amendType ? 990 : 991), field };
    }
    this.#touched.set(lineNumber, line.amendType);

    const held = this.#target.line(lineNumber).referenceId;
    const { referenceId = held } = line;
    if (referenceId !== held && (held !== undefined || this.#references?.has(referenceId as string))) {
      return { code: 993, field: 'referenceId' };
    }
    this.#changes.push({ line: { ...line, referenceId }, lineNumber });
    return undefined;
  }

  applyTo(submission: Submission, returnStore: ReturnStore): void {
    if (this.#replacesAll) submission.removeAll();
    for (const { line, lineNumber } of this.#changes) {
      if (lineNumber !== undefined && line.amendType === 'D') submission.remove(lineNumber);
      else submission.put(lineNumber ?? returnStore.nextLineNumber(), line);
    }
  }
}

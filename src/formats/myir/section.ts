import { toCents, toDollars } from '../../returns/money.js';
import type { Collector, FileDetails, OpenReturn, Origin } from '../collector.js';
import type { FileProblem } from '../report.js';
import type { FormLayout } from './layout.js';
import { References } from './references.js';
import type { Row } from './row.js';

/** The gateway's limit on an account's other holders. */
export const MAX_HOLDERS = 500;

/** The rows of one return. */
export class Section {
  readonly layout: FormLayout;
  readonly #first: Row;
  readonly #collector: Collector;
  readonly #target: OpenReturn;
  readonly #references: References;
  readonly #report = (problem: FileProblem | undefined): void => this.#collector.report(problem);
  /** False once a row's amounts could not be read, when the totals are sure to differ. */
  #allAmountsRead = true;

  /** `first` is the header, or the first line where the layout has no header. */
  constructor(layout: FormLayout, first: Row, collector: Collector) {
    this.layout = layout;
    this.#first = first;
    this.#collector = collector;
    const { identifier, identifierType, periodEndDate, mode, contactName, contactPhone, pieName } = first.notes;
    const amendment = mode === 'A' ? {} : mode === 'R' ? { reverseReplace: true } : undefined;
    const period = { form: layout.form, identifier, identifierType, periodEndDate };
    const header = { ...period, amendment, ...(layout.header && first.fields) };
    const details = structuredClone({ contactName, contactPhone, pieName }) as FileDetails;
    this.#target = collector.open(header, this.#headerOrigin(), details) as OpenReturn;
    this.#references = new References(layout, { byContent: mode === 'A' });
    if (layout.header) first.reportUploadProblems(this.#report);
  }

  /** `childCount` includes any past the limit, which the row does not keep. A table may have a column of references. */
  add(row: Row, childCount: number, hasOwnReference = false): void {
    if (row.hasUnreadableAmount) this.#allAmountsRead = false;
    if (row.isBroken) return;
    row.statedGross = this.#first.notes.gross as string | undefined;
    const line = row.toLine();
    const isCertificate = this.layout.form === 'PIE-CER';
    if (isCertificate) line.jointInvestor = childCount > 0;
    else if (this.layout.header) this.#checkHolderCount(row, childCount);
    if (childCount > MAX_HOLDERS) {
      const message = `The account has ${childCount} other holders; the gateway allows ${MAX_HOLDERS}`;
      this.#report(row.at(undefined, { severity: 'error', code: 21, message, mend: 'List fewer.' }));
    }

    const made = isCertificate || hasOwnReference ? this.#references.next(line) : undefined;
    // Where the check has no use for the reference, it is made only for a line that is handed on.
    const makeLater = !made && this.#collector.wantsLines ? this.#references.later(line) : undefined;
    if (isCertificate && made && made.occurrence > 1) {
      const message = 'An earlier certificate has the same identifier and investor';
      const mend = 'Check that the certificate is not there twice.';
      this.#report(row.place({ severity: 'warning', code: null, message, mend }, 'investorCertID'));
    }
    if (this.#first.notes.mode === 'A') line.amendType = 'A';
    // Among the payer's own references, a made one may not be unique, so it is checked with them.
    if (hasOwnReference) line.referenceId ??= made?.referenceId;
    // Where the rules demand a reference, a short stand-in serves for the check.
    else if (isCertificate || line.amendType) line.referenceId = String(this.#target.checker.lineCount);
    this.#collector.add(this.#target, line, row, made && !hasOwnReference ? () => made.referenceId : makeLater);
    row.reportUploadProblems(this.#report);
  }

  /** Compares the header's totals with the lines. */
  close(): void {
    if (!this.#allAmountsRead) return;
    const severity = this.#collector.options.ignoreHeaderTotals ? 'warning' : 'error';
    for (const total of ['deducted', 'gross'] as const) {
      const stated = this.#first.notes[total] as string | undefined;
      const sum = this.#target.totals[total];
      if (!stated || toCents(stated) === sum) continue;
      const message = `The header's total ${total} is ${stated}, but the lines sum to ${toDollars(sum)}`;
      const mend = 'The file may be cut off. Export it again, correct the total, or file with --ignore-header-totals.';
      this.#report(this.#first.place({ severity, code: null, message, mend }, total));
    }
  }

  #headerOrigin(): Origin {
    return {
      place: (problem, field) => {
        const isAmendment = field.startsWith('amendment');
        if (field === 'lineItems' && !this.#allAmountsRead) return undefined;
        if (!isAmendment || problem.code !== 109) return this.#first.place(problem, isAmendment ? '' : field);
        const { reasonOptional, amendment } = this.#collector.options;
        if (reasonOptional && amendment?.reason === undefined) return undefined;
        const message = `Mode ${this.#first.notes.mode} makes this an amendment, which needs a valid reason and details`;
        const mend = 'Give --reason (KEY, MATH, TRNSPO or OTHER) and --details.';
        return this.#first.place({ ...problem, message, mend }, field);
      },
    };
  }

  #checkHolderCount(row: Row, childCount: number): void {
    const { isJoint, holderCount = '1' } = row.notes;
    const report = (severity: FileProblem['severity'], field: string, message: string, mend: string): void =>
      this.#report(row.place({ severity, code: null, message, mend }, field));
    if (Number(holderCount) !== childCount + 1) {
      const message = `The number of holders does not match: this row and the joint holders' rows below it make ${childCount + 1}`;
      report('error', 'holderCount', message, 'Count the main holder and each joint holder, or add the missing rows.');
    } else if (isJoint === false && childCount > 0) {
      report(
        'error',
        'isJoint',
        'The account is not marked as joint, but has rows for joint holders',
        'Write T, or remove them.',
      );
    } else if (isJoint && childCount === 0) {
      report('warning', 'isJoint', 'The account is marked as joint, but has one holder', 'Add the others, or write F.');
    }
  }
}

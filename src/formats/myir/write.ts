import { irdNumberOf } from '../../common/ird-number.js';
import type { LineItem } from '../../returns/forms/form.js';
import type { CheckedHeader } from '../../returns/types.js';
import type { ConversionProblems } from '../conversion-problems.js';
import type { StoredReturn } from '../line-store.js';
import type { Fields, FormLayout, RowLayout, RowValues } from './layout.js';
import { LAYOUTS } from './layouts.js';
import { References } from './references.js';
import { RowWriter } from './write-row.js';

/** Shares a line's incomes among rows, each of which has one group of columns for each income type. */
function incomesByRow(
  line: LineItem,
  { incomeTypes = [] }: RowLayout,
  problems: ConversionProblems,
): RowValues['incomes'][] {
  const rows: RowValues['incomes'][] = [];
  for (const { incomeType, ...amounts } of line.incomeInformation) {
    const group = incomeTypes.length === 1 ? 0 : incomeTypes.indexOf(incomeType);
    if (group < 0)
      problems.refuse(
        'incomeInformation',
        "An income's type is missing, or belongs to another form",
        'Correct incomeType.',
      );
    const free = rows.find((incomes) => !incomes[group]) ?? incomeTypes.map(() => undefined);
    if (!rows.includes(free)) rows.push(free);
    free[group] = { ...amounts, incomeType: incomeTypes[group] };
  }
  return rows;
}

function modeOf({ amendment }: CheckedHeader): string {
  if (!amendment) return 'O';
  return amendment.reverseReplace ? 'R' : 'A';
}

class ReturnWriter {
  readonly #stored: StoredReturn;
  readonly #layout: FormLayout;
  readonly #rows: RowWriter;
  readonly #problems: ConversionProblems;
  readonly #notes: Fields;
  readonly #references: References;

  constructor(stored: StoredReturn, rows: RowWriter, problems: ConversionProblems) {
    const { header, details, totals } = stored;
    this.#stored = stored;
    this.#layout = LAYOUTS.find(({ form }) => form === header.form) as FormLayout;
    this.#rows = rows;
    this.#problems = problems;
    const period = { identifier: irdNumberOf(header), periodEndDate: header.periodEndDate };
    const mode = modeOf(header);
    this.#notes = { ...details, ...period, mode, gross: totals.grossAmount, deducted: totals.deductedAmount };
    this.#references = new References(this.#layout, { byContent: mode === 'A' });
  }

  header(): string {
    const { form, identifier, periodEndDate, amendment, ...fields } = this.#stored.header;
    const { header, widerHeader } = this.#layout;
    const has = (field: string): boolean => header?.columns.some((column) => column.field === field) ?? false;
    if (amendment && !has('mode')) {
      const message = "myIR's PIE layout has no amendments, so the return is written as an original";
      this.#problems.warn('amendment', message, 'Use JSON to keep it an amendment.');
    } else if (amendment?.reason || amendment?.details || amendment?.submissionKey) {
      const message = "myIR's layout holds an amendment's mode, but not its reason, details or key";
      this.#problems.warn('amendment', message, 'Give them again when you file it.');
    }
    if (has('contactName') && !(this.#notes.contactName && this.#notes.contactPhone)) {
      const message = "myIR asks for a contact's name and phone in the header";
      this.#problems.warn('', message, 'Give --contact-name and --contact-phone.');
    }
    const needsWider = widerHeader?.columns.some(({ field }) => !has(field) && field in fields);
    // A layout without a header is given an empty one, to report what the return loses.
    const layout = (needsWider ? widerHeader : header) ?? { indicator: '', columns: [], fewestFields: 0 };
    const { text } = this.#rows.write(layout, { fields, notes: this.#notes, incomes: [] });
    return header ? text : '';
  }

  line(line: LineItem): string {
    const { referenceId, amendType, accountHolders = [], incomeInformation, ...fields } = line;
    const [lineLayout, holderLayout] = [this.#layout.line as RowLayout, this.#layout.holder as RowLayout];
    const problems: ConversionProblems = this.#problems;
    if (this.#notes.mode === 'A' && amendType !== 'A') {
      problems.refuse('amendType', "myIR's layout can add lines, but not update or delete them", 'Convert to JSON.');
    }
    const rows = incomesByRow(line, lineLayout, problems);
    if (rows.length > 1) {
      const message = 'A row holds one income of each type';
      if (!this.#layout.header) problems.refuse('incomeInformation', message, 'Sum them, or convert to JSON.');
      problems.warn(
        'incomeInformation',
        `${message}, so the line is written as several rows`,
        'Use JSON to keep it as one line.',
      );
    }
    const children = accountHolders.map((holder, index) =>
      this.#rows.write(holderLayout, { fields: { ...holder }, notes: {}, incomes: [] }, `accountHolders[${index}].`),
    );
    const notes = { ...this.#notes, isJoint: children.length > 0, holderCount: children.length + 1 };
    const parents = rows.map((incomes) =>
      this.#rows.write(lineLayout, { fields: { ...fields, jointInvestor: undefined }, notes, incomes }),
    );
    const made = parents.map(({ readBack }) => {
      readBack.holders.push(...children.map((child) => child.readBack));
      return this.#references.next(readBack.toLine()).referenceId;
    });
    if (referenceId !== undefined && referenceId !== made[0]) {
      const message = "myIR's layout has no referenceId, so the line gets a new one when the file is read";
      problems.warn('referenceId', message, 'Use JSON to keep it.');
    }
    return parents.flatMap((parent) => [parent, ...children].map(({ text }) => text)).join('');
  }
}

/** Rows in myIR's layouts. */
export function* writeCsv(
  returns: readonly StoredReturn[],
  problems: ConversionProblems,
  options: { keepText?: boolean },
): Generator<string> {
  const rows = new RowWriter(problems, options);
  // Without it, Excel reads UTF-8 as Windows-1252.
  if (options.keepText) yield '\uFEFF';
  for (const [index, stored] of returns.entries()) {
    const writer = new ReturnWriter(stored, rows, problems);
    const place = returns.length > 1 ? `[${index}]` : '';
    problems.place = place;
    const layout = LAYOUTS.find(({ form }) => form === stored.header.form);
    if (layout?.header && layout.line && returns.length > 1) {
      problems.warn(
        '',
        'A myIR upload of this form holds one return, and this file has more',
        'Split it at each header.',
      );
    }
    yield writer.header();
    let lineIndex = 0;
    for (const line of stored.lines()) {
      problems.place = `${place && `${place}.`}lineItems[${lineIndex++}]`;
      yield writer.line(line);
    }
  }
}

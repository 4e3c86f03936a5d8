import { isZero, shortestDecimal } from '../contract/decimal.js';
import type { Field, RecordType } from '../contract/model.js';
import type { LineItem } from '../returns/forms/form.js';
import { FORMS, type FormName } from '../returns/forms/index.js';
import { inputTables } from '../returns/input-tables.js';
import { UNKNOWN_IRD_NUMBER } from '../returns/ird-number.js';

/**
 * A line's meaning, or a form of figures', as text that is the same however it was spelled. The journal's digests are
 * of this text, so it must never change. Its separators are characters that XML cannot carry.
 */

type Fields = Record<string, unknown>;

/** How IR writes a date that is not set. */
const NO_DATE = '9999-12-31';
const HEADER_FIELDS = ['form', 'identifier', 'identifierType', 'periodEndDate', 'amendment', 'submissionKey'];
const ADDRESSING_FIELDS = ['referenceId', 'lineNumber', 'amendType'];

/** Groups of fields that IR's sample retrievals leave out although they were filed. */
const UNECHOED_IN_LINES = [['primaryCountry'], ['numberShares', 'paymentDate', 'dividendDeclaredDate', 'bonusIssue']];
const UNECHOED_IN_FIGURES = [['externalID']];

/** Empty for a value that says no more than leaving the field out. */
function describeValue(value: unknown, type: Field['type']): string {
  if (value === undefined || value === false) return '';
  if (type.kind === 'record') {
    const entries = (value as Fields[]).map((entry) => `\x02${describe(entry, type.fields)}\x03`);
    return entries.sort().join('');
  }
  const text = String(value);
  if (type.kind === 'decimal' || type.kind === 'integer') return isZero(text) ? '' : shortestDecimal(text);
  if (type.kind === 'date') return text === NO_DATE ? '' : text;
  return type.name === 'IRDNumberType' && text === UNKNOWN_IRD_NUMBER ? '' : text.trim();
}

function describe(record: object, fields: readonly Field[]): string {
  let text = '';
  for (const { name, type } of fields) {
    const value = describeValue((record as Fields)[name], type);
    if (value) text += `${name}=${value}\x01`;
  }
  return text;
}

function fieldsOf(form: FormName, leftOut: readonly string[]): Field[] {
  const { line, header } = inputTables(form);
  const { fields }: RecordType = line ?? header;
  return fields.filter(({ name }) => !leftOut.includes(name) && !HEADER_FIELDS.includes(name));
}

/** Describes what is sent, leaving out the fields named. */
export function sentMeaning(form: FormName, leftOut: readonly string[] = []): (sent: object) => string {
  const fields = fieldsOf(form, leftOut);
  return (sent) => `${describe(sent, fields)}\n`;
}

/** Compares what is sent with what IR gives back. Show it everything retrieved before asking about what is sent. */
export class Comparison {
  readonly #form: FormName;
  /** The fields that every retrieval gives back. */
  readonly #core: Field[];
  /** The others, of which IR has given something back. */
  readonly #echoed: Field[][] = [];
  #unechoed: Field[][];

  constructor(form: FormName) {
    this.#form = form;
    const fields = fieldsOf(form, []);
    const groups = FORMS[form].lines ? UNECHOED_IN_LINES : UNECHOED_IN_FIGURES;
    this.#unechoed = groups.map((names) => fields.filter(({ name }) => names.includes(name)));
    this.#core = fieldsOf(form, [...ADDRESSING_FIELDS, ...groups.flat()]);
  }

  observe(retrieved: object): void {
    const shown = this.#unechoed.filter((group) => describe(retrieved, group) !== '');
    if (shown.length === 0) return;
    this.#echoed.push(...shown);
    this.#unechoed = this.#unechoed.filter((group) => !shown.includes(group));
  }

  /** What every retrieval shows of a record. The journal's checksums are of this text. */
  coreOf(record: object): string {
    return describe(this.#asRetrieved(record), this.#core);
  }

  /** What this IR shows of it beyond that. */
  extrasOf(record: object): string {
    return this.#echoed
      .map((group) => describe(this.#asRetrieved(record), group))
      .sort()
      .join('');
  }

  /** The names of the fields in which two lines differ. */
  differences(a: object, b: object): string[] {
    const [left, right] = [this.#asRetrieved(a), this.#asRetrieved(b)];
    const differs = (field: Field): boolean => describe(left, [field]) !== describe(right, [field]);
    return [...this.#core, ...this.#echoed.flat()].filter(differs).map(({ name }) => name);
  }

  /** The names of the record's fields that have a value and cannot be compared. */
  hiddenFields(record: object): string[] {
    return this.#unechoed.flatMap((group) =>
      group.filter((field) => describe(record, [field])).map(({ name }) => name),
    );
  }

  #asRetrieved(record: object): object {
    return FORMS[this.#form].lines?.asRetrieved(record as LineItem) ?? record;
  }
}

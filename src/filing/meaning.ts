import { isZero, shortestDecimal } from '../contract/decimal.js';
import type { Field, RecordType } from '../contract/model.js';
import type { LineItem } from '../returns/forms/form.js';
import { FORMS, type FormName } from '../returns/forms/index.js';
import { mapIncomes } from '../returns/forms/withholding.js';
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
const UNECHOED_IN_INTEREST = ['imputationCredits', 'creditRatio', 'australianDividend', 'australianExchangeRate'];
const NO_INTEREST_EXTRAS = Object.fromEntries(UNECHOED_IN_INTEREST.map((name) => [name, undefined]));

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

/** Something that IR may or may not give back. */
interface Extra {
  /** The fields that a change to it shows in. */
  fields: Field[];
  /** Empty if the record has none of it. */
  describe(record: object): string;
  /** The names of the values that the record has. */
  names(record: object): string[];
}

function extrasOfForm(form: FormName): Extra[] {
  const all = fieldsOf(form, []);
  const extras = (FORMS[form].lines ? UNECHOED_IN_LINES : UNECHOED_IN_FIGURES).map((group): Extra => {
    const fields = all.filter(({ name }) => group.includes(name));
    const names = (record: object): string[] =>
      fields.filter((field) => describe(record, [field])).map(({ name }) => name);
    return { fields, describe: (record) => describe(record, fields), names };
  });
  if (form !== 'NRT') return extras;
  const fields = all.filter(({ name }) => name === 'incomeInformation');
  const ofInterest = ((fields[0] as Field).type as RecordType).fields.filter(({ name }) =>
    UNECHOED_IN_INTEREST.includes(name),
  );
  const names = (record: object): string[] =>
    (record as LineItem).incomeInformation
      .filter(({ incomeType }) => incomeType === 'NRINT')
      .flatMap((income) => ofInterest.filter((field) => describe(income, [field])).map(({ name }) => name));
  return [
    ...extras,
    { fields, describe: (record) => (names(record).length > 0 ? describe(record, fields) : ''), names },
  ];
}

/** Compares what is sent with what IR gives back. Show it everything retrieved before asking about what is sent. */
export class Comparison {
  readonly #form: FormName;
  /** The fields that every retrieval gives back. */
  readonly #core: Field[];
  readonly #extras: Extra[];
  readonly #echoed = new Set<Extra>();

  constructor(form: FormName) {
    this.#form = form;
    this.#extras = extrasOfForm(form);
    const groups = FORMS[form].lines ? UNECHOED_IN_LINES : UNECHOED_IN_FIGURES;
    this.#core = fieldsOf(form, [...ADDRESSING_FIELDS, ...groups.flat()]);
  }

  observe(retrieved: object): void {
    for (const extra of this.#extras)
      if (!this.#echoed.has(extra) && extra.describe(retrieved)) this.#echoed.add(extra);
  }

  /** What every retrieval shows of a record. The journal's checksums are of this text. */
  coreOf(record: object): string {
    return describe(this.#withoutExtras(record), this.#core);
  }

  /** What this IR shows of it beyond that. */
  extrasOf(record: object): string {
    if (this.#echoed.size === 0) return '';
    const shown = this.#asRetrieved(record);
    return this.#extras.map((extra) => (this.#echoed.has(extra) ? extra.describe(shown) : '')).join('');
  }

  /** The names of the fields in which two lines differ. */
  differences(a: object, b: object): string[] {
    const differing = (fields: Field[], left: object, right: object): string[] =>
      fields.filter((field) => describe(left, [field]) !== describe(right, [field])).map(({ name }) => name);
    const echoed = [...this.#echoed].flatMap(({ fields }) => fields);
    const inCore = differing(this.#core, this.#withoutExtras(a), this.#withoutExtras(b));
    return [...new Set([...inCore, ...differing(echoed, this.#asRetrieved(a), this.#asRetrieved(b))])];
  }

  /** The names of the record's fields that have a value and cannot be compared. */
  hiddenFields(record: object): string[] {
    return this.#extras.flatMap((extra) => (this.#echoed.has(extra) ? [] : extra.names(record)));
  }

  #asRetrieved(record: object): object {
    return FORMS[this.#form].lines?.asRetrieved(record as LineItem) ?? record;
  }

  #withoutExtras(record: object): object {
    const shown = this.#asRetrieved(record);
    if (this.#form !== 'NRT') return shown;
    return mapIncomes(shown as LineItem, (income) =>
      income.incomeType === 'NRINT' ? { ...income, ...NO_INTEREST_EXTRAS } : income,
    );
  }
}

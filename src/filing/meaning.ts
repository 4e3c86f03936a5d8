import { UNKNOWN_IRD_NUMBER } from '../common/ird-number.js';
import { isZero, shortestDecimal } from '../contract/decimal.js';
import type { Field, RecordType } from '../contract/model.js';
import type { LineItem } from '../returns/forms/form.js';
import { FORMS, type FormName } from '../returns/forms/index.js';
import { mapIncomes } from '../returns/forms/withholding.js';
import { inputTables } from '../returns/input-tables.js';
import { addSums, fingerprintOf } from './fingerprint.js';

/**
 * A line's meaning, or a form of figures', as text or as a hash that is the same however it was spelled. The journal
 * keeps digests of the text and sums of the hash, so neither may change. The text's separators are characters that XML
 * cannot carry.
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

/** A field, with all that can be worked out before a line is seen. */
interface Term {
  name: string;
  label: string;
  /** With the end of the field before it, because each piece that is joined has a cost. */
  laterLabel: string;
  seed: number;
  kind: Field['type']['kind'] | 'ird-number';
  /** Of a list's entries. */
  terms: Term[];
}

function termOf({ name, type }: Field): Term {
  const kind = type.name === 'IRDNumberType' ? 'ird-number' : type.kind;
  const terms = type.kind === 'record' ? type.fields.map(termOf) : [];
  return { name, label: `${name}=`, laterLabel: ['\x01', name, '='].join(''), seed: fingerprintOf(name), kind, terms };
}

const ONE = '1'.charCodeAt(0);
const NINE = '9'.charCodeAt(0);

function describeNumber(text: string): string {
  // The first digit mostly spares the search.
  const first = text.charCodeAt(0);
  return (first >= ONE && first <= NINE) || !isZero(text) ? shortestDecimal(text) : '';
}

/** Empty for a value that says no more than leaving the field out. */
function describeValue(value: unknown, { kind }: Term): string {
  if (value === false) return '';
  const text = typeof value === 'string' ? value : String(value);
  if (kind === 'decimal' || kind === 'integer') return describeNumber(text);
  if (kind === 'date') return text === NO_DATE ? '' : text;
  return kind === 'ird-number' && text === UNKNOWN_IRD_NUMBER ? '' : text.trim();
}

function describeList(entries: Fields[], { terms }: Term): string {
  if (entries.length === 1) return `\x02${describe(entries[0] as Fields, terms)}\x03`;
  const texts = entries.map((entry) => `\x02${describe(entry, terms)}\x03`);
  return texts.sort().join('');
}

function describe(record: object, terms: readonly Term[]): string {
  let text = '';
  for (const term of terms) {
    const value = (record as Fields)[term.name];
    if (value === undefined) continue;
    const described = term.kind === 'record' ? describeList(value as Fields[], term) : describeValue(value, term);
    if (described) text = (text ? text + term.laterLabel : term.label) + described;
  }
  return text && `${text}\x01`;
}

/** Equal where `describe` is, and 0 where that is empty, at a fraction of the cost of hashing its text. */
function hashOf(record: object, terms: readonly Term[], start = 0): number {
  let hash = start;
  for (const term of terms) {
    const value = (record as Fields)[term.name];
    if (value === undefined) continue;
    if (term.kind === 'record') {
      let sum = 0;
      for (const entry of value as Fields[]) sum = addSums(sum, hashOf(entry, term.terms, term.seed));
      if (sum !== 0) hash = fingerprintOf('', addSums(hash, sum));
    } else {
      const described = describeValue(value, term);
      if (described) hash = fingerprintOf(described, addSums(hash, term.seed));
    }
  }
  return hash;
}

function fieldsOf(form: FormName, leftOut: readonly string[]): Term[] {
  const { line, header } = inputTables(form);
  const { fields }: RecordType = line ?? header;
  return fields.filter(({ name }) => !leftOut.includes(name) && !HEADER_FIELDS.includes(name)).map(termOf);
}

/** Describes what is sent, leaving out the fields named. */
export function sentMeaning(form: FormName, leftOut: readonly string[] = []): (sent: object) => string {
  const fields = fieldsOf(form, leftOut);
  return (sent) => `${describe(sent, fields)}\n`;
}

/** As `sentMeaning`, but gives a hash. */
export function sentHash(form: FormName, leftOut: readonly string[]): (sent: object) => number {
  const fields = fieldsOf(form, leftOut);
  return (sent) => hashOf(sent, fields);
}

/** Something that IR may or may not give back. */
interface Extra {
  /** The fields that a change to it shows in. */
  fields: Term[];
  /** 0 if the record has none of it. */
  hash(record: object): number;
  /** The names of the values that the record has. */
  names(record: object): string[];
}

function extrasOfForm(form: FormName): Extra[] {
  const all = fieldsOf(form, []);
  const extras = (FORMS[form].lines ? UNECHOED_IN_LINES : UNECHOED_IN_FIGURES).map((group): Extra => {
    const fields = all.filter(({ name }) => group.includes(name));
    const names = (record: object): string[] =>
      fields.filter((field) => describe(record, [field])).map(({ name }) => name);
    return { fields, hash: (record) => hashOf(record, fields), names };
  });
  if (form !== 'NRT') return extras;
  const fields = all.filter(({ name }) => name === 'incomeInformation');
  const ofInterest = (fields[0] as Term).terms.filter(({ name }) => UNECHOED_IN_INTEREST.includes(name));
  const names = (record: object): string[] =>
    (record as LineItem).incomeInformation
      .filter(({ incomeType }) => incomeType === 'NRINT')
      .flatMap((income) => ofInterest.filter((field) => describe(income, [field])).map(({ name }) => name));
  return [...extras, { fields, hash: (record) => (names(record).length > 0 ? hashOf(record, fields) : 0), names }];
}

/** Compares what is sent with what IR gives back. Show it everything retrieved before asking about what is sent. */
export class Comparison {
  readonly #form: FormName;
  /** The fields that every retrieval gives back. */
  readonly #core: Term[];
  readonly #extras: Extra[];
  readonly #echoed = new Set<Extra>();

  constructor(form: FormName) {
    this.#form = form;
    this.#extras = extrasOfForm(form);
    const groups = FORMS[form].lines ? UNECHOED_IN_LINES : UNECHOED_IN_FIGURES;
    this.#core = fieldsOf(form, [...ADDRESSING_FIELDS, ...groups.flat()]);
  }

  observe(retrieved: object): void {
    for (const extra of this.#extras) if (!this.#echoed.has(extra) && extra.hash(retrieved)) this.#echoed.add(extra);
  }

  /** A hash of what every retrieval shows of a record. The journal's checksums are sums of these. */
  coreOf(record: object): number {
    return hashOf(this.#withoutExtras(record), this.#core);
  }

  /** A hash of what this IR shows of it beyond that; 0 for nothing. */
  extrasOf(record: object): number {
    if (this.#echoed.size === 0) return 0;
    const shown = this.#asRetrieved(record);
    let sum = 0;
    for (const extra of this.#echoed) sum = addSums(sum, extra.hash(shown));
    return sum;
  }

  /** The names of the fields in which two lines differ. */
  differences(a: object, b: object): string[] {
    const differing = (fields: Term[], left: object, right: object): string[] =>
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

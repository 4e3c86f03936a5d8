import { UNKNOWN_IRD_NUMBER } from '../common/ird-number.js';
import { isZero, shortestDecimal } from '../contract/decimal.js';
import type { Field, RecordType } from '../contract/model.js';
import { FORMS, type FormName } from '../returns/forms/index.js';
import { inputTables } from '../returns/input-tables.js';
import { addSums, fingerprintOf } from './fingerprint.js';

/**
 * The canonical form of a line, or of a form that has only figures: a text, or a hash, that is the same however the
 * values were spelled or ordered. The journal stores digests of the text and sums of the hash, so neither may change.
 * The text's separators are characters that XML cannot carry.
 */

type Fields = Record<string, unknown>;

/** How IR writes a date that is not set. */
const NO_DATE = '9999-12-31';
const HEADER_FIELDS = ['form', 'identifier', 'identifierType', 'periodEndDate', 'amendment', 'submissionKey'];

/** Optional fields: those that IR may leave out of a retrieval although they were filed, as its samples do. */
const OPTIONAL_IN_LINES = [['primaryCountry'], ['numberShares', 'paymentDate', 'dividendDeclaredDate', 'bonusIssue']];
const OPTIONAL_IN_FIGURES = [['externalID']];

export function optionalNamesOf(form: FormName): string[][] {
  return FORMS[form].lines ? OPTIONAL_IN_LINES : OPTIONAL_IN_FIGURES;
}

/** A field, with all that can be worked out before a line is seen. */
export interface CompiledField {
  name: string;
  label: string;
  /** `label` with the separator already in front, which saves a concatenation for each field. */
  laterLabel: string;
  seed: number;
  /** A line's hash never covers its reference. */
  isHashed: boolean;
  kind: Field['type']['kind'] | 'ird-number';
  /** For a list, the fields of its entries. */
  fields: CompiledField[];
}

function compileField({ name, type }: Field): CompiledField {
  const kind = type.name === 'IRDNumberType' ? 'ird-number' : type.kind;
  const fields = type.kind === 'record' ? type.fields.map(compileField) : [];
  return {
    name,
    label: `${name}=`,
    laterLabel: ['\x01', name, '='].join(''),
    seed: fingerprintOf(name),
    isHashed: name !== 'referenceId',
    kind,
    fields,
  };
}

const ONE = '1'.charCodeAt(0);
const NINE = '9'.charCodeAt(0);

function describeNumber(text: string): string {
  // A first digit of 1 to 9 saves the slower test for zero.
  const first = text.charCodeAt(0);
  return (first >= ONE && first <= NINE) || !isZero(text) ? shortestDecimal(text) : '';
}

/** Empty for a value that says no more than leaving the field out. */
function describeValue(value: unknown, { kind }: CompiledField): string {
  if (value === false) return '';
  const text = typeof value === 'string' ? value : String(value);
  if (kind === 'decimal' || kind === 'integer') return describeNumber(text);
  if (kind === 'date') return text === NO_DATE ? '' : text;
  return kind === 'ird-number' && text === UNKNOWN_IRD_NUMBER ? '' : text.trim();
}

/** Works out a record's text, its hash or both. Finding and describing the values is half the work of either. */
class Describer {
  /** Of the last record. It is equal where the text is, and 0 where that is empty. */
  hash = 0;
  readonly #makesText: boolean;
  readonly #makesHash: boolean;

  constructor(makes: 'text' | 'hash' | 'both') {
    this.#makesText = makes !== 'hash';
    this.#makesHash = makes !== 'text';
  }

  describe(record: object, fields: readonly CompiledField[], seed = 0): string {
    let text = '';
    let hash = seed;
    for (const field of fields) {
      const value = (record as Fields)[field.name];
      if (value === undefined) continue;
      const isList = field.kind === 'record';
      const described = isList ? this.#describeList(value as Fields[], field) : describeValue(value, field);
      if (this.#makesText && described) text = (text ? text + field.laterLabel : field.label) + described;
      if (!this.#makesHash || !field.isHashed) continue;
      if (!isList && described) hash = fingerprintOf(described, addSums(hash, field.seed));
      else if (isList && this.hash !== 0) hash = fingerprintOf('', addSums(hash, this.hash));
    }
    this.hash = hash;
    return text && `${text}\x01`;
  }

  #describeList(entries: Fields[], { fields, seed }: CompiledField): string {
    if (entries.length === 1) {
      const text = this.describe(entries[0] as Fields, fields, seed);
      return this.#makesText ? `\x02${text}\x03` : '';
    }
    const texts: string[] = [];
    let sum = 0;
    for (const entry of entries) {
      const text = this.describe(entry, fields, seed);
      if (this.#makesText) texts.push(`\x02${text}\x03`);
      sum = addSums(sum, this.hash);
    }
    this.hash = sum;
    return texts.sort().join('');
  }
}

const textMaker = new Describer('text');
const hashMaker = new Describer('hash');

export function describe(record: object, fields: readonly CompiledField[]): string {
  return textMaker.describe(record, fields);
}

export function hashOf(record: object, fields: readonly CompiledField[], seed = 0): number {
  hashMaker.describe(record, fields, seed);
  return hashMaker.hash;
}

const compiled: Partial<Record<FormName, CompiledField[]>> = {};

export function fieldsOf(form: FormName, leftOut: readonly string[]): CompiledField[] {
  const { line, header } = inputTables(form);
  const { fields }: RecordType = line ?? header;
  compiled[form] ??= fields.map(compileField);
  return compiled[form].filter(({ name }) => !leftOut.includes(name) && !HEADER_FIELDS.includes(name));
}

/** The leading fields are those before the first that IR may drop or alter. They hold most of a line's text. */
export function splitLeading(fields: CompiledField[]): [leading: CompiledField[], rest: CompiledField[]] {
  const optional = [...OPTIONAL_IN_LINES, ...OPTIONAL_IN_FIGURES].flat();
  const at = fields.findIndex(({ name, kind }) => kind === 'record' || optional.includes(name));
  return at < 0 ? [fields, []] : [fields.slice(0, at), fields.slice(at)];
}

/** The canonical text of a form's records, without the fields in `leftOut`. */
export class CanonicalText {
  /** Of the leading fields of the record last given to `of`. */
  leadingHash = 0;
  readonly #leading: CompiledField[];
  readonly #rest: CompiledField[];
  readonly #describer: Describer;

  constructor(form: FormName, leftOut: readonly string[] = [], { withHash = false } = {}) {
    [this.#leading, this.#rest] = splitLeading(fieldsOf(form, leftOut));
    this.#describer = new Describer(withHash ? 'both' : 'text');
  }

  of(record: object): string {
    const start = this.#describer.describe(record, this.#leading);
    this.leadingHash = this.#describer.hash;
    return `${start}${this.#describer.describe(record, this.#rest, this.leadingHash)}\n`;
  }

  /** The hash of the record last given to `of`. */
  get hash(): number {
    return this.#describer.hash;
  }
}

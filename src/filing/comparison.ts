import type { LineItem } from '../returns/forms/form.js';
import { FORMS, type FormName } from '../returns/forms/index.js';
import { mapIncomes } from '../returns/forms/withholding.js';
import { type CompiledField, describe, fieldsOf, hashOf, optionalNamesOf, splitLeading } from './canonical.js';
import { addSums } from './fingerprint.js';
import { OPTIONAL_IN_INTEREST, type OptionalGroup, optionalGroupsOf } from './optional-fields.js';

const ADDRESSING_FIELDS = ['referenceId', 'lineNumber', 'amendType'];
const WITHOUT_OPTIONAL_INTEREST = Object.fromEntries(OPTIONAL_IN_INTEREST.map((name) => [name, undefined]));

/** Compares what is sent with what IR gives back. Call `observe` on every retrieved record before comparing. */
export class Comparison {
  readonly #form: FormName;
  /** The fields that every retrieval gives back. */
  readonly #baseFields: CompiledField[];
  readonly #laterBaseFields: CompiledField[];
  readonly #optionalGroups: OptionalGroup[];
  readonly #returned = new Set<OptionalGroup>();

  constructor(form: FormName) {
    this.#form = form;
    this.#optionalGroups = optionalGroupsOf(form);
    this.#baseFields = fieldsOf(form, [...ADDRESSING_FIELDS, ...optionalNamesOf(form).flat()]);
    const [leading] = splitLeading(fieldsOf(form, ADDRESSING_FIELDS));
    this.#laterBaseFields = this.#baseFields.slice(leading.length);
  }

  observe(retrieved: object): void {
    for (const group of this.#optionalGroups)
      if (!this.#returned.has(group) && group.hash(retrieved)) this.#returned.add(group);
  }

  /** A hash of what every retrieval shows of a record. The journal's checksums are sums of these. */
  baseHashOf(record: object): number {
    return hashOf(this.#withoutOptional(record), this.#baseFields);
  }

  /** As `baseHashOf`, but sooner. It goes on from the `leadingHash` of a text without `lineNumber` or `amendType`. */
  finishBaseHash(record: object, leadingHash: number): number {
    return hashOf(this.#withoutOptional(record), this.#laterBaseFields, leadingHash);
  }

  /** A hash of the optional fields that IR was seen to give back; 0 if there are none. */
  optionalHashOf(record: object): number {
    if (this.#returned.size === 0) return 0;
    const shown = this.#asRetrieved(record);
    let sum = 0;
    for (const group of this.#returned) sum = addSums(sum, group.hash(shown));
    return sum;
  }

  /** The names of the fields in which two lines differ. */
  differences(a: object, b: object): string[] {
    const differing = (fields: CompiledField[], left: object, right: object): string[] =>
      fields.filter((field) => describe(left, [field]) !== describe(right, [field])).map(({ name }) => name);
    const returned = [...this.#returned].flatMap(({ fields }) => fields);
    const inBase = differing(this.#baseFields, this.#withoutOptional(a), this.#withoutOptional(b));
    return [...new Set([...inBase, ...differing(returned, this.#asRetrieved(a), this.#asRetrieved(b))])];
  }

  /** Those of the optional values that IR was not seen to give back, and so cannot be compared. */
  hiddenAmong(names: readonly string[]): string[] {
    const shown = [...this.#returned].flatMap(({ values }) => values.map(({ name }) => name));
    return names.filter((name) => !shown.includes(name));
  }

  #asRetrieved(record: object): object {
    return FORMS[this.#form].lines?.asRetrieved(record as LineItem) ?? record;
  }

  #withoutOptional(record: object): object {
    const shown = this.#asRetrieved(record);
    if (this.#form !== 'NRT') return shown;
    return mapIncomes(shown as LineItem, (income) =>
      income.incomeType === 'NRINT' ? { ...income, ...WITHOUT_OPTIONAL_INTEREST } : income,
    );
  }
}

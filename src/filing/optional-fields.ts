import type { LineItem } from '../returns/forms/form.js';
import type { FormName } from '../returns/forms/index.js';
import { type CompiledField, describe, fieldsOf, hashOf, optionalNamesOf } from './canonical.js';

/** The values that can be filed, but that a retrieval may not show. */

export const OPTIONAL_IN_INTEREST = [
  'imputationCredits',
  'creditRatio',
  'australianDividend',
  'australianExchangeRate',
];
export const ROYALTY_TYPES = ['ROYALT', 'COPYRT'];

interface OptionalValue {
  /** The journal stores it. */
  name: string;
  isIn(record: object): boolean;
}

/** Optional fields that IR either gives back or leaves out together. */
export interface OptionalGroup {
  /** The fields that a change to it shows in. */
  fields: CompiledField[];
  values: OptionalValue[];
  /** 0 if the record shows none of it. */
  hash(record: object): number;
}

function valueOfField(field: CompiledField): OptionalValue {
  const alone = [field];
  return { name: field.name, isIn: (record) => describe(record, alone) !== '' };
}

function hasIncome(record: object, type: string, test?: OptionalValue['isIn']): boolean {
  return (record as LineItem).incomeInformation.some((income) => income.incomeType === type && (!test || test(income)));
}

/** No retrieval shows it, because IR gives both types back as ROYALT. */
const TYPE_OF_ROYALTY: OptionalGroup = {
  fields: [],
  values: ROYALTY_TYPES.map((name) => ({ name, isIn: (record) => hasIncome(record, name) })),
  hash: () => 0,
};

export function optionalGroupsOf(form: FormName): OptionalGroup[] {
  const all = fieldsOf(form, []);
  const groups = optionalNamesOf(form).map((group): OptionalGroup => {
    const fields = all.filter(({ name }) => group.includes(name));
    return { fields, values: fields.map(valueOfField), hash: (record) => hashOf(record, fields) };
  });
  if (form !== 'NRT') return groups;
  const fields = all.filter(({ name }) => name === 'incomeInformation');
  const values = (fields[0] as CompiledField).fields
    .filter(({ name }) => OPTIONAL_IN_INTEREST.includes(name))
    .map(valueOfField)
    .map(({ name, isIn }): OptionalValue => ({ name, isIn: (record) => hasIncome(record, 'NRINT', isIn) }));
  const hash = (record: object): number => (values.some(({ isIn }) => isIn(record)) ? hashOf(record, fields) : 0);
  return [...groups, { fields, values, hash }, TYPE_OF_ROYALTY];
}

/** Finds which of the optional values any of a return's records has. */
export class OptionalValueFinder {
  readonly #all: OptionalValue[];
  #missing: OptionalValue[];

  constructor(form: FormName) {
    this.#all = optionalGroupsOf(form).flatMap(({ values }) => values);
    this.#missing = this.#all;
  }

  add(record: object): void {
    for (const value of this.#missing) {
      if (value.isIn(record)) this.#missing = this.#missing.filter((other) => other !== value);
    }
  }

  get found(): string[] {
    return this.#all.filter((value) => !this.#missing.includes(value)).map(({ name }) => name);
  }
}

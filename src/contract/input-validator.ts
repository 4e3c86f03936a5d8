import { nearestName } from '../common/nearest-name.js';
import { isRecord } from '../common/type-guards.js';
import { checkBounds, InvalidValue, readValue } from './input-value.js';
import type { Field, RecordType, ValueType } from './model.js';

/**
 * Stands in for a value that is required but missing, or was given but is unusable. It is present and falsy, so a
 * later rule neither calls the field missing nor reasons from it.
 */
const UNUSABLE = '';

export interface ValidatorOptions {
  /** False leaves required fields, counts and bounds to IR; what cannot be written faithfully is still refused. */
  bounds: boolean;
  /** `path` is relative to the record, such as `incomeInformation[0].rate`. */
  report(path: string, message: string, mend: string): void;
}

const NO_FACETS: Record<keyof ValueType, undefined> = {
  kind: undefined,
  name: undefined,
  whiteSpace: undefined,
  minLength: undefined,
  maxLength: undefined,
  pattern: undefined,
  enumeration: undefined,
  minInclusive: undefined,
  minExclusive: undefined,
  maxInclusive: undefined,
  fractionDigits: undefined,
  tidy: undefined,
};

const uniformFields = new WeakMap<RecordType, Field[]>();

/** The tables leave out what a type lacks. V8 reads objects several times faster when all have the same properties. */
function fieldsOf(record: RecordType): Field[] {
  let fields = uniformFields.get(record);
  if (fields) return fields;
  fields = record.fields.map(({ name, namespace, type, minOccurs, maxOccurs }) => {
    const uniform =
      type.kind === 'record'
        ? type
        : (Object.fromEntries(Object.entries({ ...NO_FACETS, ...type })) as unknown as ValueType);
    return { name, namespace, type: uniform, minOccurs, maxOccurs };
  });
  uniformFields.set(record, fields);
  return fields;
}

/** Copies callers' objects into the form that the encoder writes, reporting everything that does not fit the tables. */
export class InputValidator {
  readonly #options: ValidatorOptions;
  /** Kept as parts and joined only for a report, because most values have no fault. */
  readonly #path: (string | number)[] = [];

  constructor(options: ValidatorOptions) {
    this.#options = options;
  }

  /** Undefined if the input is not an object at all. */
  record(input: unknown, type: RecordType): Record<string, unknown> | undefined {
    if (!isRecord(input)) {
      this.#report(new InvalidValue('is not an object', 'Give an object with named fields.'));
      return undefined;
    }
    const output: Record<string, unknown> = {};
    let known = 0;
    for (const field of fieldsOf(type)) {
      const given = input[field.name];
      if (given !== undefined) known++;
      else if (field.minOccurs === 0) continue;
      this.#path.push(field.name);
      const value = field.maxOccurs > 1 ? this.#list(given ?? [], field) : this.#single(given, field);
      if (value !== undefined) output[field.name] = value;
      this.#path.pop();
    }
    if (Object.keys(input).length !== known) this.#reportUnknownKeys(input, type);
    return output;
  }

  #single(given: unknown, field: Field): unknown {
    if (given !== undefined && given !== null) return this.#value(given, field);
    if (field.minOccurs === 0 || !this.#options.bounds) return undefined;
    this.#report(new InvalidValue('is required', 'Add it.'));
    return UNUSABLE;
  }

  #list(given: unknown, field: Field): unknown[] {
    if (!Array.isArray(given)) {
      this.#report(new InvalidValue('is not an array', 'Put it in an array, even when there is only one.'));
      return [];
    }
    if (this.#options.bounds && given.length < field.minOccurs)
      this.#report(new InvalidValue('is required', 'Add at least one.'));
    if (this.#options.bounds && given.length > field.maxOccurs) {
      this.#report(new InvalidValue(`has ${given.length} entries`, `The gateway allows ${field.maxOccurs}.`));
      return [];
    }
    const values = new Array<unknown>(given.length);
    for (let index = 0; index < given.length; index++) {
      this.#path.push(index);
      values[index] = this.#value(given[index], field);
      this.#path.pop();
    }
    return values.includes(undefined) ? [] : values;
  }

  #value(given: unknown, { type }: Field): unknown {
    if (type.kind === 'record') return this.record(given, type);
    const value = readValue(given, type);
    const invalid = value instanceof InvalidValue ? value : this.#options.bounds && checkBounds(value, type);
    if (!invalid) return value;
    this.#report(invalid);
    return UNUSABLE;
  }

  #reportUnknownKeys(input: Record<string, unknown>, type: RecordType): void {
    const names = type.fields.map(({ name }) => name);
    for (const key of Object.keys(input)) {
      if (input[key] === undefined || names.includes(key)) continue;
      const nearest = nearestName(key, names);
      this.#path.push(key.slice(0, 64));
      this.#report(
        new InvalidValue('is not a field of this form', nearest ? `Did you mean ${nearest}?` : 'Remove it.'),
      );
      this.#path.pop();
    }
  }

  #report({ message, mend }: InvalidValue): void {
    const path = this.#path.map((part) => (typeof part === 'number' ? `[${part}]` : `.${part}`)).join('');
    const subject = this.#path.findLast((part) => typeof part === 'string') ?? 'It';
    this.#options.report(path.replace(/^\./, ''), `${subject} ${message}`, mend);
  }
}

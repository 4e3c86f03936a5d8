import fc from 'fast-check';
import { fromUnits, toUnits } from '../../src/returns/money.js';

const AWKWARD = ['&', '<', '>', '"', "'", ']]>', '&amp;', 'ā', '🥝', '12E3', 'true', '0', 'x'];

function arbitraryString(type) {
  if (type.enumeration) return fc.constantFrom(...type.enumeration);
  if (type.pattern) return fc.stringMatching(new RegExp(`^(?:${type.pattern})$`));
  const spaces = { replace: [' '], collapse: [] }[type.whiteSpace] ?? [' ', '\t', '\r', '\n'];
  return fc
    .array(fc.constantFrom(...AWKWARD, ...spaces), { minLength: type.minLength, maxLength: type.maxLength })
    .map((parts) => [...parts.join('')].slice(0, type.maxLength).join(''));
}

function arbitraryValue(type) {
  if (type.kind === 'record') return arbitraryRecord(type);
  if (type.kind === 'boolean') return fc.boolean();
  if (type.kind === 'string') return arbitraryString(type);
  if (type.kind === 'date') {
    const range = { min: new Date('1850-01-02'), max: new Date('9999-12-31'), noInvalidDate: true };
    return fc.date(range).map((date) => date.toISOString().slice(0, 10));
  }
  const places = type.kind === 'integer' ? 0 : (type.fractionDigits ?? 3);
  return fc
    .bigInt({ min: toUnits(type.minInclusive, places), max: toUnits(type.maxInclusive, places) })
    .map((units) => (places ? fromUnits(units, places) : String(units)));
}

/** Any value that the contract's table allows, with its keys in reverse order. */
export function arbitraryRecord(type) {
  const fields = type.fields.toReversed().map((field) => {
    const one = arbitraryValue(field.type);
    return [field.name, field.maxOccurs > 1 ? fc.array(one, { minLength: field.minOccurs, maxLength: 3 }) : one];
  });
  const requiredKeys = type.fields
    .filter((field) => field.minOccurs > 0 || field.maxOccurs > 1)
    .map(({ name }) => name);
  return fc.record(Object.fromEntries(fields), { requiredKeys, noNullPrototype: true });
}

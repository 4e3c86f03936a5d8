import { decimalPlaces } from '../contract/decimal.js';

/** A plain decimal as a count of its smallest unit: `toUnits('0.9123', 4)` is 9123. Throws rather than round. */
export function toUnits(decimal: string, places: number): bigint {
  const surplus = decimalPlaces(decimal) - places;
  const digits = decimal.replace('.', '');
  if (surplus <= 0) return BigInt(digits + '0'.repeat(-surplus));
  if (/[1-9]/.test(digits.slice(-surplus))) throw new RangeError(`An amount has more than ${places} decimal places`);
  return BigInt(digits.slice(0, -surplus));
}

export function fromUnits(units: bigint, places: number): string {
  const digits = (units < 0n ? -units : units).toString().padStart(places + 1, '0');
  return `${units < 0n ? '-' : ''}${digits.slice(0, -places)}.${digits.slice(-places)}`;
}

/** A double holds every whole number of this many digits exactly. */
const EXACT_DIGITS = 15;
const ZERO = '0'.charCodeAt(0);

/** The cents of an amount in the usual form, such as `1070.84`; otherwise NaN. Reading text as a bigint is slow. */
function usualCents(dollars: string): number {
  const point = dollars.length - 3;
  if (dollars[point] !== '.' || dollars.length > EXACT_DIGITS) return Number.NaN;
  let cents = 0;
  for (let index = 0; index < dollars.length; index++) {
    if (index === point) continue;
    const digit = dollars.charCodeAt(index) - ZERO;
    if (digit < 0 || digit > 9) return Number.NaN;
    cents = 10 * cents + digit;
  }
  return cents;
}

/** An absent amount is 0. */
export function toCents(dollars: string | undefined): bigint {
  if (!dollars) return 0n;
  const cents = usualCents(dollars);
  return Number.isNaN(cents) ? toUnits(dollars, 2) : BigInt(cents);
}

export function toDollars(cents: bigint): string {
  return fromUnits(cents, 2);
}

/** A whole percentage of an amount, with half-cents going away from zero. */
export function percentOf(cents: bigint, percent: bigint): bigint {
  const hundredths = cents * percent;
  return (hundredths + (hundredths < 0n ? -50n : 50n)) / 100n;
}

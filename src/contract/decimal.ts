/** Decimals as text, so that no amount ever passes through floating point. */

const PLAIN = /^(?:0|[1-9]\d*)(?:\.\d+)?$/;
const XSD_DECIMAL = /^([+-]?)(\d*)(?:\.(\d*))?$/;

/** Any XSD decimal in plain form (`+007.50` gives `7.50`), or undefined if the text is not one. */
export function plainDecimal(text: string): string | undefined {
  if (PLAIN.test(text)) return text;
  const [, sign, whole = '', fraction = ''] = XSD_DECIMAL.exec(text.trim()) ?? [];
  if (!whole && !fraction) return undefined;
  const digits = (whole.replace(/^0+/, '') || '0') + (fraction ? `.${fraction}` : '');
  return sign === '-' && !isZero(digits) ? `-${digits}` : digits;
}

/** `1.07084e+3` gives `1070.84`. Other text, and an exponent past 99, is given back as it is. */
export function withoutExponent(text: string): string {
  const [, sign, whole, fraction = '', exponent] = /^(-?)(\d+)(?:\.(\d+))?e([+-]?\d\d?)$/i.exec(text) ?? [];
  if (!whole) return text;
  const point = whole.length + Number(exponent);
  if (point <= 0) return `${sign}0.${'0'.repeat(-point)}${whole}${fraction}`;
  const digits = (whole + fraction).padEnd(point, '0');
  return `${sign}${digits.slice(0, point)}${point < digits.length ? '.' : ''}${digits.slice(point)}`;
}

export function isZero(decimal: string): boolean {
  return !/[1-9]/.test(decimal);
}

export function decimalPlaces(decimal: string): number {
  const point = decimal.indexOf('.');
  return point < 0 ? 0 : decimal.length - point - 1;
}

/** `4301.50` gives `4301.5`, and `4301.00` gives `4301`. Equal plain decimals have one shortest form. */
export function shortestDecimal(decimal: string): string {
  if (!decimal.includes('.')) return decimal;
  let end = decimal.length;
  while (decimal[end - 1] === '0') end--;
  return decimal.slice(0, decimal[end - 1] === '.' ? end - 1 : end);
}

function wholeLength(decimal: string): number {
  const point = decimal.indexOf('.');
  return point < 0 ? decimal.length : point;
}

/** Negative, zero or positive as `a` is below, equal to or above `b`. Both are plain decimals. */
export function compareDecimals(a: string, b: string): number {
  const sign = a[0] === '-' ? -1 : 1;
  if ((b[0] === '-' ? -1 : 1) !== sign) return sign;
  const byLength = wholeLength(a) - wholeLength(b);
  if (byLength !== 0) return sign * byLength;
  const [left, right] = [shortestDecimal(a), shortestDecimal(b)];
  if (left === right) return 0;
  return left < right ? -sign : sign;
}

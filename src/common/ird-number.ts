const LOWEST = '010000000';
const HIGHEST = '200000000';
const WEIGHTS = [3, 2, 7, 6, 5, 4, 3, 2];
const SECOND_WEIGHTS = [7, 4, 3, 2, 5, 2, 7, 6];

function checkDigit(digits: string, weights: number[]): number {
  let sum = 0;
  for (let index = 0; index < weights.length; index++) sum += (weights[index] as number) * Number(digits[index]);
  return (11 - (sum % 11)) % 11;
}

/** True for nine digits in IR's range with the right check digit. */
export function isValidIrdNumber(digits: string): boolean {
  if (!/^\d{9}$/.test(digits) || digits < LOWEST || digits > HIGHEST) return false;
  const first = checkDigit(digits, WEIGHTS);
  return (first === 10 ? checkDigit(digits, SECOND_WEIGHTS) : first) === Number(digits[8]);
}

export const UNKNOWN_IRD_NUMBER = '000000000';

/** `49-091-850` gives `049091850`. Text that is not 8 or 9 digits comes back as it was. */
export function tidyIrdNumber(text: string): string {
  if (/^\d{9}$/.test(text)) return text;
  const digits = text.replace(/[\s\u2010-\u2015-]/g, '');
  return /^\d{8,9}$/.test(digits) ? digits.padStart(9, '0') : text;
}

/** The IRD number in an identifier. An `ACC` identifier, such as `123752058IPS001`, starts with it. */
export function irdNumberOf({ identifier }: { identifier: string }): string {
  return identifier.slice(0, 9);
}

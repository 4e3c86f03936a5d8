export { isValidIrdNumber } from '../common/ird-number.js';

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

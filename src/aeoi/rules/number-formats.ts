import { countrySpecs } from 'ibantools';
import type { NumberFormat } from './institution.js';

/** Letters count from 10, so `GB` gives `1611`. */
function asDigits(text: string): string {
  return text.replace(/[A-Z]/g, (letter) => String(Number.parseInt(letter, 36)));
}

/** ISO 13616: a country, two check digits, and an account, which together leave 1 when divided by 97. */
export function isIban(text: string): boolean {
  return /^[A-Z]{2}\d{2}[A-Z\d]{11,30}$/.test(text) && BigInt(asDigits(text.slice(4) + text.slice(0, 4))) % 97n === 1n;
}

/** Whether its country issues IBANs of that length and pattern. Banks' own check digits within it are not judged. */
export function hasNationalIbanForm(iban: string): boolean {
  const { chars, bban_regexp: pattern } = countrySpecs[iban.slice(0, 2)] ?? {};
  return iban.length === chars && pattern !== undefined && new RegExp(pattern).test(iban.slice(4));
}

export function hasLuhnCheckDigit(digits: string): boolean {
  const weighted = [...digits].reverse().map((digit, index) => Number(digit) * (index % 2 === 0 ? 1 : 2));
  return weighted.reduce((sum, value) => sum + (value > 9 ? value - 9 : value), 0) % 10 === 0;
}

/** ISO 6166: a country, nine characters, and a Luhn check digit. */
export function isIsin(text: string): boolean {
  return /^[A-Z]{2}[A-Z\d]{9}\d$/.test(text) && hasLuhnCheckDigit(asDigits(text));
}

/** For a template. A GIIN never has the letter O. */
export const GIIN_PATTERN = String.raw`[A-NP-Z\d]{6}\.[A-NP-Z\d]{5}\.[A-NP-Z]{2}\.\d{3}`;

const WHOLE_GIIN = new RegExp(`^${GIIN_PATTERN}$`);

export const isGiin = (text: string): boolean => WHOLE_GIIN.test(text);

export const GIIN: NumberFormat = { description: 'a GIIN, of the form 98Q96B.00000.LE.999', accepts: isGiin };

/** A US taxpayer's number: 9 digits, which may be grouped as an SSN's are, or an EIN's. */
export const isUsTin = (text: string): boolean => /^(?:\d{9}|\d{3}-\d{2}-\d{4}|\d{2}-\d{7})$/.test(text);

/** The IRS's codes for why a US TIN is missing (Notices 2023-11 and 2024-78). */
const MISSING_TIN_CODES: readonly string[] = [
  '000222111',
  '222222222',
  '333333333',
  '444444444',
  '555555555',
  '666666666',
  '777777777',
  '999999999',
];

/** A program may group a code's digits as it does those of a real number. */
export const isMissingTinCode = (tin: string): boolean =>
  isUsTin(tin) && MISSING_TIN_CODES.includes(tin.replaceAll('-', ''));

/** Letters count from 10, so `GB` gives `1611`. */
function asDigits(text: string): string {
  return text.replace(/[A-Z]/g, (letter) => String(Number.parseInt(letter, 36)));
}

/** ISO 13616: a country, two check digits, and an account, which together leave 1 when divided by 97. */
function isIban(text: string): boolean {
  return /^[A-Z]{2}\d{2}[A-Z\d]{11,30}$/.test(text) && BigInt(asDigits(text.slice(4) + text.slice(0, 4))) % 97n === 1n;
}

/** ISO 6166: a country, nine characters, and a Luhn check digit. */
function isIsin(text: string): boolean {
  if (!/^[A-Z]{2}[A-Z\d]{9}\d$/.test(text)) return false;
  const weighted = [...asDigits(text)].reverse().map((digit, index) => Number(digit) * (index % 2 === 0 ? 1 : 2));
  return weighted.reduce((sum, value) => sum + (value > 9 ? value - 9 : value), 0) % 10 === 0;
}

/** The values of AcctNumberType that promise a format, each with the value for a number that lacks it. */
export const ACCOUNT_NUMBER_FORMATS = new Map([
  ['OECD601', { name: 'IBAN', accepts: isIban, otherwise: 'OECD602' }],
  ['OECD603', { name: 'ISIN', accepts: isIsin, otherwise: 'OECD604' }],
]);

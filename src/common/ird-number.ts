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

import { isCountryCode } from '../countries.js';
import { isValidIrdNumber, UNKNOWN_IRD_NUMBER } from '../ird-number.js';
import type { ResponseCode } from '../response-codes.js';
import type { LineContext } from './form.js';

export function checkIrdNumber(
  value: string | undefined,
  code: ResponseCode,
  field: string,
  context: LineContext,
): void {
  if (value && value !== UNKNOWN_IRD_NUMBER && !isValidIrdNumber(value)) context.refuse(code, field);
}

export function checkCountry(value: string | undefined, code: ResponseCode, field: string, context: LineContext): void {
  if (value && !isCountryCode(value)) context.refuse(code, field);
}

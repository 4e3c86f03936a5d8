import { InvalidValue } from '../../contract/input-value.js';
import { endOfMonth } from '../../returns/dates.js';
import type { UploadRule } from './layout.js';

/** What myIR takes in no text: anything but printable ASCII, and these few. */
const BARRED_IN_PIE_TEXT = /[^ -~]|[,[\]\\~]/;
const FIRST_YEAR_END = '2008-03-31';

const BLANK = new InvalidValue('is blank, and myIR requires it', 'Fill it in.');

export const required: UploadRule = (value) => (value === '' ? BLANK : undefined);

export function both(first: UploadRule, second: UploadRule): UploadRule {
  return (value) => first(value) ?? second(value);
}

export function atMost(length: number): UploadRule {
  return (value) =>
    value.length > length
      ? new InvalidValue(`has ${value.length} characters; myIR allows ${length}`, 'Shorten it.')
      : undefined;
}

export function plainText(length: number): UploadRule {
  const invalid = new InvalidValue('has a character that myIR does not take', 'Use ASCII, without , [ ] \\ or ~.');
  return both(atMost(length), (value) => (BARRED_IN_PIE_TEXT.test(value) ? invalid : undefined));
}

function matching(pattern: RegExp, range: string): UploadRule {
  const invalid = new InvalidValue("is out of myIR's range", `myIR takes ${range}.`);
  return both(required, (value) => (pattern.test(value) ? undefined : invalid));
}

export const signedAmount = matching(/^-?\d{1,11}\.\d\d$/, 'up to 11 digits of dollars');
export const positiveAmount = matching(/^\d{1,11}\.\d\d$/, '0.00 to 99999999999.99');
export const certificateCount = matching(/^[1-9]\d{0,7}$/, '1 to 99999999');

export const monthEnd: UploadRule = (date) =>
  date === endOfMonth(date) ? undefined : new InvalidValue("is not a month's last day", 'Correct it.');

export const yearEnd: UploadRule = (date) =>
  date.endsWith('-03-31') && date >= FIRST_YEAR_END
    ? undefined
    : new InvalidValue('is not a 31 March from 2008 on', 'Correct it.');

import { child } from '../element.js';
import { barredSequences } from './content.js';
import { docRefIdFormat } from './doc-spec.js';
import { formatted, matching, oneOf } from './elements.js';
import { messageRefIdFormat, VERSION_GIVEN } from './header.js';
import { idTemplate } from './id-template.js';
import { NO_FILLER_TIN } from './party.js';
import { type Rule, type Rules, withId } from './rule.js';

// How Sweden's and Moldova's guides want values written, where the schema leaves a choice.

export const VERSION_IS_2: Rules = [VERSION_GIVEN, withId('version-mismatch', oneOf('CRS_OECD/@version', ['2.0']))];

/** `number` names the institution's number, and `example` is one. */
export function idsWithNumberAndYear(number: string, example: string): Rules {
  const format = idTemplate(
    String.raw`{institution}\.{year}\.[A-Za-z\d]{3,}`,
    `the ReportingFI's ${number}, the period's year and three or more letters or digits, joined by full stops, such as ${example}.2025.A01`,
  );
  return [messageRefIdFormat(format), docRefIdFormat(format)];
}

export const TIMESTAMP_HAS_NO_ZONE: Rule[] = withId(
  'timestamp-format',
  formatted(
    'Timestamp',
    matching(
      /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(?:\.\d{3})?$/,
      'YYYY-MM-DDThh:mm:ss or YYYY-MM-DDThh:mm:ss.nnn, with no time zone',
    ),
  ),
);

export const NO_COMMENT_MARKS: Rules = [
  barredSequences(['&#', '#', '--', '/*']),
  {
    id: 'comment-content',
    severity: 'warning',
    description:
      'The file has a comment, or a processing instruction with #, -- or /*. A comment starts with --, and the guide does not say whether that counts',
    checkComment: (text, kind) =>
      (kind === 'comment' || /#|--|\/\*/.test(text)) && {
        message: `A ${kind} is written with #, -- or /*, which the file must not hold.`,
        mend: `Remove the ${kind}, in case the whole file is scanned.`,
      },
  },
];

export const ONE_FORM_OF_ADDRESS: Rule = {
  id: 'address-both-forms',
  severity: 'error',
  description: 'An Address has both AddressFix and AddressFree',
  on: ['AddressFree'],
  check: ({ parent }) =>
    child(parent, 'AddressFix') && {
      message: 'The address has both AddressFix and AddressFree.',
      mend: 'Keep only one, and prefer AddressFix.',
    },
};

/** `words` are the fillers of the authority's own language, in lower case. */
export function noFillerTin(words: readonly string[]): Rule {
  return {
    ...NO_FILLER_TIN,
    description: `A TIN or an IN is a filler, such as ${words[0]}, NULL, N/A or one character repeated`,
    on: ['TIN', 'Organisation/IN'],
    check(number, context) {
      const text = number.text.trim().toLowerCase();
      const isFiller = words.includes(text) || /^(.)\1{3,}$/.test(text) || NO_FILLER_TIN.check?.(number, context);
      const mend = 'Give the real number. If there is none, leave the element out.';
      return isFiller && { message: `${number.name} is a filler, not a tax number.`, mend };
    },
  };
}

export const PAYMENT_NOT_ZERO: Rule = {
  id: 'payment-zero',
  severity: 'warning',
  description: 'PaymentAmnt is zero, which is right only in place of a negative amount',
  on: ['PaymentAmnt'],
  check: ({ text }) =>
    text === '0' && {
      message: 'PaymentAmnt is zero.',
      mend: 'Leave the Payment out if nothing was paid. Keep it if the amount was negative.',
    },
};

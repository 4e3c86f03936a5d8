import { PAYMENT_NOT_NEGATIVE } from '../rules/account.js';
import { formatted, matching, required } from '../rules/elements.js';
import { BORN_FROM_1900, bornBy } from '../rules/party.js';
import { type Rule, type Rules, withId, withMend } from '../rules/rule.js';

// Rules on which Sweden's and Moldova's guides agree.

export const BIRTH_DATE_RULES: Rules = [
  withId(
    'birth-date-missing',
    required('Individual', 'BirthInfo/BirthDate', 'Add it. If it is unknown, write 1900-01-01.'),
  ),
  withMend('Give the real date. If it is unknown, or really is earlier, write 1900-01-01.', BORN_FROM_1900),
  bornBy('the year of sending'),
];

export const NEGATIVE_PAYMENT_IS_ZERO: Rule = withMend('Report a negative payment as 0.00.', PAYMENT_NOT_NEGATIVE);

export const DATES_HAVE_NO_ZONE: Rule = formatted(
  ['ReportingPeriod', 'BirthDate'],
  matching(/^\d{4}-\d\d-\d\d$/, 'YYYY-MM-DD, with no time zone'),
);

export const FLAGS_ARE_WORDS: Rule = formatted(['AccountNumber/@UndocumentedAccount', 'AccountNumber/@ClosedAccount'], {
  description: 'true as the word, not as 1',
  accepts: (_value, _context, { written }) => written.trim() !== '1',
});

export const ONLY_VALUES_ARE_SCANNED = 'There is no #, -- or /* in a namespace or in xsi:schemaLocation.';

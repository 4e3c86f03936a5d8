import { PAYMENT_NOT_NEGATIVE } from '../rules/account.js';
import { formatted, matching, required } from '../rules/elements.js';
import { BORN_FROM_1900, bornBy } from '../rules/party.js';
import { listOf, type Rule, type Rules, withId } from '../rules/rule.js';

// Rules on which Sweden's and Moldova's guides agree.

/** For a rule on elements whose usual mend is not what the guide asks for. */
export function withMend(mend: string, rule: Rule): Rule {
  return {
    ...rule,
    check: (element, context) => listOf(rule.check?.(element, context)).map((fault) => ({ ...fault, mend })),
  };
}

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

/** Anywhere else, a bare & or < is not well-formed XML. */
export const NO_MARKUP_IN_CDATA: Rule = {
  id: 'unescaped-character',
  severity: 'error',
  description: 'A value has & or <, not escaped, in a CDATA section',
  on: ['*'],
  check({ name, written }) {
    const found = !name.startsWith('@') && /<|&(?!#|(?:amp|lt|gt|apos|quot);)/.exec(written)?.[0];
    const mend = 'Write the value without CDATA, with &amp; for & and &lt; for <.';
    return found && { message: `${name} holds ${found}, not escaped.`, mend };
  },
};

export const ONLY_VALUES_ARE_SCANNED =
  'There is no #, -- or /* outside the values, as in a namespace, xsi:schemaLocation or &#13; between elements.';

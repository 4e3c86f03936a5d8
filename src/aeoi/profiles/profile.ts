import type { Element } from '../element.js';
import { IBAN_SUITS_ITS_COUNTRY } from '../rules/account.js';
import { type BuiltInId, builtIn, FILE_RULES } from '../rules/built-in.js';
import { NO_CONTROL_CHARACTERS, NO_GARBLED_TEXT } from '../rules/content.js';
import type { Context } from '../rules/context.js';
import { NO_TEST_DATA } from '../rules/doc-spec.js';
import { notBlank } from '../rules/elements.js';
import { packedAs } from '../rules/file.js';
import { firstYear, PERIOD_HAS_ENDED, TIMESTAMP_NOT_FAR_AHEAD, VERSION_MATCHES_SCHEMA } from '../rules/header.js';
import { NIL_REPORT_HAS_NO_ACCOUNTS } from '../rules/institution.js';
import { BORN_FROM_1900, bornBy, NO_FILLER_NAME, NO_FILLER_TIN, NO_REPEATED_TIN } from '../rules/party.js';
import { asWarning, flatten, type Rule, type Rules } from '../rules/rule.js';
import { ACCOUNTS_REPORTED_ONCE, NIL_REPORT_FOLLOWS_NO_ACCOUNTS, NO_ACCOUNT_TWICE } from '../rules/same-institution.js';
import type { SchemaName } from '../schema/schemas.js';
import type { DisclosureRegime } from '../types.js';

/** One authority's rules for one kind of file. */
export interface Profile {
  regime: DisclosureRegime;
  /** Those that the authority takes. */
  schemas: readonly SchemaName[];
  /** The institution's own number, if it is valid. Ids are built from it, and the history tells institutions by it. */
  institutionNumber(institution: Element, context: Context): string | undefined;
  /** Set this if a file with an accepted MessageRefId replaces the earlier one. It says whether this file still may. */
  mayReplaceFile?(context: Context): boolean;
  rules: readonly Rule[];
}

/** All that differs from one tax authority to the next. */
export interface Authority {
  name: string;
  /** The TransmittingCountry of its files. */
  country: string;
  /** The guides that its rules come from, with their dates. */
  guides: string;
  /** Reading stops past this many bytes of XML. */
  maxFileBytes: number;
  profiles: readonly [Profile, ...Profile[]];
  /** The guides' rules that cannot be judged offline, each as a sentence with any code. */
  notChecked: readonly string[];
}

export const MEBIBYTE = 1024 * 1024;

/** For an authority whose guide states no limit. */
export const DEFAULT_MAX_FILE_BYTES = 350 * MEBIBYTE;

/** Plain mistakes, which are worth a warning even where a guide does not speak of them. */
const COMMON_RULES: Rule[] = asWarning(
  packedAs('none'),
  VERSION_MATCHES_SCHEMA,
  PERIOD_HAS_ENDED,
  // The first year of FATCA, which is the older of the two.
  firstYear(2014),
  TIMESTAMP_NOT_FAR_AHEAD,
  NO_TEST_DATA,
  NIL_REPORT_HAS_NO_ACCOUNTS,
  NO_CONTROL_CHARACTERS,
  NO_GARBLED_TEXT,
  NO_FILLER_NAME,
  notBlank('FirstName', 'LastName', 'Name', 'AddressFree', 'City', 'AccountNumber'),
  NO_FILLER_TIN,
  NO_REPEATED_TIN,
  BORN_FROM_1900,
  bornBy('the day of sending'),
  builtIn(
    'doc-ref-id-repeated',
    'corr-doc-ref-id-repeated',
    'message-ref-id-reused',
    'doc-ref-id-reused',
    'correction-unknown',
    'correction-superseded',
    'correction-wrong-element',
    'correction-other-period',
    'correction-other-institution',
    'resend-other-period',
  ),
  IBAN_SUITS_ITS_COUNTRY,
  NO_ACCOUNT_TWICE,
  ACCOUNTS_REPORTED_ONCE,
  NIL_REPORT_FOLLOWS_NO_ACCOUNTS,
).map((rule) => ({
  ...rule,
  description: `${rule.description}. This warning is ours, not the guide's`,
  isFallback: true,
  isCommon: true,
}));

/** These two look at more than a guide's rule of the same id may, so they stay beside it. */
const ALWAYS_KEPT = ['blank-value', 'control-character'];

/**
 * A profile's own rules, with the file's rules and the common warnings for which it has no rule of the same id.
 * `without` names common warnings that do not suit the authority.
 */
export function ruleList(rules: Rules, without: readonly string[] = []): Rule[] {
  const own = flatten(rules);
  const isWanted = ({ id }: Rule): boolean =>
    !without.includes(id) && (ALWAYS_KEPT.includes(id) || !own.some((rule) => rule.id === id));
  const isUnlisted = (fileRule: Rule): boolean => !own.some((rule) => rule.builtIn === fileRule.builtIn);
  const fileRules = builtIn(...(Object.keys(FILE_RULES) as BuiltInId[]));
  return [...fileRules.filter(isUnlisted), ...own, ...COMMON_RULES.filter(isWanted)];
}

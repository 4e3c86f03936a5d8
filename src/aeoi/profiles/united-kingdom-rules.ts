import { type Action, actionOf } from '../doc-type.js';
import { child, children, childValue, type Element, labelOf, recordOf } from '../element.js';
import type { Submission } from '../history/file.js';
import { anyOf } from '../problem-list.js';
import { type Entry, placeOfEntry } from '../record-index.js';
import { accountNumberFormat, holderTypeOf } from '../rules/account.js';
import { ALL_MARKUP, barredInComments, barredSequences, escaped, onlyCharacters } from '../rules/content.js';
import type { Context } from '../rules/context.js';
import { filesUnder } from '../rules/corrections.js';
import { CORR_DOC_REF_ID_ONLY_IN_CORRECTIONS } from '../rules/doc-spec.js';
import {
  atMostOne,
  type Format,
  formatted,
  listPaths,
  matching,
  notBlank,
  type Paths,
  required,
} from '../rules/elements.js';
import { NO_COMMENTS } from '../rules/fatca.js';
import { fileName } from '../rules/file.js';
import { SENDER_GIVEN, senderFormat } from '../rules/header.js';
import { institutionCountry } from '../rules/institution.js';
import { type Fault, type Rule, type Rules, withId, withNote } from '../rules/rule.js';

// What HMRC's profiles share. Its CRS and FATCA rules are much alike, but are numbered differently.

/** The day on which the OECD's and the IRS's schemas take over from HMRC's combined one. */
export const CHANGEOVER = '2027-01-01';

export const SENT_FROM_CHANGEOVER: Rule = {
  id: 'schema-not-yet-accepted',
  severity: 'warning',
  description: `The file is sent before ${CHANGEOVER}, when HMRC starts to take this schema`,
  checkFile: ({ today }) =>
    today < CHANGEOVER && {
      message: `HMRC takes this schema only from ${CHANGEOVER}, and the day of sending is ${today}.`,
      mend: "Until then, use HMRC's combined schema. If you will send the file later, give that day with --as-of.",
    },
};

/** HMRC does not look at check digits. */
const NUMBER_SHAPES = { IBAN: /^[A-Z]{2}\d{2}[A-Za-z\d]{1,30}$/, ISIN: /^[A-Z]{2}[A-Za-z\d]{9}\d$/ };

export const hasShapeOf = (kind: 'IBAN' | 'ISIN', text: string): boolean => NUMBER_SHAPES[kind].test(text);

export function numberShaped(kind: 'IBAN' | 'ISIN'): Rules {
  const rule = accountNumberFormat(kind, (text) => hasShapeOf(kind, text));
  return withNote('Only its shape counts, not its check digits', rule);
}

/** These are barred even when they are escaped. */
export function barredCharacters(characters: string, paths: Paths): Rule {
  const pattern = new RegExp(`[${characters.replace('\\', '\\\\')}]`);
  return {
    id: 'barred-character',
    severity: 'error',
    description: `${listPaths(paths)} holds ${anyOf([...characters])}, escaped or not`,
    on: [paths].flat(),
    check(element) {
      const found = pattern.exec(element.text)?.[0];
      const message = found && `${labelOf(element)} holds ${found}, which is not allowed even if it is escaped.`;
      return message && { message, mend: 'Remove it.' };
    },
  };
}

export const MARKUP_CHARACTERS = `&<>'"`;
export const BARRED_SEQUENCES = ['--', '&#', '/*'];

/** Unlike `only`, this costs next to nothing for a rule that sees every value. */
export function outsideHeader(rule: Rule): Rule {
  return {
    ...rule,
    description: `${rule.description}, outside MessageSpec`,
    check(element, context) {
      const faults = rule.check?.(element, context);
      return faults && recordOf(element).name !== 'MessageSpec' && faults;
    },
  };
}

/** An id is refused for the same characters by another rule. */
export const ESCAPED: Rule = { ...escaped(ALL_MARKUP), isFallback: true };

export const SAFE_TEXT: Rules = [
  outsideHeader(barredSequences(BARRED_SEQUENCES)),
  barredCharacters(MARKUP_CHARACTERS, ['MessageRefId', 'DocRefId']),
  NO_COMMENTS,
  barredInComments(/&#|\/\*/, '&# or /*'),
];

/** Unicode also counts digits, #, *, ©, ® and ™ as emoji, but they are drawn so only before U+FE0F. */
const EMOJI = /[^\P{Emoji}\d#*©®™]|\uFE0F/u;

export const NO_EMOJI: Rules = [
  { ...onlyCharacters(EMOJI, 'characters that are not emoji'), description: 'A value holds an emoji' },
  barredInComments(EMOJI, 'an emoji'),
];

const REQUIRED_TEXT = ['SendingCompanyIN', 'MessageRefId', 'DocRefId', 'CorrDocRefId', 'AccountNumber', 'TIN'];

export const requiredTextGiven = (...more: string[]): Rule => ({
  ...notBlank(...REQUIRED_TEXT, ...more, 'Name', 'FirstName', 'LastName', 'AddressFix/City'),
  isFinal: true,
});

const FI_ID = matching(/^\S{13}$/, 'the FI ID that HMRC gave the institution, which has 13 characters');

export const SENDER_IS_FI_ID: Rules = [SENDER_GIVEN, senderFormat(FI_ID)];

/** HMRC knows an institution by its FI ID, which only the header gives. */
export function fiIdOf(institution: Element, context: Context): string | undefined {
  const id = childValue(context.header, 'SendingCompanyIN');
  return id && FI_ID.accepts(id, context, institution) ? id : undefined;
}

/** It is also the file's name. */
export const MESSAGE_REF_ID_CHARACTERS: Rule = barredCharacters(`${MARKUP_CHARACTERS}:/\\|?*`, 'MessageRefId');

export const NAMED_AFTER_MESSAGE: Rule = fileName('as its MessageRefId, followed by .xml', (name, { header }) => {
  const id = childValue(header, 'MessageRefId');
  return id === undefined || name.replace(/\.xml$/i, '.xml') === `${id}.xml`;
});

const YEAR_END: Format = matching(/^\d{4}-12-31$/, 'the last day of a year, as YYYY-12-31 with no time zone');

export const PERIOD_IS_YEAR_END: Rules = withId('reporting-period', formatted('ReportingPeriod', YEAR_END));

export const RESIDENT_IN_GB: Rules = [
  institutionCountry('GB'),
  { ...atMostOne('ReportingFI', 'ResCountryCode'), isFallback: true },
];

export const ADDRESS_IS_FIXED: Rules = withId(
  'address-incomplete',
  required('Address', 'AddressFix', 'Add it, with at least the City.'),
);

export function noCorrDocRefIdIf(action: Action): Rule {
  const rule = CORR_DOC_REF_ID_ONLY_IN_CORRECTIONS;
  return {
    ...rule,
    description: `A ${action} record has a CorrDocRefId`,
    check: (id, context) => actionOf(recordOf(id)) === action && rule.check?.(id, context),
  };
}

/** Finds the organisation that holds an account, if it has one of these values of AcctHolderType. */
export function organisationOfType(...types: string[]): (account: Element) => Element[] {
  return (account) =>
    types.includes(holderTypeOf(account)?.text ?? '') ? children(child(account, 'AccountHolder'), 'Organisation') : [];
}

/** The holder, controlling persons and substantial owners of an account that are individuals. */
export function individualsOf(account: Element): Element[] {
  return account.children.flatMap((party) => child(party, 'Individual') ?? []);
}

type Comparison = (entry: Entry, earlier: Entry, file: Submission, thisFile: Submission) => Fault | false;

/**
 * Compares each resent or corrected `element` with the accepted record that it names. The built-in rules cannot give
 * one code to a ReportingFI and another to an AccountReport.
 */
export function againstEarlier(id: string, description: string, element: string, compare: Comparison): Rule {
  return {
    id,
    severity: 'error',
    description,
    async checkHistory({ file: thisFile, current, eachRecord }) {
      const [first] = current.byDocRefId.values();
      if (current.byCorrDocRefId.size === 0 && first?.action !== 'resent') return undefined;
      // A resent record stands in the history many times.
      const faults = new Map<Entry, Fault>();
      await eachRecord((earlier, file) => {
        const isResent = first?.action === 'resent' && first.docRefId === earlier.docRefId;
        const entry = isResent ? first : current.byCorrDocRefId.get(earlier.docRefId);
        const fault = entry?.element === element && compare(entry, earlier, file, thisFile);
        if (entry && fault) faults.set(entry, { ...fault, at: placeOfEntry(entry) });
      });
      return [...faults.values()];
    },
  };
}

/** Whether two files are known to be of one FI ID and one period. */
export function isSameReturn(file: Submission, other: Submission): boolean {
  return (['institution', 'period'] as const).every((field) => file[field] && file[field] === other[field]);
}

/** An institution may send itself as new data more than once in a period, each time with accounts of its own. */
export const CORRECTED_UNDER_OWN_INSTITUTION: Rule = {
  id: 'correction-other-report',
  severity: 'error',
  description:
    'The CorrDocRefId of an AccountReport names an account that was sent under another ReportingFI record of this FI ID and period',
  async checkHistory(history) {
    const { file: thisFile, current, eachRecord } = history;
    const [institution] = current.byDocRefId.values();
    if (!institution || current.byCorrDocRefId.size === 0) return undefined;
    const files = await filesUnder(institution.corrDocRefId ?? institution.docRefId, history);
    // Unless the history leads back to the institution's first file, the account may be in a file that is cut off.
    let isTraced = false;
    const faults: Fault[] = [];
    await eachRecord(({ element, action, docRefId }, file) => {
      if (!isSameReturn(file, thisFile)) return;
      isTraced ||= element === 'ReportingFI' && action === 'new' && files.has(file.digest);
      const entry = current.byCorrDocRefId.get(docRefId);
      if (entry?.element !== 'AccountReport' || element !== entry.element || files.has(file.digest)) return;
      faults.push({
        at: placeOfEntry(entry),
        message: `CorrDocRefId names an account of ${file.messageRefId}, which has another ReportingFI record.`,
        mend: "Move it to a file whose ReportingFI names that file's, in its latest form.",
      });
    });
    return isTraced && faults;
  },
};

export function correctedInSamePeriod(element: string): Rule {
  return againstEarlier(
    'correction-other-period',
    `The CorrDocRefId of the ${element} names a record of another reporting period`,
    element,
    ({ action }, _earlier, { period, messageRefId }, thisFile) =>
      action !== 'resent' &&
      period !== undefined &&
      thisFile.period !== undefined &&
      period !== thisFile.period && {
        message: `CorrDocRefId names a record of ${messageRefId}, whose period ends on ${period}.`,
        mend: "Name this period's record, or correct that period in a file of its own.",
      },
  );
}

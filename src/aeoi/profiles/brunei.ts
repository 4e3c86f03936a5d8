import { copyOfText } from '../../common/text.js';
import { actionOf } from '../doc-type.js';
import { child, children, childValue, docRefIdOf, type Element } from '../element.js';
import { digestOfText } from '../history/digest.js';
import type { Place } from '../problem-list.js';
import * as account from '../rules/account.js';
import { builtIn } from '../rules/built-in.js';
import { remembered } from '../rules/context.js';
import { INSTITUTION_DELETED_LAST } from '../rules/corrections.js';
import * as docSpec from '../rules/doc-spec.js';
import { atMostOne, barred, type Format } from '../rules/elements.js';
import { atMostAccounts, fileName, nearSizeLimit } from '../rules/file.js';
import * as header from '../rules/header.js';
import { idTemplate, UUID } from '../rules/id-template.js';
import { accountsGiven, INSTITUTION_GIVEN, ONE_REPORTING_GROUP, taxNumbersOf } from '../rules/institution.js';
import { isIban, isIsin } from '../rules/number-formats.js';
import { asWarning, type Rule, withNote } from '../rules/rule.js';
import { readValue } from '../schema/values.js';
import { type Authority, MEBIBYTE, type Profile, ruleList } from './profile.js';

// The guide gives no error codes.

const REGISTRATION = String.raw`(?:P|RC|RFC)\d{8}`;
const AS_NUMBER = new RegExp(`^${REGISTRATION}$`);
const IN_DOC_REF_ID = new RegExp(String.raw`(?<=^BN)${REGISTRATION}(?=\.)`);

/** The guide does not say that the IN is the registration number, so the institution's DocRefId may have to tell it. */
const registrationOf = (institution: Element): string | undefined =>
  taxNumbersOf(institution).find(({ text }) => AS_NUMBER.test(text))?.text ??
  IN_DOC_REF_ID.exec(docRefIdOf(institution) ?? '')?.[0];

const NUMBER_IS = "The number is the institution's registration number: P, RC or RFC, and 8 digits";

const DOC_REF_ID = idTemplate(
  String.raw`BN(?=${REGISTRATION}\.){institution}\.${UUID}`,
  `BN<number>.<GUID>. ${NUMBER_IS}`,
);

const MESSAGE_LAYOUT = idTemplate(
  String.raw`BN\d{4}BN_(?=${REGISTRATION}_){institution}_\d{4}-\d\d-\d\d_(?:[01]\d|2[0-3])-[0-5]\d-[0-5]\d`,
  `BN<reporting year>BN_<number>_<YYYY-MM-DD_hh-mm-ss>. ${NUMBER_IS}`,
);

const isDate = (text: string): boolean => readValue(text, { kind: 'date' }) !== undefined;

const MESSAGE_REF_ID: Format = {
  description: MESSAGE_LAYOUT.description,
  accepts(id, context) {
    const [year, day] = [id.slice(2, 6), id.slice(-19, -9)];
    const isKnownYear = [context.period ?? year, day].some((date) => date.startsWith(year));
    return MESSAGE_LAYOUT.accepts(id, context) && isDate(day) && isKnownYear;
  },
};

const YEAR_IS_REPORTING_YEAR: Rule = {
  id: 'reporting-period-mismatch',
  severity: 'warning',
  description:
    "MessageRefId starts with the year in which it was made, not the reporting year. The guide's own example does so",
  on: ['MessageRefId'],
  isFallback: true,
  check: ({ text }, { period }) =>
    period &&
    !period.startsWith(text.slice(2, 6)) && {
      message: 'The year in MessageRefId is not that of ReportingPeriod.',
      mend: `Start it with BN${period.slice(0, 4)}BN.`,
    },
};

function isAdvisedName(name: string): boolean {
  const date = /^.+?(\d\d)(\d\d)(\d{4})(?:Part\d+)?\.xml$/i.exec(name)?.slice(1).reverse().join('-');
  return date !== undefined && isDate(date);
}

const NEW_ID_IN_EACH_PART: Rule = {
  id: 'resend-not-allowed',
  severity: 'error',
  description: 'A file of new data resends its ReportingFI with OECD0',
  on: ['ReportingFI/DocSpec/DocTypeIndic'],
  check: (_indicator, context) =>
    context.institution?.docType === 'OECD0' &&
    header.messageTypeOf(context) === 'CRS701' && {
      message: 'The ReportingFI cannot be resent in a file of new data.',
      mend: 'Mark it OECD1, with a new DocRefId in each file.',
    },
};

/** How one passive entity's account is reported for one of its countries of residence. */
interface EntityReports {
  hasControllerThere?: boolean;
  /** A CRS101 report whose controlling person lives elsewhere. */
  withControllerElsewhere?: Place;
  asCrs103?: Place;
}

const entityReports = (): Map<string, EntityReports> => new Map();

const PASSIVE_ENTITY_REPORTS: Rule = {
  id: 'passive-entity-reports',
  severity: 'warning',
  description:
    'A foreign CRS101 holder has no CRS103 report though a controlling person lives in another country, or has one ' +
    'though all live in its own. The country may not be reportable, and another file may hold more reports',
  on: ['AccountReport'],
  check(report, context) {
    const [holder, type] = [account.holderOf(report), account.holderTypeOf(report)];
    if (!type || !['CRS101', 'CRS103'].includes(type.text) || actionOf(report) !== 'new') return undefined;
    const controllers = account.ownersOf(report).flatMap((owner) => account.partyIn(owner) ?? []);
    const at = { line: type.line, path: 'AccountReport/AccountHolder', docRefId: copyOfText(docRefIdOf(report) ?? '') };
    const all = remembered(context, entityReports);
    for (const { text: country } of children(holder, 'ResCountryCode').filter(({ text }) => text !== 'BN')) {
      const key = digestOfText([childValue(report, 'AccountNumber'), child(holder, 'Name')?.text, country].join('\n'));
      const reports = all.get(key) ?? {};
      all.set(key, reports);
      if (type.text === 'CRS103') reports.asCrs103 ??= at;
      else if (controllers.some((it) => !account.livesIn(it, country))) reports.withControllerElsewhere ??= at;
      else reports.hasControllerThere = true;
    }
    return undefined;
  },
  checkFile: (context) =>
    [...remembered(context, entityReports).values()].map(({ hasControllerThere, withControllerElsewhere, asCrs103 }) =>
      withControllerElsewhere
        ? !asCrs103 && {
            at: withControllerElsewhere,
            message:
              'The holder and its controlling person live in different countries, but there is no CRS103 report.',
            mend: 'If the holder is itself reportable, report the account again as CRS103, with no controlling person.',
          }
        : hasControllerThere &&
          asCrs103 && {
            at: asCrs103,
            message: 'The account is also reported as CRS101, with a controlling person in the same country.',
            mend: 'Keep only the CRS101 report.',
          },
    ),
};

/** Brunei's guide says that it largely follows the OECD's, without saying which of these its portal applies. */
const OECD_RULES: Rule[] = withNote(
  "This is from the OECD's guide, which Brunei's largely follows",
  asWarning(
    barred('CorrMessageRefId', 'Sponsor', 'Intermediary', 'PoolReport'),
    ONE_REPORTING_GROUP,
    [account.accountNumberFormat('IBAN', isIban), account.accountNumberFormat('ISIN', isIsin)],
    [account.BALANCE_NOT_NEGATIVE, account.CLOSED_ACCOUNT_IS_EMPTY, account.undocumentedCountry('BN')],
    [docSpec.NEW_DATA_OR_CORRECTIONS, INSTITUTION_DELETED_LAST],
    builtIn('correction-of-deletion', 'resend-unknown', 'resend-changed', 'resend-superseded'),
  ),
);

const CRS: Profile = {
  regime: 'CRS',
  schemas: ['crs-2.0'],
  institutionNumber: registrationOf,
  rules: ruleList([
    nearSizeLimit(100),
    atMostAccounts(1000),
    withNote(
      'The guide only encourages this',
      asWarning(
        fileName('with your initials, the date as DDMMYYYY and any part, such as ABB15062026Part1.xml', isAdvisedName),
      ),
    ),
    header.transmittingCountry('BN'),
    header.receivingCountry('BN'),
    header.messageRefIdFormat(MESSAGE_REF_ID),
    YEAR_IS_REPORTING_YEAR,
    header.periodEnds('12-31'),
    header.firstYear(2017),
    withNote('A nil return is not uploaded', header.noNilFile('Enter a nil return in the portal.')),
    INSTITUTION_GIVEN,
    accountsGiven(['OECD0', 'OECD1']),
    docSpec.docRefIdFormat(DOC_REF_ID),
    builtIn('message-ref-id-reused', 'doc-ref-id-repeated', 'doc-ref-id-reused'),
    [NEW_ID_IN_EACH_PART, docSpec.ONLY_INSTITUTION_RESENT],
    docSpec.CORR_DOC_REF_ID_GIVEN,
    docSpec.CORR_DOC_REF_ID_ONLY_IN_CORRECTIONS,
    builtIn('correction-unknown', 'correction-superseded', 'correction-wrong-element'),
    builtIn('corr-doc-ref-id-repeated', 'corr-doc-ref-id-same-file'),
    account.ownersGivenFor(['CRS101']),
    atMostOne('AccountReport', 'ControllingPerson', 'Give each one an AccountReport of its own.'),
    withNote(
      "The OECD's guide bars this; Brunei's is unclear",
      asWarning(account.noOwnersFor(['Individual', 'CRS102', 'CRS103'])),
    ),
    PASSIVE_ENTITY_REPORTS,
    OECD_RULES,
  ]),
};

export const BRUNEI: Authority = {
  name: 'Brunei Darussalam, Revenue Division of the Ministry of Finance and Economy',
  country: 'BN',
  guides: 'CRS return guide for reporting financial institutions (undated; for filing from 2021)',
  maxFileBytes: 100 * MEBIBYTE,
  profiles: [CRS],
  notChecked: [
    "The registration number is the institution's own.",
    'A holder or a controlling person is resident in a reportable jurisdiction.',
    "The rest of the OECD's CRS user guide 3.0, which Brunei's guide follows but does not repeat.",
    'The return is sent by 30 June of the year after the reporting year.',
  ],
};

import { child, children, childValue, type Element, recordOf } from '../element.js';
import { timeOf } from '../history/submission.js';
import * as account from '../rules/account.js';
import { builtIn } from '../rules/built-in.js';
import { sentFrom } from '../rules/context.js';
import { INSTITUTION_DELETED_LAST } from '../rules/corrections.js';
import * as docSpec from '../rules/doc-spec.js';
import { barred, formatted, matching, notBlank, required } from '../rules/elements.js';
import { fileName } from '../rules/file.js';
import * as header from '../rules/header.js';
import { idTemplate } from '../rules/id-template.js';
import * as institution from '../rules/institution.js';
import { isIban, isIsin } from '../rules/number-formats.js';
import { issuerGiven, NO_FILLER_TIN, noSmfNameType } from '../rules/party.js';
import { passiveEntityReportedTwice } from '../rules/passive-entities.js';
import { ORGANISATION_HAS_RESIDENCE, REPORTED_PARTIES, residentBeyond } from '../rules/residence.js';
import { asWarning, type Condition, only, type Rule, type Rules, withNote } from '../rules/rule.js';
import { type Authority, DEFAULT_MAX_FILE_BYTES, ruleList } from './profile.js';

/** The guide writes an operator code both with and without SM before it. */
const digitsOf = (code: string | undefined): string | undefined => /^(?:SM)?(\d{5})$/.exec(code ?? '')?.[1];

const OPERATOR_CODE: institution.NumberFormat = {
  description: 'an operator code (COE), as 5 digits with or without SM before them',
  accepts: (text) => digitsOf(text) !== undefined,
  issuer: 'SM',
};

const dateWith = (dash: string): string =>
  String.raw`\d{4}${dash}(?!02${dash}3|(?:0[469]|11)${dash}31)(?:0[1-9]|1[0-2])${dash}(?:0[1-9]|[12]\d|3[01])`;
const timeWith = (dash: string): string => String.raw`(?:[01]\d|2[0-3])${dash}[0-5]\d${dash}[0-5]\d`;

/** The guide's plus signs may only mean "followed by", so another separator, or none, will do. */
const FILE_NAME = idTemplate(
  String.raw`(?:SM)?(?=\d{5})(?:{sender}|{institution})[-+_ ]?${dateWith('-')}[-+_ ]?${timeWith('-')}\.(?:xml|XML)`,
  'with the operator code, the date and the time, such as 54321+2026-03-16+09-30-00.xml',
  { fields: { sender: (context) => digitsOf(childValue(context.header, 'SendingCompanyIN')) } },
);

/** After a weekend, 1 April is a holiday in San Marino, and Easter Monday may follow it. */
function lastDayIn(year: number): string {
  const isWeekend = [0, 6].includes(new Date(Date.UTC(year, 2, 31)).getUTCDay());
  return `${year}-${isWeekend ? '04-03' : '03-31'}`;
}

const CORRECTION_HAS_OWN_TIMESTAMP: Rule = {
  id: 'timestamp-not-later',
  severity: 'error',
  description: "A correction has the Timestamp of one of the institution's accepted files",
  checkHistory({ file: { messageType, institution, timestamp }, files }, context) {
    const original = files.find((it) => it.institution === institution && timeOf(it.timestamp) === timeOf(timestamp));
    if (messageType !== 'CRS702' || !original) return undefined;
    const message = `Timestamp is that of the accepted file ${original.messageRefId}.`;
    return { at: child(context.header, 'Timestamp'), message, mend: 'Write the time at which this file was made.' };
  },
};

const HEADER: Rules = [
  fileName(FILE_NAME.description, FILE_NAME.accepts),
  header.SENDER_GIVEN,
  header.senderFormat(OPERATOR_CODE),
  header.transmittingCountry('SM'),
  header.receivingCountry('SM'),
  header.messageRefIdFormat(
    idTemplate(
      String.raw`SM_\d{4}_${dateWith('')}${timeWith('')}_SM(?=\d{5}$){institution}`,
      "SM, a year, the time as YYYYMMDDhhmmss, and SM with the ReportingFI's operator code, such as SM_2025_20260316093000_SM54321",
    ),
  ),
  withNote(
    "The guide's text asks for that year, but its example has the next",
    asWarning(header.messageRefIdFormat(idTemplate('SM_{year}_.*', "an id that starts with SM and the period's year"))),
  ).map((rule) => ({ ...rule, isFallback: true })),
  withNote(
    'The guide has nil reports sent by post or email, and does not speak of a nil file',
    asWarning(header.noNilFile('Send the nil report, with its reason, by registered post or email.')),
  ),
  formatted(['ReportingPeriod', 'BirthDate'], matching(/^\d{4}-\d\d-\d\d$/, 'YYYY-MM-DD, with no time zone')),
  header.firstReportDue('31 March of the year after the period, or the next working day', lastDayIn),
  CORRECTION_HAS_OWN_TIMESTAMP,
];

const INSTITUTION: Rules = [
  withNote(
    'The guide only implies it, and lets a trust give its tax code',
    asWarning(institution.institutionNumber(OPERATOR_CODE), issuerGiven('ReportingFI/IN')),
  ),
  {
    id: 'institution-number-type',
    severity: 'warning',
    description: "The INType of the ReportingFI's operator code is neither COE nor, as in the guide's example, TIN",
    on: ['ReportingFI/IN'],
    check: ({ text, attributes: { INType = '' } }) =>
      OPERATOR_CODE.accepts(text) &&
      !['COE', 'TIN'].includes(INType) && {
        message: 'IN is not marked as an operator code.',
        mend: 'Write INType="COE".',
      },
  },
];

const IDS: Rules = [
  docSpec.docRefIdFormat(
    idTemplate(
      String.raw`SM_{year}_SM(?=\d{5}_\w\w_\d+_SM$){institution}_{kind}_\d+_SM`,
      "SM, the period's year, SM with the ReportingFI's operator code, FI or AR, a number and SM, such as SM_2025_SM54321_AR_1_SM",
      { kinds: { ReportingFI: 'FI', AccountReport: 'AR' } },
    ),
  ),
  docSpec.accountsNumberedInTurn(/_AR_(\d+)_SM$/),
  builtIn('message-ref-id-reused', 'doc-ref-id-repeated', 'doc-ref-id-reused'),
  docSpec.NO_TEST_DATA,
  docSpec.docTypesByMessageType({ CRS701: ['OECD1'], CRS702: ['OECD0', 'OECD2', 'OECD3'] }),
  docSpec.ONLY_INSTITUTION_RESENT,
  {
    id: 'resend-not-allowed',
    severity: 'warning',
    description:
      "The ReportingFI is resent as OECD0. The guide lets no DocRefId be sent twice, but refers to the OECD's user guide, which lets this one be",
    on: ['ReportingFI/DocSpec/DocTypeIndic'],
    isFallback: true,
    check: ({ text }) =>
      text === 'OECD0' && {
        message: 'OECD0 sends a DocRefId again, which the guide does not provide for.',
        mend: 'Ask the Liaison Office whether it takes OECD0 for an unchanged ReportingFI.',
      },
  },
  withNote(
    "The guide leaves this to the OECD's user guide",
    asWarning(
      institution.INSTITUTION_GIVEN,
      institution.institutionCountry('SM'),
      institution.ONE_REPORTING_GROUP,
      institution.accountsGiven(['OECD0', 'OECD1']),
      barred('CorrMessageRefId', 'Sponsor', 'Intermediary', 'PoolReport'),
      docSpec.docTypesByInstitution({ OECD3: ['OECD3'] }),
      docSpec.CORR_DOC_REF_ID_GIVEN,
      docSpec.CORR_DOC_REF_ID_ONLY_IN_CORRECTIONS,
      builtIn('correction-of-deletion'),
      INSTITUTION_DELETED_LAST,
      account.noOwnersFor(['Individual', 'CRS102']),
      account.accountNumberFormat('IBAN', isIban),
      account.accountNumberFormat('ISIN', isIsin),
      ORGANISATION_HAS_RESIDENCE,
      noSmfNameType('@nameType'),
    ),
  ),
];

/** 9999 is a real postcode in some countries. */
const NUMBER_IS_NO_FILLER: Rule = {
  id: 'value-filler',
  severity: 'error',
  description: "A PostCode, or a holder's or controlling person's tax number, is all zeros, or five or more nines",
  on: ['PostCode', 'Individual/TIN', 'Organisation/IN'],
  check: ({ name, text }) =>
    /^(?:0+|9{5,})$/.test(text) && {
      message: `${name} is a filler.`,
      mend: 'Write the real one, or leave the element out.',
    },
};

const PROVINCE_IS_NO_FILLER: Rule = {
  id: 'value-filler',
  severity: 'error',
  description: 'CountrySubentity is ES or EE, though neither that party nor the holder is resident in Spain or Estonia',
  on: ['CountrySubentity'],
  check(province) {
    if (province.text !== 'ES' && province.text !== 'EE') return undefined;
    const parties = [province.parent?.parent?.parent, account.holderOf(recordOf(province))];
    const message = "CountrySubentity is a filler, which would be read as another country's code.";
    const mend = 'Write the name of the province, or leave the element out.';
    return !parties.some((party) => party && account.livesIn(party, province.text)) && { message, mend };
  },
};

/** The list of reportable countries changes each year, but a reported person's only country must be on it. */
function sharesCountryWithOwner(holder: Element, report: Element): boolean {
  return account.ownersOf(report).some((owner) => {
    const [first, second] = children(account.partyIn(owner), 'ResCountryCode');
    return first && !second && first.text !== 'SM' && account.livesIn(holder, first.text);
  });
}

const OWNER_TYPE_GIVEN = required('ControllingPerson', 'CtrlgPersonType', 'Add it, as one of CRS801 to CRS813.');
const SENT_BEFORE_2027: Condition = {
  description: 'to files sent before 2027, where the type is known',
  holds: ({ today }) => today < '2027-01-01',
};

const ACCOUNTS: Rules = [
  issuerGiven(['Individual/TIN', 'Organisation/IN']),
  notBlank('*', 'BirthInfo'),
  { ...NO_FILLER_TIN, isFallback: true },
  NUMBER_IS_NO_FILLER,
  PROVINCE_IS_NO_FILLER,
  withNote('The guide implies it', asWarning(residentBeyond(['SM'], REPORTED_PARTIES))),
  account.BALANCE_NOT_NEGATIVE,
  account.CLOSED_ACCOUNT_IS_EMPTY,
  account.ownersGivenFor(['CRS101']),
  account.noOwnersFor(['CRS103']),
  withNote(
    "The guide requires it if that country is on San Marino's list for the year",
    asWarning(
      passiveEntityReportedTwice('in the same foreign country as a controlling person', sharesCountryWithOwner),
    ),
  ),
  only(sentFrom('2027-01-01'), OWNER_TYPE_GIVEN),
  asWarning(only(SENT_BEFORE_2027, OWNER_TYPE_GIVEN)),
];

export const SAN_MARINO: Authority = {
  name: 'San Marino, Central Liaison Office (CLO)',
  country: 'SM',
  guides: 'Practical guide to sending CRS data, version 3.0, 9 March 2026',
  maxFileBytes: DEFAULT_MAX_FILE_BYTES,
  profiles: [
    {
      regime: 'CRS',
      schemas: ['crs-2.0'],
      institutionNumber: (element) => digitsOf(institution.numberOf(element, OPERATOR_CODE)),
      rules: ruleList([HEADER, INSTITUTION, IDS, ACCOUNTS], ['blank-value']),
    },
  ],
  notChecked: [
    "The file is encrypted to the CLO's certificates and then signed, so that its name ends in .xml.p7e.p7m. Check the XML before that.",
    'A file of statistics goes with it, named in the same way and ending in .txt.p7e.p7m.',
    'The sender is enrolled for the ExFIn portal, the operator code exists, and Name is the current legal name.',
    "Each account is reportable to a country on San Marino's list for the year, and a passive entity in any such country also has a CRS103 report.",
    "Each tax number that you hold is given, in its country's format, and no other optional element holds a made-up value.",
    "The rest of the OECD's user guide of June 2019, to which the guide refers.",
    'The CLO still takes CRS 2.0. The guide asks for the latest schema, and links to that one.',
  ],
};

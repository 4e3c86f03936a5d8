import { child, childValue } from '../element.js';
import { placeOfEntry } from '../record-index.js';
import * as account from '../rules/account.js';
import { builtIn } from '../rules/built-in.js';
import type { Context } from '../rules/context.js';
import { INSTITUTION_DELETED_LAST } from '../rules/corrections.js';
import * as docSpec from '../rules/doc-spec.js';
import { atMostOne, barred, formatted, matching, noneOf, type Paths } from '../rules/elements.js';
import { atMostAccounts } from '../rules/file.js';
import * as header from '../rules/header.js';
import { messageTypeOf } from '../rules/header.js';
import { idTemplate } from '../rules/id-template.js';
import * as institution from '../rules/institution.js';
import { isIban, isIsin } from '../rules/number-formats.js';
import { noSmfNameType } from '../rules/party.js';
import { passiveEntityReportedTwice } from '../rules/passive-entities.js';
import { ORGANISATION_HAS_RESIDENCE, residentInDestination, undocumentedAddress } from '../rules/residence.js';
import { asWarning, type Fault, type Rule, type Rules, under, withId, withNote } from '../rules/rule.js';
import { INSTITUTION_NEW_ONLY_ONCE } from '../rules/same-institution.js';
import { type Authority, DEFAULT_MAX_FILE_BYTES, ruleList } from './profile.js';

const TAX_NUMBER = /^\d{9}$/;

/** A tax number of Info_Daten, if it is valid. */
function declared(name: 'Fastnr_Fon_Tn' | 'Fastnr_Fi', { inFile }: Context): string | undefined {
  const number = childValue(inFile.first('Info_Daten'), name);
  return number !== undefined && TAX_NUMBER.test(number) ? number : undefined;
}

const WRAPPER: Rules = [
  formatted(['Fastnr_Fon_Tn', 'Fastnr_Fi'], matching(TAX_NUMBER, 'a tax office and tax number, as 9 digits')),
  withNote(
    'The guide gives only the first version',
    asWarning(formatted('Vers', matching(/^\d\d\.\d\d$/, 'a version such as 01.00'))),
  ),
];

const HEADER: Rules = [
  header.SENDER_GIVEN,
  header.senderFormat({
    description: 'the number that Info_Daten gives as Fastnr_Fon_Tn',
    accepts: (text, context) => text === (declared('Fastnr_Fon_Tn', context) ?? text),
  }),
  header.transmittingCountry('AT'),
  header.messageRefIdFormat(
    idTemplate(
      String.raw`(?=\d{9}AT){fi}AT(?:201[6-9]|20[2-9]\d|2[1-9]\d\d)[\dA-Za-z]{1,8}`,
      'Fastnr_Fi, AT, a year from 2016 on, and 1 to 8 letters or digits, such as 123456782AT2025DE1',
      { fields: { fi: (context) => declared('Fastnr_Fi', context) } },
    ),
  ),
  header.noNilFile('Austria takes no nil reports: with no accounts, send no file.'),
  under('ERR-DAC2-100005', header.periodEnds('12-31')),
  header.periodNotInFuture(),
  header.firstReportDue('30 June of the year after the period', (year) => `${year}-06-30`),
];

const INSTITUTION: Rules = [
  institution.INSTITUTION_GIVEN,
  institution.ONE_INSTITUTION,
  institution.ONE_REPORTING_GROUP,
  withNote(
    'The guide lets the group be empty, but takes no nil reports',
    asWarning(institution.accountsGiven(['OECD0', 'OECD1'])),
  ),
  institution.institutionCountry('AT'),
  atMostOne('ReportingFI', 'ResCountryCode'),
  {
    id: 'institution-number',
    severity: 'error',
    description: 'The ReportingFI has no IN that is the Fastnr_Fi of Info_Daten',
    on: ['ReportingFI'],
    check(element, context) {
      const [wanted, numbers] = [declared('Fastnr_Fi', context), institution.taxNumbersOf(element)];
      if (numbers.some(({ text }) => text === (wanted ?? text))) return undefined;
      const mend = "Give the institution's tax number, as 9 digits, in both places.";
      return { at: numbers[0], message: 'ReportingFI has no IN that is the Fastnr_Fi of Info_Daten.', mend };
    },
  },
  withNote(
    "The guide's outline of a file has none of them",
    asWarning(barred('MessageSpec/CorrMessageRefId', 'Sponsor', 'Intermediary', 'PoolReport')),
  ),
];

const LATER_PARTS_KEEP_SENDER: Rule = {
  id: 'sending-company-changed',
  severity: 'warning',
  description:
    'A CRS701 file resends a ReportingFI that another sender sent. The guide forbids this only for the parts of a split report',
  async checkHistory({ file, current, eachRecord }, context) {
    if (messageTypeOf(context) !== 'CRS701' || context.institution?.docType !== 'OECD0') return undefined;
    let other: string | undefined;
    await eachRecord(({ docRefId }, { sender, messageRefId }) => {
      if (current.byDocRefId.get(docRefId)?.action === 'resent' && sender !== file.sender) other = messageRefId;
    });
    return (
      other && {
        at: child(context.header, 'SendingCompanyIN'),
        message: `SendingCompanyIN is not that of ${other}, which has the same ReportingFI.`,
        mend: 'Send all the parts of a report under the same SendingCompanyIN and Fastnr_Fon_Tn.',
      }
    );
  },
};

const CORRECTION_KEEPS_COUNTRY: Rule = {
  id: 'correction-other-country',
  severity: 'warning',
  description:
    "CorrDocRefId names an account that was sent to another ReceivingCountry. The guide's examples correct each country apart",
  async checkHistory({ file, current, eachRecord }) {
    const faults: Fault[] = [];
    if (!file.destination || current.byCorrDocRefId.size === 0) return faults;
    await eachRecord(({ element, docRefId }, { destination = file.destination, messageRefId }) => {
      const entry = current.byCorrDocRefId.get(docRefId);
      if (!entry || element !== 'AccountReport' || destination === file.destination) return;
      const message = `CorrDocRefId names an account of ${messageRefId}, which has another ReceivingCountry.`;
      const mend =
        'To move an account, delete it in a file for the old country, and send it as new data for the new one.';
      faults.push({ at: placeOfEntry(entry), message, mend });
    });
    return faults;
  },
};

const IDS: Rules = [
  docSpec.docRefIdFormat(matching(/^.{1,170}$/su, 'an id of at most 170 characters')),
  builtIn('message-ref-id-reused', 'doc-ref-id-repeated', 'doc-ref-id-reused'),
  docSpec.NO_TEST_DATA,
  docSpec.NEW_DATA_OR_CORRECTIONS,
  docSpec.docTypesByInstitution({ OECD3: ['OECD3'] }),
  docSpec.ONLY_INSTITUTION_RESENT,
  builtIn('resend-unknown', 'resend-changed', 'resend-superseded', 'resend-other-period'),
  withNote('Each ReceivingCountry counts apart', INSTITUTION_NEW_ONLY_ONCE),
  LATER_PARTS_KEEP_SENDER,
  barred('DocSpec/CorrMessageRefId'),
  docSpec.CORR_DOC_REF_ID_GIVEN,
  docSpec.CORR_DOC_REF_ID_ONLY_IN_CORRECTIONS,
  builtIn('corr-doc-ref-id-repeated', 'corr-doc-ref-id-same-file'),
  builtIn('correction-unknown', 'correction-superseded', 'correction-other-period'),
  withNote('The guide implies it', asWarning(builtIn('correction-of-deletion'))),
  CORRECTION_KEEPS_COUNTRY,
  INSTITUTION_DELETED_LAST,
];

const INDIVIDUALS = ['AccountHolder/Individual', 'ControllingPerson/Individual'];

const noTerritories = (paths: Paths): Rule[] =>
  withId(
    'territory-code',
    noneOf(paths, ['GF', 'GP', 'MF', 'MQ', 'RE', 'YT', 'AX'], 'Write FR for a French territory, and FI for Åland.'),
  );

const ACCOUNTS: Rules = [
  under('ERR-DAC2-100004', atMostAccounts(4000)),
  account.twoDecimals('AccountBalance'),
  withNote(
    'The guide does not say that it is checked',
    asWarning(
      account.accountNumberFormat('IBAN', isIban),
      account.accountNumberFormat('ISIN', isIsin),
      ORGANISATION_HAS_RESIDENCE,
      account.BALANCE_NOT_NEGATIVE,
      account.CLOSED_ACCOUNT_IS_EMPTY,
    ),
  ),
  residentInDestination('An individual', INDIVIDUALS),
  withNote(
    'The guide wants it to be the ReceivingCountry, and does not say whether others may stand beside that',
    asWarning(atMostOne(INDIVIDUALS, 'ResCountryCode', 'Keep only the one that is the ReceivingCountry.')),
  ),
  withNote(
    "Only the guide's example shows this",
    asWarning(residentInDestination('A CRS102 or CRS103 holder', ['AccountHolder/Organisation'])),
  ),
  noTerritories(['ReceivingCountry', 'ResCountryCode']),
  withNote(
    'The guide does not say which elements its table of territories is for',
    asWarning(noTerritories(['CountryCode', 'TIN/@issuedBy', 'IN/@issuedBy'])),
  ),
  noSmfNameType(['Organisation/Name/@nameType', 'ReportingFI/Name/@nameType']),
  withNote('The guide bars it only for organisations', asWarning(noSmfNameType('Individual/Name/@nameType'))),
  account.ownersGivenFor(['CRS101']),
  account.noOwnersFor(['CRS103']),
  withNote('The guide implies it', asWarning(account.noOwnersFor(['Individual', 'CRS102']))),
  withNote(
    'The guide asks for this, but does not list it as a check',
    asWarning(
      passiveEntityReportedTwice('in the ReceivingCountry', (holder, _account, context) =>
        account.livesIn(holder, header.destinationOf(context) ?? ''),
      ),
    ),
  ),
  {
    id: 'undocumented-country',
    severity: 'error',
    description: 'An undocumented account is in a file whose ReceivingCountry is not AT',
    on: ['AccountNumber'],
    check: ({ attributes }, context) =>
      attributes.UndocumentedAccount === 'true' &&
      (header.destinationOf(context) ?? 'AT') !== 'AT' && {
        message: 'An undocumented account is in a file for another country.',
        mend: 'Move it to a file whose ReceivingCountry is AT, or remove UndocumentedAccount.',
      },
  },
  {
    id: 'undocumented-unmarked',
    severity: 'warning',
    description:
      'An account is not marked as undocumented, though the ReceivingCountry is AT. The guide sends no others there',
    on: ['AccountNumber'],
    check: ({ attributes }, context) =>
      attributes.UndocumentedAccount !== 'true' &&
      header.destinationOf(context) === 'AT' && {
        message: 'The file is for AT, but this account is not marked as undocumented.',
        mend: 'Add UndocumentedAccount="true", or move it to a file whose ReceivingCountry is the country of residence.',
      },
  },
  undocumentedAddress('undocumented'),
];

export const AUSTRIA: Authority = {
  name: 'Austria, Federal Ministry of Finance (FinanzOnline)',
  country: 'AT',
  guides: 'General information on the Common Reporting Standard Act (GMSG), undated, for the schema of January 2021',
  maxFileBytes: DEFAULT_MAX_FILE_BYTES,
  profiles: [
    {
      regime: 'CRS',
      schemas: ['at-national'],
      institutionNumber: (_element, context) => declared('Fastnr_Fi', context),
      rules: ruleList([WRAPPER, HEADER, INSTITUTION, IDS, ACCOUNTS], ['nil-report-has-accounts']),
    },
  ],
  notChecked: [
    "Crs_National fits the ministry's own schema. Only the elements that the guide names are checked, in any namespace.",
    'FinanzOnline knows the institution and the sender (ERR-F-001 to ERR-F-003).',
    'The rest of ERR-DAC2-60004 to ERR-DAC2-100017. The ministry lists them apart from the guide, which explains only two.',
    "A correction of a controlling person goes to every country that was sent the account's report.",
    'Every undocumented account is in the file for AT, and a holder whose names are unknown is called NFN undocumented.',
    'The text of Warning is in English.',
  ],
};

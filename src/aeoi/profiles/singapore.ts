import { children } from '../element.js';
import { noOwnersFor, UNDOCUMENTED_HOLDER_IS_INDIVIDUAL, undocumentedCountry } from '../rules/account.js';
import { builtIn } from '../rules/built-in.js';
import { atMostOne, type Format, formatted } from '../rules/elements.js';
import * as header from '../rules/header.js';
import { idTemplate } from '../rules/id-template.js';
import * as institution from '../rules/institution.js';
import { BORN_FROM_1900, bornBy, issuerGiven } from '../rules/party.js';
import { asWarning, type Rules, under, withId, withNote } from '../rules/rule.js';
import { readValue } from '../schema/values.js';
import { OECD_FILE_RULES, OECD_RECORD_RULES } from './oecd-codes.js';
import { type Authority, DEFAULT_MAX_FILE_BYTES, type Profile, ruleList } from './profile.js';
import * as own from './singapore-rules.js';

/** The number in `ASGD A1234567D`. The list does not give the types, and one that it names has a space in it. */
const numberAfterType = (text: string): string | undefined => /^[A-Za-z].*(?<! ) ([A-Za-z\d]{1,10})$/.exec(text)?.[1];

const TAX_REFERENCE: institution.NumberFormat = {
  description: 'the type of its tax reference number, a space and the number, such as ASGD A1234567D',
  accepts: (text) => numberAfterType(text) !== undefined,
  issuer: 'SG',
};

const PADDED = 'padded with - to 10 characters';

/** The start of this layout is missing from our copy of the list, so only the ending is judged. */
const MESSAGE_REF_ID: Format = {
  description: `an id that ends in the tax reference number ${PADDED}, a date as YYYYMMDD and 3 digits`,
  accepts(id) {
    const date = /(?:^|\d{4})(?=.{21}$)[A-Za-z\d]+-*(\d{4})(\d\d)(\d\d)\d{3}$/.exec(id)?.slice(1).join('-');
    return date !== undefined && readValue(date, { kind: 'date' }) !== undefined;
  },
};

function docRefId(record: string, rest: string, ending: string): Rules {
  const { accepts, description } = idTemplate(
    String.raw`(?=\d{4}[A-Za-z\d]){year}[A-Za-z\d-]{10}${rest}`,
    `the reporting year, the ReportingFI's number ${PADDED}, and ${ending}`,
  );
  // A trust that its trustee documents has a reference of its own, so any of the institution's numbers will do.
  const acceptsAnyNumber: Format['accepts'] = (id, context) =>
    accepts(id, context) &&
    (context.institution?.number === undefined ||
      children(context.institution.element, 'IN').some(
        ({ text }) => (numberAfterType(text) ?? text).padEnd(10, '-') === id.slice(4, 14),
      ));
  const format = { description, accepts: acceptsAnyNumber };
  return withId('doc-ref-id-format', formatted(`${record}/DocSpec/DocRefId`, format));
}

const ONE_FOR_EACH_COUNTRY = 'Give each country of residence an AccountReport of its own.';

const CRS: Profile = {
  regime: 'CRS',
  schemas: ['crs-2.0'],
  institutionNumber: (element) => numberAfterType(institution.numberOf(element, TAX_REFERENCE) ?? ''),
  rules: ruleList([
    OECD_FILE_RULES,
    under('50008', header.messageRefIdFormat(MESSAGE_REF_ID)),
    under('50012', header.receivingCountry('SG')),
    withNote("IRAS's list has no error for it", asWarning(header.transmittingCountry('SG'))),
    OECD_RECORD_RULES,
    under(['60005', '60016'], noOwnersFor(['Individual'])),
    under('60011', own.INDIVIDUAL_IS_REPORTABLE),
    under('60012', own.ENTITY_IS_REPORTABLE),
    under('60013', institution.institutionCountry('SG')),
    under('60014', BORN_FROM_1900, bornBy('the reporting year')),
    under(
      '80001',
      docRefId('ReportingFI', String.raw`FI\d{3}`, 'FI with 3 digits'),
      docRefId('AccountReport', '.{1,30}', 'up to 30 characters of your own'),
    ),
    under('80002', builtIn('correction-wrong-element')),
    under('80009', own.EACH_INSTITUTION_DELETED_LAST),
    under('80013', builtIn('resend-unknown', 'resend-other-period')),
    withNote(
      'The list has no error for it, but 80001 wants a new DocRefId when the particulars change',
      asWarning(builtIn('resend-changed')),
    ),
    under('80014', builtIn('resend-superseded')),
    under('80015', institution.INSTITUTION_GIVEN),
    under('98001', header.headerValue('message-type', 'MessageType', ['CRS'])),
    under('98005', institution.institutionNumber(TAX_REFERENCE)),
    under('98008', own.NIL_VOIDED_FIRST),
    under('98009', own.NIL_ONLY_WITHOUT_ACCOUNTS),
    under('98501', undocumentedCountry('SG')),
    under('98502', UNDOCUMENTED_HOLDER_IS_INDIVIDUAL),
    under(
      '98503',
      atMostOne('AccountHolder/Individual', 'ResCountryCode', ONE_FOR_EACH_COUNTRY),
      withNote(
        "The error's title covers any holder; its explanation, only individuals",
        asWarning(atMostOne('AccountHolder/Organisation', 'ResCountryCode', ONE_FOR_EACH_COUNTRY)),
      ),
    ),
    under('98504', atMostOne('AccountReport', 'ControllingPerson', 'Give each one an AccountReport of its own.')),
    under('98505', atMostOne('ControllingPerson/Individual', 'ResCountryCode', ONE_FOR_EACH_COUNTRY)),
    under('98506', own.UNDOCUMENTED_KEPT),
    under('98507', builtIn('doc-ref-id-repeated')),
    under('98508', own.INDIVIDUAL_RESIDENCE_KEPT),
    under('98509', own.ENTITY_RESIDENCE_KEPT),
    withNote('98508 and 98509 do not speak of a change of kind', asWarning(own.RESIDENCE_KEPT_ACROSS_KINDS)),
    under('98510', own.CONTROLLER_RESIDENCE_KEPT),
    under('98511', own.UNDOCUMENTED_NOT_CORRECTED),
    under('98512', own.issuedWhereResident('AccountHolder/Individual/TIN')),
    under('98513', own.issuedWhereResident('ControllingPerson/Individual/TIN')),
    under('98514', own.issuedWhereResident('AccountHolder/Organisation/IN')),
    withNote(
      'The list does not say whether 98512 to 98514 let that pass',
      asWarning(issuerGiven(['TIN', 'Organisation/IN'])),
    ),
  ]),
};

export const SINGAPORE: Authority = {
  name: 'Singapore, Inland Revenue Authority of Singapore (IRAS)',
  country: 'SG',
  guides: "IRAS's list of CRS file and record errors (4 April 2025)",
  maxFileBytes: DEFAULT_MAX_FILE_BYTES,
  profiles: [CRS],
  notChecked: [
    '50001, 50002, 50003, 50004, 50011 and 50013 do not apply to files sent to IRAS.',
    '50005 and 50006: the file holds no virus or other threat.',
    "50008: how MessageRefId starts, and whose number it holds. Only the id's ending is checked.",
    "50009, for a rejected return's MessageRefId. The list does not say whether that is used up.",
    '60011 and 60012: a country other than SG is a reportable jurisdiction for the year.',
    '98002, 98003 and 98005: the year, the kind of return and the institution are those that you choose online.',
    '98004: the file does not mix trustee-documented trusts with other institutions.',
    "98006 and 98014: a trustee-documented trust is the institution's own, and is registered for this kind of return.",
    '98007 and 98010: a third party is authorised to file, and the institution is registered for CRS.',
    '98008 and 98009, for a return that was made or voided online, and so is not in the history.',
    '99999: an error that a partner jurisdiction raises.',
    'A return that is sent again after a rejection holds all the records of the first.',
  ],
};

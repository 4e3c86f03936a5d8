import { child, type Element } from '../element.js';
import { placeOf } from '../problem-list.js';
import * as account from '../rules/account.js';
import { builtIn } from '../rules/built-in.js';
import { ALL_MARKUP, escaped } from '../rules/content.js';
import { INSTITUTION_DELETED_LAST } from '../rules/corrections.js';
import * as docSpec from '../rules/doc-spec.js';
import { barred, formatted, matching, oneOf, required } from '../rules/elements.js';
import * as file from '../rules/file.js';
import * as header from '../rules/header.js';
import { idTemplate } from '../rules/id-template.js';
import * as institution from '../rules/institution.js';
import * as notation from '../rules/notation.js';
import { isIban, isIsin } from '../rules/number-formats.js';
import { addressHas, issuerGiven } from '../rules/party.js';
import * as residence from '../rules/residence.js';
import { asWarning, only, type Rule, type Rules, under, withId, withNote } from '../rules/rule.js';
import { INSTITUTION_NEW_ONLY_ONCE, SENDER_IS_INSTITUTION } from '../rules/same-institution.js';
import { type Authority, MEBIBYTE, ruleList } from './profile.js';
import * as shared from './sweden-moldova.js';

const FISCAL_CODE = { description: 'a fiscal code of 13 digits', accepts: (text: string) => /^\d{13}$/.test(text) };

/** An IDNO's last digit is that of the sum of the others, weighted 7, 3 and 1 in turn. */
function hasCheckDigit(code: string): boolean {
  const weighted = [...code.slice(0, 12)].map((digit, index) => Number(digit) * Number('731'[index % 3]));
  return weighted.reduce((sum, value) => sum + value) % 10 === Number(code[12]);
}

/** The guide has one code for a fiscal code's length, and another for its form. */
function fiscalCodeRules(id: string, path: string, lengthCode: string, formCode: string): Rules {
  const digits = formatted(path, {
    description: 'a fiscal code, in digits alone',
    accepts: (text) => text.length !== 13 || FISCAL_CODE.accepts(text),
  });
  const checkDigit = formatted(path, {
    description: 'a fiscal code with the right check digit',
    accepts: (text) => !FISCAL_CODE.accepts(text) || hasCheckDigit(text),
  });
  const note = "The guide gives no formula, so this is the IDNO's, which the guide's own example fails";
  return withId(
    id,
    under(lengthCode, formatted(path, matching(/^.{13}$/s, 'a fiscal code of 13 characters'))),
    under(formCode, digits, withNote(note, asWarning(checkDigit))),
  );
}

// The next two give the guide's code to a fault that the schema finds too, so they look from the element's parent.

const isLongerThan = ({ text }: Element, characters: number): boolean => [...text].length > characters;

const CONTACT_FITS: Rule = {
  id: 'value-too-long',
  severity: 'error',
  description: 'Contact has more than 4,000 characters',
  on: ['MessageSpec'],
  check(spec) {
    const contact = child(spec, 'Contact');
    const message = 'Contact has more than 4,000 characters.';
    return contact && isLongerThan(contact, 4000) && { at: placeOf(contact), message, mend: 'Shorten it.' };
  },
};

const NUMBER_TYPE_KNOWN: Rule = {
  id: 'account-number-type',
  severity: 'error',
  description:
    'AcctNumberType is not one of OECD601 to OECD605. Without an AcctNumberType, a fault in another attribute of AccountNumber is taken for this one',
  on: ['AccountReport'],
  check(report) {
    const number = child(report, 'AccountNumber');
    // An attribute that is not valid is not kept, so all that shows is a faulty element with a sound value.
    if (!number?.faulty || number.attributes.AcctNumberType || !number.text || isLongerThan(number, 200)) return;
    const mend = 'If it is AcctNumberType, write one of OECD601 to OECD605, or leave it out.';
    return { at: placeOf(number), message: 'An attribute of AccountNumber is not valid.', mend };
  },
};

/** The guide's table of checks. */
const CODED_RULES: Rules = [
  under('V1', barred('Intermediary')),
  under('V2', barred('PoolReport')),
  under('V3', barred('Sponsor')),
  fiscalCodeRules('sending-company', 'SendingCompanyIN', 'V4', 'V5'),
  under('V7', header.CONTACT_GIVEN),
  under('V8', notation.idsWithNumberAndYear('fiscal code', '1025600999997')),
  under('V9', header.firstYear(2023), header.periodNotInFuture()),
  under('V10', withId('institution-number', required('ReportingFI', 'IN', 'Add it, with the fiscal code.'))),
  fiscalCodeRules('institution-number', 'ReportingFI/IN', 'V11', 'V12'),
  under('V14', withId('institution-number', oneOf('ReportingFI/IN/@issuedBy', ['MD']))),
  under('V15', builtIn('doc-ref-id-repeated')),
  under('V16', shared.BIRTH_DATE_RULES),
  under('V17', barred('CorrMessageRefId')),
  under('V18', account.ownersGivenFor(['CRS101'])),
  under('V19', account.twoDecimals()),
  under('V20', institution.ONE_INSTITUTION),
  under('V21', notation.TIMESTAMP_HAS_NO_ZONE),
  under('V22', account.noOwnersFor(['CRS102', 'CRS103'])),
  under('V23', account.noOwnersFor(['Individual'])),
  under('V24', residence.ORGANISATION_HAS_RESIDENCE),
  under('V25', residence.ALAND_IS_FINLAND),
  under('V26', notation.VERSION_IS_2),
  under('V27', docSpec.docTypesByMessageType({ CRS701: ['OECD0', 'OECD1'] })),
  under('V28', docSpec.docTypesByMessageType({ CRS702: ['OECD0', 'OECD2', 'OECD3'] })),
  under('V29', barred('Nationality')),
  under('V30', institution.ONE_REPORTING_GROUP),
  under('V31', docSpec.ONLY_INSTITUTION_RESENT),
  under('V32', builtIn('corr-doc-ref-id-repeated')),
  under('V33', residence.OVERSEAS_FRANCE_IS_FRANCE),
  under('V34', builtIn('doc-ref-id-reused')),
  under('V35', builtIn('correction-unknown')),
  under('V36', builtIn('correction-superseded')),
  under('V37', docSpec.CORR_DOC_REF_ID_ONLY_IN_CORRECTIONS),
  under('V38', residence.undocumentedOnlyIn('MD', ['Individual', 'Organisation'])),
  under('V39', builtIn('resend-changed', 'correction-other-institution')),
  under('V40', institution.institutionCountry('MD')),
  under('V41', account.BALANCE_NOT_NEGATIVE),
  under('V42', account.CLOSED_ACCOUNT_IS_EMPTY),
  under('V43', shared.NEGATIVE_PAYMENT_IS_ZERO),
  under('V44', barred('@nameType')),
  under('V45', header.SENDER_GIVEN),
  under('V46', header.headerValue('transmitting-country', 'TransmittingCountry', ['MD'])),
  under('V47', header.headerValue('receiving-country', 'ReceivingCountry', ['MD'])),
  under('V48', header.headerValue('message-type', 'MessageType', ['CRS'])),
  under('V49', CONTACT_FITS),
  under('V50', header.headerValue('message-type', 'MessageTypeIndic', ['CRS701', 'CRS702', 'CRS703'])),
  under('V51', institution.NIL_REPORT_HAS_NO_ACCOUNTS),
  under('V52', institution.INSTITUTION_GIVEN),
  under('V53', withNote('A note in the guide allows it, but this check refuses it', notation.ONE_FORM_OF_ADDRESS)),
  under('V54', barred('@legalAddressType')),
  under('V55', NUMBER_TYPE_KNOWN),
  under('V56', account.accountNumberFormat('IBAN', isIban), account.accountNumberFormat('ISIN', isIsin)),
];

const UNCODED_RULES: Rules = [
  [file.packedAs('none'), file.nearSizeLimit(50), file.NO_BYTE_ORDER_MARK, file.DECLARATION_GIVEN],
  [notation.NO_COMMENT_MARKS, escaped(ALL_MARKUP), shared.FLAGS_ARE_WORDS],
  [SENDER_IS_INSTITUTION, institution.accountsGiven(['OECD0', 'OECD1'])],
  [addressHas(['Street', 'PostCode', 'City']), issuerGiven('TIN')],
  only(
    { description: 'to a number that MD issued', holds: (_context, number) => number?.attributes.issuedBy === 'MD' },
    required('Organisation/IN', '@INType', 'Add it, such as INType="IDNO".'),
  ),
  docSpec.docTypesByMessageType({ CRS703: ['OECD0', 'OECD1'] }),
  [docSpec.NO_TEST_DATA, docSpec.CORR_DOC_REF_ID_GIVEN, INSTITUTION_NEW_ONLY_ONCE],
  builtIn('corr-doc-ref-id-same-file', 'message-ref-id-reused', 'correction-other-period'),
  builtIn('correction-wrong-element', 'resend-unknown', 'resend-superseded'),
];

const NAME = idTemplate(String.raw`{message}\.[Xx][Mm][Ll]`, 'after its MessageRefId, with .xml at the end');

const ADVICE: Rules = asWarning(
  withNote('The guide only advises it', file.fileName(NAME.description, NAME.accepts), file.SAVED_AS_UTF8),
  withNote('The guide requires a declaration, but not that it name the encoding', file.ENCODING_DECLARED),
  only(
    {
      description: 'unless Warning says how long the period is',
      holds: (context) => !child(context.header, 'Warning'),
    },
    header.periodEnds('12-31'),
  ),
  withNote(
    'The guide says not to fill it in, but lists no check',
    barred('ReportingFI/IN/@INType'),
    notation.noFillerTin(['lipsește', 'lipseşte', 'lipseste']),
  ),
  withNote('The guide shows this form, but names a type that allows more', shared.DATES_HAVE_NO_ZONE),
  only(
    {
      description: 'to an organisation that is resident in MD, and so may be registered there',
      holds: (_context, number) => number?.parent !== undefined && account.livesIn(number.parent, 'MD'),
    },
    issuerGiven('Organisation/IN'),
  ),
  required('ControllingPerson', 'CtrlgPersonType', 'Add it, if you know how the person has control.'),
  residence.residentBeyond(['MD'], residence.REPORTED_PARTIES),
  notation.PAYMENT_NOT_ZERO,
  withNote("The guide is silent; the OECD's bars it", builtIn('correction-of-deletion'), INSTITUTION_DELETED_LAST),
);

export const MOLDOVA: Authority = {
  name: 'Moldova, State Tax Service (SFS)',
  country: 'MD',
  guides: "The SFS's practical guide to CRS reporting and the XML schema, undated, with examples for the year 2023",
  maxFileBytes: 50 * MEBIBYTE,
  profiles: [
    {
      regime: 'CRS',
      schemas: ['crs-2.0'],
      institutionNumber: (element) => institution.numberOf(element, FISCAL_CODE),
      rules: ruleList([CODED_RULES, UNCODED_RULES, ADVICE]),
    },
  ],
  notChecked: [
    "The fiscal codes in SendingCompanyIN (V6) and in the ReportingFI's IN (V13) are in the SFS's register.",
    "A person's country of residence is on the list in the Ministry of Finance's Order 103 of 2023.",
    'The report reaches the SFS by 31 May.',
    "Every TIN and IN that is held is given, each in its country's form.",
    "An address's CountryCode is that of the address, and an amount is in the currency of its account or payment.",
    shared.ONLY_VALUES_ARE_SCANNED,
  ],
};

import { childValue } from '../element.js';
import * as account from '../rules/account.js';
import { builtIn } from '../rules/built-in.js';
import { yearOf } from '../rules/context.js';
import * as docSpec from '../rules/doc-spec.js';
import { barred, formatted, matching, notBlank, oneOf } from '../rules/elements.js';
import * as fatca from '../rules/fatca.js';
import * as header from '../rules/header.js';
import * as institution from '../rules/institution.js';
import { GIIN, isGiin, isIban, isIsin, isMissingTinCode, isUsTin } from '../rules/number-formats.js';
import { asWarning, type Condition, listOf, only, type Rule, withId, withNote } from '../rules/rule.js';
import { type Profile, ruleList } from './profile.js';

const { NINE_AS } = fatca;

const isStandIn = (tin: string): boolean =>
  tin === NINE_AS || tin.replaceAll('-', '') === fatca.NINE_ZEROS || isMissingTinCode(tin);

const PERSON_RULES: Rule[] = [
  {
    id: 'tin-missing',
    severity: 'error',
    description: `An individual has no US TIN, for 2017 or later. ${NINE_AS} may stand in for it only from 2017 to 2019`,
    on: ['Individual'],
    check(person, { period }) {
      const year = period ? yearOf(period) : 0;
      const tins = fatca.usTinsOf(person);
      if (year < 2017 || tins.some(({ text }) => text !== NINE_AS || year < 2020)) return undefined;
      const otherwise = year < 2020 ? `If it is unknown, write ${NINE_AS}.` : `${NINE_AS} served only until 2019.`;
      return { at: tins[0], message: 'The individual has no US TIN.', mend: `Give the real number. ${otherwise}` };
    },
  },
  {
    id: 'tin-format',
    severity: 'error',
    description: "An individual's US TIN is not 9 digits, which may be grouped with dashes",
    on: ['Individual/TIN'],
    check: (tin) =>
      fatca.isUsIssued(tin) &&
      !(isUsTin(tin.text) || tin.text === NINE_AS) && {
        message: 'TIN is not in the form of a US number.',
        mend: 'Write the SSN or ITIN, as 9 digits or as NNN-NN-NNNN. If another country issued it, say which in issuedBy.',
      },
  },
  {
    id: 'tin-irs-code',
    severity: 'warning',
    description:
      "An individual's TIN is nine zeros or one of the IRS's codes for a missing TIN, of which the guide does not speak",
    on: ['Individual/TIN'],
    check: ({ text }) =>
      text !== NINE_AS &&
      isStandIn(text) && {
        message: 'TIN stands in for a missing number, in a way that the guide does not speak of.',
        mend: "Give the real number, or check FURS's current guidance that it accepts this one.",
      },
  },
  {
    id: 'birth-date-missing',
    severity: 'error',
    description: `An individual whose TIN is ${NINE_AS} has no BirthDate`,
    on: ['Individual'],
    check: (person) =>
      !fatca.birthDateOf(person) &&
      fatca.usTinsOf(person).some(({ text }) => text === NINE_AS) && {
        message: 'The individual has neither a known US TIN nor a BirthDate.',
        mend: 'Give the TIN, or add BirthInfo with BirthDate.',
      },
  },
  {
    id: 'birth-date-unexpected',
    severity: 'error',
    description: 'An individual whose US TIN is known has a BirthDate',
    on: ['Individual'],
    check(person) {
      const at = fatca.birthDateOf(person);
      const isKnown = fatca.usTinsOf(person).some(({ text }) => isUsTin(text) && !isStandIn(text));
      const message = 'BirthDate is given for an individual whose US TIN is known.';
      return at && isKnown && { at, message, mend: 'Remove BirthInfo.' };
    },
  },
];

const ENTITY_TIN_FORMAT: Rule = {
  id: 'tin-format',
  severity: 'error',
  description: "An organisation's US TIN is not 9 digits or a GIIN",
  on: ['Organisation/TIN'],
  check: (tin) =>
    fatca.isUsIssued(tin) &&
    !(isUsTin(tin.text) || isGiin(tin.text) || tin.text === NINE_AS) && {
      message: 'TIN is not in the form of a US number.',
      mend: 'Write the EIN or the GIIN. If another country issued it, say which in issuedBy.',
    },
};

const OWN_GIIN = institution.institutionNumber(GIIN);

/** It waits for the end of the body, because the Sponsor comes after the ReportingFI. */
const GIIN_UNLESS_TRUST: Rule = {
  id: OWN_GIIN.id,
  severity: 'error',
  description: `${OWN_GIIN.description}. A trust whose trustee reports for it (FATCA609) needs none`,
  checkBody(context) {
    const at = context.inBody.first('ReportingFI');
    const isTrust = childValue(context.inBody.first('Sponsor'), 'FilerCategory') === 'FATCA609';
    return at && !isTrust && listOf(OWN_GIIN.check?.(at, context)).map((fault) => ({ ...fault, at: fault.at ?? at }));
  },
};

const US_ENTITIES: Condition = {
  description: 'to a FATCA104 holder that is not being voided',
  holds: (context, holder) =>
    childValue(holder?.parent, 'AcctHolderType') === 'FATCA104' && fatca.NOT_VOID.holds(context, holder),
};

const NIL_REPORT_STANDS_ALONE: Rule = {
  id: 'nil-report-has-others',
  severity: 'warning',
  description:
    'A nil report has a Sponsor or an Intermediary. The guide asks only for the ReportingFI and the NilReport',
  checkBody({ inBody }) {
    const at = inBody.first('NilReport') && (inBody.first('Sponsor') ?? inBody.first('Intermediary'));
    const mend = 'Remove it, unless FURS has asked for it.';
    return at && { at, message: `The guide's nil report has no ${at.name}.`, mend };
  },
};

const OPTIONAL_IN_SCHEMA = 'The guide asks for it, but also lets the schema say what is optional';

export const FATCA: Profile = {
  regime: 'FATCA',
  schemas: ['fatca-2.0', 'fatca-2.0.1'],
  institutionNumber: (element) => institution.numberOf(element, GIIN),
  rules: ruleList([
    header.VERSION_GIVEN,
    header.VERSION_MATCHES_SCHEMA,
    withId('version-format', {
      ...formatted(
        'FATCA_OECD/@version',
        matching(/^(?:\d+\.\d+|2\.0\.1)$/, 'two numbers, such as 2.0, or else 2.0.1'),
      ),
      isFallback: true,
    }),
    header.SENDER_GIVEN,
    header.senderFormat(GIIN),
    fatca.SENDER_IS_FILER,
    header.transmittingCountry('SI'),
    header.receivingCountry('US'),
    withNote(OPTIONAL_IN_SCHEMA, asWarning(header.CONTACT_GIVEN)),
    header.periodEnds('12-31'),
    asWarning(header.TIMESTAMP_IN_SECONDS),
    notBlank('FirstName', 'LastName', 'Name', 'AccountNumber'),

    GIIN_UNLESS_TRUST,
    institution.institutionNumber(fatca.SPONSOR_GIIN, ['Sponsor']),
    institution.FILER_CATEGORY_GIVEN,
    withId(
      'filer-category-value',
      oneOf('ReportingFI/FilerCategory', ['FATCA602']),
      oneOf('Sponsor/FilerCategory', ['FATCA607', 'FATCA608', 'FATCA609']),
    ),
    fatca.reportGiven(['AccountReport'], 'Add its accounts or, if there are none, a NilReport.'),
    institution.NIL_REPORT_HAS_NO_ACCOUNTS,
    NIL_REPORT_STANDS_ALONE,
    withNote("The guide's ReportingGroup has no pools", asWarning(barred('PoolReport'))),

    only(fatca.NOT_VOID, PERSON_RULES, ENTITY_TIN_FORMAT),
    withNote(OPTIONAL_IN_SCHEMA, only(US_ENTITIES, asWarning(fatca.usTinGiven('Organisation', 'Add its EIN.')))),
    withId('holder-type', oneOf('AcctHolderType', ['FATCA101', 'FATCA102', 'FATCA103', 'FATCA104'])),
    account.ownersGivenFor(['FATCA101', 'FATCA102']),
    account.noOwnersFor(['FATCA103', 'FATCA104']),
    withNote('The guide speaks of owners only for entities', asWarning(account.noOwnersFor(['Individual']))),
    oneOf('AccountClosed', ['true'], 'Leave it out for an open account.'),
    withNote(
      'The guide does not say that FURS checks this',
      asWarning(account.accountNumberFormat('IBAN', isIban), account.accountNumberFormat('ISIN', isIsin)),
    ),
    account.twoDecimals('PaymentAmnt'),

    docSpec.NO_TEST_DATA,
    fatca.ONE_DOC_TYPE_IN_FILE,
    builtIn('message-ref-id-reused', 'doc-ref-id-repeated', 'doc-ref-id-reused'),
    docSpec.CORR_DOC_REF_ID_GIVEN,
    docSpec.CORR_DOC_REF_ID_ONLY_IN_CORRECTIONS,
    fatca.CORR_MESSAGE_REF_ID_IN_DOC_SPEC,
    docSpec.CORR_MESSAGE_REF_ID_ONLY_IN_CORRECTIONS,
    builtIn('corr-message-ref-id-unknown', 'correction-unknown', 'correction-of-deletion'),
    withNote(
      'The guide does not say how to correct a record a second time',
      asWarning(builtIn('corr-message-ref-id-mismatch'), fatca.LATEST_REPORT_CORRECTED),
    ),
    withNote('The guide has such a record voided and sent again', fatca.IDENTITY_KEPT),
  ]),
};

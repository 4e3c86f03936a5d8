import { actionOf } from '../doc-type.js';
import { child, children, childValue, type Element, find, recordOf } from '../element.js';
import { anyOf } from '../problem-list.js';
import { placeOfEntry } from '../record-index.js';
import * as account from '../rules/account.js';
import { builtIn } from '../rules/built-in.js';
import { periodsFrom } from '../rules/context.js';
import { someOf } from '../rules/corrections.js';
import * as docSpec from '../rules/doc-spec.js';
import { barred, noneOf, oneOf, required } from '../rules/elements.js';
import * as header from '../rules/header.js';
import { idTemplate } from '../rules/id-template.js';
import * as institution from '../rules/institution.js';
import { BORN_FROM_1900, bornBy, issuerGiven, noSmfNameType } from '../rules/party.js';
import { asWarning, type Condition, only, type Rule, type Rules, under, withId, withNote } from '../rules/rule.js';
import { type Profile, ruleList } from './profile.js';
import * as hmrc from './united-kingdom-rules.js';

// A rule's code is its number among HMRC's CRS messages.

const MESSAGE_REF_ID = idTemplate(
  'GB{year}GB-{sender}-.{1,77}',
  'GB, the reporting year, GB, a hyphen, the FI ID, a hyphen and 1 to 77 characters of your own, such as GB2026GB-ABC0123456789-1',
);

const DOC_REF_ID = idTemplate('{message}-.{1,63}', 'the MessageRefId, a hyphen and 1 to 63 characters of your own');

/** For a rule on something within a record. */
function within(description: string, holds: (record: Element) => boolean): Condition {
  return { description, holds: (_context, element) => element !== undefined && holds(recordOf(element)) };
}

function where(path: string, ...values: string[]): Condition {
  const name = path.replace(/.*[/@]/, '');
  return within(`where ${name} is ${anyOf(values)}`, (record) => values.includes(find(record, path)?.text ?? ''));
}

const NUMBER_TYPE = 'AccountNumber/@AcctNumberType';

const UNLESS_NOTIN: Condition = {
  description: 'unless the number is NOTIN',
  holds: (_context, number) => number?.text !== 'NOTIN',
};

const NOT_RESENT = within('unless the record is resent', (record) => actionOf(record) !== 'resent');

const NIL_FILE_HAS_NO_BODY: Rule = {
  id: 'nil-report-has-body',
  severity: 'error',
  description: 'A nil report (CRS703) has a CrsBody',
  on: ['CrsBody'],
  check: (_body, context) =>
    header.messageTypeOf(context) === 'CRS703' && {
      message: 'A nil report (CRS703) has a CrsBody.',
      mend: 'Send MessageSpec alone, or change MessageTypeIndic.',
    },
};

const ONE_NIL_FILE: Rule = {
  id: 'nil-report-repeated',
  severity: 'error',
  description: 'A nil report (CRS703) was already accepted for this FI ID and period',
  checkHistory({ file, files }, context) {
    const earlier = files.find(
      ({ messageType, sender, period }) => messageType === 'CRS703' && sender === file.sender && period === file.period,
    );
    if (file.messageType !== 'CRS703' || !earlier) return undefined;
    const message = `${earlier.messageRefId} was already a nil report for this period.`;
    return { at: child(context.header, 'MessageTypeIndic'), message, mend: 'Do not send another.' };
  },
};

function notOnlyUs(who: string, partiesOf: (report: Element) => Element[]): Rule {
  return {
    id: 'reportable-country',
    severity: 'error',
    description: `US is the only ResCountryCode of ${who}`,
    on: ['AccountReport'],
    check(report) {
      const countries = partiesOf(report).flatMap((party) => children(party, 'ResCountryCode'));
      const message = `The ResCountryCode values of ${who} make this a FATCA account only.`;
      const mend = 'Report it under FATCA instead, or add any other country of residence.';
      return (
        countries.length > 0 && countries.every(({ text }) => text === 'US') && { at: countries[0], message, mend }
      );
    },
  };
}

const RESENT_RECORD_IS_INSTITUTION = hmrc.againstEarlier(
  'resend-unknown',
  'A resent ReportingFI has the DocRefId of a record of another kind',
  'ReportingFI',
  ({ action }, { element }) =>
    action === 'resent' &&
    element !== 'ReportingFI' && {
      message: `The resent ReportingFI has the DocRefId of an earlier ${element}.`,
      mend: 'Keep the DocRefId under which the ReportingFI was last accepted.',
    },
);

const RESENT_INSTITUTION_IS_SENDER = hmrc.againstEarlier(
  'sending-company-mismatch',
  'A resent ReportingFI was first sent under another FI ID',
  'ReportingFI',
  ({ action }, _earlier, { institution, messageRefId }, thisFile) =>
    action === 'resent' &&
    institution !== undefined &&
    institution !== (thisFile.institution ?? institution) && {
      message: `The resent ReportingFI is from ${messageRefId}, whose FI ID is ${institution}.`,
      mend: "Give the DocRefId of this institution's own ReportingFI, or correct SendingCompanyIN.",
    },
);

/** HMRC counts the whole period's accounts, even those sent under another ReportingFI record. */
const INSTITUTION_DELETED_LAST: Rule = {
  id: 'deletion-leaves-accounts',
  severity: 'error',
  description: 'The ReportingFI is deleted while accounts of its FI ID and period still stand',
  async checkHistory({ file, current, standing }) {
    const [first] = current.byDocRefId.values();
    if (first?.element !== 'ReportingFI' || first.action !== 'deleted') return undefined;
    const left = await standing(
      ({ element }, earlier) => element === 'AccountReport' && hmrc.isSameReturn(earlier, file),
    );
    const message = `The ReportingFI is deleted while it still has accounts: ${someOf(left)}.`;
    const mend = 'Delete those too, or resend the ReportingFI instead of deleting it.';
    return left.size > 0 && { at: placeOfEntry(first), message, mend };
  },
};

/** Either of the two values may be the wrong one. */
const suited = (id: string, condition: Condition, path: string, values: string[]): Rules =>
  withId(id, only(condition, oneOf(path, values, 'Correct whichever of the two is wrong.')));

const accountType = (condition: Condition, type: string): Rules =>
  suited('account-type', condition, 'AccountType', [type]);

const paymentTypes = (type: string, ...payments: string[]): Rules =>
  suited('payment-type', where('AccountType', type), 'Payment/Type', payments);

/** CRS 3.0 has a "not reported" value for each element that 2.0 lacked. */
const reported = (path: string, value: string): Rules =>
  only(periodsFrom('2026-01-01'), noneOf(path, [value], 'Give the real value, not the code for "not reported".'));

const NUMBER_IS_OF_OTHER_TYPE: Rule = {
  id: 'account-number-type',
  severity: 'error',
  description: 'An insurance or annuity contract (CRS1103) does not have the AcctNumberType OECD605',
  on: ['AccountNumber'],
  check: ({ attributes, parent }) =>
    childValue(parent, 'AccountType') === 'CRS1103' &&
    attributes.AcctNumberType !== 'OECD605' && {
      message: 'The AcctNumberType of a CRS1103 account is not OECD605.',
      mend: 'Write AcctNumberType="OECD605", or correct AccountType.',
    },
};

const HAS_EQUITY_INTEREST = within(
  'where there is an EquityInterestType',
  (report) => find(report, 'AccountHolder/EquityInterestType') !== undefined,
);

const IF_NONE = 'Add it. If there is none, write NOTIN.';

const RULES: Rules = [
  hmrc.SENT_FROM_CHANGEOVER,
  under('1', hmrc.SAFE_TEXT, hmrc.outsideHeader(hmrc.ESCAPED)),
  under('3', hmrc.NO_EMOJI),
  under('4', hmrc.requiredTextGiven('IN')),
  under('5', docSpec.NO_TEST_DATA),
  under('6', NIL_FILE_HAS_NO_BODY),
  under('7', ONE_NIL_FILE),
  under(
    '8',
    only(
      {
        description: 'to CRS701 and CRS702 messages',
        holds: (context) => ['CRS701', 'CRS702'].includes(header.messageTypeOf(context) ?? ''),
      },
      institution.INSTITUTION_GIVEN,
    ),
  ),
  under('9', institution.ONE_INSTITUTION),
  under('10', hmrc.SENDER_IS_FI_ID, RESENT_INSTITUTION_IS_SENDER),
  under('11', header.messageRefIdFormat(MESSAGE_REF_ID), hmrc.MESSAGE_REF_ID_CHARACTERS),
  under('12', builtIn('message-ref-id-reused')),
  under('13', hmrc.NAMED_AFTER_MESSAGE),
  under('14', barred('MessageSpec/CorrMessageRefId')),
  under('15', hmrc.PERIOD_IS_YEAR_END),
  under('16', header.firstYear(2014)),
  under('17', header.periodNotInFuture()),
  under('18', builtIn('resend-other-period'), hmrc.correctedInSamePeriod('ReportingFI')),
  under('19', hmrc.RESIDENT_IN_GB),
  under('20', notOnlyUs("an account's individuals", hmrc.individualsOf)),
  under('21', notOnlyUs('a CRS102 or CRS103 holder', hmrc.organisationOfType('CRS102', 'CRS103'))),
  under('22', withId('tin-missing', required(['ReportingFI', 'Organisation'], 'IN', IF_NONE))),
  under('23', only(UNLESS_NOTIN, issuerGiven('IN'))),
  under('24', noSmfNameType('Individual/Name/@nameType')),
  under('25', hmrc.ADDRESS_IS_FIXED),
  under('26', INSTITUTION_DELETED_LAST, docSpec.docTypesByInstitution({ OECD3: ['OECD3'] })),
  under('27', docSpec.NEW_DATA_OR_CORRECTIONS),
  under('28', docSpec.ONLY_INSTITUTION_RESENT),
  under('29', builtIn('doc-ref-id-repeated', 'doc-ref-id-reused')),
  under('30', only(NOT_RESENT, docSpec.docRefIdFormat(DOC_REF_ID))),
  under('31', builtIn('resend-unknown'), RESENT_RECORD_IS_INSTITUTION),
  under('32', builtIn('resend-superseded')),
  under('33', barred('DocSpec/CorrMessageRefId')),
  under('34', builtIn('correction-unknown', 'correction-wrong-element', 'corr-doc-ref-id-same-file')),
  under('35', hmrc.noCorrDocRefIdIf('new')),
  under('36', docSpec.CORR_DOC_REF_ID_GIVEN),
  under('37', builtIn('corr-doc-ref-id-repeated')),
  under('38', builtIn('correction-superseded', 'correction-of-deletion')),
  under(
    '39',
    builtIn('correction-other-institution'),
    hmrc.correctedInSamePeriod('AccountReport'),
    withNote('HMRC may ask only for the same FI ID', asWarning(hmrc.CORRECTED_UNDER_OWN_INSTITUTION)),
  ),
  under('40', hmrc.noCorrDocRefIdIf('resent')),
  under('41', institution.ONE_REPORTING_GROUP),
  under('42', barred('Sponsor')),
  under('43', barred('Intermediary')),
  under('44', institution.accountsGiven(['OECD0', 'OECD1'])),
  under('45', account.CLOSED_ACCOUNT_IS_EMPTY),
  under('46', hmrc.numberShaped('IBAN')),
  under('47', hmrc.numberShaped('ISIN')),
  under('48', accountType(where(NUMBER_TYPE, 'OECD606'), 'CRS1101')),
  under('49', accountType(where(NUMBER_TYPE, 'OECD601'), 'CRS1101')),
  under('50', NUMBER_IS_OF_OTHER_TYPE),
  under('51', accountType(HAS_EQUITY_INTEREST, 'CRS1104')),
  under('52', reported('AccountHolder/SelfCert', 'CRS900')),
  under('53', withId('tin-missing', required('Individual', 'TIN', IF_NONE))),
  under('54', only(UNLESS_NOTIN, issuerGiven('TIN'))),
  under('55', barred('Nationality')),
  under('56', BORN_FROM_1900, bornBy('the day of sending')),
  under(
    '57',
    only(where('AccountHolder/AcctHolderType', 'CRS102', 'CRS103'), required('Organisation', 'ResCountryCode')),
  ),
  under('58', account.noOwnersFor(['CRS102', 'CRS103'])),
  under('59', account.ownersGivenFor(['CRS101'])),
  under('60', account.noOwnersFor(['Individual'])),
  under('61', reported('CtrlgPersonType', 'CRS800')),
  under('62', reported('ControllingPerson/SelfCert', 'CRS1000')),
  under('63', account.BALANCE_NOT_NEGATIVE),
  under('64', paymentTypes('CRS1101', 'CRS502')),
  under('65', paymentTypes('CRS1104', 'CRS503', 'CRS504')),
  under('66', paymentTypes('CRS1103', 'CRS503', 'CRS504')),
  under('67', reported('DDProcedure', 'CRS1200')),
  under('68', reported('AccountType', 'CRS1100')),
  under('69', barred('PoolReport')),
];

export const CRS: Profile = {
  regime: 'CRS',
  schemas: ['crs-3.0'],
  institutionNumber: hmrc.fiIdOf,
  rules: ruleList(RULES, ['nil-report-has-accounts']),
};

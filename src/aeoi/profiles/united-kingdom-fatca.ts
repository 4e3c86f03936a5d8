import { child, children, type Element, find } from '../element.js';
import { anyOf, placeOf } from '../problem-list.js';
import * as account from '../rules/account.js';
import { builtIn } from '../rules/built-in.js';
import { periodsFrom } from '../rules/context.js';
import { filesUnder } from '../rules/corrections.js';
import * as docSpec from '../rules/doc-spec.js';
import { barred, formatted, noneOf, oneOf, required } from '../rules/elements.js';
import { reportGiven } from '../rules/fatca.js';
import * as header from '../rules/header.js';
import { idTemplate } from '../rules/id-template.js';
import * as institution from '../rules/institution.js';
import { GIIN, isGiin, isUsTin } from '../rules/number-formats.js';
import { BORN_FROM_1900, bornBy, issuerGiven } from '../rules/party.js';
import { asWarning, type Condition, only, type Rule, type Rules, under, withId, withNote } from '../rules/rule.js';
import { type Profile, ruleList } from './profile.js';
import * as hmrc from './united-kingdom-rules.js';

// A rule's code is its number among HMRC's FATCA messages.

/** The parts that HMRC lists come to 21 to 44 characters, but it asks for 24 to 47. This form satisfies both. */
const MESSAGE_REF_ID = idTemplate(
  'GB{year}-{sender}.{4,24}',
  'GB, the reporting year, a hyphen, the FI ID and 4 to 24 characters of your own, such as GB2026-ABC0123456789-001',
);

/** The ids that HMRC's stated length may mean: the listed form made longer, or the form that it asks for under CRS. */
const DOUBTFUL_ID = idTemplate(
  'GB{year}(?:-{sender}.{25,27}|GB-{sender}-.{1,24})',
  'has 25 to 27 characters after the FI ID, or the form of a CRS id',
);

const MESSAGE_REF_ID_RULES: Rules = [
  header.messageRefIdFormat({
    ...MESSAGE_REF_ID,
    accepts: (id, context) => MESSAGE_REF_ID.accepts(id, context) || DOUBTFUL_ID.accepts(id, context),
  }),
  {
    id: 'message-ref-id-unconfirmed',
    severity: 'warning',
    description: `MessageRefId ${DOUBTFUL_ID.description}. That fits the length that HMRC states, but not the parts that it lists`,
    on: ['MessageRefId'],
    check: ({ text }, context) =>
      DOUBTFUL_ID.accepts(text, context) &&
      !MESSAGE_REF_ID.accepts(text, context) && {
        message: 'MessageRefId has the length that HMRC states, but not the parts that it lists.',
        mend: `Check HMRC's current guidance, or write ${MESSAGE_REF_ID.description}.`,
      },
  },
  hmrc.MESSAGE_REF_ID_CHARACTERS,
];

const DOC_REF_ID = idTemplate(
  '{year}-{sender}-{message}.{1,24}',
  'the reporting year, a hyphen, the FI ID, a hyphen, the MessageRefId and 1 to 24 characters of your own',
);

/** A record with no TIN at all is left to the rule that asks for one. */
function oneGiin(record: string): Rule {
  return {
    id: 'institution-number',
    severity: 'error',
    description: `The ${record} does not have exactly one TIN issued by US, or that TIN is not a GIIN`,
    on: [record],
    check(party) {
      const tins = children(party, 'TIN');
      const [giin, second] = tins.filter(({ attributes }) => attributes.issuedBy === 'US');
      if (second) return { at: second, message: `${record} has more than one US TIN.`, mend: 'Keep only its GIIN.' };
      const mend = `Write ${GIIN.description}, with issuedBy="US".`;
      return tins[0] && !isGiin(giin?.text ?? '') && { at: giin ?? tins[0], message: `${record} has no GIIN.`, mend };
    },
  };
}

const TIN_FORMAT = formatted(['Individual/TIN', 'Organisation/TIN'], {
  description: 'a GIIN or 9 digits (NNNNNNNNN, NNN-NN-NNNN or NN-NNNNNNN)',
  accepts: (tin) => isUsTin(tin) || isGiin(tin),
});

const US_TINS_FROM_2023: Condition = {
  description: 'to a TIN issued by US, in periods from 2023',
  holds: (context, tin) => tin?.attributes.issuedBy === 'US' && periodsFrom('2023-01-01').holds(context),
};

function barredTins(party: string, tins: readonly string[]): Rules {
  const mend = `Give the real number, or the IRS's code for why such an ${party.toLowerCase()} has none.`;
  const hyphenated: Rule = {
    id: 'tin-generic',
    severity: 'warning',
    description: `${party}/TIN is ${anyOf(tins)}, written with hyphens. HMRC lists them only without`,
    on: [`${party}/TIN`],
    check: ({ text }) =>
      text.includes('-') &&
      tins.includes(text.replaceAll('-', '')) && {
        message: 'TIN is a stand-in that HMRC refuses without hyphens.',
        mend,
      },
  };
  return withId('tin-generic', only(US_TINS_FROM_2023, noneOf(`${party}/TIN`, tins, mend), hyphenated));
}

function filerCategories(record: string, allowed: readonly string[]): Rules {
  return withId('filer-category-value', oneOf(`${record}/FilerCategory`, allowed));
}

function filing(docTypes: readonly string[], isSponsored: boolean): Condition {
  return {
    description: `to a ${anyOf(docTypes)} file ${isSponsored ? 'with' : 'without'} a Sponsor`,
    holds: ({ institution, inBody }) =>
      docTypes.includes(institution?.docType ?? '') && inBody.count('Sponsor') > 0 === isSponsored,
  };
}

function categoryGivenBy(filer: string): Rule {
  return { ...institution.FILER_CATEGORY_GIVEN, description: `The ${filer} has no FilerCategory` };
}

const SPONSOR_HAS_THE_CATEGORY = [categoryGivenBy('Sponsor'), institution.FILER_CATEGORY_ONLY_ON_FILER];

/** A correction that leaves the Sponsor out keeps FilerCategory where its FATCA1 file had it. */
function categoryAsFirstSent(wasSponsored: boolean): Rule {
  const fault = `ReportingFI has ${wasSponsored ? 'a' : 'no'} FilerCategory, though its FATCA1 file had ${wasSponsored ? 'a' : 'no'} Sponsor`;
  return {
    id: wasSponsored ? 'filer-category-unexpected' : 'filer-category-missing',
    severity: 'error',
    description: `In a FATCA2 or FATCA4 file without a Sponsor, the ${fault}`,
    async checkHistory(history, context) {
      const record = context.institution?.element;
      const category = child(record, 'FilerCategory');
      const corrected = find(record, 'DocSpec/CorrDocRefId')?.text;
      const isInDoubt = filing(['FATCA2', 'FATCA4'], false).holds(context) && (category !== undefined) === wasSponsored;
      if (!isInDoubt || !corrected) return undefined;
      const files = await filesUnder(corrected, history);
      const firstSent = new Set<string>();
      await history.eachRecord(({ element, action }, { digest }) => {
        if (action === 'new' && files.has(digest)) firstSent.add(element);
      });
      if (!firstSent.has('ReportingFI') || firstSent.has('Sponsor') !== wasSponsored) return undefined;
      return { at: category ?? record, message: `${fault}.`, mend: category ? 'Remove it.' : 'Add it before DocSpec.' };
    },
  };
}

const SEND_AS_NEW = 'Send the accounts as new data (FATCA1). HMRC then ignores the nil report.';

const NIL_REPORT_NOT_CORRECTED: Rules = [
  {
    id: 'correction-not-allowed',
    severity: 'error',
    description: 'A NilReport has a CorrDocRefId',
    on: ['NilReport/DocSpec/CorrDocRefId'],
    check: () => ({ message: 'A NilReport cannot correct, amend or void anything.', mend: SEND_AS_NEW }),
  },
  hmrc.againstEarlier(
    'correction-not-allowed',
    'The CorrDocRefId of an AccountReport names a NilReport',
    'AccountReport',
    (_entry, { element }) =>
      element === 'NilReport' && { message: 'CorrDocRefId names a NilReport.', mend: SEND_AS_NEW },
  ),
];

/** A party with no ResCountryCode at all is left to the rule that asks for one. */
function someoneInUs(who: string, partiesOf: (report: Element) => Element[]): Rule {
  return {
    id: 'reportable-country',
    severity: 'error',
    description: `No ResCountryCode of ${who} is US`,
    on: ['AccountReport'],
    check(report) {
      const parties = partiesOf(report);
      const at = child(parties[0], 'ResCountryCode');
      const mend = 'Add it, or leave out an account that is not reportable under FATCA.';
      const isReportable = parties.some((party) => account.livesIn(party, 'US'));
      return at && !isReportable && { at, message: `No ResCountryCode of ${who} is US.`, mend };
    },
  };
}

/** The schema asks for it too, so the fault is given by its place. */
const HOLDER_TYPE_GIVEN: Rule = {
  id: 'holder-type',
  severity: 'error',
  description: 'An organisation that holds an account has no AcctHolderType',
  on: ['AccountHolder'],
  check: (holder) =>
    child(holder, 'Organisation') &&
    !child(holder, 'AcctHolderType') && {
      at: placeOf(holder),
      message: 'The organisation has no AcctHolderType.',
      mend: 'Add it after Organisation.',
    },
};

const NEW_DATA: Condition = {
  description: 'to a FATCA1 file',
  holds: ({ institution }) => institution?.docType === 'FATCA1',
};

const SOMETHING_REPORTED = reportGiven(['AccountReport'], 'Add its accounts or, if there are none, a NilReport.');

const RULES: Rules = [
  hmrc.SENT_FROM_CHANGEOVER,
  under('1', hmrc.SAFE_TEXT, hmrc.ESCAPED),
  under('3', hmrc.NO_EMOJI),
  under('4', hmrc.requiredTextGiven()),
  under('5', hmrc.SENDER_IS_FI_ID),
  under('7', MESSAGE_REF_ID_RULES),
  under('8', hmrc.NAMED_AFTER_MESSAGE),
  under('9', builtIn('message-ref-id-reused')),
  under('10', barred('MessageSpec/CorrMessageRefId')),
  under('11', hmrc.PERIOD_IS_YEAR_END),
  under('12', header.firstYear(2014)),
  under('13', header.periodNotInFuture()),
  under('14', institution.ONE_INSTITUTION),
  under('15', hmrc.correctedInSamePeriod('ReportingFI')),
  under('17', institution.ONE_REPORTING_GROUP),
  under('18', hmrc.RESIDENT_IN_GB),
  under('19', oneGiin('ReportingFI')),
  under('20', withId('tin-missing', required(['ReportingFI', 'Sponsor', 'Individual', 'Organisation'], 'TIN'))),
  under('21', issuerGiven('TIN')),
  under('22', withId('tin-format', TIN_FORMAT)),
  under('23', oneGiin('Sponsor')),
  under('24', barred('Individual/Name/@nameType')),
  under('25', barred('@legalAddressType')),
  under('26', hmrc.ADDRESS_IS_FIXED),
  under('27', filerCategories('ReportingFI', ['FATCA601', 'FATCA602', 'FATCA610'])),
  under('28', only(filing(['FATCA1'], false), categoryGivenBy('ReportingFI'))),
  under('29', only(filing(['FATCA1'], true), SPONSOR_HAS_THE_CATEGORY)),
  under('30', categoryAsFirstSent(true)),
  under('31', categoryAsFirstSent(false)),
  under('32', only(filing(['FATCA2', 'FATCA4'], true), SPONSOR_HAS_THE_CATEGORY)),
  under('35', docSpec.NO_TEST_DATA),
  under(
    '36',
    docSpec.ONE_FATCA_DOC_TYPE,
    noneOf('DocTypeIndic', ['FATCA3'], 'Use FATCA1, FATCA2 or FATCA4. HMRC does not take void data in a file.'),
  ),
  under('37', docSpec.docRefIdFormat(DOC_REF_ID)),
  under('38', builtIn('doc-ref-id-repeated', 'doc-ref-id-reused')),
  under('39', barred('DocSpec/CorrMessageRefId')),
  under('40', hmrc.noCorrDocRefIdIf('new')),
  under('41', docSpec.CORR_DOC_REF_ID_GIVEN),
  under('42', builtIn('corr-doc-ref-id-repeated')),
  under('43', builtIn('correction-superseded')),
  under('44', builtIn('correction-unknown', 'correction-wrong-element', 'corr-doc-ref-id-same-file')),
  under(
    '45',
    builtIn('correction-other-institution'),
    hmrc.correctedInSamePeriod('AccountReport'),
    hmrc.CORRECTED_UNDER_OWN_INSTITUTION,
  ),
  under('46', NIL_REPORT_NOT_CORRECTED),
  under('47', barred('Intermediary', 'PoolReport')),
  under('48', required(['Sponsor', 'Individual', 'Organisation'], 'ResCountryCode')),
  under('49', account.reportableTo('US')),
  under('50', someoneInUs("an account's individuals", hmrc.individualsOf)),
  under('51', someoneInUs('a FATCA103 or FATCA104 holder', hmrc.organisationOfType('FATCA103', 'FATCA104'))),
  under('52', filerCategories('Sponsor', ['FATCA607', 'FATCA608', 'FATCA609'])),
  under('53', barredTins('Individual', ['000000000', '666666666', '888888888'])),
  under('54', barredTins('Organisation', ['000000000', '222222222', '000222111', '333333333', '888888888'])),
  under('55', hmrc.numberShaped('IBAN')),
  under('56', hmrc.numberShaped('ISIN')),
  under(
    '57',
    HOLDER_TYPE_GIVEN,
    withId('holder-type', noneOf('AcctHolderType', ['FATCA105', 'FATCA106'], 'Report the holder under another type.')),
  ),
  under('58', barred('Nationality')),
  under('59', BORN_FROM_1900, bornBy('the day of sending')),
  under('61', account.noOwnersFor(['FATCA103', 'FATCA104'])),
  under('62', barred('PaymentTypeDesc')),
  under('63', barred('CARRef')),
  under('64', barred('AdditionalData')),
  under('65', account.noOwnersFor(['Individual'])),
  withNote("This warning is ours, not the guide's", asWarning(only(NEW_DATA, SOMETHING_REPORTED))),
];

export const FATCA: Profile = {
  regime: 'FATCA',
  schemas: ['fatca-2.0', 'fatca-2.0.1'],
  institutionNumber: hmrc.fiIdOf,
  rules: ruleList(RULES),
};

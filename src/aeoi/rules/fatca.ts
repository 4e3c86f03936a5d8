import { actionOf, replacesEarlier } from '../doc-type.js';
import {
  child,
  children,
  childValue,
  descendants,
  type Element,
  find,
  isBlank,
  labelOf,
  recordOf,
} from '../element.js';
import { digestOfText } from '../history/digest.js';
import { anyOf } from '../problem-list.js';
import { type Entry, placeOfEntry } from '../record-index.js';
import { holderOf, ownersOf } from './account.js';
import type { Context } from './context.js';
import { keptByCorrections } from './corrections.js';
import { barred, listPaths, type Paths } from './elements.js';
import { isNilReport, type NumberFormat, numberOf } from './institution.js';
import { GIIN, isGiin } from './number-formats.js';
import { asWarning, type Condition, type Fault, type Rule } from './rule.js';

// Rules that several authorities take from the IRS's guides to FATCA.

export const NINE_AS = 'AAAAAAAAA';
export const NINE_ZEROS = '000000000';

/** In FATCA 1.1 a SubstantialOwner is itself a person, with no Individual inside it. */
export const PEOPLE_IN_FATCA_1 = ['Individual', 'SubstantialOwner'];

export const UNUSED_NAME_PARTS = [
  'PrecedingTitle',
  'Title',
  'NamePrefix',
  'GenerationIdentifier',
  'Suffix',
  'GeneralSuffix',
];
export const BIRTHPLACE = ['BirthInfo/City', 'BirthInfo/CitySubentity', 'CountryInfo'];

/** A TIN with no issuer is the US's. */
export const isUsIssued = ({ attributes }: Element): boolean => (attributes.issuedBy ?? 'US') === 'US';

export const usTinsOf = (party: Element): Element[] => children(party, 'TIN').filter(isUsIssued);

export const birthDateOf = (person: Element): Element | undefined => find(person, 'BirthInfo/BirthDate');

/** The two letters that give the holder's role: SP in a sponsor's. */
export const giinKind = (text: string | undefined): string | undefined =>
  text && isGiin(text) ? text.split('.')[2] : undefined;

export const SPONSOR_GIIN: NumberFormat = {
  description: "a sponsor's GIIN, of the form 98Q96B.00000.SP.999",
  accepts: (text) => giinKind(text) === 'SP',
};

/** A missing or wrong TIN is a reason to void a record, and the void repeats the record as it was. */
export const NOT_VOID: Condition = {
  description: 'to records that are not being voided',
  holds: (_context, element) => element !== undefined && actionOf(recordOf(element)) !== 'deleted',
};

export function isCorrectingFile({ institution }: Context): boolean {
  return institution !== undefined && replacesEarlier(actionOf(institution.element));
}

export function usTinGiven(parties: Paths, mend: string): Rule {
  return {
    id: 'tin-missing',
    severity: 'error',
    description: `${listPaths(parties)} has no US TIN`,
    on: [parties].flat(),
    check: (party) => usTinsOf(party).length === 0 && { message: `${party.name} has no US TIN.`, mend },
  };
}

/** Unlike `barred`, it lets an element stand empty. */
export function leftEmpty(...paths: string[]): Rule {
  return {
    ...barred(...paths),
    description: `${listPaths(paths)} is filled in, though the guide has no use for it`,
    check: (element) =>
      (element.children.length > 0 || !isBlank(element)) && {
        message: `${labelOf(element)} is filled in, but this authority does not use it.`,
        mend: 'Remove it.',
      },
  };
}

export const NO_COMMENTS: Rule = {
  id: 'comment-content',
  severity: 'warning',
  description: 'The file has a comment. Every comment is marked with --, which the guide bars',
  checkComment: (_text, kind) =>
    kind === 'comment' && {
      message: 'A comment starts and ends with --, which is not allowed.',
      mend: 'Remove the comment, in case the whole file is scanned.',
    },
};

/** Unlike `ONE_FATCA_DOC_TYPE`, it looks across institutions, and tells test data from live data. */
export const ONE_DOC_TYPE_IN_FILE: Rule = {
  id: 'doc-type-mix',
  severity: 'error',
  description: 'The records do not all have the same DocTypeIndic',
  on: ['DocTypeIndic'],
  check({ text }, { inFile }) {
    const first = childValue(child(inFile.first('ReportingFI'), 'DocSpec'), 'DocTypeIndic');
    const message = `${text} cannot be used in a file whose first record is ${first}.`;
    return first && text !== first && { message, mend: `Use ${first}, or move the record to another file.` };
  },
};

export const CORR_MESSAGE_REF_ID_IN_DOC_SPEC: Rule = {
  id: 'corr-message-ref-id-missing',
  severity: 'error',
  description: 'A corrected, amended or void record has no CorrMessageRefId in its DocSpec',
  on: ['DocSpec'],
  check: (spec) =>
    !child(spec, 'CorrMessageRefId') &&
    replacesEarlier(actionOf(recordOf(spec))) && {
      message: 'A record that replaces another has no CorrMessageRefId.',
      mend: 'Add it after DocRefId, with the MessageRefId of the file that holds the earlier record.',
    },
};

/** Each institution needs one of these records, unless it makes a nil report. */
export function reportGiven(names: readonly string[], mend: string): Rule {
  return {
    id: 'accounts-missing',
    severity: 'error',
    description: `A file that is not a nil report has no ${anyOf(names)}`,
    checkBody(context) {
      const at = context.inBody.first('ReportingFI');
      const isGiven = isNilReport(context) || names.some((name) => context.inBody.count(name) > 0);
      return at && !isGiven && { at, message: `The ReportingFI has no ${anyOf(names)}.`, mend };
    },
  };
}

export const SENDER_IS_FILER: Rule = {
  id: 'sending-company-mismatch',
  severity: 'warning',
  description: 'SendingCompanyIN is not a GIIN of the ReportingFI, of its group or of its Sponsor',
  checkBody({ header, institution, inBody }) {
    const at = child(header, 'SendingCompanyIN');
    if (!at || !institution?.number || [undefined, 'TA'].includes(giinKind(at.text))) return undefined;
    const sponsor = inBody.first('Sponsor');
    const sponsorGiin = sponsor && numberOf(sponsor, GIIN);
    // An institution and its branches share the first six characters.
    const isKin = [institution.number, sponsorGiin].some((giin) => giin?.startsWith(at.text.slice(0, 6)));
    if (isKin || (sponsor && !sponsorGiin)) return undefined;
    const message = "SendingCompanyIN is not the ReportingFI's GIIN, nor a sponsor's.";
    return { at, message, mend: `Write ${institution.number}, even if an agent sends the file.` };
  },
};

export const isFiler = ({ element }: Entry): boolean => ['ReportingFI', 'Sponsor', 'Intermediary'].includes(element);

/** The filer's own records go with each correction, and so may name the same earlier record many times. */
export const LATEST_REPORT_CORRECTED: Rule = {
  id: 'correction-superseded',
  severity: 'error',
  description: 'CorrDocRefId names a report that was already corrected, amended or voided',
  async checkHistory({ current, eachRecord }) {
    const faults: Fault[] = [];
    if (current.byCorrDocRefId.size === 0) return faults;
    await eachRecord(({ docRefId, corrDocRefId, action }, { messageRefId }) => {
      const entry = corrDocRefId === undefined ? undefined : current.byCorrDocRefId.get(corrDocRefId);
      if (!entry || isFiler(entry)) return;
      faults.push({
        at: placeOfEntry(entry),
        message: `The record that CorrDocRefId names was already ${action} in ${messageRefId}.`,
        mend: action === 'deleted' ? 'Send it as new data.' : `Name that file, and its record ${docRefId}.`,
      });
    });
    return faults;
  },
};

function identityOf(account: Element): string | undefined {
  const holder = holderOf(account);
  if (!holder) return undefined;
  const identities = [holder, ...ownersOf(account)].map((party) =>
    ['TIN', 'Name', 'FirstName', 'LastName']
      .flatMap((name) => descendants(party, name).map(({ text }) => text))
      .join('\n'),
  );
  // Cut short, because a whole digest would let anyone who knows a name find its TIN by trying them all.
  return digestOfText(identities.sort().join('\0')).slice(0, 3);
}

export const IDENTITY_KEPT: Rule[] = asWarning(
  keptByCorrections('identity', 'the name or the TIN of a holder or an owner', identityOf),
);

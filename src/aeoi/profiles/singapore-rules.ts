import { actionOf } from '../doc-type.js';
import { child, children, type Element } from '../element.js';
import type { AcceptedHistory } from '../history/accepted.js';
import { type IndexedEntry, placeOfEntry } from '../record-index.js';
import { holderOf, isUndocumented, livesIn, ownersOf, partyIn } from '../rules/account.js';
import {
  changedByCorrections,
  DELETE_AND_SEND_AGAIN,
  filesUnder,
  INSTITUTION_DELETED_LAST,
  keptByCorrections,
  someOf,
} from '../rules/corrections.js';
import type { Fault, Rule } from '../rules/rule.js';

const countriesOf = (party: Element | undefined): string[] => children(party, 'ResCountryCode').map(({ text }) => text);
const controllersOf = (account: Element): Element[] => ownersOf(account).flatMap((owner) => partyIn(owner) ?? []);

function holderIf(name: string, account: Element): Element[] {
  const holder = holderOf(account);
  return holder?.name === name ? [holder] : [];
}

/** The list of reportable jurisdictions changes each year, but Singapore is never on it. */
function reportableAbroad(holder: 'Individual' | 'Organisation', fault: string, mend: string): Rule {
  return {
    id: 'reportable-country',
    severity: 'error',
    description: fault,
    on: ['AccountReport'],
    check(account) {
      const [at] = isUndocumented(account) ? [] : holderIf(holder, account);
      const parties = holder === 'Individual' ? [at] : [at, ...controllersOf(account)];
      const isDomestic = parties.flatMap(countriesOf).every((country) => country === 'SG');
      return at && isDomestic && { at: child(at, 'ResCountryCode') ?? at, message: `${fault}.`, mend };
    },
  };
}

export const INDIVIDUAL_IS_REPORTABLE: Rule = reportableAbroad(
  'Individual',
  'The individual who holds a documented account is resident only in SG',
  'Give the reportable jurisdiction, mark the account as undocumented if it is, or leave it out.',
);

export const ENTITY_IS_REPORTABLE: Rule = reportableAbroad(
  'Organisation',
  'Neither the organisation nor a controlling person is resident outside SG',
  'Give the reportable jurisdiction, or leave the account out.',
);

export function issuedWhereResident(path: string): Rule {
  return {
    id: 'tin-issuer',
    severity: 'error',
    description: `The issuedBy of ${path} is not the ResCountryCode beside it`,
    on: [path],
    check: ({ name, parent, attributes: { issuedBy } }) =>
      issuedBy &&
      parent &&
      !livesIn(parent, issuedBy) && {
        message: `${name} was not issued by the country in ResCountryCode.`,
        mend: "Give that country's number, or correct issuedBy or ResCountryCode.",
      },
  };
}

export const UNDOCUMENTED_NOT_CORRECTED: Rule = {
  id: 'correction-not-allowed',
  severity: 'error',
  description: 'An undocumented account is sent as a correction',
  on: ['AccountReport'],
  check: (account) =>
    isUndocumented(account) &&
    actionOf(account) === 'corrected' && {
      at: child(account, 'DocSpec'),
      message: 'An undocumented account cannot be corrected.',
      mend: DELETE_AND_SEND_AGAIN,
    },
};

export const UNDOCUMENTED_KEPT: Rule = keptByCorrections('undocumented', 'whether an account is undocumented', (it) =>
  it.name === 'AccountReport' ? String(isUndocumented(it)) : undefined,
);

function residenceKept(name: string, whose: string, partiesOf: (record: Element) => Element[]): Rule {
  return keptByCorrections(name, `the ResCountryCode of ${whose}`, (record) => {
    const parties = partiesOf(record);
    return parties.length > 0 ? parties.flatMap(countriesOf).sort().join(' ') : undefined;
  });
}

export const INDIVIDUAL_RESIDENCE_KEPT: Rule = residenceKept('individualResidence', 'an individual holder', (it) =>
  holderIf('Individual', it),
);

export const ENTITY_RESIDENCE_KEPT: Rule = residenceKept('organisationResidence', 'an organisation', (it) =>
  holderIf('Organisation', it),
);

export const RESIDENCE_KEPT_ACROSS_KINDS: Rule = {
  id: 'correction-not-allowed',
  severity: 'error',
  description:
    "A correction turns an individual into an organisation, or the reverse, and changes the holder's country",
  checkHistory: (history) =>
    changedByCorrections(
      history,
      'The correction changes both the kind of holder and its ResCountryCode.',
      (before, after) =>
        before?.individualResidence
          ? [before.individualResidence, after?.organisationResidence]
          : [before?.organisationResidence, after?.individualResidence],
    ),
};

export const CONTROLLER_RESIDENCE_KEPT: Rule = residenceKept('ownerResidence', 'a controlling person', controllersOf);

/** A file may hold several institutions, so records are told apart by the year and number that start each DocRefId. */
const returnOf = (docRefId: string): string => docRefId.slice(0, 14);

/** Judges each of the file's wanted institutions by the records of its year that still stand. */
async function againstStanding(
  { current, standing }: AcceptedHistory,
  isWanted: (institution: IndexedEntry) => boolean,
  element: string,
  judge: (ids: Set<string>) => Promise<Fault | false> | Fault,
): Promise<Fault[]> {
  const institutions = [...current.byDocRefId.values()].filter((it) => it.element === 'ReportingFI' && isWanted(it));
  if (institutions.length === 0) return [];
  const idsByReturn = new Map(institutions.map(({ docRefId }) => [returnOf(docRefId), new Set<string>()]));
  for (const id of await standing((it) => it.element === element && idsByReturn.has(returnOf(it.docRefId)))) {
    idsByReturn.get(returnOf(id))?.add(id);
  }
  const faults: Fault[] = [];
  for (const institution of institutions) {
    const ids = idsByReturn.get(returnOf(institution.docRefId));
    const fault = ids?.size && (await judge(ids));
    if (fault) faults.push({ ...fault, at: placeOfEntry(institution) });
  }
  return faults;
}

export const EACH_INSTITUTION_DELETED_LAST: Rule = {
  ...INSTITUTION_DELETED_LAST,
  checkHistory: (history) =>
    againstStanding(
      history,
      ({ action }) => action === 'deleted',
      'AccountReport',
      (ids) => ({
        message: `The ReportingFI is deleted while it still has accounts: ${someOf(ids)}.`,
        mend: 'Delete those too, or resend the ReportingFI instead of deleting it.',
      }),
    ),
};

export const NIL_ONLY_WITHOUT_ACCOUNTS: Rule = {
  id: 'nil-report-after-accounts',
  severity: 'error',
  description: "A nil return is sent while accounts of the institution's year still stand",
  checkHistory: (history) =>
    againstStanding(
      history,
      () => history.file.messageType === 'CRS703',
      'AccountReport',
      (ids) => ({
        message: `This is a nil return, but accounts of the same year still stand: ${someOf(ids)}.`,
        mend: 'Delete them in a correction first.',
      }),
    ),
};

export const NIL_VOIDED_FIRST: Rule = {
  id: 'accounts-after-nil-report',
  severity: 'error',
  description: "New data is sent while a nil return for the institution's year still stands",
  checkHistory(history) {
    const nilFiles = history.files.filter(({ messageType }) => messageType === 'CRS703');
    const isAtRisk = history.file.messageType === 'CRS701' && nilFiles.length > 0;
    return againstStanding(
      history,
      () => isAtRisk,
      'ReportingFI',
      async (ids) => {
        for (const id of ids) {
          const files = await filesUnder(id, history);
          const nil = nilFiles.find(({ digest }) => files.has(digest));
          const mend = `Void it first, by deleting its ReportingFI, ${id}, and record that file in the history.`;
          if (nil) return { message: `The nil return ${nil.messageRefId} still stands for this year.`, mend };
        }
        return false;
      },
    );
  },
};

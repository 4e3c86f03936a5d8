import { actionOf } from '../doc-type.js';
import { child, children, childValue, detached, docRefIdOf, type Element, recordOf } from '../element.js';
import { digestOfText } from '../history/digest.js';
import { holderOf, holderTypeOf, isUndocumented, livesIn, ownersOf, partyIn } from '../rules/account.js';
import { type Context, remembered, yearOf } from '../rules/context.js';
import { messageTypeOf } from '../rules/header.js';
import type { Rule } from '../rules/rule.js';

// Austria's rules that need code. Indonesia and San Marino have some of them too.

export const HOLDERS = ['AccountHolder/Individual', 'AccountHolder/Organisation'];

export function destinationOf({ header }: Context): string | undefined {
  return childValue(header, 'ReceivingCountry');
}

/** For an authority that takes a file for each partner country. `parties` are paths; `who` starts a sentence. */
export function residentInDestination(who: string, parties: readonly string[]): Rule {
  return {
    id: 'reportable-country',
    severity: 'error',
    description: `${who} is not resident in the ReceivingCountry`,
    on: parties,
    check(party, context) {
      const [at, destination] = [child(party, 'ResCountryCode'), destinationOf(context)];
      // A CRS101 account goes to the country of its controlling persons, wherever its holder is.
      if (!at || !destination || childValue(party.parent, 'AcctHolderType') === 'CRS101') return undefined;
      const mend = 'Correct it, or report this party in the file for its own country.';
      return !livesIn(party, destination) && { at, message: 'No ResCountryCode here is the ReceivingCountry.', mend };
    },
  };
}

export function undocumentedAddress(country?: string): Rule {
  const wanted = `the AddressFree "undocumented"${country ? ` and the CountryCode ${country}` : ''}`;
  const isMarked = (address: Element): boolean =>
    child(address, 'AddressFree')?.text.trim() === 'undocumented' &&
    (!country || child(address, 'CountryCode')?.text === country);
  return {
    id: 'undocumented-address',
    severity: 'error',
    description: `The holder of an undocumented account has no Address with ${wanted}`,
    on: HOLDERS,
    check: (holder) =>
      isUndocumented(recordOf(holder)) &&
      !children(holder, 'Address').some(isMarked) && {
        at: child(holder, 'Address'),
        message: 'The address does not mark the account as undocumented.',
        mend: `Give it ${wanted}, or remove UndocumentedAccount.`,
      },
  };
}

/** A digest that a new CRS101 report and a new CRS103 report share if they are of one account and one organisation. */
export function passiveEntityOf(account: Element): { key: string; type: string; holder: Element } | undefined {
  const type = holderTypeOf(account)?.text;
  const holder = type === 'CRS101' || type === 'CRS103' ? holderOf(account) : undefined;
  if (!type || !holder || actionOf(account) !== 'new') return undefined;
  return { key: digestOfText(`${childValue(account, 'AccountNumber')}\n${childValue(holder, 'Name')}`), type, holder };
}

/** For each account: its CRS101 report that waits for a CRS103, or null once that has been seen. */
const awaitedReports = (): Map<string, { line: number; docRefId?: string } | null> => new Map();

/** `where` follows "is resident". */
export function passiveEntityReportedTwice(
  where: string,
  isReportable: (holder: Element, account: Element, context: Context) => boolean,
): Rule {
  return {
    id: 'passive-entity-reports',
    severity: 'error',
    description: `The holder of a new CRS101 account is resident ${where}, but the file does not also report it as CRS103`,
    on: ['AccountReport'],
    check(account, context) {
      const entity = passiveEntityOf(account);
      const awaited = remembered(context, awaitedReports);
      if (entity?.type === 'CRS103') awaited.set(entity.key, null);
      else if (entity && !awaited.has(entity.key) && isReportable(entity.holder, account, context)) {
        const id = docRefIdOf(account);
        awaited.set(entity.key, { line: account.line, docRefId: id && detached(id) });
      }
      return undefined;
    },
    checkFile: (context) =>
      [...remembered(context, awaitedReports).values()].map(
        (place) =>
          place && {
            at: { ...place, path: 'AccountReport' },
            message: `This CRS101 holder is resident ${where}, but no CRS103 report has its Name and AccountNumber.`,
            mend: 'Add a second AccountReport for the account, as CRS103 and with no ControllingPerson.',
          },
      ),
  };
}

/** `lastDay` gives `YYYY-MM-DD` for the year after the period. `deadline` follows "after". */
export function firstReportDue(deadline: string, lastDay: (year: number) => string): Rule {
  return {
    id: 'new-data-too-late',
    severity: 'warning',
    description: `A new ReportingFI is sent after ${deadline}. The guide does not say that a late file is rejected`,
    on: ['ReportingPeriod'],
    check: ({ text }, { institution, today }) =>
      institution?.docType === 'OECD1' &&
      today > lastDay(yearOf(text) + 1) && {
        message: `The first report for ${yearOf(text)} is late on the day of sending, ${today}.`,
        mend: `Check the year. If it is right, send the file at once: it is late after ${deadline}.`,
      },
  };
}

/** The history does not keep a file's ReceivingCountry, but an accepted account that names one country shows it. */
function soleCountryOf(account: Element): string | undefined {
  const party = holderTypeOf(account)?.text === 'CRS101' ? partyIn(ownersOf(account)[0]) : holderOf(account);
  const [first, second] = children(party, 'ResCountryCode');
  return second ? undefined : first?.text;
}

export const LATER_PARTS_RESEND_INSTITUTION: Rule = {
  id: 'institution-not-resent',
  severity: 'error',
  description: 'The ReportingFI is new, though it already has accepted accounts for this period and ReceivingCountry',
  remembers: { name: 'sole-country', of: soleCountryOf },
  async checkHistory({ file, standing }, context) {
    const [{ institution }, destination] = [context, destinationOf(context)];
    if (institution?.docType !== 'OECD1' || !destination || !file.institution) return undefined;
    const country = digestOfText(destination);
    const accounts = await standing(
      ({ parts }, earlier) =>
        parts?.['sole-country'] === country &&
        earlier.period === file.period &&
        earlier.institution === file.institution,
    );
    return (
      accounts.size > 0 && {
        at: child(institution.element, 'DocSpec'),
        message: 'The ReportingFI is new, but it has already reported accounts for this period and ReceivingCountry.',
        mend: 'Resend it as OECD0, with the DocRefId under which it was last accepted.',
      }
    );
  },
};

export const LATER_PARTS_KEEP_SENDER: Rule = {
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

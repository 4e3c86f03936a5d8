import { child, children, childValue, type Element, recordOf } from '../element.js';
import { anyOf } from '../problem-list.js';
import { holderTypeOf, isUndocumented, livesIn, UNDOCUMENTED_ACCOUNTS } from './account.js';
import { oneOf, required } from './elements.js';
import { destinationOf } from './header.js';
import { only, type Rule, withId } from './rule.js';

// Rules on where account holders and controlling persons are resident. No message gives away the country.

export const ORGANISATION_HAS_RESIDENCE: Rule[] = withId(
  'residence-missing',
  required('Organisation', 'ResCountryCode', 'Add one for each country in which it is resident for tax.'),
);

function territoriesOf(country: string, territories: readonly string[]): Rule {
  return {
    id: 'territory-code',
    severity: 'error',
    description: `A holder or a controlling person has the ResCountryCode ${anyOf(territories)}, in place of ${country}`,
    on: ['Individual/ResCountryCode', 'Organisation/ResCountryCode'],
    check: ({ text }) =>
      territories.includes(text) && {
        message: 'ResCountryCode names a territory that is part of another country for tax.',
        mend: 'Write FI for Åland, and FR for a French overseas territory. The address may keep its code.',
      },
  };
}

export const ALAND_IS_FINLAND: Rule = territoriesOf('FI', ['AX']);

export const OVERSEAS_FRANCE_IS_FRANCE: Rule = territoriesOf('FR', ['GF', 'GP', 'MF', 'MQ', 'RE', 'YT']);

/** Stricter than `undocumentedCountry`, which allows a second country. */
export function undocumentedOnlyIn(country: string, holders: readonly ('Individual' | 'Organisation')[]): Rule[] {
  const paths = holders.map((holder) => `AccountHolder/${holder}/ResCountryCode`);
  const mend = `Give ${country} as the only ResCountryCode, or remove UndocumentedAccount.`;
  return withId('undocumented-country', only(UNDOCUMENTED_ACCOUNTS, oneOf(paths, [country], mend)));
}

interface Parties {
  /** Starts a sentence. */
  description: string;
  includes(party: Element): boolean;
}

export const EVERY_PARTY: Parties = { description: 'A holder or a controlling person', includes: () => true };

export const DOCUMENTED_INDIVIDUALS: Parties = {
  description: 'An individual who holds a documented account',
  includes: (party) =>
    party.name === 'Individual' && party.parent?.name === 'AccountHolder' && !isUndocumented(recordOf(party)),
};

/** Those who are in the file because of where they are resident. A CRS101 holder is there for its controlling persons. */
export const REPORTED_PARTIES: Parties = {
  description: 'A controlling person, or a holder that is neither CRS101 nor undocumented,',
  includes(party) {
    const account = recordOf(party);
    return (
      party.parent?.name !== 'AccountHolder' || !(isUndocumented(account) || holderTypeOf(account)?.text === 'CRS101')
    );
  },
};

/** Residence in these countries alone does not make a party reportable. */
export function residentBeyond(countries: readonly string[], parties: Parties): Rule {
  return {
    id: 'reportable-country',
    severity: 'error',
    description: `${parties.description} has no ResCountryCode other than ${anyOf(countries)}`,
    on: ['Individual', 'Organisation'],
    check(party) {
      const given = children(party, 'ResCountryCode');
      if (given.length === 0 || given.some(({ text }) => !countries.includes(text)) || !parties.includes(party)) return;
      const who = party.parent?.name === 'AccountHolder' ? 'account holder' : 'controlling person';
      return {
        at: given[0],
        message: `The ${who} is not resident in any country whose residents are reported.`,
        mend: 'Give every country of residence, or leave out what is not reportable.',
      };
    },
  };
}

export const HOLDERS = ['AccountHolder/Individual', 'AccountHolder/Organisation'];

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

/** `marker` is the text that the authority prescribes. */
export function undocumentedAddress(marker: string, country?: string): Rule {
  const wanted = `the AddressFree "${marker}"${country ? ` and the CountryCode ${country}` : ''}`;
  const isMarked = (address: Element): boolean =>
    child(address, 'AddressFree')?.text.trim().normalize().toLowerCase() === marker &&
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

import { child, children, type Element } from '../element.js';
import { anyOf } from '../problem-list.js';
import { ACCOUNT_NUMBER_FORMATS } from './account-numbers.js';
import type { Context } from './context.js';

/** The DDProcedure of a new account. CRS 2.0 has no such element. */
const NEW_ACCOUNT = 'CRS1201';

function livesIn(party: Element, country: string): boolean {
  return children(party, 'ResCountryCode').some(({ text, faulty }) => faulty || text === country);
}

function checkNumber(number: Element, { problems }: Context): void {
  const format = ACCOUNT_NUMBER_FORMATS.get(number.attributes.AcctNumberType ?? '');
  if (!format || format.accepts(number.text)) return;
  const mend = `Check it, and write it in capitals without spaces. If it is not one, use ${format.otherwise}.`;
  problems.add('account-number-format', number, `AccountNumber is not a valid ${format.name}.`, mend);
}

function checkBalance(balance: Element, number: Element, { problems }: Context): void {
  if (balance.text.startsWith('-')) {
    problems.add('balance-negative', balance, 'AccountBalance is below zero.', 'Report an overdrawn account as 0.00.');
  } else if (number.attributes.ClosedAccount === 'true' && balance.text !== '0') {
    const mend = 'Write 0.00, or remove ClosedAccount if the account is open.';
    problems.add('closed-account-balance', balance, 'A closed account has a balance.', mend);
  }
}

function checkUndocumented(account: Element, party: Element, { profile, problems }: Context): void {
  const country = profile.undocumentedCountry;
  const mend = 'Remove UndocumentedAccount, which is only for pre-existing accounts of individuals.';
  if (party.name === 'Organisation') {
    problems.add('undocumented-organisation', party, 'An undocumented account is held by an organisation.', mend);
  } else if (country && !livesIn(party, country)) {
    const message = `The holder of an undocumented account is not resident in ${country}.`;
    const at = child(party, 'ResCountryCode') ?? party;
    problems.add('undocumented-country', at, message, `Write ${country}, or remove UndocumentedAccount.`);
  }
  const procedure = child(account, 'DDProcedure');
  if (procedure?.text === NEW_ACCOUNT) {
    problems.add('undocumented-new-account', procedure, 'An undocumented account is reported as a new account.', mend);
  }
}

function checkOwners(owners: Element[], holderType: Element | undefined, { profile, problems }: Context): void {
  if (holderType?.faulty) return;
  const withOwners = profile.holderTypesWithOwners;
  const needsOwners = holderType !== undefined && withOwners.includes(holderType.text);
  if (holderType && profile.barredHolderTypes?.includes(holderType.text)) {
    const message = `The AcctHolderType ${holderType.text} must not be used.`;
    problems.add('holder-type', holderType, message, 'Report the holder under another type.');
  } else if (needsOwners && owners.length === 0) {
    const message = `An account of a ${holderType.text} holder names no controlling person or substantial owner.`;
    problems.add('owners-missing', holderType, message, 'Add them after AccountHolder, or correct AcctHolderType.');
  } else if (!needsOwners && owners[0]) {
    const message = `${owners[0].name} is only for a holder whose AcctHolderType is ${anyOf(withOwners)}.`;
    problems.add('owners-unexpected', owners[0], message, 'Remove it, or correct the account holder.');
  }
}

function partyIn(parent: Element | undefined): Element | undefined {
  return child(parent, 'Individual') ?? child(parent, 'Organisation');
}

export function checkAccount(account: Element, context: Context): void {
  const number = child(account, 'AccountNumber');
  const balance = child(account, 'AccountBalance');
  const holder = child(account, 'AccountHolder');
  const party = partyIn(holder);
  if (number) checkNumber(number, context);
  if (number && balance) checkBalance(balance, number, context);
  if (!party || holder?.faulty) return;

  const owners = account.children.filter(({ name }) => name === 'ControllingPerson' || name === 'SubstantialOwner');
  if (number?.attributes.UndocumentedAccount === 'true') checkUndocumented(account, party, context);
  checkOwners(owners, child(holder, 'AcctHolderType'), context);

  const country = context.profile.reportableCountry;
  if (country && ![party, ...owners.map(partyIn)].some((it) => it && livesIn(it, country))) {
    const message = `Neither the holder nor an owner has the ResCountryCode ${country}.`;
    context.problems.add(
      'reportable-country',
      party,
      message,
      'Add it, or leave out an account that is not reportable.',
    );
  }
}

import { copyOfText } from '../common/text.js';
import { decimalPlaces } from '../contract/decimal.js';
import { actionOf } from './doc-type.js';
import { childValue, descendants, type Element } from './element.js';
import type { Context } from './rules/context.js';
import { taxNumbersOf } from './rules/institution.js';
import { SCHEMA_TITLES } from './schema/recognise.js';
import type { DisclosureSummary } from './types.js';

/** A file has one, unless it breaks a rule or is in HMRC's combined schema. */
const MAX_INSTITUTIONS = 100;

/** The schemas allow at most two decimal places. */
function centsOf(amount: string): bigint {
  const digits = amount.replace('.', '') + '00'.slice(decimalPlaces(amount));
  // A Number holds 15 digits exactly, and is much the quicker to read.
  return BigInt(digits.length <= 15 ? Number(digits) : digits);
}

function amountOf(cents: bigint): string {
  const digits = String(cents < 0n ? -cents : cents).padStart(3, '0');
  return `${cents < 0n ? '-' : ''}${digits.slice(0, -2)}.${digits.slice(-2)}`;
}

const sortedByKey = <Value>(map: Map<string, Value>): [string, Value][] =>
  [...map].sort(([a], [b]) => (a < b ? -1 : 1));

/** The elements that hold amounts. PaymentAmount is HMRC's name. */
const AMOUNTS = new Map<string, 'balances' | 'payments'>([
  ['AccountBalance', 'balances'],
  ['PoolBalance', 'balances'],
  ['PaymentAmnt', 'payments'],
  ['PaymentAmount', 'payments'],
]);

/** Adds up what a file reports, a record at a time. Values that break the schema are left out. */
export class Summariser {
  readonly #institutions: DisclosureSummary['institutions'] = [];
  #accounts = 0;
  #deletedAccounts = 0;
  #pooledAccounts = 0;
  #unreadableAmounts = 0;
  readonly #byCountry = new Map<string, number>();
  readonly #byCurrency = new Map<string, { balances: bigint; payments: bigint }>();

  add(record: Element, context: Context): void {
    if (record.name === 'AccountReport' || record.name === 'AccountData') this.#addAccount(record);
    else if (record.name === 'PoolReport') this.#addPool(record);
    else if (record.name === 'FIRegisterId') this.#addInstitution(undefined, record.text);
    else if (record.name === 'ReportingFI') {
      this.#addInstitution(childValue(record, 'Name'), context.institution?.number ?? taxNumbersOf(record)[0]?.text);
    }
  }

  summary({ schema, period, header }: Context): DisclosureSummary {
    // A nil file may name its institution only as the sender.
    const sender = childValue(header, 'SendingCompanyIN');
    if (this.#institutions.length === 0 && sender) this.#addInstitution(undefined, sender);
    const totals = sortedByKey(this.#byCurrency).map(([currency, { balances, payments }]) => [
      currency,
      { balances: amountOf(balances), payments: amountOf(payments) },
    ]);
    return {
      schema: SCHEMA_TITLES[schema],
      institutions: this.#institutions,
      ...(period && { period: period.replace(/(?:Z|[+-]\d\d:\d\d)$/, '') }),
      accounts: this.#accounts,
      deletedAccounts: this.#deletedAccounts,
      pooledAccounts: this.#pooledAccounts,
      accountsByCountry: Object.fromEntries(sortedByKey(this.#byCountry)),
      totalsByCurrency: Object.fromEntries(totals),
      unreadableAmounts: this.#unreadableAmounts,
    };
  }

  #addInstitution(name: string | undefined, number: string | undefined): void {
    if (this.#institutions.length === MAX_INSTITUTIONS) return;
    this.#institutions.push({ ...(name && { name: copyOfText(name) }), ...(number && { number: copyOfText(number) }) });
  }

  #addAccount(account: Element): void {
    if (actionOf(account) === 'deleted' || account.children[0]?.name === 'VoidAccountData') {
      this.#deletedAccounts++;
      return;
    }
    this.#accounts++;
    const counted: string[] = [];
    for (const { text: country, faulty } of descendants(account, 'ResCountryCode')) {
      if (faulty || counted.includes(country)) continue;
      counted.push(country);
      this.#byCountry.set(country, (this.#byCountry.get(country) ?? 0) + 1);
    }
    for (const element of account.children) {
      this.#addAmount(element);
      for (const inner of element.children) this.#addAmount(inner);
    }
  }

  #addPool(pool: Element): void {
    if (actionOf(pool) === 'deleted') return;
    this.#pooledAccounts += Number(childValue(pool, 'AccountCount') ?? 0);
    for (const element of pool.children) this.#addAmount(element);
  }

  #addAmount({ name, text, faulty, attributes }: Element): void {
    const total = AMOUNTS.get(name);
    if (!total) return;
    const { currCode } = attributes;
    if (faulty || !currCode) {
      this.#unreadableAmounts++;
      return;
    }
    const totals = this.#byCurrency.get(currCode) ?? { balances: 0n, payments: 0n };
    totals[total] += centsOf(text);
    this.#byCurrency.set(currCode, totals);
  }
}

import pLimit from 'p-limit';
import * as v from 'valibot';
import type { CallOptions } from '../client/options.js';
import type { ReturnStatus } from '../client/results.js';
import type { ReturnsClient } from '../client/returns-client.js';
import { ConfigurationError, RefusedError } from '../common/errors.js';
import { tidyIrdNumber } from '../common/ird-number.js';
import type { Nullable } from '../common/nullable.js';
import { optionsObject, parseOptions } from '../common/options.js';
import { describeProblem } from '../common/problem.js';
import { endOfMonth, newZealandDate } from '../returns/dates.js';
import { FORM_NAMES, FORMS, type FormName } from '../returns/forms/index.js';
import { isValidPeriod } from '../returns/header-rules.js';
import type { Numeric } from '../returns/types.js';
import { isUnfiled } from '../returns/unfiled.js';
import { historiesOf } from './journal/filings.js';
import { History } from './journal/history.js';
import type { Journal } from './journal/journal.js';
import { SHARED_OPTIONS } from './options.js';
import { CODES, isRefusal } from './remote-state.js';
import type { FiledPeriod, SendOptions } from './types.js';

/** The options of `getOverview`. */
export interface OverviewOptions extends Pick<SendOptions, 'auth' | 'context' | 'signal'> {
  /** Gives the payers and forms that are left out, and what IR has no call to show. */
  journal?: Journal | undefined;
  /** Default: each payer's forms in the journal; for a payer that it lacks, every form that IR answers for. */
  forms?: readonly FormName[] | undefined;
  /** IRD numbers or account ids. Default: those in the journal. */
  identifiers?: readonly Numeric[] | undefined;
  /** The first month, as YYYY-MM. Default: the journal's first, up to 24 months back; with none, 12 months back. */
  from?: string | undefined;
  /** The last month. Default: the last that has ended, or any later one in the journal. */
  to?: string | undefined;
  /** How many calls are made at once. Default: 4. */
  maxConcurrency?: number | undefined;
}

/** Where one period of one payer's form stands. */
export interface PeriodOverview extends FiledPeriod {
  dueDate: string;
  /**
   * IR's words, which start with `Overdue` if a return is. Or ours: `No obligation` for a period that the account does
   * not have, `Refused` if IR would not say, and `Awaiting reconciliation` for a PIE's certificates.
   */
  status: string;
  /** For certificates, which IR does not list, those in the journal. */
  submissions: ReturnStatus[];
  /** IR's reason for a refusal, or that the journal has the return as unfinished or withdrawn. */
  note?: string;
}

interface Account {
  form: FormName;
  identifier: string;
  /** The journal's, by period. */
  histories: Map<string, History>;
  /** It is left out if IR says that this caller has no such account. */
  isGuess: boolean;
}

const MONTH = v.pipe(
  v.string(),
  v.regex(/^\d{4}-(?:0[1-9]|1[0-2])(?:-\d\d)?$/, 'must be a month, written YYYY-MM'),
  v.transform((month) => endOfMonth(month)),
);
const IDENTIFIER = v.pipe(
  v.union([v.string(), v.number(), v.bigint()]),
  v.transform((given) => tidyIrdNumber(String(given))),
  v.regex(/^\d{9}(?:[A-Z]{3}\d{3})?$/, 'must be an IRD number or an account id'),
);
const OPTIONS = optionsObject({
  ...v.pick(v.object(SHARED_OPTIONS), ['auth', 'context', 'signal']).entries,
  journal: v.optional(SHARED_OPTIONS.journal),
  forms: v.optional(v.array(v.picklist(FORM_NAMES))),
  identifiers: v.optional(v.array(IDENTIFIER)),
  from: v.optional(MONTH),
  to: v.optional(MONTH),
  maxConcurrency: v.optional(v.pipe(v.number(), v.safeInteger(), v.minValue(1)), 4),
});
type Options = v.InferOutput<typeof OPTIONS>;

/** IR's codes that are about the sign-in or the software, and so about every period. */
const SIGN_IN_CODES = [1, 2, 5, 6];
const NO_ACCOUNT_CODES = [3, 4, 7, 102, 105];
const NO_OBLIGATION_CODES = [104, 105];

async function accountsOf({ environmentName }: ReturnsClient, options: Options): Promise<Account[]> {
  const { journal, forms, identifiers, auth } = options;
  const accounts = new Map<string, Account>();
  const include = (form: FormName, identifier: string, isGuess: boolean): Account => {
    const account = accounts.get(form + identifier) ?? { form, identifier, histories: new Map(), isGuess };
    accounts.set(form + identifier, account);
    return account;
  };
  for (const given of identifiers ?? [undefined]) {
    let isInJournal = false;
    for await (const history of journal ? historiesOf(journal, { identifier: given }) : []) {
      for (const { form, identifier, periodEndDate, ...filing } of history.live) {
        const isOtherAccount = (given?.length ?? 0) > 9 && !given?.startsWith(identifier);
        if (filing.environmentName !== environmentName || forms?.includes(form) === false || isOtherAccount) continue;
        // A journal that users share must not tell one of them about another's payers.
        include(form, given ?? identifier, auth !== undefined && !(given && forms)).histories.set(
          periodEndDate,
          history,
        );
        isInJournal = true;
      }
    }
    if (!given) continue;
    const possible = FORM_NAMES.filter((form) => given.length === 9 || given.slice(9, 12) === form);
    for (const form of forms ?? (isInJournal ? [] : possible)) include(form, given, !forms);
  }
  return [...accounts.values()];
}

function periodsOf({ form, histories }: Account, { from, to }: Options, today: string): string[] {
  const filed = [...histories.keys()].sort();
  const latest = (...dates: (string | undefined)[]): string => dates.filter(Boolean).sort().at(-1) as string;
  const last = to ?? latest(endOfMonth(today, -1), filed.at(-1), from);
  const first = from ?? (filed[0] ? latest(filed[0], endOfMonth(last, -23)) : endOfMonth(last, -11));
  const periods: string[] = [];
  const end = endOfMonth(today, 12);
  for (let date = latest(first, FORMS[form].firstPeriod); date <= last && date <= end; date = endOfMonth(date, 1)) {
    if (isValidPeriod(FORMS[form], date, today)) periods.push(date);
  }
  return periods;
}

/** IR's word on whether a return is due stands. The calendar decides only where IR's word does not. */
function statusOfUnfiled(entry: ReturnStatus | undefined, isPastDue: boolean): string {
  if (!entry) return isPastDue ? 'Overdue' : 'Expected';
  const { code, status } = entry;
  if (code === 'OVERDU' || /^overdue$/i.test(status)) return 'Overdue';
  const isOwed = code ? ['DRAFT', 'EST'].includes(code) : /^(?:draft|default assessment)$/i.test(status);
  return isOwed && isPastDue ? `Overdue (${status})` : status;
}

function noteOf(history: History): string | undefined {
  const open = history.live.find(({ status }) => status === 'unknown' || status === 'unfinished');
  if (open) return `Filing ${open.filingId} is not finished. Run it again.`;
  return history.chains.length > 0 && history.openChains.length === 0
    ? 'The journal shows that this return was filed and then withdrawn.'
    : undefined;
}

/** Throws IR's refusal. */
async function askAbout(
  client: ReturnsClient,
  { form, identifier, histories }: Account,
  periodEndDate: string,
  { today, ...call }: CallOptions & { today: string },
): Promise<Pick<PeriodOverview, 'status' | 'submissions' | 'note'>> {
  const { unlisted, closedBy, dueDate } = FORMS[form];
  // Certificates have no status. The reconciliation's is the year's.
  const asked = (unlisted ? closedBy : form) as FormName;
  const query = {
    form: asked,
    identifier,
    identifierType: identifier.length > 9 ? 'ACC' : undefined,
    periodEndDate,
  } as const;
  const answer = await client.retrieveStatus(query, call).catch((error) => {
    if (!isRefusal(error, CODES.noReturn)) throw error;
    return [];
  });
  const entries = answer.filter(({ minorFormType }) => !minorFormType || minorFormType === FORMS[asked].minorFormType);
  const history = histories.get(periodEndDate) ?? new History();
  const filed = entries.filter((entry) => !isUnfiled(entry));
  const certificates = unlisted ? history.keysOf(...history.live) : [];

  let status = [...new Set(filed.map((entry) => entry.status))].join(', ');
  if (unlisted && history.openChains.length > 0) status ||= 'Awaiting reconciliation';
  status ||= statusOfUnfiled(entries[0], today > dueDate(periodEndDate));
  const submissions = unlisted ? certificates.map((submissionKey) => ({ status, submissionKey })) : filed;
  const note = noteOf(history);
  return { status, submissions, ...(note && { note }) };
}

/** Each period's due date, status and submissions, oldest first. It makes one status call for each, and files nothing. */
export async function getOverview(
  client: ReturnsClient,
  given: Nullable<OverviewOptions> = {},
): Promise<PeriodOverview[]> {
  const options = parseOptions(OPTIONS, given, 'The options for an overview');
  const { from, to, auth, context, signal } = options;
  if (from && to && from > to) {
    throw new ConfigurationError(
      'INVALID_OPTION',
      `The first month, ${from.slice(0, 7)}, is after the last. Swap them.`,
    );
  }
  const today = newZealandDate(client.checkOptions().now ?? new Date());
  const accounts = await accountsOf(client, options);
  const periods = accounts.flatMap((account) => periodsOf(account, options, today).map((date) => ({ account, date })));
  const refusals: RefusedError[] = [];

  const look = async ({ account, date }: (typeof periods)[number]): Promise<PeriodOverview[]> => {
    const { form, identifier, isGuess } = account;
    const period = { form, identifier, periodEndDate: date, dueDate: FORMS[form].dueDate(date) };
    try {
      return [{ ...period, ...(await askAbout(client, account, date, { auth, context, signal, today })) }];
    } catch (error) {
      if (!(error instanceof RefusedError) || error.problems.some(({ code }) => SIGN_IN_CODES.includes(code as number)))
        throw error;
      const has = (codes: number[]): boolean => isRefusal(error, ...codes);
      if (has(NO_ACCOUNT_CODES) && isGuess) {
        refusals.push(error);
        return [];
      }
      const status = has(NO_OBLIGATION_CODES) ? 'No obligation' : 'Refused';
      return [{ ...period, status, submissions: [], note: error.problems.map(describeProblem).join(' ') }];
    }
  };
  const limit = pLimit(options.maxConcurrency);
  const rows = (await client.closeAfter(limit.map(periods, look)).finally(() => limit.clearQueue())).flat();
  if (rows.length === 0 && options.identifiers && refusals[0]) throw refusals[0];
  const order = (row: PeriodOverview): string =>
    `${row.periodEndDate} ${row.identifier} ${FORM_NAMES.indexOf(row.form)}`;
  return rows.sort((a, b) => order(a).localeCompare(order(b)));
}

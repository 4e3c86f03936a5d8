import * as v from 'valibot';
import { ConfigurationError } from '../common/errors.js';
import { isValidIrdNumber, tidyIrdNumber } from '../common/ird-number.js';
import { parseOptions } from '../common/options.js';
import { isDate } from '../contract/lexical.js';
import { endOfMonth } from '../returns/dates.js';
import type { Form } from '../returns/forms/form.js';
import { FORMS } from '../returns/forms/index.js';
import { isValidPeriod } from '../returns/header-rules.js';

/** The identifiers file: whose returns the scenarios file, and for which periods. */

const VERSION = 1;

/** The test identifiers that IR publishes. */
const MULTI_FILERS = { IPS: '123752058', AIL: '123768566', DWT: '123769066', RWT: '123768736', NRT: '123768973' };
const SINGLE_FILER = '132145202';
const PIE = '139125150';
/** The highest valid IRD number, and so the last that IR would issue. */
const UNISSUED = '199999990';

type MonthlyForm = keyof typeof MULTI_FILERS;
const MONTHLY_FORMS = Object.keys(MULTI_FILERS) as MonthlyForm[];

const MONTHS_IN_TEMPLATE = 12;

export interface MonthlyEntry {
  multiFiler: string;
  singleFiler: string;
  periods: { past: string; overdue: string; current: string };
}

export interface PieEntry {
  identifier: string;
  periods: { months: string[]; years: string[]; openYear: string };
}

export interface Identifiers extends Partial<Record<MonthlyForm, MonthlyEntry>> {
  version: typeof VERSION;
  /** A customer who has no IPS account. */
  withoutAccount?: string;
  /** A valid IRD number that nobody holds. */
  unknown?: string;
  PIE?: PieEntry;
}

export function entryFor(identifiers: Identifiers, template: string): MonthlyEntry | PieEntry | undefined {
  return identifiers[template as MonthlyForm | 'PIE'];
}

function perMonthlyForm<Value>(make: (form: MonthlyForm) => Value): Record<MonthlyForm, Value> {
  return Object.fromEntries(MONTHLY_FORMS.map((form) => [form, make(form)])) as Record<MonthlyForm, Value>;
}

/** IR's published identifiers, or what `payerFor` gives in place of each, with periods that suit the day. */
export function templateIdentifiers(today: string, payerFor = (published: string): string => published): Identifiers {
  // `past` is the earliest, so that no later template takes it for a period without a return.
  const periods = { past: endOfMonth(today, -3), overdue: endOfMonth(today, -2), current: endOfMonth(today) };
  const years: string[] = [];
  for (let end = FORMS['PIE-ANN'].firstPeriod; end < today || years.length < 2; end = endOfMonth(end, 12)) {
    years.push(end);
  }
  const months = Array.from({ length: MONTHS_IN_TEMPLATE }, (_, index) =>
    endOfMonth(today, index - MONTHS_IN_TEMPLATE),
  );
  return {
    version: VERSION,
    withoutAccount: payerFor(PIE),
    unknown: payerFor(UNISSUED),
    ...perMonthlyForm((form) => ({
      multiFiler: payerFor(MULTI_FILERS[form]),
      singleFiler: payerFor(SINGLE_FILER),
      periods,
    })),
    PIE: {
      identifier: payerFor(PIE),
      periods: { months, years: years.slice(0, -1), openYear: years.at(-1) as string },
    },
  };
}

const IRD_NUMBER = v.pipe(
  v.union([v.string(), v.number()]),
  v.transform((given) => tidyIrdNumber(String(given))),
  v.check(isValidIrdNumber, 'must be a valid IRD number'),
);

/** A period that would make scenarios fail for no fault of the server's is refused before any is run. */
function period(form: Form, today: string, isDue?: boolean): v.GenericSchema<string> {
  const day = form.yearEnd ? 'a 31 March' : "a month's last day";
  const isPeriod = (date: string): boolean => isDate(date) && isValidPeriod(form, date, today);
  return v.pipe(
    v.string(),
    v.check(isPeriod, `must be ${day}, written YYYY-MM-DD, from ${form.firstPeriod} to a year from now`),
    v.check(
      (date) => isDue === undefined || !isPeriod(date) || form.dueDate(date) < today === isDue,
      `must be a period whose due date has ${isDue ? 'passed' : 'not passed'}, such as ${endOfMonth(today, isDue ? -3 : 0)}`,
    ),
  );
}

function monthlySchema(form: Form, today: string): v.GenericSchema<unknown, MonthlyEntry> {
  const periods = v.pipe(
    v.strictObject({
      past: period(form, today, true),
      overdue: period(form, today, true),
      current: period(form, today, false),
    }),
    v.check(({ past, overdue }) => past !== overdue, 'must give different months for past and overdue'),
  );
  return v.pipe(
    v.strictObject({ multiFiler: IRD_NUMBER, singleFiler: IRD_NUMBER, periods }),
    v.check(({ multiFiler, singleFiler }) => multiFiler !== singleFiler, 'must name two different payers'),
  );
}

function pieSchema(today: string): v.GenericSchema<unknown, PieEntry> {
  const year = period(FORMS['PIE-ANN'], today);
  const listOf = (item: v.GenericSchema<string>): v.GenericSchema<string[]> =>
    v.pipe(v.array(item), v.nonEmpty('must list a period'), v.maxLength(200, 'must list at most 200 periods'));
  const periods = v.pipe(
    v.strictObject({ months: listOf(period(FORMS['PIE-PRD'], today)), years: listOf(year), openYear: year }),
    v.check(({ years, openYear }) => !years.includes(openYear), 'must not list openYear among the years'),
  );
  return v.strictObject({ identifier: IRD_NUMBER, periods });
}

function findConflict(identifiers: Identifiers, templates: string[]): string | undefined {
  const missing = templates.filter((template) => !entryFor(identifiers, template));
  if (missing.length > 0) return `has no entry for ${missing.join(', ')}. Add one, or choose other forms with --form`;
  const { withoutAccount, unknown, PIE } = identifiers;
  const payersOf = (form: MonthlyForm): unknown[] => [identifiers[form]?.multiFiler, identifiers[form]?.singleFiler];
  if (withoutAccount && payersOf('IPS').includes(withoutAccount)) {
    return 'contradicts itself: withoutAccount must not be one of the IPS payers';
  }
  const isHeld = unknown && [withoutAccount, PIE?.identifier, ...MONTHLY_FORMS.flatMap(payersOf)].includes(unknown);
  return isHeld ? 'contradicts itself: unknown must not be one of the payers' : undefined;
}

/** Checks what the file at `file` holds, and that it covers the templates about to run. */
export function parseIdentifiers(document: unknown, file: string, today: string, templates: string[]): Identifiers {
  if (Number((document as { version?: unknown } | null)?.version) > VERSION) {
    throw new ConfigurationError(
      'UNREADABLE_STATE',
      `${file} was written for a newer version of ir-returns. Upgrade ir-returns.`,
    );
  }
  // Periods go stale, so an entry that this run does not use is not held against it.
  const entry = <Entry>(template: string, schema: v.GenericSchema<unknown, Entry>) =>
    v.optional(
      templates.includes(template)
        ? schema
        : v.pipe(
            v.unknown(),
            v.transform(() => undefined),
          ),
    );
  const schema = v.strictObject({
    version: v.literal(VERSION),
    withoutAccount: v.optional(IRD_NUMBER),
    unknown: v.optional(IRD_NUMBER),
    ...perMonthlyForm((form) => entry(form, monthlySchema(FORMS[form], today))),
    PIE: entry('PIE', pieSchema(today)),
  });
  const identifiers = parseOptions(schema, document, file);
  const fault = findConflict(identifiers, templates);
  if (fault) throw new ConfigurationError('INVALID_OPTION', `${file} ${fault}.`);
  return identifiers;
}

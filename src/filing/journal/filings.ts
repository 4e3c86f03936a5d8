import * as v from 'valibot';
import { ConfigurationError } from '../../common/errors.js';
import { irdNumberOf, tidyIrdNumber } from '../../common/ird-number.js';
import type { Nullable } from '../../common/nullable.js';
import { optionsObject, parseOptions } from '../../common/options.js';
import { FORM_NAMES, type FormName } from '../../returns/forms/index.js';
import type { Numeric } from '../../returns/types.js';
import type { Filing } from '../types.js';
import { type FilingState, History } from './history.js';
import type { Journal } from './journal.js';

/** Picks some of a journal's periods. */
export interface FilingFilter {
  form?: FormName | undefined;
  /** The payer's IRD number. An account id stands for its payer. */
  identifier?: Numeric | undefined;
  periodEndDate?: string | undefined;
}

export const FILTER_ENTRIES = {
  form: v.optional(v.picklist(FORM_NAMES)),
  identifier: v.optional(
    v.pipe(
      v.union([v.string(), v.number(), v.bigint()]),
      v.transform((given) => irdNumberOf({ identifier: tidyIrdNumber(String(given)) })),
      v.regex(/^\d{9}$/, 'must be an IRD number or an account id'),
    ),
  ),
  periodEndDate: v.optional(v.pipe(v.string(), v.isoDate('must be written YYYY-MM-DD'))),
};

/** The history of each period that the filter picks. */
export async function* historiesOf(journal: Journal, filter: Nullable<FilingFilter>): AsyncGenerator<History> {
  const {
    form,
    identifier: irdNumber,
    periodEndDate,
  } = parseOptions(optionsObject(FILTER_ENTRIES), filter, 'The filter');
  for (const period of await journal.periods({ form, irdNumber, periodEndDate })) {
    const words = period.split('_').slice(-3);
    const isPicked = [form, irdNumber, periodEndDate].every((word, index) => !word || word === words[index]);
    if (isPicked) yield await History.read(journal, period);
  }
}

export function toFiling(state: FilingState): Filing {
  const { filingId, environmentName, form, identifier, periodEndDate, kind, amends } = state;
  const { digest, lineCount, totals, status, startedAt } = state;
  const parts = state.parts.map(
    ({ action, status, lineCount, digest, gatewayId, submissionKey, confirmedBy, filedAt }) => {
      return { action, status, lineCount, digest, gatewayId, submissionKey, confirmedBy, filedAt };
    },
  );
  return {
    filingId,
    environmentName,
    form,
    identifier,
    periodEndDate,
    kind,
    amends,
    digest,
    lineCount,
    totals,
    status,
    startedAt,
    parts,
  };
}

/** The journal's filings, oldest first: all, or those of a form, a payer or a period. */
export async function listFilings(journal: Journal, filter: Nullable<FilingFilter> = {}): Promise<Filing[]> {
  const filings: Filing[] = [];
  for await (const history of historiesOf(journal, filter)) filings.push(...history.filings.map(toFiling));
  return filings.sort((a, b) => Date.parse(a.startedAt) - Date.parse(b.startedAt));
}

export async function findFiling(journal: Journal, filingId: string): Promise<Filing> {
  for await (const history of historiesOf(journal, {})) {
    const filing = history.filings.find((each) => each.filingId === filingId);
    if (filing) return toFiling(filing);
  }
  throw new ConfigurationError(
    'INVALID_OPTION',
    `The journal has no filing ${filingId}. List the journal's filings to see their ids.`,
  );
}

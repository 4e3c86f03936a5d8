import * as v from 'valibot';
import { ConfigurationError, StateError } from '../../common/errors.js';
import { parseOptions } from '../../common/options.js';
import { FORMS } from '../../returns/forms/index.js';
import type { Numeric } from '../../returns/types.js';
import { submissionKeyOption } from '../options.js';
import type { Filing } from '../types.js';
import { type FilingState, History, periodName } from './history.js';
import type { Journal } from './journal.js';
import { withRecorder } from './recorder.js';

/** What a person found out, from myIR or from IR, about a part. */
export interface Settlement {
  filingId: string;
  /** The part's number, from 1. It may be left out when only one part is in question. */
  part?: number;
  /** Whether IR holds the part. If not, the next run sends it. */
  filed: boolean;
  /** Required for an original that IR holds, unless it is of certificates. */
  submissionKey?: Numeric;
}

const SETTLEMENT = v.strictObject({
  filingId: v.string(),
  part: v.optional(v.pipe(v.number(), v.integer(), v.minValue(1))),
  filed: v.boolean(),
  submissionKey: submissionKeyOption,
});

function toFiling({ batch: _batch, comparedKeys: _keys, parts, ...filing }: FilingState): Filing {
  return {
    ...filing,
    parts: parts.map(({ action, status, lineCount, digest, gatewayId, submissionKey, confirmedBy, filedAt }) => {
      return { action, status, lineCount, digest, gatewayId, submissionKey, confirmedBy, filedAt };
    }),
  };
}

/** Every filing in the journal, oldest first. */
export async function listFilings(journal: Journal): Promise<Filing[]> {
  const filings: Filing[] = [];
  for (const period of await journal.periods()) {
    filings.push(...(await History.read(journal, period)).filings.map(toFiling));
  }
  return filings.sort((a, b) => Date.parse(a.startedAt) - Date.parse(b.startedAt));
}

export async function findFiling(journal: Journal, filingId: string): Promise<Filing> {
  const filing = (await listFilings(journal)).find((each) => each.filingId === filingId);
  if (filing) return filing;
  throw new ConfigurationError('INVALID_OPTION', `The journal has no filing ${filingId}. List it to see the ids.`);
}

/** Records what a person found out about a part whose outcome is unknown, or gives a filed part its missing key. */
export async function settlePart(journal: Journal, settlement: Settlement): Promise<Filing> {
  const { filingId, part: number, filed, submissionKey } = parseOptions(SETTLEMENT, settlement, 'The settlement');
  const refuse = (message: string): never => {
    throw new ConfigurationError('INVALID_OPTION', message);
  };
  if (submissionKey && !filed) refuse('A part that was not filed has no submission key. Leave the key out.');
  const listed = await findFiling(journal, filingId);

  return withRecorder(journal, periodName(listed.environmentName, listed), async (recorder) => {
    const { parts, form } = recorder.history.filings.find((each) => each.filingId === filingId) as FilingState;
    const open = parts.filter(
      (part, index) =>
        (number === undefined || number === index + 1) &&
        (part.status === 'unknown' || (part.status === 'filed' && !part.submissionKey && submissionKey)),
    );
    const [part] = open;
    if (!part) {
      const subject = number ? `Filing ${filingId} has no part ${number}` : `Filing ${filingId} has no part`;
      throw new StateError('FILING_CONFLICT', `${subject} whose outcome is unknown, so there is nothing to settle.`);
    }
    if (open.length > 1) refuse(`Say which part: ${open.map((each) => parts.indexOf(each) + 1).join(', ')}.`);
    const about = { filingId, partIndex: parts.indexOf(part) };
    if (!filed) return toFiling(await recorder.record({ type: 'not-filed', ...about, confirmedBy: 'person' }));

    const amended = part.followsFirst ? parts[0]?.submissionKey : part.target;
    if (amended && submissionKey && submissionKey !== amended) refuse(`That part amends submission ${amended}.`);
    const key = submissionKey ?? amended ?? null;
    if (!key && !FORMS[form].unlisted)
      refuse("Give the submission key that IR holds it under; the period's status lists them.");
    const found = { gatewayId: part.gatewayId, submissionKey: key, confirmedBy: 'person' } as const;
    return toFiling(await recorder.record({ type: 'filed', ...about, ...found }));
  });
}

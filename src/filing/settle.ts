import * as v from 'valibot';
import type { ReturnsClient } from '../client/returns-client.js';
import { ConfigurationError, StateError } from '../common/errors.js';
import type { Nullable } from '../common/nullable.js';
import { optionsObject, parseOptions } from '../common/options.js';
import { FORMS } from '../returns/forms/index.js';
import type { Numeric } from '../returns/types.js';
import { isSameChecksum } from './fingerprint.js';
import { findFiling, toFiling } from './journal/filings.js';
import { type FilingState, type History, type PartState, periodName } from './journal/history.js';
import type { Journal } from './journal/journal.js';
import { withRecorder } from './journal/recorder.js';
import { countLines } from './messages.js';
import { submissionKeyOption } from './options.js';
import { type IrSubmission, remoteStateOf } from './remote-state.js';
import type { Filing } from './types.js';

/** What a person found out, from myIR or from IR, about a part. */
export interface Settlement {
  filingId: string;
  /** The part's number, from 1. It may be left out when only one part is in question. */
  part?: number | undefined;
  /** Whether IR holds the part. If not, the next run sends it. */
  filed: boolean;
  /** Required for an original that IR holds, unless it is of certificates. */
  submissionKey?: Numeric | undefined;
  /** If given, IR is asked first, and a settlement that contradicts what it shows is refused. */
  client?: ReturnsClient | undefined;
  /** @internal Advice in errors names flags. */
  isCommandLine?: boolean;
}

const SETTLEMENT = optionsObject({
  filingId: v.string(),
  part: v.optional(v.pipe(v.number(), v.integer(), v.minValue(1))),
  filed: v.boolean(),
  submissionKey: submissionKeyOption,
  isCommandLine: v.optional(v.boolean()),
  client: v.optional(
    v.custom<ReturnsClient>(
      (client) => typeof (client as ReturnsClient | null)?.retrieveReturn === 'function',
      'must be a ReturnsClient',
    ),
  ),
});

function refuse(message: string): never {
  throw new ConfigurationError('INVALID_OPTION', message);
}

/** A part whose outcome is unknown comes first. If there is none, an earlier settlement may be corrected. */
function findPart({ filingId, parts }: FilingState, number: number | undefined, hasKey: boolean): PartState {
  const named = parts.filter((_, index) => number === undefined || number === index + 1);
  const unsettled = named.filter(
    ({ status, submissionKey }) => status === 'unknown' || (status === 'filed' && !submissionKey && hasKey),
  );
  const bySomeone = named.filter(
    ({ status, confirmedBy, wentUnanswered }) => confirmedBy === 'person' || (status === 'not-filed' && wentUnanswered),
  );
  const open = unsettled.length > 0 ? unsettled : bySomeone;
  if (open.length > 1)
    refuse(
      `Several parts could be settled. Say which part: ${open.map((each) => parts.indexOf(each) + 1).join(', ')}.`,
    );
  if (open[0]) return open[0];
  const subject = `Filing ${filingId} has no part${number ? ` ${number}` : ''}`;
  throw new StateError('FILING_CONFLICT', `${subject} whose outcome is unknown, so there is nothing to settle.`);
}

function isThePart({ after, before, action, totals, lineCount }: PartState, submission: IrSubmission): boolean {
  if (after) return isSameChecksum(submission.checksum, after) && !isSameChecksum(before, after);
  // Version 1 of the journal has only counts and totals.
  const isAsLong = lineCount === 0 || submission.lines.length === lineCount;
  return action === 'original' && isAsLong && JSON.stringify(submission.totals) === JSON.stringify(totals);
}

/** What IR shows that contradicts the settlement, if anything. `key` is null for a part said not to be filed. */
async function contradiction(
  client: ReturnsClient,
  history: History,
  filing: FilingState,
  part: PartState,
  key: string | null | undefined,
): Promise<string | undefined> {
  const remote = remoteStateOf(client, filing, {});
  await remote.read(history, { alsoKeys: [key ?? undefined] });
  const target = history.targetOf(filing, part);
  const fresh = remote.notInJournal(history).filter((submission) => !part.priorKeys?.includes(submission.key));
  const candidates = [
    remote.get(part.submissionKey ?? target) ?? [],
    part.action === 'original' || part.action === 'replace' ? fresh : [],
  ].flat();
  const shown = candidates.find((submission) => isThePart(part, submission));
  if (key === null) return shown && `IR shows that part, in submission ${shown.key}`;
  if (key === undefined) return undefined;

  const submission = remote.get(key);
  const hint = shown ? `. IR shows that part in submission ${shown.key}` : '';
  if (!submission) return `IR does not show a submission ${key} for this period${hint}`;
  if (!submission.checksum || isThePart(part, submission)) return undefined;
  if (part.action === 'original' || !target)
    return `Submission ${key}, which has ${countLines(submission.lines.length)}, is not that part${hint}`;
  const isUnchanged = isSameChecksum(submission.checksum, part.before) && !isSameChecksum(part.before, part.after);
  return isUnchanged ? `IR shows submission ${key} as it was before that part was sent` : undefined;
}

/**
 * Records what a person found out about a part whose outcome is unknown, gives a filed part its missing key, or puts
 * right an earlier settlement.
 */
export async function settlePart(journal: Journal, settlement: Nullable<Settlement>): Promise<Filing> {
  const {
    filingId,
    part: number,
    filed,
    submissionKey,
    client,
    isCommandLine,
  } = parseOptions(SETTLEMENT, settlement, 'The settlement');
  if (submissionKey && !filed) refuse('A part that was not filed has no submission key. Leave the key out.');
  const listed = await findFiling(journal, filingId);

  return withRecorder(journal, periodName(listed.environmentName, listed), async (recorder) => {
    const { history } = recorder;
    const filing = history.filings.find((each) => each.filingId === filingId) as FilingState;
    const part = findPart(filing, number, submissionKey !== undefined);
    const about = { filingId, partIndex: filing.parts.indexOf(part) };
    const isBuiltOn =
      about.partIndex === 0 && filing.parts.some(({ followsFirst, status }) => followsFirst && status !== 'not-filed');
    if (isBuiltOn)
      refuse(
        `The first part cannot be settled again, because later parts were added to its submission, ${part.submissionKey}. Use amend to correct the return.`,
      );

    // A reverse/replace may have been given a new key.
    const amended = part.followsFirst ? filing.parts[0]?.submissionKey : part.target;
    if (amended && submissionKey && submissionKey !== amended && part.action !== 'replace')
      refuse(`That part amends submission ${amended}. Give that key, or leave the key out.`);
    const key = filed ? (submissionKey ?? amended ?? undefined) : null;
    if (key === undefined && !FORMS[filing.form].unlisted)
      refuse("Give the submission key that IR holds the part under. The period's status lists the keys.");
    const isTaken =
      part.action === 'original' &&
      key &&
      history.partsUnder(key).some((other) => other !== part && other.action === 'original');
    if (isTaken) refuse(`The journal already has submission ${key} as another part. Check the key.`);

    const canAsk = client?.environmentName === filing.environmentName;
    const fault = canAsk ? await contradiction(client, history, filing, part, key) : undefined;
    if (fault) {
      const override = isCommandLine ? 'add --no-check' : 'leave out `client`';
      const advice = `If myIR or IR has confirmed that you are right, ${override}.`;
      throw new StateError('FILING_CONFLICT', `${fault}. Nothing was recorded. ${advice}`);
    }
    const found = { gatewayId: part.gatewayId, submissionKey: key ?? null };
    const entry = filed ? ({ type: 'filed', ...found } as const) : ({ type: 'not-filed' } as const);
    return toFiling(await recorder.record({ ...entry, ...about, confirmedBy: 'person' }));
  });
}

import * as v from 'valibot';
import { InputError, StateError } from '../common/errors.js';
import { withFileLock } from '../common/file-lock.js';
import type { Nullable } from '../common/nullable.js';
import { optionsObject, parseOptions } from '../common/options.js';
import { children, childValue } from './element.js';
import { digestOfFile } from './history/digest.js';
import { type HistoryLine, OUTCOMES, readHistory, type Submission, writeHistory } from './history/file.js';
import { NEW_ZEALAND } from './profiles/new-zealand.js';
import { FILE_RULES } from './rules/catalogue.js';
import { scan } from './scan.js';
import type { DisclosureOutcome, DisclosureSource, RecordDisclosureOptions, RecordedDisclosure } from './types.js';

const OPTIONS = optionsObject({
  history: v.pipe(v.string(), v.nonEmpty('must be a path')),
  outcome: v.picklist(OUTCOMES),
  signal: v.optional(v.instance(AbortSignal)),
});

function refuseIfClashing(earlier: Submission, { regime, messageRefId, outcome }: Submission): void {
  if (earlier.regime !== regime || earlier.messageRefId !== messageRefId) return;
  if (earlier.outcome !== 'accepted' || outcome !== 'accepted') return;
  const cause = `The history holds a different accepted file with the MessageRefId ${messageRefId}`;
  const mend = 'IR accepts an id once: record the file that it did not accept as rejected.';
  throw new StateError('FILING_CONFLICT', `${cause}, so nothing was recorded. ${mend}`);
}

/**
 * Adds a file that was submitted to IR, with its outcome, to a history of ids and digests, against which
 * `checkDisclosure` judges later files. Recording the same file again replaces its outcome.
 */
export async function recordDisclosure(
  source: DisclosureSource,
  options: Nullable<RecordDisclosureOptions>,
): Promise<RecordedDisclosure> {
  const { history, outcome, signal } = parseOptions(OPTIONS, options, 'recordDisclosure');
  const { problems, ledger, isValid } = await scan(source, { profile: NEW_ZEALAND, needsDigest: () => true, signal });
  const messageRefId = childValue(ledger?.header, 'MessageRefId');
  // IR is the judge of its own rules, but cannot have accepted a file that breaks the schema.
  if (!ledger?.header || messageRefId === undefined || (outcome === 'accepted' && !isValid)) {
    const fault = problems.report().problems.find(({ code, severity }) => code in FILE_RULES && severity === 'error');
    const cause = `Nothing was recorded, because the file is not a valid disclosure. Line ${fault?.location.row}:`;
    const mend = `Give the very file that was uploaded${messageRefId ? ', or record it as rejected' : ''}.`;
    const isOverLimit = fault?.code === 'file-too-large' || fault?.code === 'limit-exceeded';
    throw new InputError(isOverLimit ? 'LIMIT_EXCEEDED' : 'UNREADABLE_INPUT', `${cause} ${fault?.message} ${mend}`);
  }

  const entries = ledger.byDocRefId;
  const submission: Submission = {
    regime: ledger.regime,
    messageRefId,
    corrMessageRefIds: children(ledger.header, 'CorrMessageRefId').flatMap((id) => (id.faulty ? [] : [id.text])),
    outcome,
    digest: digestOfFile(ledger.header, entries.values()),
  };
  let previousOutcome: DisclosureOutcome | undefined;

  async function* updatedHistory(): AsyncGenerator<Iterable<HistoryLine>> {
    for await (const { submission: earlier, entries, isStart } of readHistory(history, signal)) {
      if (earlier.digest === submission.digest) {
        previousOutcome = earlier.outcome;
      } else {
        refuseIfClashing(earlier, submission);
        yield isStart ? [earlier, ...entries] : entries;
      }
    }
    yield [submission];
    yield entries.values();
  }

  await withFileLock(history, (_lost, write) => writeHistory(history, updatedHistory(), write), { signal });
  return { messageRefId, outcome, ...(previousOutcome && { previousOutcome }), recordCount: entries.size };
}

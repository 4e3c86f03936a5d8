import { StateError } from '../common/errors.js';
import { describePeriod } from './batch.js';
import { listsChanges, targetOf } from './input/staged-return.js';
import { type FilingState, type History, keysOf, restates } from './journal/history.js';
import { replacesSeveral } from './plan.js';
import type { Task } from './task.js';
import type { FilingOptions } from './types.js';

/** What the journal has to say about a return that is about to be filed. */

function name({ filingId, startedAt }: FilingState): string {
  return `filing ${filingId}, begun ${startedAt.slice(0, 16).replace('T', ' ')} UTC`;
}

function onlyAdds({ parts }: FilingState): boolean {
  return parts.every(({ action }) => action === 'add' || action === 'original');
}

export function refuseIfInDoubt(filing: FilingState | undefined): void {
  if (filing?.status !== 'unknown') return;
  throw new StateError(
    'FILING_CONFLICT',
    `It is not known whether IR holds part of an earlier ${describePeriod(filing)} (${name(filing)}). Run that one ` +
      `again with its own file, or record what IR holds with: ir-returns journal settle ${filing.filingId}.`,
  );
}

/** Throws if what the journal has stands in the way of starting this return. */
function checkWayIsClear({ staged, options, batch }: Task<FilingOptions>, { live }: History): void {
  for (const filing of live) refuseIfInDoubt(filing);
  if (options.additional) return;
  const { header } = staged;
  const unfinished = live.find(({ status }) => status === 'unfinished');
  if (unfinished && (!header.amendment || listsChanges(header))) {
    throw new StateError(
      'FILING_CONFLICT',
      `IR holds only some parts of an earlier ${describePeriod(unfinished)} (${name(unfinished)}). Run that one again ` +
        'to finish it, or use amend with the whole corrected return. If this one is separate, say --additional.',
    );
  }
  const earlier = live.find((filing) => filing.batch !== batch);
  if (earlier && !header.amendment) {
    throw new StateError(
      'ALREADY_FILED',
      `A different ${describePeriod(earlier)} was already filed from here (${name(earlier)}), so this one was not ` +
        'sent. If it corrects that one, use amend. If its lines are further ones, say --additional.',
    );
  }
}

/** An amendment that was filed before is a rerun, unless what came after it may have undone it. */
function isStillInEffect(
  same: FilingState,
  { staged, options, batch }: Task<FilingOptions>,
  history: History,
): boolean {
  const since = history.since(same).filter((later) => later.batch !== batch || same.batch !== batch);
  const isRestated = (later: FilingState): boolean =>
    restates(later) || keysOf(later).some((key) => keysOf(same).includes(key));
  const overlapping = since.filter(isRestated);
  if (same.status === 'filed' && overlapping.every((later) => onlyAdds(same) && onlyAdds(later))) return true;
  if (!staged.amendTypes.has('A') || options.additional) return false;
  throw new StateError(
    'ALREADY_FILED',
    `This amendment was already sent (${name(same)}), and the return has been changed since. Sending it again could ` +
      'add its lines twice. If IR no longer holds them, say --additional.',
  );
}

/** The filing to report or take up, or undefined to begin a new one. Throws if the return must not be sent. */
export function findPrecedent(task: Task<FilingOptions>, history: History): FilingState | undefined {
  const { header, digest } = task.staged;
  if (replacesSeveral(task, history)) {
    // It is worked out afresh from what IR holds, which also takes up an earlier run of it.
    for (const filing of history.live)
      if (filing.kind !== 'correction' || filing.digest !== digest) refuseIfInDoubt(filing);
    return undefined;
  }
  const target = targetOf(header);
  const alike = history.filings.filter(
    (filing) =>
      filing.digest === digest &&
      (!header.amendment || (filing.kind === 'amendment' && (!target || keysOf(filing).includes(target)))),
  );
  const kind = header.amendment ? 'amendment' : 'original';
  const filed = header.amendment ? undefined : alike.find(({ status }) => status === 'filed');
  if (filed) return filed;

  const same = alike.findLast(({ status }) => status !== 'not-filed');
  if (same?.kind === kind && (same.status === 'unknown' || same.status === 'unfinished')) return same;
  if (same && header.amendment && isStillInEffect(same, task, history)) return same;
  if (same && !header.amendment) {
    const cause = `This ${describePeriod(same)} was partly filed (${name(same)}), and an amendment has taken over`;
    throw new StateError('ALREADY_FILED', `${cause}. Use amend with the whole return, to bring IR's copy into line.`);
  }

  checkWayIsClear(task, history);
  // An attempt that was shown to be absent may yet turn up, and only its own record can recognise it.
  const last = alike.at(-1);
  const mayTurnUp =
    last?.kind === kind && last.status === 'not-filed' && last.parts.some((part) => part.wentUnanswered);
  return mayTurnUp && history.since(last).length === 0 ? last : undefined;
}

import type { IrReturnsError } from '../common/errors.js';
import type { Problem } from '../common/problem.js';
import type { Overlap } from './findings.js';
import type { FilingState } from './journal/history.js';
import { countLines, describeOverlaps, nameSubmissions, wordsFor } from './messages.js';
import { ROYALTY_TYPES } from './optional-fields.js';
import type { IrSubmission } from './remote-state.js';
import { describePeriod, type Task } from './task.js';

export function warning(message: string, mend: string): Problem {
  return { severity: 'warning', code: null, message: message.replace(/\.$/, ''), mend };
}

const keysOf = (list: readonly { key: string }[]): string => nameSubmissions(list.map(({ key }) => key));

export function offlineWarning({ staged }: Task, { code }: IrReturnsError): Problem {
  const message = `IR could not be asked about ${describePeriod(staged.period)} (${code}), so this result is based only on the journal`;
  return warning(message, 'Run again later to check it.');
}

export function behindWarning(keys: readonly string[]): Problem {
  return warning(
    `IR has accepted ${nameSubmissions(keys)}, but does not yet show everything that was sent`,
    'Run again later to check it.',
  );
}

export function otherSubmissionsWarning(keys: readonly string[], overlaps: readonly Overlap[]): Problem {
  const message = `IR also holds ${nameSubmissions(keys)} for this period. ${describeOverlaps(overlaps)}`;
  return warning(message.trim(), 'Check that no payment is reported twice.');
}

function listHidden(names: readonly string[]): string {
  const words = names.map((name) => (ROYALTY_TYPES.includes(name) ? 'the difference between ROYALT and COPYRT' : name));
  return [...new Set(words)].join(', ');
}

export function alreadyHeldWarning(overlaps: readonly Overlap[], hiddenFields: readonly string[]): Problem {
  const unseen =
    hiddenFields.length > 0
      ? ` IR leaves out ${listHidden(hiddenFields)} when a return is retrieved, so that could not be compared`
      : '';
  const mend = 'To report identical payments again, send them as an amendment that adds them (mode A).';
  return warning(`IR already holds these lines, in ${keysOf(overlaps)}, so nothing was sent.${unseen}`, mend);
}

export function amendedSinceWarning({ staged, options }: Task, filed: FilingState, { filingId }: FilingState): Problem {
  const message = `This ${describePeriod(staged.period)} was filed, and has been amended since (filing ${filingId})`;
  const mend =
    filed.addedReferences && !filed.standsFor
      ? 'Its lines were added to those of another file, and may since have been changed or deleted. Retrieve the return to see. To add any of them again, send those in mode A.'
      : `To make IR's copy match this return again, use ${wordsFor(options).amend}. If another file has replaced its lines and both should stand, send these again in mode A.`;
  return warning(message, mend);
}

export function changedElsewhereWarning(keys: readonly string[]): Problem {
  return warning(
    `IR's copy of ${nameSubmissions(keys)} has been changed from elsewhere, such as myIR or another computer`,
    'Retrieve the return to see what it holds now.',
  );
}

export function replacedAgainWarning(sent: FilingState, latest: FilingState): Problem {
  const message = `This reverse/replace was sent before (filing ${sent.filingId}), so sending it again undoes a later one (filing ${latest.filingId})`;
  return warning(message, 'If that was not meant, send the later one again.');
}

export function identicalLinesWarning(holders: readonly Overlap[]): Problem {
  return warning(
    `IR already holds lines identical to every line that this amendment adds, in ${keysOf(holders)}, so it reports those payments a second time`,
    'If they are not further payments, do not send it; or, if it has been sent, amend the return to delete the copies.',
  );
}

export function partReplacedWarning({ options }: Task, staying: readonly IrSubmission[]): Problem {
  const say = wordsFor(options);
  return warning(
    `This reverse/replace replaces only one submission of its filing, and leaves ${keysOf(staying)} as before`,
    `If this return is all that the filing should hold, use ${say.amend} with the same key and ${say.scope('filing')}.`,
  );
}

export function fewerLinesWarning(heldCount: number, lineCount: number): Problem {
  return warning(
    `IR holds ${countLines(heldCount)} that came from more than one file, and this reverse/replace leaves only its own ${countLines(lineCount)}`,
    "Check that it has every file's lines. To correct just one of the files, give that file to amend.",
  );
}

export function equalLinesWarning(count: number, hiddenFields: readonly string[]): Problem {
  return warning(
    `This amendment adds, updates or deletes ${countLines(count)} that cannot be told apart from an equal payment to the same account, because IR leaves out ${listHidden(hiddenFields)}. The totals will be right, but those details may not be`,
    'To be sure of them, file the whole return as a reverse/replace (mode R).',
  );
}

export function sameCertificatesWarning({ options }: Task, overlaps: readonly Overlap[]): Problem {
  return warning(
    `IR already holds a certificate with the same identifier as one of these. ${describeOverlaps(overlaps)}`,
    `If this corrects that certificate, it would be reported twice: use ${wordsFor(options).amend} with that submission's key instead.`,
  );
}

export function noKeyWarning({ options }: Task, keys: readonly string[]): Problem {
  return warning(
    'IR holds several submissions for this period, so it will refuse an amendment that names none of them',
    `Give ${wordsFor(options).key} with the key of one of the ${nameSubmissions(keys)}.`,
  );
}

export function heldElsewhereWarning(overlaps: readonly Overlap[]): Problem {
  const count = overlaps.reduce((sum, { submissionLineCount }) => sum + submissionLineCount, 0);
  const message = `IR already holds ${countLines(count)} of this return in ${keysOf(overlaps)}, so they were not added again`;
  return warning(message, 'To change them, amend that submission, or the whole period.');
}

export function keptLinesWarning({ options }: Task, count: number): Problem {
  const message = `IR also holds ${countLines(count)} that came from another file, which this amendment leaves alone`;
  return warning(message, `To delete them, add ${wordsFor(options).scope('filing')}.`);
}

export function unseenBatchesWarning(seen: readonly IrSubmission[], isYearInJournal: boolean): Problem {
  const known = isYearInJournal ? 'knows only its own batches' : "has no record of this year's";
  const message = `IR has no call that lists PIE certificates, and the journal ${known}, so this covers only ${keysOf(seen)}`;
  return warning(message, 'If the year has other batches, repeat this for each of them, giving its submission key.');
}

export function hiddenFieldsWarning(names: readonly string[]): Problem {
  const message = `IR leaves out ${listHidden(names)} when a return is retrieved, so a line in which nothing else changed is not amended`;
  return warning(
    message,
    'To correct such a line, file the whole return as a reverse/replace (mode R), or a JSON amendment that lists it with amendType U.',
  );
}

export function droppedFieldsWarning(names: readonly string[]): Problem {
  return warning(
    `The return was filed with ${names.join(', ')}, which this file does not have and IR does not show. A line that is updated loses it, and an unchanged line keeps it`,
    'If the file was retrieved from IR, put those values back. To remove them, file the whole return as a reverse/replace (mode R).',
  );
}

export const RECONCILIATION_WARNING = warning(
  "An amendment of a PIE's certificates is complete only once the year's reconciliation is amended too",
  'Amend the reconciliation next, even if its figures are the same.',
);

export function remainingWarning(remaining: readonly IrSubmission[]): Problem {
  return warning(
    `IR still holds ${keysOf(remaining)} for this period`,
    'To withdraw that too, run again with its submission key.',
  );
}

import {
  ConfigurationError,
  type IrReturnsError,
  OutcomeUnknownError,
  StateError,
  TransportError,
} from '../common/errors.js';
import type { StopRule } from './decide.js';
import type { Findings, Overlap } from './findings.js';
import { listsChanges } from './input/staged-return.js';
import type { FilingState } from './journal/history.js';
import { describePeriod, type Task } from './task.js';
import type { FiledPeriod, SendOptions } from './types.js';
import type { UnknownPart } from './unknown-parts.js';

/** What filing says when a rule stops it. */

const LINES_NAMED = 10;

/** Sent again in mode A, a corrected line would stand beside the one that it corrects. */
export const TO_CORRECT_ADDED_FILE =
  'To correct a file that was already sent in mode A, change it to an original (mode O), and give that to amend.';

/** Advice names what this caller can use: flags and commands, or options and functions. */
interface Words {
  additional: string;
  key: string;
  file: string;
  amend: string;
  maxWait: string;
  listingDelay: string;
  maxDeletions: string;
  multiFiler: string;
  scope(name: string): string;
  withdraw(period: FiledPeriod, key: string): string;
  settle(filingId: string, part: number, flags?: string): string;
}

export function wordsFor({ isCommandLine }: Pick<SendOptions, 'isCommandLine'>): Words {
  const either = (command: string, library: string): string => (isCommandLine ? command : library);
  return {
    additional: either('--additional', '`additional: true`'),
    key: either('--key', '`submissionKey`'),
    file: either('file', '`fileReturn`'),
    amend: either('amend', '`amendReturn`'),
    maxWait: either('--max-wait-ms', '`maxWaitMs`'),
    listingDelay: either('--listing-delay-ms', '`listingDelayMs`'),
    maxDeletions: either('--max-deletions', '`maxDeletions`'),
    multiFiler: either('--filer multi', "`filer: 'multi'`"),
    scope: (name) => either(`--scope ${name}`, `\`scope: '${name}'\``),
    withdraw: ({ form, identifier, periodEndDate }, key) =>
      either(
        `\`ir-returns withdraw --form ${form} --identifier ${identifier}${identifier.length > 9 ? ' --identifier-type ACC' : ''} --period ${periodEndDate} --scope submission --key ${key} --reason OTHER --details "Filed twice"\``,
        `\`withdrawReturn\`, \`scope: 'submission'\` and \`submissionKey: '${key}'\``,
      ),
    settle: (filingId, part, flags = '--filed (or --not-filed)') =>
      either(
        `\`ir-returns journal settle ${filingId} --part ${part} ${flags}\``,
        `\`settlePart\`, for part ${part} of filing ${filingId}`,
      ),
  };
}

export function countLines(count: number): string {
  return `${count.toLocaleString('en')} ${count === 1 ? 'line' : 'lines'}`;
}

export function nameSubmissions(keys: readonly string[]): string {
  const named =
    keys.slice(0, LINES_NAMED).join(', ') + (keys.length > LINES_NAMED ? ` and ${keys.length - LINES_NAMED} more` : '');
  return `${keys.length === 1 ? 'submission' : 'submissions'} ${named}`;
}

function describeDuration(ms: number): string {
  const [size, unit] = ms >= 7_200_000 ? [3_600_000, 'hour'] : ms >= 120_000 ? [60_000, 'minute'] : [1000, 'second'];
  const count = Math.ceil(ms / size);
  return `${count} ${unit}${count === 1 ? '' : 's'}`;
}

function nameFiling({ filingId, startedAt }: FilingState): string {
  return `filing ${filingId}, begun ${startedAt.slice(0, 16).replace('T', ' ')} UTC`;
}

export function describeOverlaps(found: readonly Overlap[]): string {
  // Two checks may have found the same submission.
  const overlaps = [...new Map(found.map((overlap) => [overlap.key, overlap])).values()];
  const described = overlaps.slice(0, LINES_NAMED).map(({ key, submissionLineCount, lineIndexes }) => {
    const numbers = lineIndexes.slice(0, LINES_NAMED).map((index) => index + 1);
    const which = `${numbers.length === 1 ? 'line' : 'lines'} ${numbers.join(', ')}${lineIndexes.length > LINES_NAMED ? ` and ${(lineIndexes.length - LINES_NAMED).toLocaleString('en')} more` : ''}`;
    return `Submission ${key} has ${countLines(submissionLineCount)}, and matches ${which} of this return.`;
  });
  const more = overlaps.length - described.length;
  return [
    ...described,
    ...(more > 0
      ? [`Some of this return's lines are also in ${more} more ${more === 1 ? 'submission' : 'submissions'}.`]
      : []),
  ].join(' ');
}

export function keyNeeded({ staged }: Task, cause: string): ConfigurationError {
  return new ConfigurationError('INVALID_OPTION', `Say which ${describePeriod(staged.period)} is meant. ${cause}`);
}

interface Situation {
  findings: Findings | undefined;
  unknownPart: UnknownPart | undefined;
  failure: IrReturnsError | undefined;
  behindKeys: readonly string[];
}

function unknownPartError(
  rule: StopRule,
  task: Task,
  { filing, part, isOwn, key, shows, nextDeadline, wasRefusedAsRepeat }: UnknownPart,
  cause: unknown,
): IrReturnsError {
  const say = wordsFor(task.options);
  const leftMs = nextDeadline - task.clock.elapsed();
  const notYet = `IR does not show that part, but it can be slow to show what it has accepted.${leftMs > 0 ? ` If it still does not show it in ${describeDuration(leftMs)} (${say.listingDelay}), the part will count as not filed.` : ''}`;
  const reasons: Partial<Record<StopRule, string>> = {
    'part-unclear': `Submission ${key} has changed or appeared since that part was sent, but its lines do not match the part.`,
    'part-refused': 'IR refused a second copy of that part as a duplicate, but does not show the first copy.',
    'part-hidden': `IR cannot show whether that part arrived${wasRefusedAsRepeat ? '. When it was sent again, IR said that only some of its references are in use' : ''}.`,
  };
  const admitted = part.isInError
    ? 'IR answered that it has put that part on hold because of an error (code 999), and does not show it.'
    : 'IR accepted that part without giving its key, and does not show it.';
  const reason =
    reasons[rule] ??
    (wasRefusedAsRepeat ? reasons['part-refused'] : undefined) ??
    (part.isInError || part.status === 'filed'
      ? admitted
      : shows === 'hidden'
        ? 'IR cannot show whether that part arrived.'
        : notYet);
  if (isOwn) return new OutcomeUnknownError(reason, { cause });

  const number = filing.parts.indexOf(part) + 1;
  const message =
    `It is not known whether IR holds part ${number} of an earlier ${describePeriod(filing)} (${nameFiling(filing)}), so nothing was sent. ${reason} ` +
    `Run that earlier filing again, with the same lines as before. Or look in myIR or ask IR whether the part arrived, and record the answer with ${say.settle(filing.filingId, number)}.`;
  return rule in reasons || rule === 'part-admitted'
    ? new StateError('FILING_CONFLICT', message)
    : new OutcomeUnknownError(message);
}

export function stopError(
  rule: StopRule,
  task: Task,
  { findings, unknownPart, failure, behindKeys }: Situation,
): IrReturnsError {
  const { options, timeLimits, staged } = task;
  const say = wordsFor(options);
  const period = describePeriod(staged.period);
  const conflict = (message: string): StateError => new StateError('FILING_CONFLICT', message);
  const filed = (message: string): StateError => new StateError('ALREADY_FILED', message);
  const waited = `after ${describeDuration(timeLimits.maxWaitMs)} (${say.maxWait}). Run again later, with the same input.`;
  const isCorrection = findings?.changes !== undefined;
  const insist =
    isCorrection && options.additional === undefined
      ? `${say.scope('filing')}, which deletes every line of this filing that the return leaves out, even lines that came from another file`
      : say.additional;
  const { heldTwice = [], changedKeys = [], overlaps = [], sameFile = [], emptiedKeys = [] } = findings ?? {};
  const toCorrect = (list: Overlap[]): string => {
    if (isCorrection || staged.header.amendment?.reverseReplace)
      return `If this return is all that IR should hold for the period, ${isCorrection ? 'add' : `use ${say.amend} with`} ${say.scope('period')}. Otherwise, remove those lines from this return.`;
    const hasOthers = list.some(({ submissionLineCount, lineIndexes }) => submissionLineCount > lineIndexes.length);
    const which =
      new Set(list.map(({ key }) => key)).size > 1 || task.filing ? say.scope('period') : `${say.key} ${list[0]?.key}`;
    if (hasOthers && list.some(({ lineIndexes }) => lineIndexes.length === staged.lines.length)) {
      const toDelete = options.additional ? '' : ` To delete those other lines, use ${say.amend} with ${which}.`;
      return `IR has every line of this return, beside other lines. If you filed it before, nothing more is needed.${toDelete}`;
    }
    // Further payments are not the whole return, so amend could take the other lines for deleted ones.
    if (hasOthers && options.additional)
      return 'Either finish the earlier filing, with the same file and on the computer where it began, or remove those lines from this return.';
    return `To make IR's copy match this return, use ${say.amend} with ${which}.${hasOthers ? ' That deletes any lines there that this return leaves out.' : ''}`;
  };

  switch (rule) {
    case 'unreachable':
      return failure as IrReturnsError;
    case 'locked':
      return new OutcomeUnknownError(`IR has locked the return while it processes it. It was still locked ${waited}`, {
        cause: failure,
      });
    case 'ir-behind': {
      const what =
        behindKeys.length > 0
          ? `everything that it accepted for ${nameSubmissions(behindKeys)}`
          : 'a submission that it lists';
      return new OutcomeUnknownError(
        `It is not known what IR holds of ${period}. IR still does not show ${what}, ${waited} If somebody has since changed or replaced the submission some other way, such as in myIR, set ${say.listingDelay} to 0, and run again once a minute has passed since it was sent.`,
      );
    }
    case 'no-answers':
      return new TransportError(
        'CONNECTION_LOST',
        'Three attempts to send a part each ended without a clear answer from IR. Run again later.',
        { cause: failure },
      );
    case 'other-withdrawn':
      return keyNeeded(
        task,
        "A filing for this period was withdrawn, and this return would change most lines of the filing that stands, so it may be the withdrawn one's file. Nothing was sent. " +
          `To file it in place of the withdrawn one, send it as an original, using ${say.file} with ${say.additional}. To change the one that stands, give ${say.key} ${findings?.besideWithdrawn?.[0]}.`,
      );
    case 'held-twice':
      return conflict(
        `IR holds lines of ${period} twice. ${describeOverlaps(heldTwice)} The same lines are also in another submission. Nothing was sent. ` +
          `Unless they are separate payments, withdraw the duplicate with ${say.withdraw(staged.period, heldTwice[0]?.key as string)}.`,
      );
    case 'changed-at-ir':
      return conflict(
        `IR no longer shows all the lines of ${period} that were sent in ${nameSubmissions(changedKeys)}, so they have since been changed or withdrawn. ` +
          `Nothing was sent. To make IR's copy match this return, use ${say.amend} with the whole return.`,
      );
    case 'abandoned':
      return filed(
        `This ${period} was partly filed (${nameFiling(findings?.abandoned as FilingState)}), but that filing cannot be resumed, because the lines have since been ` +
          `reordered or the return has been amended. Nothing was sent. To send the missing lines, use ${say.amend} with the whole return.`,
      );
    case 'undone':
      return filed(
        `This amendment was already sent (${nameFiling(findings?.undone as FilingState)}), and the return has been changed since. ` +
          (staged.header.amendment?.reverseReplace
            ? `Nothing was sent this time, because it would undo those changes. To undo them, add ${say.additional}.`
            : `Nothing was sent this time. To add its lines again, add ${say.additional}.`),
      );
    case 'other-unfinished':
      return conflict(
        `IR holds only some parts of an earlier ${period} (${nameFiling(findings?.otherUnfinished as FilingState)}). This return was not sent. Run the earlier filing again to ` +
          `finish it, or use ${say.amend} with the whole corrected return. If this return's lines are further payments, add ${say.additional}.`,
      );
    case 'other-filed':
      return filed(
        `A different ${period} was already filed (${nameFiling(findings?.otherFiled as FilingState)}), so this one was not sent. ` +
          `If it corrects that one, use ${say.amend}. If its lines are further payments, add ${say.additional}.`,
      );
    case 'same-file':
      return conflict(
        `IR already holds lines of this ${period}, which would be reported twice. ${describeOverlaps(sameFile)} Nothing was sent. ` +
          (listsChanges(staged.header)
            ? `${TO_CORRECT_ADDED_FILE} Otherwise, remove those lines: the rest will be added as further payments. If those lines are further payments too, send them as JSON with references of their own.`
            : `${toCorrect(sameFile)} To report identical payments again, send them as an amendment that adds them (mode A).`),
      );
    case 'overlap':
      return (isCorrection ? conflict : filed)(
        `IR already holds ${isCorrection ? 'another submission with the same or similar lines as' : 'some lines of'} this ${period}. ${describeOverlaps(overlaps)} Nothing was sent. ` +
          `${toCorrect(overlaps)} If they are separate payments, ${isCorrection ? `either send them on their own, using ${say.file} with ${say.additional}, or ` : ''}add ${insist}.`,
      );
    case 'read-failed':
      return conflict(
        `IR lists submission ${findings?.unreadable?.key} for ${period}, but it could not be retrieved (code -1), so it may already have these lines. Nothing was sent. ` +
          'Run again later. If it always fails, the submission may be too long to retrieve: check in myIR that it has none of these lines, then send them as an amendment that adds them (mode A).',
      );
    case 'unreadable':
      return conflict(
        `IR lists submission ${findings?.unreadable?.key} for ${period}, but it could not be retrieved, so it may already have these lines. Nothing ` +
          `was sent. Look at it in myIR, and if it has none of them, add ${insist}. ${findings?.unreadable?.failure?.message}`,
      );
    case 'year-closed':
      return filed(
        `IR has the year's reconciliation, so it accepts no more original certificates for ${period}: the year is closed. Nothing was sent. To correct the certificates that IR holds, use ${say.amend}. ` +
          `To send these as further certificates, add ${say.additional}.`,
      );
    case 'certificates-first': {
      const first = findings?.certificatesFirst as FilingState;
      return conflict(
        `${describePeriod(first)} must be filed first, and its filing (${first.filingId}) is not finished. The reconciliation was not sent. Run the certificates' filing again, then file the reconciliation.`,
      );
    }
    case 'foreign-lines':
      return conflict(
        `The lines of ${period} were sent from more than one file, or were changed from another computer or in myIR. This amendment would delete or overwrite ${countLines(findings?.foreignDeletions ?? 0)} that may belong to another file. ` +
          `Nothing was sent. Make your corrections in a file that has all the lines: join your own files, or start from the one that \`retrieve\` writes. When that file has everything that IR should hold, amend with it and add ${say.scope(staged.header.submissionKey ? 'submission' : 'filing')}, which deletes any line that the file leaves out.`,
      );
    case 'empties-others':
      return conflict(
        `This return looks like only one of the submissions of ${period}, and would delete lines of the others (${nameSubmissions(emptiedKeys)}). ` +
          `Nothing was sent. To correct just that submission, give its key with ${say.key}, and add ${say.scope('submission')}. If the other lines should be deleted, add ${say.scope('filing')}.`,
      );
    case 'too-many-deletions': {
      const count = findings?.changes?.filter(({ amendType }) => amendType === 'D').length ?? 0;
      return conflict(
        `This would delete ${countLines(count)} of ${period}, and the limit is ${options.maxDeletions}. Nothing was sent. ` +
          `Check that this is the whole corrected return; if it is, raise ${say.maxDeletions}.`,
      );
    }
    default:
      return unknownPartError(rule, task, unknownPart as UnknownPart, failure);
  }
}

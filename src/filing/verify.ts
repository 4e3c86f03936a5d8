import type { CallOptions } from '../client/options.js';
import type { ReturnsClient } from '../client/returns-client.js';
import type { Nullable } from '../common/nullable.js';
import { optionsObject, parseOptions } from '../common/options.js';
import { combine, NO_TOTALS } from '../returns/totals.js';
import { REAL_CLOCK, timeLimitsOf } from './clock.js';
import { keysBehind, recentBy } from './evidence.js';
import { isSameChecksum } from './fingerprint.js';
import { FILTER_ENTRIES, type FilingFilter, historiesOf } from './journal/filings.js';
import { type FilingState, History } from './journal/history.js';
import { countLines, nameSubmissions, wordsFor } from './messages.js';
import { SHARED_OPTIONS } from './options.js';
import { LineBag } from './pairing.js';
import { type IrSubmission, type RemoteState, remoteStateOf } from './remote-state.js';
import type { FiledPeriod, SendOptions } from './types.js';

/** The options of `verifyJournal`. With a form, a payer and a period, IR is asked even if the journal has nothing. */
export interface VerifyOptions
  extends FilingFilter,
    Pick<SendOptions, 'journal' | 'auth' | 'context' | 'signal' | 'listingDelayMs'> {
  /** @internal */
  isCommandLine?: boolean;
  /** @internal */
  clock?: SendOptions['clock'];
}

/** One way in which IR and the journal disagree. It holds none of the investors' details. */
export interface Discrepancy {
  /**
   * `double`: IR holds the same lines twice. `gap`: it lacks something that the journal has, or a filing is not
   * finished. `stranger`: it holds something that the journal does not have. `unchecked`: it does not show enough to tell.
   */
  kind: 'double' | 'gap' | 'stranger' | 'unchecked';
  submissionKeys: string[];
  filingId: string | null;
  message: string;
  mend: string;
}

/** What `verifyJournal` found for one period. */
export interface Verification extends FiledPeriod {
  /** True when there is no discrepancy. */
  ok: boolean;
  /** How many submissions, and lines, IR shows. */
  submissionCount: number;
  lineCount: number;
  discrepancies: Discrepancy[];
}

const { journal, auth, context, signal, listingDelayMs, isCommandLine, clock } = SHARED_OPTIONS;
const OPTIONS = optionsObject({
  ...FILTER_ENTRIES,
  journal,
  auth,
  context,
  signal,
  listingDelayMs,
  isCommandLine,
  clock,
});

type Words = ReturnType<typeof wordsFor>;

function discrepancy(
  kind: Discrepancy['kind'],
  submissionKeys: string[],
  filing: FilingState | undefined,
  message: string,
  mend: string,
): Discrepancy {
  return { kind, submissionKeys, filingId: filing?.filingId ?? null, message, mend };
}

/** Submissions whose lines are all in others too. Of two copies, it reports the one that the journal lacks, or the newer. */
function findDuplicates(history: History, remote: RemoteState, say: Words): Discrepancy[] {
  const unrecorded = remote.notInJournal(history);
  const isAsSent = ({ key, checksum }: IrSubmission): boolean =>
    !history.expected(key) || isSameChecksum(checksum, history.expected(key));
  const filingsOf = ({ key }: IrSubmission): FilingState[] =>
    history.live.filter((each) => history.keysOf(each).includes(key));
  const known = remote.submissions.filter((submission) => !unrecorded.includes(submission));
  let standing = [...known, ...unrecorded].filter((submission) => submission.lines.length > 0);
  const doubles: Discrepancy[] = [];
  for (const submission of standing.toReversed()) {
    const chain = history.chainWith(submission.key);
    // One file may have identical lines, and a person may have said that a repeat was meant.
    const isMeant = (other: IrSubmission): boolean => {
      const otherChain = history.chainWith(other.key);
      const repeats = (filing: FilingState, key: string): boolean =>
        (filing.repeatsLines ?? (filing.addedReferences !== undefined && !filing.standsFor)) &&
        !!filing.earlierKeys?.includes(key);
      const cameTogether = filingsOf(submission).some((own) =>
        filingsOf(other).some((each) => each === own || (each.batch === own.batch && each.digest !== own.digest)),
      );
      return (
        (cameTogether && isAsSent(submission) && isAsSent(other)) ||
        chain.some((each) => repeats(each, other.key)) ||
        otherChain.some((each) => repeats(each, submission.key))
      );
    };
    const bag = new LineBag(submission.lines);
    const keys = standing
      .filter(
        (other) =>
          other !== submission &&
          bag.size > 0 &&
          bag.foundIn(other.lines).length > 0 &&
          !isMeant(other) &&
          bag.take(other.lines).length > 0,
      )
      .map(({ key }) => key);
    if (bag.size > 0) continue;
    standing = standing.filter((other) => other !== submission);
    const message = `Submission ${submission.key} repeats ${countLines(submission.lines.length)} that IR also holds in ${nameSubmissions(keys)}`;
    const mend = `Unless they are separate payments, withdraw it with ${say.withdraw(remote.period, submission.key)}.`;
    doubles.push(discrepancy('double', [submission.key, ...keys], chain[0], message, mend));
  }
  return doubles;
}

/** Undefined if the journal cannot tell. Version 1 has no checksums, only the totals of what was sent. */
function isAsExpected(
  history: History,
  remote: RemoteState,
  { key, checksum, totals }: IrSubmission,
): boolean | undefined {
  if (history.expected(key)) return isSameChecksum(checksum, history.expected(key));
  const parts = history.partsUnder(key);
  const since = parts.slice(
    Math.max(
      0,
      parts.findLastIndex(({ action }) => action === 'original' || action === 'replace'),
    ),
  );
  const isSame = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);
  if (since[0] && since[0].action !== 'add' && since.every(({ action }) => action !== 'change')) {
    return isSame(
      totals,
      since.reduce((sum, part) => combine(sum, 1n, part.totals ?? NO_TOTALS), NO_TOTALS),
    );
  }
  const last = history.chainWith(key).at(-1);
  if (last?.kind !== 'correction' || last.status !== 'filed' || last.keepsAddedLines) return undefined;
  const totalsAtIr = history
    .keysOf(last)
    .reduce((sum, each) => combine(sum, 1n, remote.get(each)?.totals ?? NO_TOTALS), NO_TOTALS);
  return isSame(last.totals, totalsAtIr);
}

function checkSubmission(history: History, remote: RemoteState, key: string, say: Words): Discrepancy | undefined {
  const submission = remote.get(key);
  const chain = history.chainWith(key);
  const report = (kind: Discrepancy['kind'], message: string, mend: string): Discrepancy =>
    discrepancy(kind, [key], chain.at(-1), message, mend);
  const toCorrect = `If the change was not intended, use ${say.amend} with the whole return.`;
  if (!submission)
    return history.partsUnder(key).length > 0
      ? report(
          'gap',
          `IR does not show submission ${key}`,
          'Look in myIR, or ask IR. A reverse/replace may have given it a new key.',
        )
      : undefined;
  if (submission.failure)
    return report('unchecked', `Submission ${key} could not be retrieved from IR`, submission.failure.message);
  if (chain.some(({ status }) => status === 'unknown')) return undefined;
  const isRight = isAsExpected(history, remote, submission);
  if (isRight === undefined)
    return report(
      'unchecked',
      `The journal does not say what submission ${key} should hold`,
      `To compare it with your file, do a dry run of ${say.amend}.`,
    );
  if (isRight) return undefined;
  const sent = history.linesUnder(key);
  const message = `Submission ${key} was changed elsewhere: it has ${countLines(submission.lines.length)}, ${submission.lines.length === sent ? 'as the journal says, but their values differ from what was sent' : `but the journal has ${sent}`}`;
  return report(submission.lines.length > sent ? 'stranger' : 'gap', message, toCorrect);
}

function compare(history: History, remote: RemoteState, behindKeys: string[], say: Words): Discrepancy[] {
  const doubles = findDuplicates(history, remote, say);
  const unfinished = history.live
    .filter(({ status }) => status === 'unknown' || status === 'unfinished')
    .map((filing) => {
      const filed = filing.parts.filter(({ status }) => status === 'filed').length;
      const message = `Filing ${filing.filingId} is not finished: IR has acknowledged ${filed} of its ${filing.parts.length} parts`;
      return discrepancy('gap', history.keysOf(filing), filing, message, 'Run it again with the same lines.');
    });
  const changed = history
    .keysOf(...history.live)
    .flatMap((key) =>
      behindKeys.includes(key)
        ? discrepancy(
            'unchecked',
            [key],
            history.chainWith(key).at(-1),
            `IR does not yet show everything that it accepted for submission ${key}`,
            'Verify again later.',
          )
        : (checkSubmission(history, remote, key, say) ?? []),
    );
  const unrecorded = remote
    .notInJournal(history)
    .filter(({ key }) => !doubles.some(({ submissionKeys }) => submissionKeys[0] === key))
    .map((submission) => {
      const bag = new LineBag(submission.lines);
      const shared = remote.submissions.reduce(
        (sum, other) => sum + (other === submission ? 0 : bag.take(other.lines).length),
        0,
      );
      const size = submission.checksum ? ` (${countLines(submission.lines.length)})` : '';
      const message = `IR holds submission ${submission.key}${size}, which the journal does not have${shared > 0 ? `. Other submissions have ${shared} of its lines too` : ''}`;
      return discrepancy(
        'stranger',
        [submission.key],
        undefined,
        message,
        'Find out who filed it. If it is yours, file the same lines with this journal. That sends nothing, and adds the submission to the journal.',
      );
    });
  const keyless = history.live
    .filter(({ parts }) => parts.some(({ status, submissionKey }) => status === 'filed' && !submissionKey))
    .map((filing) =>
      discrepancy(
        'unchecked',
        [],
        filing,
        `IR's answer to a part of filing ${filing.filingId} was lost, so that part's submission key is not known`,
        'Get the key from myIR or IR, and record it by settling that part.',
      ),
    );
  return [...doubles, ...unfinished, ...changed, ...unrecorded, ...keyless];
}

/** Compares the journal with what IR holds, for each period that the options pick. It sends and records nothing. */
export async function verifyJournal(client: ReturnsClient, given: Nullable<VerifyOptions>): Promise<Verification[]> {
  const options = parseOptions(OPTIONS, given, 'The options for verifying');
  const { form, identifier, periodEndDate } = options;
  const call: CallOptions = { auth: options.auth, context: options.context, signal: options.signal };
  const results: Verification[] = [];
  const verify = async (history: History, period: FiledPeriod): Promise<void> => {
    const remote = remoteStateOf(client, period, call);
    const now = (options.clock ?? REAL_CLOCK).now();
    await remote.read(history);
    const behindKeys = keysBehind(history, remote, recentBy(now, timeLimitsOf(client, options).catchUpMs));
    const discrepancies = compare(history, remote, behindKeys, wordsFor(options));
    const lineCount = remote.submissions.reduce(
      (sum, submission) => sum + (submission.figures ? 0 : submission.lines.length),
      0,
    );
    const counts = { submissionCount: remote.submissions.length, lineCount };
    const named = { form: period.form, identifier: period.identifier, periodEndDate: period.periodEndDate };
    results.push({ ...named, ok: discrepancies.length === 0, ...counts, discrepancies });
  };

  for await (const history of historiesOf(options.journal, { form, identifier, periodEndDate })) {
    const all = history.filings.filter(({ environmentName }) => environmentName === client.environmentName);
    // A payer's account ids are asked about one by one.
    const accounts = new Set(all.map((filing) => filing.identifier).filter((id) => id.length > 9));
    for (const id of accounts.size > 1 ? new Set(all.map((filing) => filing.identifier)) : [undefined]) {
      history.filings = all.filter((filing) => id === undefined || filing.identifier === id);
      if (history.filings[0]) await verify(history, history.filings[0]);
    }
  }
  if (results.length === 0 && form && identifier && periodEndDate)
    await verify(new History(), { form, identifier, periodEndDate });
  return results.sort((a, b) => a.periodEndDate.localeCompare(b.periodEndDate));
}

import { ConfigurationError } from '../../common/errors.js';
import { irdNumberOf } from '../../common/ird-number.js';
import { describeProblem, isError, type Problem } from '../../common/problem.js';
import type { LineItem } from '../../returns/forms/form.js';
import { FORMS } from '../../returns/forms/index.js';
import { ReturnChecker } from '../../returns/return-checker.js';
import type { CheckedHeader } from '../../returns/types.js';
import { Registry } from '../state/registry.js';
import type { ReturnStore } from '../state/return-store.js';
import type { State } from '../state/state.js';
import { hasLineNumbers, Submission } from '../state/submission.js';
import type { SeedReturn, Snapshot, StatusSetting } from '../types/seed.js';
import type { ParsedSeed } from './input-schemas.js';

type ParsedReturn = NonNullable<ParsedSeed['returns']>[number];
type ParsedStatus = NonNullable<ParsedSeed['statuses']>[number];

const PROBLEMS_IN_MESSAGE = 10;

function invalid(place: string, reason: string): ConfigurationError {
  return new ConfigurationError('INVALID_OPTION', `${place}: ${reason}`);
}

/** A snapshot's returns met the rules when they were filed, whatever the clock says now, so only the schema applies. */
function checkReturn(input: object, now: Date, isSnapshot: boolean, place: string): [CheckedHeader, LineItem[]] {
  const { amendment, lineItems = [] } = input as { amendment?: unknown; lineItems?: unknown };
  if (amendment) throw invalid(place, 'it is an amendment. Give the whole return, with the amendment already applied.');
  if (!Array.isArray(lineItems)) throw invalid(place, 'lineItems must be an array.');
  const errors: Problem[] = [];
  const checker = ReturnChecker.start(input, { now, custodian: true }, (problem) => {
    const counts = isSnapshot ? problem.code === 21 : isError(problem);
    if (counts && errors.length < PROBLEMS_IN_MESSAGE) errors.push(problem);
  }) as ReturnChecker;
  const lines = FORMS[checker.header.form].lines ? Array.from(lineItems, (line) => checker.line(line) as LineItem) : [];
  // Amendments can leave a return with no lines.
  if (!isSnapshot) checker.finish();
  if (errors.length > 0) throw invalid(place, errors.map(describeProblem).join(' '));
  return [checker.header, lines];
}

function fill(
  submission: Submission,
  header: CheckedHeader,
  lines: LineItem[],
  returnStore: ReturnStore,
  place: string,
): void {
  if (!FORMS[header.form].lines) submission.setFigures(header);
  for (const { lineNumber = 0 } of lines) {
    returnStore.counters.lineNumber = Math.max(returnStore.counters.lineNumber, Number(lineNumber));
  }
  lines.forEach((line, index) => {
    const isGiven = line.lineNumber !== undefined && hasLineNumbers(header.form);
    const lineNumber = isGiven ? Number(line.lineNumber) : returnStore.nextLineNumber();
    if (submission.has(lineNumber) || submission.references.has(line.referenceId ?? '')) {
      throw invalid(`${place}.lineItems[${index}]`, 'another line has the same lineNumber or referenceId.');
    }
    submission.put(lineNumber, line);
  });
}

/** An earlier state of a submission, which stays out of the return store. */
function seedCopy(state: State, of: Submission, shown: { submissionKey?: string }, place: string): Submission {
  const { submissionKey = of.key, ...input } = shown;
  const [header, lines] = checkReturn({ ...input, ...of.period }, state.clock.now, true, place);
  const copy = new Submission(of.period, submissionKey, of.receivedDate, new Map());
  fill(copy, header, lines, state.returnStore, place);
  return copy;
}

/** Adds the new submission to `opened` before filling it, so that a failure can be undone. */
function seedReturn(state: State, given: ParsedReturn, isSnapshot: boolean, place: string, opened: Submission[]): void {
  const { returnStore, registry, clock } = state;
  const { submissionKey, receivedDate = clock.today, hold, filedElsewhere, amendmentCount = 0, ...rest } = given;
  const { lockedUntil, earlier = [], ...input } = rest;
  const { accountType } = FORMS[given.form];
  const [header, lines] = checkReturn(input, clock.now, isSnapshot, place);
  const period = { ...header, identifier: irdNumberOf(header) };
  if (!isSnapshot && !registry.account(period.identifier, accountType)) {
    throw invalid(place, `${period.identifier} has no ${accountType} account. Add it to accounts.`);
  }
  if (!isSnapshot && !state.takesMany(period) && returnStore.submissionsIn(period).length > 0) {
    throw invalid(place, 'the period already has a return, and only one is allowed.');
  }
  if (submissionKey && returnStore.find(submissionKey))
    throw invalid(place, 'another return has the same submissionKey.');

  const submission = returnStore.open(period, receivedDate, submissionKey);
  opened.push(submission);
  Object.assign(submission, { hold, filedElsewhere, amendmentCount, lockedUntil });
  fill(submission, header, lines, returnStore, place);
  earlier.forEach(({ until, shown }, index) => {
    const copy = shown && seedCopy(state, submission, shown, `${place}.earlier[${index}].shown`);
    submission.showEarlier({ until, copy }, clock.now);
  });
}

/** Checks the setting now, and gives the function that applies it. */
export function prepareStatus({ returnStore }: State, setting: ParsedStatus, place: string): () => void {
  const { submissionKey, status } = setting;
  const submission = submissionKey ? returnStore.find(submissionKey, setting) : undefined;
  if (submissionKey && !submission) throw invalid(place, 'the period has no return with this submissionKey.');
  return () => {
    (submission ?? returnStore.ensureRecord(setting)).status = status ?? undefined;
  };
}

/** Adds a seed to the state: all of it or, if any part is invalid, none. `subject` starts an error's message. */
export function applySeed(state: State, seed: ParsedSeed, subject: string): void {
  const { returnStore, clock, registry } = state;
  const before = { now: clock.now, counters: { ...returnStore.counters } };
  const opened: Submission[] = [];
  try {
    if (seed.now) clock.now = seed.now;
    state.registry = new Registry().add(registry.list()).add(seed);
    for (const [index, given] of (seed.returns ?? []).entries()) {
      seedReturn(state, given, seed.counters !== undefined, `${subject}: returns[${index}]`, opened);
    }
    const statuses = seed.statuses?.map((given, index) =>
      prepareStatus(state, given, `${subject}: statuses[${index}]`),
    );
    for (const apply of statuses ?? []) apply();
  } catch (error) {
    for (const submission of opened.reverse()) returnStore.discard(submission);
    [clock.now, returnStore.counters, state.registry] = [before.now, before.counters, registry];
    throw error;
  }
  returnStore.counters.filings = Math.max(returnStore.counters.filings, seed.counters?.filings ?? 0);
  returnStore.counters.lineNumber = Math.max(returnStore.counters.lineNumber, seed.counters?.lineNumber ?? 0);
  state.setBehaviour(seed.behaviour);
  for (const fault of seed.faults ?? []) state.faults.inject(fault);
}

function asSeedReturn(submission: Submission, now: Date): SeedReturn {
  const { period, key, receivedDate, amendmentCount, hold, filedElsewhere, lockedUntil } = submission;
  const earlier = submission.stillShown(now).map(({ until, copy }) => ({
    until: until.toISOString(),
    ...(copy && { shown: { ...period, submissionKey: copy.key, ...copy.contents() } }),
  }));
  return {
    ...period,
    submissionKey: key,
    receivedDate,
    amendmentCount,
    ...(hold && { hold }),
    ...(filedElsewhere && { filedElsewhere }),
    ...(lockedUntil && lockedUntil > now && { lockedUntil: lockedUntil.toISOString() }),
    ...(earlier.length > 0 && { earlier }),
    ...submission.contents(),
  } as SeedReturn;
}

export function takeSnapshot({ clock: { now }, behaviour, registry, returnStore, faults }: State): Snapshot {
  const statuses: StatusSetting[] = [];
  for (const { period, status, submissions } of returnStore.periods) {
    if (status) statuses.push({ ...period, status });
    for (const { key, status } of submissions) if (status) statuses.push({ ...period, submissionKey: key, status });
  }
  return {
    version: 1,
    now: now.toISOString(),
    ...(Object.keys(behaviour).length > 0 && { behaviour: { ...behaviour } }),
    ...registry.list(),
    returns: returnStore.submissions.map((submission) => asSeedReturn(submission, now)),
    statuses,
    faults: faults.list().map(({ id: _id, ...fault }) => fault),
    counters: { ...returnStore.counters },
  };
}

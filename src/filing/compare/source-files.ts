import { type Fingerprint, unpackReferences } from '../fingerprint.js';
import { type FilingState, type History, hasLostKey, isWithdrawal } from '../journal/history.js';
import { byAccount, byReference, byValues, pairLines } from '../pairing.js';
import type { IrSubmission } from '../remote-state.js';
import type { Task } from '../task.js';
import { changesMost, differenceOf, isWithinChanges, type Pairing, sizeOf } from './differences.js';

/**
 * A submission may hold the lines of several files: the first, and those that added to it. A corrected file is about
 * its own lines, so this tells which file each of IR's lines came from, and which files are being corrected.
 */

/** Any other file is named by the id of the filing that added it. */
const FIRST_FILE = 'first';

type LinesByFile = Map<string, Fingerprint[]>;

export interface FileDifference extends Pairing {
  /** The files that it corrects, where there are several to choose from. Its additions join the first of them. */
  correctedFiles?: string[];
  /** How many of the other files' lines it leaves alone. */
  keptCount: number;
  /** How many lines it would delete or overwrite that may be another file's. */
  foreignDeletions: number;
}

/** The filings that say which file some lines came from, unless all that the submission held has been replaced since. */
export function additionsTo(history: History, chain: FilingState[], submissions: IrSubmission[]): FilingState[] {
  // Version 1 of the journal does not say which lines were added.
  const adds = ({ addedReferences, unordered, kind, parts }: FilingState): boolean =>
    addedReferences !== undefined || (!unordered && kind === 'amendment' && parts[0]?.action === 'add');
  const clears = (later: FilingState, filing: FilingState): boolean =>
    later.parts[0]?.action === 'replace'
      ? later.parts[0].status === 'filed'
      : later.kind === 'correction' &&
        later.status === 'filed' &&
        (isWithdrawal(later) || filing.addedReferences === undefined);
  const stands = (filing: FilingState, key: string): boolean =>
    submissions.some((atIr) => atIr.key === key) &&
    !history.since(filing).some((later) => history.keysOf(later).includes(key) && clears(later, filing));
  return chain.filter((filing) => adds(filing) && history.keysOf(filing).some((key) => stands(filing, key)));
}

function filesOf({ standsFor, addedReferences, filingId }: FilingState): string[] {
  return standsFor ?? [addedReferences === undefined ? FIRST_FILE : filingId];
}

function countsOf(lines: readonly Fingerprint[]): Map<number, number> {
  const counts = new Map<number, number>();
  for (const { valuesHash } of lines) counts.set(valuesHash, (counts.get(valuesHash) ?? 0) + 1);
  return counts;
}

/** Finds each line's file: that of the last filing which added its reference, or else the first file. */
function groupByFile(
  atIr: readonly Fingerprint[],
  added: readonly FilingState[],
): { byFile: LinesByFile; fileOf: (line: Fingerprint) => string } {
  const tests = added.map((filing) => ({
    has: unpackReferences(filing.addedReferences ?? ''),
    file: filesOf(filing)[0],
  }));
  const byFile: LinesByFile = new Map();
  const files = new Map<Fingerprint, string>();
  for (const line of atIr) {
    const last = tests.findLast(({ has }) => has(line));
    const file = last ? (last.file as string) : FIRST_FILE;
    files.set(line, file);
    if (!byFile.get(file)?.push(line)) byFile.set(file, [line]);
  }
  return { byFile, fileOf: (line) => files.get(line) as string };
}

/** The files that have an unchanged line which the others cannot supply. A line that two files share proves nothing. */
function filesWithUniqueLine(wanted: Fingerprint[], atIr: Fingerprint[], byFile: LinesByFile): string[] {
  const [needed, inAll] = [countsOf(wanted), countsOf(atIr)];
  const isProof = ([valuesHash, count]: [number, number]): boolean =>
    (needed.get(valuesHash) ?? 0) > (inAll.get(valuesHash) ?? 0) - count;
  return [...byFile].filter(([, lines]) => [...countsOf(lines)].some(isProof)).map(([file]) => file);
}

/** The lines that it would take away from submissions to which somebody else may have added. */
function linesFromElsewhere(history: History, submissions: IrSubmission[], pairing: Pairing): Fingerprint[] {
  return submissions.flatMap(({ key, checksum, lines }) => {
    if (!history.wasChangedElsewhere(key, checksum)) return [];
    const here = new Set(lines);
    const updated = pairing.updates.map(([, line]) => line).filter((line) => here.has(line));
    const unchangedCount = pairing.pairs.atIr.filter((line) => here.has(line)).length - updated.length;
    // A file with more unchanged lines than the journal sent must include the lines that were added elsewhere.
    const mayOverwrite = lines.length > history.linesUnder(key) && unchangedCount <= history.linesUnder(key);
    return [...pairing.deletions.filter((line) => here.has(line)), ...(mayOverwrite ? updated : [])];
  });
}

/**
 * After a reverse/replace or a withdrawal, nothing shows which of IR's lines came from which of the files before it.
 * True if the input's length is as close to that of one of those files as to the lines that it would replace.
 */
function mayBeOneEarlierFile(files: readonly FilingState[], lineCount: number, replacedCount: number): boolean {
  return files.some((file) => Math.abs(file.lineCount - lineCount) <= Math.abs(replacedCount - lineCount));
}

/** Unless `protectsOtherLines`, the return replaces all of the submissions' lines, whichever files they came from. */
export function differenceByFile(
  { staged }: Task,
  history: History,
  { chain, submissions }: { chain: FilingState[]; submissions: IrSubmission[] },
  wanted: Fingerprint[],
  protectsOtherLines: boolean,
): FileDifference {
  const atIr = submissions.flatMap(({ lines }) => lines);
  const ofAll = differenceOf(wanted, atIr);
  const added = additionsTo(history, chain, submissions);
  const whole = (foreign: readonly unknown[]): FileDifference => ({
    ...ofAll,
    keptCount: 0,
    foreignDeletions: protectsOtherLines ? foreign.length : 0,
  });
  const seen = chain.findLast(({ digest }) => digest === staged.digest);
  // A file that was only ever part of the return must not take the place of what has replaced it.
  const isDropped = (filing: FilingState): boolean =>
    filing.addedReferences !== undefined && !filesOf(filing).includes(FIRST_FILE) && !added.includes(filing);
  if (protectsOtherLines && seen && isDropped(seen)) return whole([...ofAll.deletions, ...ofAll.updates]);
  const lastDropped = chain.findLastIndex(isDropped);
  const earlierFiles = chain.slice(0, lastDropped + 1).filter((each) => each.kind === 'original' || isDropped(each));
  if (added.length === 0 && earlierFiles.length > 0) {
    if (changesMost(ofAll)) return whole([...ofAll.deletions, ...ofAll.updates]);
    if (ofAll.deletions.length > 0 && mayBeOneEarlierFile(earlierFiles, wanted.length, atIr.length))
      return whole(ofAll.deletions);
  }
  // This may be the submission whose key was lost, and then nothing shows whether anyone else has added to it.
  if (chain.length === 0 && history.live.some(hasLostKey)) return whole(ofAll.deletions);
  if (added.length === 0) return whole(linesFromElsewhere(history, submissions, ofAll));
  if (added.some(({ addedReferences }) => addedReferences === undefined)) return whole(ofAll.deletions);

  const { byFile, fileOf } = groupByFile(atIr, added);
  const evident = filesWithUniqueLine(wanted, atIr, byFile);
  // A file that is in the journal corrects the same files as it did then, whatever its own changes have done since.
  const isSeen = seen !== undefined && evident.every((file) => filesOf(seen).includes(file));
  const files = isSeen ? filesOf(seen) : evident;
  const correctedFiles = files.length > 0 ? files : undefined;
  if (!protectsOtherLines) return { ...whole([]), correctedFiles };

  const own: Fingerprint[] = [];
  const others: Fingerprint[] = [];
  for (const line of atIr) (files.includes(fileOf(line)) ? own : others).push(line);
  const ofOwn =
    correctedFiles && others.length > 0 && !staged.header.submissionKey ? differenceOf(wanted, own) : undefined;
  // Additions that match half or more of another file's lines, by reference or account, may be corrections of those.
  const mayCorrect = ([file, lines]: [string, Fingerprint[]]): boolean =>
    !files.includes(file) && 2 * pairLines(ofOwn?.additions ?? [], lines, byReference, byAccount).size >= lines.length;
  const keeps =
    ofOwn !== undefined &&
    (isSeen || (pairLines(ofOwn.additions, others, byValues).size === 0 && ![...byFile].some(mayCorrect)));
  const difference = keeps ? ofOwn : ofAll;

  // A changed line may happen to match the wrong file, so it is unclear if another file needs no more changes.
  const isAsClose = ([file, lines]: [string, Fingerprint[]]): boolean =>
    files.join() !== file && isWithinChanges(wanted, lines, sizeOf(difference));
  const isUnclear = !isSeen && byFile.size > 1 && [...byFile].some(isAsClose);
  const fromElsewhere = new Set(linesFromElsewhere(history, submissions, difference));
  const mayChange = (line: Fingerprint): boolean =>
    !isUnclear && files.includes(fileOf(line)) && !(fileOf(line) === FIRST_FILE && fromElsewhere.has(line));
  const mayBePart = mayBeOneEarlierFile(earlierFiles, wanted.length, own.length);
  // A return that merges several files may drop the first file's lines, as any corrected return may.
  const mayDelete = (line: Fingerprint): boolean =>
    mayChange(line) && !fromElsewhere.has(line) && (fileOf(line) === FIRST_FILE ? !mayBePart : files.length === 1);
  const foreignDeletions =
    difference.updates.filter(([, line]) => !mayChange(line)).length +
    difference.deletions.filter((line) => !mayDelete(line)).length;
  return { ...difference, correctedFiles, keptCount: keeps ? others.length : 0, foreignDeletions };
}

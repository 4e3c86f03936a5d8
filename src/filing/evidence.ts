import { FORMS } from '../returns/forms/index.js';
import type { UnknownPartFacts } from './decide.js';
import { type Checksum, checksumOf, type Fingerprint, isSameChecksum } from './fingerprint.js';
import type { FilingState, History, PartState } from './journal/history.js';
import { byReference, byValues, pairLines, showsChanges } from './pairing.js';
import type { IrSubmission, RemoteState } from './remote-state.js';

/** What a reading of IR says of the parts in the journal. */

type IsRecent = (time: string) => boolean;

export interface Evidence {
  shows: UnknownPartFacts['shows'];
  /** The submission that has the part, or that is unclear. */
  key?: string;
}

/** Makes a test of whether a time is within `spanMs` of now. A time far in the future came from a wrong clock. */
export function recentBy(now: number, spanMs: number): IsRecent {
  return (time) => Math.abs(now - Date.parse(time)) < spanMs;
}

/** The checksums that a submission had before its recent parts. IR may still be showing any of these versions. */
function recentVersions(history: History, key: string, isRecent: IsRecent): (Checksum | undefined)[] {
  const recent = history.partsUnder(key).filter(({ filedAt }) => isRecent(filedAt as string));
  // A part that was found by retrieval has been shown, and so have all before it.
  const unshown = recent.slice(recent.findLastIndex(({ confirmedBy }) => confirmedBy === 'retrieval') + 1);
  return unshown.map(({ before }) => before);
}

/** The submissions of which IR does not show all that it has acknowledged recently. */
export function keysBehind(history: History, remote: RemoteState, isRecent: IsRecent): string[] {
  const isListed = (key: string): boolean =>
    remote.listedKeys.includes(key) || history.live.some(({ form }) => FORMS[form].unlisted);
  return history.keysOf(...history.live).filter((key) => {
    const versions = recentVersions(history, key, isRecent);
    const submission = remote.get(key);
    if (versions.length === 0) return false;
    if (!submission || !isListed(key)) return true;
    if (isSameChecksum(submission.checksum, history.expected(key))) return false;
    return versions.some((version) => isSameChecksum(version, submission.checksum));
  });
}

export interface EvidenceInput {
  history: History;
  remote: RemoteState;
  filing: FilingState;
  part: PartState;
  /** The submission that the part amends. */
  target: string | undefined;
  /** Its lines, if this run has them. */
  sent: Fingerprint[] | undefined;
  /** True for a time so recent that IR may not yet show what it acknowledged then. */
  isRecent: IsRecent;
}

/** Looks among the submissions that are new since the part was sent. */
function findNewSubmission({ history, remote, part, sent }: EvidenceInput, after: Checksum | undefined): Evidence {
  const fresh = remote.notInJournal(history).filter(({ key }) => !part.priorKeys?.includes(key));
  const same = fresh.find(({ checksum }) => isSameChecksum(checksum, after));
  if (same) return { shows: 'part', key: same.key };
  const isAlike = ({ checksum, lines }: IrSubmission): boolean =>
    !sent || !checksum || sent[0]?.reference === undefined || pairLines(sent, lines, byValues, byReference).size > 0;
  const alike = fresh.find(isAlike);
  return alike ? { shows: 'unclear', key: alike.key } : { shows: 'nothing' };
}

/** Undefined if neither the checksums nor the lines can tell. */
export function evidenceOf(input: EvidenceInput): Evidence | undefined {
  const { history, remote, filing, part, target, sent, isRecent } = input;
  const { action, before } = part;
  const isWhole = action === 'original' || action === 'replace';
  // Version 1 of the journal has no checksums.
  const after = part.after ?? (isWhole && sent ? checksumOf(sent.map(({ baseHash }) => baseHash)) : undefined);
  if (FORMS[filing.form].unlisted && !target) return { shows: 'hidden' };
  if (action === 'original') return findNewSubmission(input, after);

  const submission = remote.get(target);
  // IR may have retired the key, and given the replacement a new one.
  if (!submission) return action === 'replace' && target ? findNewSubmission(input, after) : { shows: 'nothing' };
  const { key, checksum } = submission;
  if (!checksum) return { shows: 'hidden' };

  if (!isSameChecksum(before, after)) {
    const isOld = recentVersions(history, key, isRecent).some((version) => isSameChecksum(version, checksum));
    if (isOld || isSameChecksum(checksum, before)) return { shows: 'nothing' };
    if (isSameChecksum(checksum, after) && before) return { shows: 'part', key };
  }
  if (!sent) return undefined;
  // What looks like the outcome of a replacement or of updates may be what was there before.
  const isRepeatable = isWhole || sent.every(({ amendType }) => amendType === 'U');
  const isAsBefore = !before || isSameChecksum(checksum, before);
  if (isRepeatable) return isAsBefore ? { shows: 'hidden' } : { shows: 'unclear', key };
  return {
    shows: ({ all: 'part', some: 'unclear', none: 'nothing' } as const)[showsChanges(sent, submission.lines)],
    key,
  };
}

import { FORMS } from '../returns/forms/index.js';
import type { Doubt } from './decide.js';
import { type Checksum, checksumOf, type Fingerprint, isSameChecksum } from './fingerprint.js';
import type { FilingState, History, PartState } from './journal/history.js';
import { byMeaning, byReference, pairLines, showsChanges } from './pairing.js';
import type { HeldSubmission, RemoteState } from './remote-state.js';

/** What a reading of IR says of the parts in the journal. */

type IsRecent = (time: string) => boolean;

export interface Evidence {
  shows: Doubt['shows'];
  /** The submission that has the part, or that is unclear. */
  key?: string;
}

/** Tells the times that are within `spanMs` of now. One far in the future came from a wrong clock. */
export function recentBy(now: number, spanMs: number): IsRecent {
  return (time) => Math.abs(now - Date.parse(time)) < spanMs;
}

/** What a submission held before IR's last answers about it, if IR may still be showing that. */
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
    const held = remote.get(key);
    if (versions.length === 0) return false;
    if (!held || !isListed(key)) return true;
    if (isSameChecksum(held.checksum, history.expected(key))) return false;
    return versions.some((version) => isSameChecksum(version, held.checksum));
  });
}

export interface Question {
  history: History;
  remote: RemoteState;
  filing: FilingState;
  part: PartState;
  /** The submission that the part amends. */
  target: string | undefined;
  /** Its lines, if this run has them. */
  sent: Fingerprint[] | undefined;
  /** What IR acknowledged at any other time, it surely shows. */
  isRecent: IsRecent;
}

/** Looks among the submissions that are new since the part was sent. */
function findNewSubmission({ history, remote, part, sent }: Question, after: Checksum | undefined): Evidence {
  const fresh = remote.strangers(history).filter(({ key }) => !part.priorKeys?.includes(key));
  const same = fresh.find(({ checksum }) => isSameChecksum(checksum, after));
  if (same) return { shows: 'part', key: same.key };
  const isAlike = ({ checksum, lines }: HeldSubmission): boolean =>
    !sent || !checksum || sent[0]?.reference === undefined || pairLines(sent, lines, byMeaning, byReference).size > 0;
  const alike = fresh.find(isAlike);
  return alike ? { shows: 'unclear', key: alike.key } : { shows: 'nothing' };
}

/** Undefined if neither the checksums nor the lines can tell. */
export function evidenceOf(question: Question): Evidence | undefined {
  const { history, remote, filing, part, target, sent, isRecent } = question;
  const { action, before } = part;
  const isWhole = action === 'original' || action === 'replace';
  // Version 1 of the journal has no checksums.
  const after = part.after ?? (isWhole && sent ? checksumOf(sent.map(({ core }) => core)) : undefined);
  if (FORMS[filing.form].unlisted && !target) return { shows: 'hidden' };
  if (action === 'original') return findNewSubmission(question, after);

  const held = remote.get(target);
  // IR may have retired the key, and given the replacement a new one.
  if (!held) return action === 'replace' && target ? findNewSubmission(question, after) : { shows: 'nothing' };
  const { key, checksum } = held;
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
  return { shows: ({ all: 'part', some: 'unclear', none: 'nothing' } as const)[showsChanges(sent, held.lines)], key };
}

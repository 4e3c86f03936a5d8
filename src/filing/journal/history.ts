import { ConfigurationError } from '../../common/errors.js';
import { irdNumberOf } from '../../common/ird-number.js';
import type { Totals } from '../../returns/types.js';
import { type Checksum, checksumOf, isSameChecksum } from '../fingerprint.js';
import type { FiledPeriod, Filing, FilingPart, Submission } from '../types.js';
import type { Journal } from './journal.js';
import { type Entry, type JournalRecord, type PartPlan, parseRecord } from './records.js';

export interface PartState extends FilingPart, PartPlan {
  totals?: Totals;
  priorKeys?: string[];
  before?: Checksum;
  after?: Checksum;
  /** When an attempt was last known to be under way, in ISO 8601. */
  attemptedAt?: string;
  /** An attempt got no answer, so it may still arrive, whatever has been recorded since. */
  wentUnanswered: boolean;
  isInError?: boolean;
}

export interface FilingState extends Filing, Omit<Entry<'begun'>, 'type' | 'parts'> {
  parts: PartState[];
}

const UNSENT = {
  status: 'not-filed',
  gatewayId: null,
  submissionKey: null,
  digest: null,
  confirmedBy: null,
  filedAt: null,
} as const;

/** By IRD number, so that an account id and its customer's number share one history and one lock. */
export function periodName(environmentName: string, period: FiledPeriod): string {
  const words = [environmentName, period.form, irdNumberOf(period), period.periodEndDate];
  return words.map((word) => word.replace(/[^A-Za-z\d.-]/g, '-')).join('_');
}

/** The first filing of the chain that this one belongs to. */
export function rootOf({ amends, filingId }: Filing): string {
  return amends ?? filingId;
}

export function submissionsOf({ parts }: Filing): Submission[] {
  return parts
    .filter(({ status }) => status === 'filed')
    .map(({ gatewayId, submissionKey, lineCount }) => ({ gatewayId, submissionKey, lineCount }));
}

/** True if it sets everything that its submissions hold, whatever came before. */
function setsAllLines({ kind, parts }: FilingState): boolean {
  return kind === 'correction' || parts[0]?.action === 'replace' || (kind === 'original' && !!parts[0]?.found);
}

export function isWithdrawal({ kind, lineCount, parts }: Filing): boolean {
  return kind === 'correction' && lineCount === 0 && parts.some(({ action }) => action === 'change');
}

/** Certificates whose answer was lost are at IR under a key that nobody knows. */
export function hasLostKey({ parts }: Filing): boolean {
  return parts.some(({ status, submissionKey }) => status === 'filed' && !submissionKey);
}

function statusOfParts({ parts }: Filing): Filing['status'] {
  if (parts.some(({ status }) => status === 'unknown')) return 'unknown';
  if (parts.every(({ status }) => status === 'filed')) return 'filed';
  return parts.some(({ status }) => status === 'filed') ? 'unfinished' : 'not-filed';
}

function applyToPart(part: PartState, record: Exclude<JournalRecord, { type: 'begun' }>): void {
  // A filed part stays filed, unless a person corrects it. Version 1 could write more after it, and so file the part twice.
  const isCorrection = 'confirmedBy' in record && record.confirmedBy === 'person';
  const bringsKey = record.type === 'filed' && !part.submissionKey;
  if (part.status === 'filed' && !isCorrection && !bringsKey) {
    part.wentUnanswered = true;
  } else if (record.type === 'sending') {
    const { digest, totals, priorKeys, before, after, at: attemptedAt } = record;
    part.wentUnanswered ||= part.status === 'unknown';
    Object.assign(part, { status: 'unknown', digest, totals, priorKeys, before, after, attemptedAt, isInError: false });
  } else if (record.type === 'filed') {
    const { gatewayId, submissionKey, confirmedBy, at } = record;
    Object.assign(part, { status: 'filed', gatewayId, submissionKey, confirmedBy, filedAt: at });
  } else if (record.type === 'not-filed') {
    Object.assign(part, UNSENT, { digest: part.digest });
    part.wentUnanswered ||= record.confirmedBy !== 'response';
  } else {
    part.attemptedAt = record.at;
    part.isInError = record.type === 'in-error';
  }
}

/** What a period's records add up to. */
export class History {
  /** Oldest first. */
  filings: FilingState[] = [];
  recordCount = 0;

  static async read(journal: Journal, period: string): Promise<History> {
    const history = new History();
    for (const [index, stored] of (await journal.read(period)).entries()) {
      const place = `Record ${index + 1} of the journal for ${period}`;
      if (history.apply(parseRecord(stored, place))) continue;
      const message = `${place} is about a part that the journal does not have. Restore the journal from a backup.`;
      throw new ConfigurationError('UNREADABLE_STATE', message);
    }
    return history;
  }

  /** The filings of which IR holds, or may hold, something. */
  get live(): FilingState[] {
    return this.filings.filter(({ status }) => status !== 'not-filed');
  }

  /** The live filings, in groups that amend each other or share a submission. Each is oldest first. */
  get chains(): FilingState[][] {
    const { live } = this;
    let groups: { names: Set<string>; members: Set<FilingState> }[] = [];
    for (const filing of live) {
      const names = [rootOf(filing), ...this.keysOf(filing)];
      const joined = groups.filter((group) => names.some((name) => group.names.has(name)));
      groups = groups.filter((group) => !joined.includes(group));
      groups.push({
        names: new Set([...names, ...joined.flatMap((group) => [...group.names])]),
        members: new Set([filing, ...joined.flatMap((group) => [...group.members])]),
      });
    }
    return groups.map(({ members }) => live.filter((filing) => members.has(filing)));
  }

  /** The chains that have not been withdrawn. */
  get openChains(): FilingState[][] {
    return this.chains.filter((chain) => !chain.every((filing) => this.isWithdrawn(filing)));
  }

  /** The chain that has this submission; empty if none does. */
  chainWith(key: string | undefined): FilingState[] {
    return this.chains.find((chain) => this.keysOf(...chain).includes(key as string)) ?? [];
  }

  /** The live filings after this one in its chain. */
  since(filing: FilingState): FilingState[] {
    const chain = this.chains.find((each) => each.includes(filing)) ?? [];
    return chain.slice(chain.indexOf(filing) + 1);
  }

  /** As `since`, less the other returns that came in one file with it. */
  after(filing: FilingState): FilingState[] {
    return this.since(filing).filter(({ batch, digest }) => batch !== filing.batch || digest === filing.digest);
  }

  /** IR may answer a reverse/replace with a new key, and retire the old one. This gives the key in use. */
  currentKey(key: string): string {
    let current = key;
    for (const { parts } of this.filings) {
      const [first] = parts;
      if (first?.action === 'replace' && first.target === current) current = first.submissionKey ?? current;
    }
    return current;
  }

  /** The submissions that the filings made, amend or were compared with. */
  keysOf(...filings: FilingState[]): string[] {
    const keys = filings.flatMap(({ comparedKeys = [], parts }) => [
      ...comparedKeys,
      ...parts.flatMap(({ submissionKey, target }) => submissionKey ?? target ?? []),
    ]);
    return [...new Set(keys.map((key) => this.currentKey(key)))];
  }

  /** The submission that a part amends, if it is known. */
  targetOf({ parts }: FilingState, { followsFirst, target }: PartState): string | undefined {
    const key = followsFirst ? parts[0]?.submissionKey : target;
    return key ? this.currentKey(key) : undefined;
  }

  /** The filed parts that made a submission what it is, oldest first. */
  partsUnder(key: string): PartState[] {
    return this.filings.flatMap(({ parts }) => parts.filter(({ submissionKey }) => submissionKey === key));
  }

  /** What a submission should hold, if the journal can tell. */
  expected(key: string): Checksum | undefined {
    return this.partsUnder(key).at(-1)?.after;
  }

  /** True if the journal's own requests, and nobody else's, made a submission into what has this checksum. */
  accountsFor(key: string, checksum: Checksum | undefined): boolean {
    const parts = this.partsUnder(key);
    const follows = ({ action, before }: PartState, index: number): boolean =>
      action === 'original' ||
      action === 'replace' ||
      isSameChecksum(before, parts[index - 1]?.after ?? checksumOf([]));
    return parts.every(follows) && isSameChecksum(checksum, this.expected(key));
  }

  /** True if somebody else has changed a submission since a filing in the journal last set all of its lines. */
  wasChangedElsewhere(key: string, checksum: Checksum | undefined): boolean {
    const all = this.partsUnder(key);
    const last = this.filings.findLast(
      (filing) => setsAllLines(filing) && !filing.keepsAddedLines && filing.parts.some((part) => all.includes(part)),
    );
    const parts = all.slice(last ? all.findIndex((part) => last.parts.includes(part)) : 0);
    return parts.some(({ after }, index) => {
      const next = parts[index + 1];
      if (after && next?.found) return next.found.after.lineCount !== after.lineCount + next.lineCount;
      const seenNext = next ? next.before : checksum;
      return after !== undefined && seenNext !== undefined && !isSameChecksum(after, seenNext);
    });
  }

  /** How many lines a submission holds; or at most, where no checksum says. */
  linesUnder(key: string): number {
    return this.expected(key)?.lineCount ?? this.partsUnder(key).reduce((sum, part) => sum + part.lineCount, 0);
  }

  /** True once every submission of the filing has been emptied by a withdrawal. */
  isWithdrawn(filing: FilingState): boolean {
    const withdrawals = [filing, ...this.since(filing)].filter((each) => isWithdrawal(each) && each.status === 'filed');
    const emptied = this.keysOf(...withdrawals);
    return emptied.length > 0 && this.keysOf(filing).every((key) => emptied.includes(key));
  }

  /** Forgets filings that turn out to be another account's. */
  ignoreFilings(isForeign: (filing: FilingState) => boolean): void {
    this.filings = this.filings.filter((filing) => !isForeign(filing));
  }

  /** Gives the filing that the record is about, if there is one. */
  apply(record: JournalRecord): FilingState | undefined {
    this.recordCount++;
    if (record.type === 'begun') {
      const { version: _version, type: _type, at, parts, ...facts } = record;
      const found = { status: 'filed', confirmedBy: 'retrieval', filedAt: at } as const;
      const states = parts.map((plan) => ({
        ...plan,
        ...UNSENT,
        wentUnanswered: false,
        ...(plan.found && { ...found, ...plan.found }),
      }));
      this.filings.push({ ...facts, status: 'not-filed', startedAt: at, parts: states });
    }
    const filing = this.filings.findLast(({ filingId }) => filingId === record.filingId);
    if (!filing) return undefined;
    if (record.type !== 'begun') {
      const part = filing.parts[record.partIndex];
      if (!part) return undefined;
      applyToPart(part, record);
    }
    filing.status = statusOfParts(filing);
    for (const each of this.filings) {
      if (each.status !== 'unfinished' && each.status !== 'superseded') continue;
      each.status = each !== this.filings.at(-1) && this.since(each).some(setsAllLines) ? 'superseded' : 'unfinished';
    }
    return filing;
  }
}

import { ConfigurationError } from '../../common/errors.js';
import { irdNumberOf } from '../../returns/ird-number.js';
import type { Totals } from '../../returns/types.js';
import type { FiledPeriod, Filing, FilingPart, Submission } from '../types.js';
import type { Journal } from './journal.js';
import { type JournalRecord, type PartPlan, parseRecord } from './records.js';

export interface PartState extends FilingPart, PartPlan {
  totals?: Totals;
  priorKeys?: string[];
  /** An attempt got no answer, so it may yet turn up whatever was concluded. */
  wentUnanswered: boolean;
  isInError?: boolean;
}

export interface FilingState extends Filing {
  batch: string;
  comparedKeys?: string[];
  parts: PartState[];
}

const UNSENT = {
  status: 'not-filed',
  gatewayId: null,
  submissionKey: null,
  digest: null,
  confirmedBy: null,
  filedAt: null,
  wentUnanswered: false,
} as const;

/** By IRD number, so that an account id and its customer's number share one history. */
export function periodName(environmentName: string, period: FiledPeriod): string {
  const words = [environmentName, period.form, irdNumberOf(period), period.periodEndDate];
  return words.map((word) => word.replace(/[^A-Za-z\d.-]/g, '-')).join('_');
}

/** The first filing of the chain that this one belongs to. */
export function rootOf({ amends, filingId }: Filing): string {
  return amends ?? filingId;
}

export function keysOf({ comparedKeys = [], parts }: FilingState): string[] {
  return [
    ...new Set([...comparedKeys, ...parts.flatMap(({ submissionKey, target }) => submissionKey ?? target ?? [])]),
  ];
}

export function submissionsOf({ parts }: Filing): Submission[] {
  return parts
    .filter(({ status }) => status === 'filed')
    .map(({ gatewayId, submissionKey, lineCount }) => ({ gatewayId, submissionKey, lineCount }));
}

/** True if it sets everything that its submissions hold, whatever came before. */
export function restates({ kind, parts }: Filing): boolean {
  return kind === 'correction' || parts[0]?.action === 'replace';
}

function statusOfParts({ parts }: Filing): Filing['status'] {
  if (parts.some(({ status }) => status === 'unknown')) return 'unknown';
  if (parts.every(({ status }) => status === 'filed')) return 'filed';
  return parts.some(({ status }) => status === 'filed') ? 'unfinished' : 'not-filed';
}

function applyToPart(part: PartState, record: Exclude<JournalRecord, { type: 'begun' }>): void {
  if (record.type === 'sending') {
    const { digest, totals, priorKeys } = record;
    part.wentUnanswered ||= part.status === 'unknown';
    Object.assign(part, { status: 'unknown', digest, totals, priorKeys, isInError: false });
  } else if (record.type === 'filed') {
    const { gatewayId, submissionKey, confirmedBy, at } = record;
    Object.assign(part, { status: 'filed', gatewayId, submissionKey, confirmedBy, filedAt: at });
  } else if (record.type === 'in-error') {
    part.isInError = true;
  } else {
    part.status = 'not-filed';
    part.wentUnanswered ||= record.confirmedBy !== 'response';
  }
}

/** What a period's records add up to. */
export class History {
  /** Oldest first. */
  readonly filings: FilingState[] = [];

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

  /** The live filings, in chains of a first one and those that amend it. */
  get chains(): FilingState[][] {
    const { live } = this;
    return [...new Set(live.map(rootOf))].map((root) => live.filter((filing) => rootOf(filing) === root));
  }

  /** The live filings after this one in its chain. */
  since(filing: FilingState): FilingState[] {
    const later = this.filings.slice(this.filings.indexOf(filing) + 1);
    return later.filter((other) => other.status !== 'not-filed' && rootOf(other) === rootOf(filing));
  }

  /** How many lines were sent to a submission. It holds fewer if some were since deleted or replaced. */
  linesUnder(key: string | undefined): number {
    const parts = this.live.flatMap((filing) => filing.parts);
    return parts.reduce((sum, part) => sum + (part.submissionKey === key ? part.lineCount : 0), 0);
  }

  /** Gives the filing that the record is about, if there is one. */
  apply(record: JournalRecord): FilingState | undefined {
    if (record.type === 'begun') {
      const { version: _version, type: _type, at, parts, ...facts } = record;
      const unsent = parts.map((plan) => ({ ...plan, ...UNSENT }));
      this.filings.push({ ...facts, status: 'not-filed', startedAt: at, parts: unsent });
    }
    const filing = this.filings.findLast(({ filingId }) => filingId === record.filingId);
    if (!filing) return undefined;
    if (record.type !== 'begun') {
      const part = filing.parts[record.partIndex];
      if (!part) return undefined;
      applyToPart(part, record);
    }
    // Newest first, because whether a filing is superseded depends on those after it.
    for (const each of this.filings.toReversed()) {
      if (rootOf(each) !== rootOf(filing)) continue;
      each.status = statusOfParts(each);
      if (each.status === 'unfinished' && this.since(each).some(restates)) each.status = 'superseded';
    }
    return filing;
  }
}

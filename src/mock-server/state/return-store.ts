import { FORMS } from '../../returns/forms/index.js';
import type { Snapshot, StatusName } from '../types/seed.js';
import { type Period, type References, Submission } from './submission.js';

/** Multiplying by KEY_STEP modulo this prime visits every 31-bit key once, in an order as patternless as IR's. */
const KEY_PRIME = 2_147_483_647n;
const KEY_STEP = 742_938_285n;
/** IR's line numbers do not fit 32 bits either. */
const LAST_UNUSED_LINE_NUMBER = 5_000_000_000;

export interface PeriodRecord {
  readonly period: Period;
  readonly submissions: Submission[];
  /** For a form whose references are unique across the period. */
  readonly references: References | undefined;
  /** Overrides the clock's. */
  status?: StatusName;
}

function idOf({ form, identifier, periodEndDate }: Period): string {
  return `${form} ${identifier} ${periodEndDate}`;
}

/** The returns that are held. The same requests always get the same keys and line numbers. */
export class ReturnStore {
  counters: Snapshot['counters'] = { filings: 0, lineNumber: LAST_UNUSED_LINE_NUMBER };
  readonly #periods = new Map<string, PeriodRecord>();
  readonly #submissions = new Set<Submission>();
  readonly #byKey = new Map<string, Submission>();

  get periods(): Iterable<PeriodRecord> {
    return this.#periods.values();
  }

  /** Oldest first. */
  get submissions(): Submission[] {
    return [...this.#submissions];
  }

  record(period: Period): PeriodRecord | undefined {
    return this.#periods.get(idOf(period));
  }

  ensureRecord({ form, identifier, periodEndDate }: Period): PeriodRecord {
    const period = { form, identifier, periodEndDate };
    const references = FORMS[form].originals === 'many' ? new Map() : undefined;
    const record = this.record(period) ?? { period, submissions: [], references };
    this.#periods.set(idOf(period), record);
    return record;
  }

  submissionsIn(period: Period): readonly Submission[] {
    return this.record(period)?.submissions ?? [];
  }

  /** With a period, a key from any other is not found. */
  find(key: string, period?: Period): Submission | undefined {
    const submission = this.#byKey.get(key);
    return submission && (!period || idOf(submission.period) === idOf(period)) ? submission : undefined;
  }

  /** Starts an empty submission. */
  open(period: Period, receivedDate: string, key = this.#nextKey()): Submission {
    const record = this.ensureRecord(period);
    const submission = new Submission(record.period, key, receivedDate, record.references ?? new Map());
    record.submissions.push(submission);
    this.#submissions.add(submission);
    this.#byKey.set(key, submission);
    return submission;
  }

  /** Undoes the latest `open`. */
  discard(submission: Submission): void {
    submission.removeAll();
    this.record(submission.period)?.submissions.pop();
    this.#submissions.delete(submission);
    this.#byKey.delete(submission.key);
  }

  /** Retires the submission's key and gives it a new one. */
  replaceKey(submission: Submission): void {
    const key = this.#nextKey();
    this.#byKey.delete(submission.key);
    this.#byKey.set(key, submission);
    submission.key = key;
  }

  nextLineNumber(): number {
    return ++this.counters.lineNumber;
  }

  /** Shaped like IR's: `0000 003K CRKG 5`. */
  nextGatewayId(): string {
    const serial = ++this.counters.filings;
    const digits = serial.toString(36).toUpperCase().padStart(12, '0');
    return `${digits.slice(0, 4)} ${digits.slice(4, 8)} ${digits.slice(8)} ${serial % 10}`;
  }

  #nextKey(): string {
    const key = String((BigInt(++this.counters.filings) * KEY_STEP) % KEY_PRIME);
    return this.#byKey.has(key) ? this.#nextKey() : key;
  }
}

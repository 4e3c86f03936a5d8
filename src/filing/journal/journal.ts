import { StateError } from '../../common/errors.js';
import type { FormName } from '../../returns/forms/index.js';

/** Picks periods by the words of their names, which are `environment_form_irdNumber_periodEndDate`. */
export interface PeriodFilter {
  form?: FormName | undefined;
  /** Nine digits. */
  irdNumber?: string | undefined;
  periodEndDate?: string | undefined;
}

/** What the holder of a period's lock may do. */
export interface JournalLock {
  /**
   * Adds a record, and resolves once it would survive a power cut. Calls never overlap. If another writer has added one
   * since the lock was granted, it must add nothing, abort `lost` and throw a `StateError` with the code `LOCKED`.
   */
  append(record: object): Promise<void>;
  /** Aborts if another process may have taken the lock. */
  lost: AbortSignal;
}

/**
 * Durable lists of JSON records, one list for each environment, form, payer and period. `FileJournal` and
 * `PostgresJournal` implement it. A period's name holds only letters, digits, `.`, `-` and `_`.
 */
export interface Journal {
  /** The name of each period that has records. The filter only saves work, so a journal may ignore it. */
  periods(filter?: PeriodFilter): Promise<string[]>;
  /** A period's records, oldest first. It needs no lock. */
  read(period: string): Promise<unknown[]>;
  /** Runs `work` as the period's only writer, waiting for any other until `signal` aborts. */
  withLock<Result>(
    period: string,
    work: (lock: JournalLock) => Promise<Result>,
    options?: { signal?: AbortSignal },
  ): Promise<Result>;
}

/** What a filter wants of a period's name, from its second word on. Null takes any word. */
export function wordsOf({ form, irdNumber, periodEndDate }: PeriodFilter = {}): (string | null)[] {
  return [form ?? null, irdNumber ?? null, periodEndDate ?? null];
}

export function anotherWriter(period: string): StateError {
  return new StateError(
    'LOCKED',
    `Another process took over the journal for ${period}. Let it finish, then run again.`,
  );
}

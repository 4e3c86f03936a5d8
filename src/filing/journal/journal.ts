import type { FormName } from '../../returns/forms/index.js';

/** Picks periods by the words of their names, which are `environment_form_irdNumber_periodEndDate`. */
export interface PeriodFilter {
  form?: FormName;
  /** Nine digits. */
  irdNumber?: string;
  periodEndDate?: string;
}

/** What the holder of a period's lock may do. */
export interface JournalLock {
  /** Adds a record, and resolves once it would survive a power cut. Calls never overlap. */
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

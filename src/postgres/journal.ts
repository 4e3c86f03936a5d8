import type { Journal, JournalLock } from '../filing/journal/journal.js';
import type { PostgresOptions } from './options.js';
import { Table } from './table.js';

const COLUMNS = `
  period text NOT NULL,
  position bigint GENERATED ALWAYS AS IDENTITY,
  record jsonb NOT NULL,
  PRIMARY KEY (period, position)`;

/** A journal for several hosts, in the table `ir_returns_journal`. One host at a time works on a period. */
export class PostgresJournal implements Journal {
  readonly #table: Table;

  /** It connects, and makes its table if need be, at first use. */
  constructor(options: PostgresOptions) {
    this.#table = new Table('ir_returns_journal', COLUMNS, options);
  }

  async periods(): Promise<string[]> {
    const rows = await this.#table.query<{ period: string }>('SELECT DISTINCT period FROM ir_returns_journal');
    return rows.map(({ period }) => period);
  }

  async read(period: string): Promise<unknown[]> {
    const sql = 'SELECT record FROM ir_returns_journal WHERE period = $1 ORDER BY position';
    return (await this.#table.query<{ record: unknown }>(sql, [period])).map(({ record }) => record);
  }

  withLock<Result>(
    period: string,
    work: (lock: JournalLock) => Promise<Result>,
    { signal }: { signal?: AbortSignal } = {},
  ): Promise<Result> {
    return this.#table.withLock(
      period,
      ({ query, lost }) => {
        const append = async (record: object): Promise<void> => {
          await query('INSERT INTO ir_returns_journal (period, record) VALUES ($1, $2)', [
            period,
            JSON.stringify(record),
          ]);
        };
        return work({ append, lost });
      },
      signal,
    );
  }

  /** Closes the connections. Call it after the last filing has ended. */
  close(): Promise<void> {
    return this.#table.close();
  }
}

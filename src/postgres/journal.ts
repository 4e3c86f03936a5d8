import { pause } from '../client/abort.js';
import {
  anotherWriter,
  type Journal,
  type JournalLock,
  type PeriodFilter,
  wordsOf,
} from '../filing/journal/journal.js';
import { isFree, Leases, newLease } from './lease.js';
import type { PostgresOptions, PostgresPoolOptions } from './options.js';
import { DURABLE, Table } from './table.js';

const COLUMNS =
  'period text NOT NULL, position bigint GENERATED ALWAYS AS IDENTITY, record jsonb NOT NULL, PRIMARY KEY (period, position)';
const INSERT = 'INSERT INTO ir_returns_journal (period, position, record) OVERRIDING SYSTEM VALUE';

/** A period's lease is the last row under this prefix, so that a role which may only select and insert can hold one. */
const LEASE = 'lease:';
const leaseRow = (period: string): string => `(SELECT position, record FROM ir_returns_journal
  WHERE period = '${LEASE}' || ${period} ORDER BY position DESC LIMIT 1) lease`;
const IS_HOLDER = `(SELECT record->>'holder' FROM ${leaseRow('$1')}) = $2`;
const END = '(SELECT coalesce(max(position), 0) FROM ir_returns_journal WHERE period = $1)';

/** An old release that holds its lock only to find a record that it cannot read lets go well within these. */
const APPEND_RETRY_DELAYS_MS = [50, 200, 1000, 3000];

function leasesIn(table: Table): Leases {
  const changes = async (sql: string, period: string, holder: string): Promise<boolean> =>
    (await table.query(`${sql} RETURNING 1`, [period, holder])).length > 0;
  const addRow = (lease: string, condition: string): string => `
    ${INSERT} SELECT '${LEASE}' || $1, coalesce(position, 0) + 1, ${lease}
    FROM (SELECT) one LEFT JOIN ${leaseRow('$1')} ON true WHERE ${condition} ON CONFLICT DO NOTHING`;
  const take = addRow(newLease('$2'), `${isFree('record')} AND ${table.notLockedByOldRelease('$1')}`);
  const renew = `${INSERT} SELECT '${LEASE}' || name, position + 1, ${newLease('holder')}
    FROM unnest($1::text[], $2::text[]) held (name, holder), LATERAL ${leaseRow('name')}
    WHERE record->>'holder' = holder ON CONFLICT DO NOTHING RETURNING record->>'holder' AS holder`;
  const clear = `DELETE FROM ir_returns_journal WHERE period = '${LEASE}' || $1 AND ${IS_HOLDER}`;
  let mayDelete: boolean | undefined;
  return new Leases({
    take: (period, holder) => changes(take, period, holder),
    renew: (periods, holders) => table.queryAtOnce(renew, [periods, holders]),
    async release(period: string, holder: string): Promise<void> {
      // Asked first, because a refused query costs the pool a connection and fills the server's log.
      mayDelete ??= (await table.query("SELECT WHERE has_table_privilege('ir_returns_journal', 'DELETE')")).length > 0;
      if (mayDelete && (await changes(clear, period, holder).catch(() => false))) return;
      await changes(addRow(newLease('NULL'), IS_HOLDER), period, holder);
    },
  });
}

/** A journal for several hosts, in the table `ir_returns_journal`. One host at a time works on a period. */
export class PostgresJournal implements Journal {
  readonly #table: Table;
  readonly #leases: Leases;

  /** It connects, and makes its table if need be, at first use. */
  constructor(options: PostgresOptions | PostgresPoolOptions) {
    this.#table = new Table('ir_returns_journal', COLUMNS, options);
    this.#leases = leasesIn(this.#table);
  }

  async periods(filter?: PeriodFilter): Promise<string[]> {
    const sql = `SELECT DISTINCT period FROM ir_returns_journal WHERE period NOT LIKE '${LEASE}%'
      AND ($1::text IS NULL OR split_part(period, '_', 2) = $1)
      AND ($2::text IS NULL OR split_part(period, '_', 3) = $2)
      AND ($3::text IS NULL OR split_part(period, '_', 4) = $3)`;
    return (await this.#table.query<{ period: string }>(sql, wordsOf(filter))).map(({ period }) => period);
  }

  async read(period: string): Promise<unknown[]> {
    const sql = 'SELECT record::text FROM ir_returns_journal WHERE period = $1 ORDER BY position';
    return (await this.#table.query<{ record: string }>(sql, [period])).map(({ record }) => JSON.parse(record));
  }

  withLock<Result>(
    period: string,
    work: (lock: JournalLock) => Promise<Result>,
    { signal }: { signal?: AbortSignal | undefined } = {},
  ): Promise<Result> {
    const lost = new AbortController();
    const onLost = (): void => lost.abort(anotherWriter(period));
    const locked = async (holder: string): Promise<Result> => {
      const [row] = await this.#table.query<{ last: string }>(`SELECT ${END}::text AS last`, [period]);
      let end = BigInt(row?.last ?? 0);
      const append = async (record: object): Promise<void> => {
        if (lost.signal.aborted || !(await this.#insertAfter(end, period, holder, record))) {
          onLost();
          throw lost.signal.reason;
        }
        end++;
      };
      return work({ append, lost: lost.signal });
    };
    return this.#leases.run(period, locked, { signal, onLost });
  }

  /** Closes the connections, unless the pool is the application's. Call it after the last filing has ended. */
  close(): Promise<void> {
    return this.#table.close();
  }

  /**
   * The fence is the primary key: two writers that saw the same end want the same position. The end is compared too,
   * because an old release takes its positions from a sequence that all periods share.
   */
  async #insertAfter(end: bigint, period: string, holder: string, record: object): Promise<boolean> {
    const sql = `
      WITH turn AS (SELECT ${END} = $3 AND ${IS_HOLDER} AS is_ours, ${this.#table.notLockedByOldRelease('$1')} AS is_free),
      added AS (
        ${INSERT} SELECT $1, $3 + 1, $4::jsonb FROM turn WHERE is_ours AND is_free
        ON CONFLICT DO NOTHING RETURNING ${DURABLE})
      SELECT CASE WHEN EXISTS (SELECT FROM added) THEN 'added' WHEN is_ours AND NOT is_free THEN 'busy' END AS outcome
      FROM turn`;
    const values = [period, holder, String(end), JSON.stringify(record)];
    for (const delayMs of [...APPEND_RETRY_DELAYS_MS, 0]) {
      const [row] = await this.#table.query<{ outcome: string | null }>(sql, values);
      if (row?.outcome !== 'busy') return row?.outcome === 'added';
      await pause(delayMs, undefined);
    }
    return false;
  }
}

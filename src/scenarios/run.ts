import { join } from 'node:path';
import { accessTokenFrom } from '../client/auth.js';
import { type Environment, environmentNameOf, oauthUrlOf, returnsUrlOf } from '../client/environment.js';
import type { ReturnsClientOptions } from '../client/options.js';
import { Transport } from '../client/transport.js';
import { writeFileAtomically } from '../common/atomic-file.js';
import { ConfigurationError, storageFailed } from '../common/errors.js';
import { newZealandDate } from '../returns/dates.js';
import type { Row } from './catalogue.js';
import { type Identifiers, parseIdentifiers, templateIdentifiers } from './identifiers.js';
import type { Controls } from './remote-mock.js';
import { toCsv } from './reports/csv.js';
import { toHtml } from './reports/html.js';
import type { EvidencedResult, Report } from './reports/report.js';
import { Runner } from './runner.js';
import { newIrdNumber, type SeededMock, withSeededMock } from './seeded-mock.js';

export interface RunOptions {
  client: ReturnsClientOptions;
  rows: readonly Row[];
  /** An identifiers file and what it holds. */
  identifiers?: { file: string; document: unknown };
  /** Given when the endpoint is a mock. */
  controls?: Controls;
  signal?: AbortSignal;
  onResult?(result: EvidencedResult): void;
  /** Called as each template's rows end, so that an interrupted run keeps what it finished. */
  onReport?(report: Report): Promise<void>;
}

/** Scenarios file returns for people who do not exist. */
export function refuseProduction(environment: Environment): void {
  const urls = [returnsUrlOf(environment), oauthUrlOf(environment)];
  if (urls.every(({ href }) => environmentNameOf({ returnsUrl: href, oauthUrl: href }) !== 'production')) return;
  const advice = 'Use a config whose environment is "test" or a mock.';
  throw new ConfigurationError(
    'INVALID_OPTION',
    `Scenarios file made-up returns, so they never run in production. ${advice}`,
  );
}

function templatesOf(rows: readonly Row[]): string[] {
  return [...new Set(rows.map(({ template }) => template))];
}

async function chooseIdentifiers({ client, rows, identifiers, controls }: RunOptions): Promise<Identifiers> {
  const today = controls ? (await controls.getClock()).today : newZealandDate(client.now?.() ?? new Date());
  if (identifiers) return parseIdentifiers(identifiers.document, identifiers.file, today, templatesOf(rows));
  if (controls) return templateIdentifiers(today, newIrdNumber);
  // Only someone who knows the server's records can name what they lack.
  return { ...templateIdentifiers(today), withoutAccount: undefined, unknown: undefined };
}

/** Runs the rows, and gives a report for each template that they come from. */
export async function runScenarios(options: RunOptions): Promise<Report[]> {
  const { client, rows, controls, signal, onResult, onReport } = options;
  const { environment, endpoint, software, auth } = client;
  refuseProduction(environment);
  const transport = new Transport(client);
  const identifiers = await chooseIdentifiers(options);
  // Being signed out is one error, not a failure of every row.
  await accessTokenFrom(auth);
  const { origin, pathname } = returnsUrlOf(environment, endpoint);

  async function runAll(mock?: SeededMock): Promise<Report[]> {
    const runner = new Runner({ transport, auth, signal, software, identifiers, mock });
    const reports: Report[] = [];
    for (const form of templatesOf(rows)) {
      const about = {
        Endpoint: `${origin}${pathname}${mock ? " (a mock, not IR's service)" : ''}`,
        Software: `${software.provider}, ${software.platform}, ${software.release}`,
        Started: new Date().toISOString(),
      };
      const results: EvidencedResult[] = [];
      for (const row of rows.filter(({ template }) => template === form)) {
        const result = await runner.run(row);
        results.push(result);
        onResult?.(result);
      }
      reports.push({ form, about, results });
      await onReport?.({ form, about, results });
    }
    return reports;
  }

  try {
    return await (controls ? withSeededMock(controls, identifiers, runAll) : runAll());
  } finally {
    await transport.close();
  }
}

/** Writes `NAME.csv` and `NAME.html`. */
export async function writeReport(report: Report, dir: string, name: string): Promise<void> {
  for (const [extension, content] of [
    ['csv', toCsv(report)],
    ['html', toHtml(report)],
  ] as const) {
    const path = join(dir, `${name}.${extension}`);
    await writeFileAtomically(path, content, 0o644).catch((cause: unknown) => {
      throw storageFailed(`write ${path}`, cause, 'Close it if it is open, or choose another folder with --out.');
    });
  }
}

import assert from 'node:assert/strict';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createClientAsync } from 'soap';
import type { MockConnection } from '../../src/mock-server/index.js';
import { prepareReturn, ReturnsClient, toFileRequest } from '../built.js';
import { CLI, runNode, tlsOf, withMock, withServer } from '../children.js';
import { interestReturn, SOFTWARE, writeInterestCsv } from '../inputs.js';
import { compare, durationMs, faster, noLonger, type Row } from '../measure.js';

/** What filing costs beyond checking. */

const LINES = 300_000;
const RUNS = { runs: 9 };

type Client = InstanceType<typeof ReturnsClient>;
type OnExchange = (exchange: { operation: string; response?: string }) => void;

function clientOf(mock: MockConnection, returnsUrl: string, onExchange?: OnExchange): Client {
  const { oauthUrl, accessToken } = mock;
  const environment = { returnsUrl, oauthUrl };
  return new ReturnsClient({ environment, software: SOFTWARE, tls: tlsOf(mock), auth: accessToken, onExchange });
}

/** Keeps the mock's answers about an empty period and to a File, for the instant server to repeat. */
async function recordAnswers(dir: string, mock: MockConnection): Promise<void> {
  const answers: Record<string, string | undefined> = {};
  const client = clientOf(mock, mock.cloudUrl, ({ operation, response }) => {
    answers[operation] = response;
  });
  const taxReturn = { ...interestReturn(1), periodEndDate: '2026-01-31' };
  await client.retrieveStatus(taxReturn).catch(() => {});
  await client.file(taxReturn);
  await client.close();
  writeFileSync(join(dir, 'answers.json'), JSON.stringify(answers));
}

async function callRow(client: Client): Promise<Row> {
  const taxReturn = interestReturn(5000);
  const soap = await createClientAsync('wsdl/Return.wsdl');
  const fileRequest = toFileRequest(prepareReturn(taxReturn).taxReturn, SOFTWARE);
  // The request is taken just before soap would send it.
  const encodeWithSoap = (): Promise<string> =>
    new Promise((resolve) => {
      Object.assign(soap, { httpClient: { request: (_url: string, xml: string) => resolve(xml) } });
      soap.File({ ReturnFileRequestMsg: { FileRequestWrapper: { fileRequest } } }, () => {});
    });
  const medians = await compare(
    () => durationMs(() => client.file(taxReturn)),
    () => durationMs(encodeWithSoap),
    { runs: 15, warmUps: 5 },
  ).finally(() => client.close());
  return faster('A whole `file` call of 5,000 lines', medians, '`soap`, encoding alone', 12);
}

export function filingRows(dir: string): Promise<Row[]> {
  return withMock(dir, async (mock) => {
    const csv = join(dir, 'interest.csv');
    await writeInterestCsv(csv, LINES);
    const check = async (): Promise<number> => runNode([CLI, 'check', csv]).ms;
    const mockConfig = join(dir, 'config.json');
    const config = JSON.parse(readFileSync(mockConfig, 'utf8'));

    await recordAnswers(dir, mock);
    const rows = await withServer(['bench/processes/serve-instantly.js', dir], async (returnsUrl: string) => {
      const instantConfig = join(dir, 'instant.json');
      writeFileSync(instantConfig, JSON.stringify({ ...config, environment: { ...config.environment, returnsUrl } }));
      const file = async (): Promise<number> => {
        const { ms, stdout } = runNode([CLI, 'file', csv, '--config', instantConfig]);
        assert.match(stdout, /^Filed, as/m);
        rmSync(join(dir, config.stateDir, 'journal'), { recursive: true });
        return ms;
      };
      return [
        await callRow(clientOf(mock, returnsUrl)),
        noLonger('`file` 300,000 lines to an instant server', await compare(file, check, RUNS), '`check`', 2.5),
      ];
    });

    runNode([CLI, 'file', csv, '--config', mockConfig]);
    const why = ['--reason', 'KEY', '--details', 'Keyed wrongly'];
    const amend = async (): Promise<number> => {
      const { ms, stdout } = runNode([CLI, 'amend', csv, '--config', mockConfig, ...why, '--json']);
      const { added, updated, deleted } = JSON.parse(stdout);
      assert.deepEqual([added, updated, deleted], [0, 0, 0]);
      return ms;
    };
    return [
      ...rows,
      noLonger('`amend` them unchanged, mock included', await compare(amend, check, RUNS), '`check`', 4),
    ];
  });
}

import { type Command, Option } from 'commander';
import type { MockConnection, MockServer, MockServerOptions } from '../../mock-server/index.js';
import { LOG_LEVELS } from '../logging.js';
import { DEFAULT_MOCK_DIR, publishMock } from '../mock-folder.js';
import { openMockLog } from '../mock-log.js';
import { print, printJson } from '../output.js';
import { wholeNumber } from '../shared-options.js';

interface Flags extends Omit<MockServerOptions, 'hostnames'> {
  dir: string;
  hostname?: string[];
  json?: boolean;
  logLevel?: string;
}

/** IR's own port for the cloud endpoint. */
const DEFAULT_PORT = 4046;
const UNREAD_LINES_MS = 1000;

function describe(connection: MockConnection, configFile: string): string {
  return [
    'The mock is listening.',
    '',
    `  Cloud endpoint    ${connection.cloudUrl}`,
    `  Desktop endpoint  ${connection.desktopUrl}`,
    `  OAuth2            ${connection.oauthUrl}`,
    `  Dashboard         ${connection.controlUrl}`,
    '',
    `Use it with --config ${configFile}. Other clients can read connection.json in the same folder.`,
    ...(connection.controlToken ? ['The dashboard and control routes need the controlToken in that file.'] : []),
  ].join('\n');
}

async function runMock({ hostname, json, logLevel, ...options }: Flags): Promise<void> {
  // Listening from the start lets a signal that comes during start-up end the mock cleanly too.
  const stopped = new Promise((resolve) => process.on('SIGTERM', resolve).on('SIGINT', resolve));
  const { startMockServer } = await import('../../mock-server/index.js');
  const controlToken = process.env.IR_RETURNS_MOCK_TOKEN?.trim() || undefined;
  const log = await openMockLog(logLevel);
  const start = (): Promise<MockServer> =>
    startMockServer({ ...options, hostnames: hostname, controlToken, onRequest: log.request });
  const { mock, configFile } = await publishMock(options.dir, start);
  if (json) printJson(mock.connection);
  else print(describe(mock.connection, configFile));
  await stopped;
  await mock.close();
  log.stopped();
  // Lines that nobody reads would keep the process alive.
  setTimeout(() => process.exit(), UNREAD_LINES_MS).unref();
}

export function register(program: Command): void {
  program
    .command('mock')
    .description("run a stand-in for IR's gateway until it is stopped")
    .option('--dir <folder>', 'where to keep certificates, config.json and connection.json', DEFAULT_MOCK_DIR)
    .option('--port <n>', "the cloud endpoint's port; 0 takes free ports for every listener", wholeNumber, DEFAULT_PORT)
    .option('--desktop-port <n>', 'the port of the desktop endpoint and OAuth2 (default: --port + 1)', wholeNumber)
    .option('--control-port <n>', 'the port of the dashboard and control routes (default: --port + 2)', wholeNumber)
    .option('--host <address>', 'the address to listen on (default: 127.0.0.1)')
    .option('--hostname <name...>', 'more names for the certificate; the first is used in the connection details')
    .option('--client-ca <file>', 'also take client certificates from the root authorities in this PEM or DER file')
    .option('--seed <file>', 'a JSON file of vendors, logons, accounts and earlier returns')
    .option('--schemas <folder>', "XSDs to judge requests by, such as IR's own")
    .option('--listing-delay-ms <ms>', 'show a File to reads only this long after it was taken', wholeNumber)
    .option('--processing-ms <ms>', 'refuse amendments to a submission for this long after each File', wholeNumber)
    .option('--processing-code <code>', 'the code of that refusal: 108 (default) or 144', wholeNumber)
    .option('--new-key-on-replace', 'answer reverse/replace with a new key, and retire the old one')
    .option('--lossy-retrieval', "make retrieved returns differ from what was filed, as IR's samples do")
    .option('--max-concurrency <n>', 'answer 429 to requests in progress beyond this many (default: 128)', wholeNumber)
    .addOption(
      new Option('--log-level <level>', 'log JSON lines on standard error, in place of plain ones').choices(LOG_LEVELS),
    )
    .option('--json', 'print the connection details as JSON')
    .addHelpText('after', '\nIR_RETURNS_MOCK_TOKEN sets the control token. Off loopback, one is made if it is not set.')
    .action(runMock);
}

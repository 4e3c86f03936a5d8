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
    .description("run a local mock of IR's gateway for testing, until you stop it")
    .option('--dir <folder>', 'where to keep certificates, config.json and connection.json', DEFAULT_MOCK_DIR)
    .option(
      '--port <n>',
      "the cloud endpoint's port; 0 chooses free ports for all three servers",
      wholeNumber,
      DEFAULT_PORT,
    )
    .option('--desktop-port <n>', 'the port of the desktop endpoint and OAuth2 (default: --port + 1)', wholeNumber)
    .option('--control-port <n>', 'the port of the dashboard and control routes (default: --port + 2)', wholeNumber)
    .option('--host <address>', 'the address to listen on (default: 127.0.0.1)')
    .option(
      '--hostname <name...>',
      "extra host names for the mock's certificate; the first is used in the connection details",
    )
    .option(
      '--client-ca <file>',
      'also accept client certificates issued by the root authorities in this PEM or DER file',
    )
    .option('--seed <file>', 'a JSON file of starting data: vendors, logons, accounts and earlier returns')
    .option('--schemas <folder>', "a folder of XSDs to validate requests against, such as IR's own")
    .option(
      '--listing-delay-ms <ms>',
      'hide a filed return from status and retrieve requests for this long',
      wholeNumber,
    )
    .option(
      '--processing-ms <ms>',
      'refuse amendments to a submission for this long after it is filed or amended',
      wholeNumber,
    )
    .option(
      '--processing-code <code>',
      'the response code used during --processing-ms: 108 (default) or 144',
      wholeNumber,
    )
    .option(
      '--new-key-on-replace',
      'give a submission a new key when an amendment replaces all of it (reverse/replace)',
    )
    .option('--lossy-retrieval', "leave out of retrieved returns the details that IR's sample responses leave out")
    .option(
      '--max-concurrency <n>',
      'respond with HTTP 429 when more than this many requests are in progress (default: 128)',
      wholeNumber,
    )
    .addOption(
      new Option('--log-level <level>', 'log JSON lines to standard error, instead of plain text').choices(LOG_LEVELS),
    )
    .option('--json', 'print the connection details as JSON')
    .addHelpText(
      'after',
      '\nIR_RETURNS_MOCK_TOKEN sets the token that protects the dashboard and control routes.\nIf it is not set and --host is not a loopback address, a token is generated.',
    )
    .action(runMock);
}

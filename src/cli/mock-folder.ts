import { randomUUID } from 'node:crypto';
import { readFile, rm } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { writeFileAtomically } from '../common/atomic-file.js';
import { ConfigurationError, errorCode, IrReturnsError } from '../common/errors.js';
import type { MockServer } from '../mock-server/index.js';
import { saveSignIn } from './config.js';
import { CONFIG_VERSION, parseConfig } from './config-file.js';

export const DEFAULT_MOCK_DIR = '.ir-returns-mock';

const OWN_STATE_DIR = /"stateDir":\s*"(mock-state-[\da-f]{8})"/;
/** Long enough that no setting of the clock signs the config out. */
const SIGN_IN_MS = 100 * 365 * 86_400_000;
/** Other containers on a shared volume run as other users. */
const READABLE_BY_ALL = 0o644;

function writeJson(path: string, value: object): Promise<void> {
  return writeFileAtomically(path, `${JSON.stringify(value, null, 2)}\n`, READABLE_BY_ALL);
}

function readIfThere(path: string): Promise<string | undefined> {
  return readFile(path, 'utf8').catch(() => undefined);
}

async function writeConfig(mock: MockServer, configFile: string): Promise<void> {
  const { environment, endpoint, software } = mock.clientOptions();
  const { ca, cert, key, clientId, clientSecret, redirectUri } = mock.connection;
  const config = {
    version: CONFIG_VERSION,
    environment,
    endpoint,
    software,
    tls: { ca: basename(ca), cert: basename(cert), key: basename(key) },
    oauth: { clientId, clientSecret, redirectUri },
    // The mock starts empty, so an earlier run's journal would list as filed returns that the mock no longer holds.
    stateDir: `mock-state-${randomUUID().slice(0, 8)}`,
  };
  await saveSignIn(parseConfig(config, configFile), await mock.issueToken({ lifetimeMs: SIGN_IN_MS }));
  await writeJson(configFile, config);
}

/** Starts a mock and writes config.json, then connection.json, whose appearance means that everything is ready. */
export async function publishMock(
  dir: string,
  start: () => Promise<MockServer>,
): Promise<{ mock: MockServer; configFile: string }> {
  const [configFile, connectionFile] = [join(dir, 'config.json'), join(dir, 'connection.json')];
  const [oldConfig, oldConnection] = await Promise.all([readIfThere(configFile), readIfThere(connectionFile)]);
  const [, oldStateDir] = OWN_STATE_DIR.exec(oldConfig ?? '') ?? [];
  if ((oldConfig !== undefined && !oldStateDir) || oldConnection?.includes('"cloudUrl"') === false) {
    const found = `${dir} has a config.json or connection.json that the mock did not write`;
    throw new ConfigurationError('INVALID_OPTION', `${found}. Move it, or give another --dir.`);
  }

  let mock: MockServer | undefined;
  try {
    if (oldConnection) await rm(connectionFile, { force: true });
    mock = await start();
    await writeConfig(mock, configFile);
    if (oldStateDir) await rm(join(dir, oldStateDir), { recursive: true, force: true });
    await writeJson(connectionFile, mock.connection);
    return { mock, configFile };
  } catch (cause) {
    await mock?.close();
    // The usual reason for failing to start is that the folder's mock is still running, and its users need the file.
    if (!mock && oldConnection)
      await writeFileAtomically(connectionFile, oldConnection, READABLE_BY_ALL).catch(() => {});
    if (cause instanceof IrReturnsError || !errorCode(cause)) throw cause;
    const message = `Cannot write the mock's files in ${dir} (${errorCode(cause)}). Give a writable --dir.`;
    throw new ConfigurationError('INVALID_OPTION', message, { cause });
  }
}

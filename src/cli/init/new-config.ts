import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import type { Endpoint } from '../../client/environment.js';
import { CONFIG_VERSION, loadConfig, readJsonFile } from '../config-file.js';
import { DEFAULT_MOCK_DIR } from '../mock-folder.js';
import type { Questions } from './questions.js';

export const ENVIRONMENTS = ['mock', 'test', 'production'];
export const ENDPOINTS = ['cloud', 'desktop'];

/** Added when a person answers the questions. A script's config gets neither, so it is never prompted or newly refused. */
export const SAFEGUARDS = { confirm: true, maxDeletions: 5 };

export interface InitFlags {
  config: string;
  provider?: string;
  platform?: string;
  release?: string;
  tlsPfx?: string;
  tlsCa?: string;
}

/** Flags name paths from the working folder; the config names them from its own. */
function pathIn({ config }: InitFlags, path: string): string {
  return isAbsolute(path) ? path : relative(dirname(resolve(config)), path).replaceAll(sep, '/') || '.';
}

async function askCertificate(questions: Questions, flags: InitFlags): Promise<object> {
  if (flags.tlsPfx) return { pfx: pathIn(flags, flags.tlsPfx) };
  const cert = await questions.answer({ flag: 'tlsCert', prompt: 'Client certificate file (PEM, .pfx or .p12)' });
  if (/\.(?:pfx|p12)$/i.test(cert)) return { pfx: pathIn(flags, cert) };
  const key = await questions.answer({ flag: 'tlsKey', prompt: "The certificate's private key file (PEM)" });
  return { cert: pathIn(flags, cert), key: pathIn(flags, key) };
}

async function settingsForIr(
  environment: string,
  endpoint: Endpoint,
  questions: Questions,
  flags: InitFlags,
): Promise<object> {
  const software = {
    provider: await questions.answer({ flag: 'provider', prompt: 'Software provider, as registered with IR' }),
    platform: await questions.answer({ flag: 'platform', prompt: 'Software platform, as IR assigned it' }),
    release: await questions.answer({ flag: 'release', prompt: 'Software release', fallback: '1.0' }),
  };
  const tls = {
    ...(endpoint === 'cloud' && (await askCertificate(questions, flags))),
    ...(flags.tlsCa && { ca: pathIn(flags, flags.tlsCa) }),
  };
  const oauth = {
    clientId: await questions.answer({ flag: 'clientId', prompt: 'OAuth2 client id' }),
    redirectUri: await questions.answer({ flag: 'redirectUri', prompt: 'Redirect URI, exactly as registered' }),
  };
  return {
    environment,
    endpoint,
    software,
    ...(Object.keys(tls).length > 0 && { tls }),
    oauth,
    stateDir: '.ir-returns',
  };
}

/** The mock's own config, without its secret. Sharing its `stateDir` shares its sign-in. */
async function settingsForMock(endpoint: Endpoint, questions: Questions, flags: InitFlags): Promise<object> {
  const folder = await questions.answer({
    flag: 'mockDir',
    prompt: "The running mock's folder (its --dir)",
    fallback: DEFAULT_MOCK_DIR,
  });
  const advice = `Start the mock first: ir-returns mock --dir ${folder}`;
  const connection = (await readJsonFile(
    join(folder, 'connection.json'),
    "The mock's connection file",
    advice,
  )) as Record<string, string> | null;
  const { software, tls, oauth, stateDir } = await loadConfig(join(folder, 'config.json'));
  const place = (path: string): string => pathIn(flags, isAbsolute(folder) ? path : relative('.', path));
  const { provider = software.provider, platform = software.platform, release = software.release } = flags;
  return {
    environment: { returnsUrl: connection?.[`${endpoint}Url`], oauthUrl: connection?.oauthUrl },
    endpoint,
    software: { provider, platform, release },
    tls: {
      ...(endpoint === 'cloud' && tls?.cert && tls.key && { cert: place(tls.cert), key: place(tls.key) }),
      ca: typeof tls?.ca === 'string' ? place(tls.ca) : tls?.ca?.map(place),
    },
    oauth: { clientId: oauth?.clientId, redirectUri: oauth?.redirectUri },
    stateDir: place(stateDir),
  };
}

/** What a new config holds. It has no secret. */
export async function newConfig(
  questions: Questions,
  flags: InitFlags,
): Promise<{ isMock: boolean; document: object }> {
  const environment = await questions.answer({ flag: 'environment', prompt: 'Environment', choices: ENVIRONMENTS });
  const question = { flag: 'endpoint', prompt: 'Endpoint', choices: ENDPOINTS, fallback: 'cloud' };
  const endpoint = (await questions.answer(question)) as Endpoint;
  const isMock = environment === 'mock';
  const settings = isMock
    ? await settingsForMock(endpoint, questions, flags)
    : await settingsForIr(environment, endpoint, questions, flags);
  return { isMock, document: { version: CONFIG_VERSION, ...settings, ...(questions.isInteractive && SAFEGUARDS) } };
}

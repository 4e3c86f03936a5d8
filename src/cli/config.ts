import { Option } from 'commander';
import type { Auth } from '../client/auth.js';
import { OAuthClient } from '../client/oauth/oauth-client.js';
import { TokenManager } from '../client/oauth/token-manager.js';
import { CLIENT_SETTINGS } from '../client/option-schemas.js';
import type { ReturnsClientOptions, TlsOptions } from '../client/options.js';
import { ReturnsClient } from '../client/returns-client.js';
import { ConfigurationError } from '../common/errors.js';
import { type Config, DEFAULT_CONFIG_FILE, readSettingFile } from './config-file.js';
import { loggingOptions } from './logging.js';
import { finishBeforeStopping, untilStopping } from './stop-signals.js';
import { signInOf } from './stores.js';

export { type Config, loadConfig } from './config-file.js';
export { saveSignIn, signInOf } from './stores.js';

/** The --config flag, whose value goes to `loadConfig`. */
export function configOption(): Option {
  return new Option('--config <file>', 'the config file').default(DEFAULT_CONFIG_FILE);
}

/** A token from outside the store. It is used as it is, and never refreshed. */
export function fixedAccessToken(config: Config): string | undefined {
  return process.env.IR_RETURNS_ACCESS_TOKEN?.trim() || config.auth;
}

export function clientSecretOf({ oauth }: Config): string | undefined {
  return process.env.IR_RETURNS_CLIENT_SECRET?.trim() || oauth?.clientSecret;
}

export async function tlsOptionsFrom({ tls = {}, file }: Config): Promise<TlsOptions> {
  const read = (name: string, path: string): Promise<Buffer> =>
    readSettingFile(path, `tls.${name}`, `Correct the path in ${file}; it is relative to that file.`);
  const options: TlsOptions = { passphrase: process.env.IR_RETURNS_TLS_PASSPHRASE || tls.passphrase };
  for (const name of ['cert', 'key', 'pfx'] as const) {
    if (tls[name]) options[name] = await read(name, tls[name]);
  }
  if (tls.ca) options.ca = await Promise.all([tls.ca].flat().map((path) => read('ca', path)));
  return options;
}

function missingOAuth({ file }: Config): ConfigurationError {
  const advice = 'Add oauth: { clientId, redirectUri } and run `ir-returns login`, or set IR_RETURNS_ACCESS_TOKEN.';
  return new ConfigurationError('INVALID_OPTION', `${file} has no sign-in settings. ${advice}`);
}

function missingSecret(): ConfigurationError {
  const message = 'Signing in, refreshing and signing out need the OAuth2 client secret. Set IR_RETURNS_CLIENT_SECRET.';
  return new ConfigurationError('INVALID_OPTION', message);
}

export async function oauthClientFrom(config: Config): Promise<OAuthClient> {
  const { environment, oauth, proxy, proxyFromEnv, timeoutMs } = config;
  const clientSecret = clientSecretOf(config);
  if (!oauth) throw missingOAuth(config);
  if (!clientSecret) throw missingSecret();
  const tls = await tlsOptionsFrom({ ...config, tls: { ca: config.tls?.ca } });
  const connection = { environment, tls, proxy, proxyFromEnv, timeoutMs, logger: loggingOptions().logger };
  return finishBeforeStopping(
    new OAuthClient({ ...oauth, ...connection, clientSecret, store: signInOf(config).store }),
  );
}

async function authFrom(config: Config): Promise<{ auth: Auth; oauth?: OAuthClient }> {
  const token = fixedAccessToken(config);
  if (token) return { auth: token };
  if (!config.oauth) throw missingOAuth(config);
  const { store, user } = signInOf(config);
  if (clientSecretOf(config)) {
    const oauth = await oauthClientFrom(config);
    return { auth: untilStopping(oauth.tokenProvider(user)), oauth };
  }
  // Without the secret, the stored token serves until it needs refreshing.
  const tokenManager = new TokenManager(
    store,
    () => new Date(),
    () => Promise.reject(missingSecret()),
  );
  return { auth: () => tokenManager.accessToken(user) };
}

async function optionsWith(config: Config, auth: Auth): Promise<ReturnsClientOptions> {
  const entries = Object.entries(config).filter(([name]) => name in CLIENT_SETTINGS);
  const settings = Object.fromEntries(entries) as Pick<Config, keyof typeof CLIENT_SETTINGS>;
  return { ...settings, ...loggingOptions(), tls: await tlsOptionsFrom(config), auth };
}

export async function clientOptionsFrom(config: Config): Promise<ReturnsClientOptions> {
  return optionsWith(config, (await authFrom(config)).auth);
}

/** Runs `work` with the config's client, then closes it and lets any token refresh finish. */
export async function withClient<Result>(
  config: Config,
  work: (client: ReturnsClient) => Promise<Result>,
  changes: Partial<ReturnsClientOptions> = {},
): Promise<Result> {
  const { auth, oauth } = await authFrom(config);
  const client = new ReturnsClient({ ...(await optionsWith(config, auth)), ...changes });
  try {
    return await work(client);
  } finally {
    await client.close();
    await oauth?.close();
  }
}

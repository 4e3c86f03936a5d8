import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadConfig, saveSignIn, signInOf } from '../../src/cli/config.js';
import { runCli, startCli } from './cli.js';
import { oauthStub, REGISTRATION } from './oauth-stub.js';
import { SOFTWARE } from './returns.js';
import { environmentAt, scriptedServer } from './scripted-server.js';
import { tempDir } from './temp-dir.js';

export const STATUS = ['status', '--form', 'IPS', '--identifier', '123-752-058', '--period', '2025-03-31'];

/** A working folder whose config points at a scripted Return Service and an OAuth2 stub. `tls` holds contents. */
export async function configFolder(
  script,
  { tokens, tls = {}, serverTls, redirectUri = REGISTRATION.redirectUri, ...settings } = {},
) {
  const [cwd, server, stub] = [tempDir(), await scriptedServer(script, { tls: serverTls }), await oauthStub()];
  for (const [name, contents] of Object.entries(tls)) writeFileSync(join(cwd, `${name}.file`), contents);
  const file = join(cwd, 'ir-returns.config.json');
  const document = {
    environment: environmentAt(server.url, stub.url),
    software: SOFTWARE,
    tls: Object.fromEntries(Object.keys(tls).map((name) => [name, `${name}.file`])),
    oauth: { clientId: REGISTRATION.clientId, redirectUri },
    retries: 0,
    ...settings,
  };
  writeFileSync(file, JSON.stringify(document));
  const config = await loadConfig(file);
  if (tokens) await saveSignIn(config, tokens);
  const { store, user } = signInOf(config);
  const secrets = { IR_RETURNS_CLIENT_SECRET: REGISTRATION.clientSecret, IR_RETURNS_ACCESS_TOKEN: '' };
  return {
    cwd,
    server,
    stub,
    storedTokens: () => store.get(user),
    start: (args) => startCli(args, { cwd, env: secrets }),
    run: (args, env) => runCli(args, { cwd, env: { ...secrets, ...env } }),
    secrets,
  };
}

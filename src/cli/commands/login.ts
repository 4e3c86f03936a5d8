import type { Command } from 'commander';
import { environmentNameOf } from '../../client/environment.js';
import { configOption, fixedAccessToken, loadConfig, oauthClientFrom, signInOf } from '../config.js';
import { note, print, printJson } from '../output.js';
import { awaitCallback } from '../sign-in-callback.js';

async function login(flags: { config: string; json?: boolean }): Promise<void> {
  const config = await loadConfig(flags.config);
  const oauth = await oauthClientFrom(config);
  try {
    const request = await oauth.authorizationRequest();
    await awaitCallback(request, config.oauth?.redirectUri as string, (callbackUrl) =>
      oauth.exchangeCode(signInOf(config).user, callbackUrl, request),
    );
  } finally {
    await oauth.close();
  }
  const environmentName = environmentNameOf(config.environment);
  if (flags.json) printJson({ environmentName });
  else
    print(
      `Signed in (${environmentName}). The tokens are ${config.postgres ? 'in PostgreSQL' : `under ${config.stateDir}`}.`,
    );
  if (fixedAccessToken(config))
    note("IR_RETURNS_ACCESS_TOKEN or the config's auth is set, and overrides this sign-in.");
}

export function register(program: Command): void {
  program
    .command('login')
    .description('sign in to myIR in a browser, and save the tokens for later commands')
    .addOption(configOption())
    .option('--json', 'print JSON')
    .action(login);
}

import type { Command } from 'commander';
import { type Config, configOption, fixedAccessToken, loadConfig, oauthClientFrom, signInOf } from '../config.js';
import { note, print, printJson } from '../output.js';

async function revoke(config: Config): Promise<boolean> {
  const { store, user } = signInOf(config);
  try {
    if (!(await store.get(user))) return false;
    const oauth = await oauthClientFrom(config);
    return await oauth.revoke(user).finally(() => oauth.close());
  } catch (error) {
    note('The tokens are kept, so that you can try again. To remove them without revoking them, add --local.');
    throw error;
  }
}

async function logout(flags: { config: string; local?: boolean; json?: boolean }): Promise<void> {
  const config = await loadConfig(flags.config);
  const { store, user } = signInOf(config);
  if (flags.local) await store.withLock(user, () => store.delete(user));
  const revoked = !flags.local && (await revoke(config));

  if (flags.json) printJson({ revoked });
  else if (flags.local)
    print('Removed the stored tokens. They were not revoked at IR, so any copy of them still works.');
  else print(revoked ? 'Signed out. IR has revoked the tokens.' : 'You were not signed in.');
  if (fixedAccessToken(config)) note("IR_RETURNS_ACCESS_TOKEN or the config's auth is set, and is still used.");
}

export function register(program: Command): void {
  program
    .command('logout')
    .description('sign out: revoke the stored tokens at IR, and remove them')
    .option('--local', 'remove the stored tokens without revoking them at IR')
    .addOption(configOption())
    .option('--json', 'print JSON')
    .action(logout);
}

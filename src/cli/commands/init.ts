import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { type Command, Option } from 'commander';
import { writeFileAtomically } from '../../common/atomic-file.js';
import { ConfigurationError, storageFailed } from '../../common/errors.js';
import { configOption } from '../config.js';
import { parseConfig } from '../config-file.js';
import { ENDPOINTS, ENVIRONMENTS, type InitFlags, newConfig, SAFEGUARDS } from '../init/new-config.js';
import { Questions } from '../init/questions.js';
import { DEFAULT_MOCK_DIR } from '../mock-folder.js';
import { note, print, printJson } from '../output.js';

const NEXT_FOR_MOCK =
  "This config uses the running mock's sign-in. If you restart the mock, run this command again with --force. Next, try `ir-returns doctor`.";
const ABOUT_SAFEGUARDS = `With this config, file, amend and withdraw ask before they send (the "confirm" setting), and amend may delete at most ${SAFEGUARDS.maxDeletions} lines (the "maxDeletions" setting).`;
const NEXT_FOR_IR = `Next:
  1. Set IR_RETURNS_CLIENT_SECRET, and IR_RETURNS_TLS_PASSPHRASE if the key has one.
  2. Run \`ir-returns login\`, then \`ir-returns doctor\`.
  3. Keep .ir-returns, which will hold tokens, and the private key out of version control.`;

async function init(flags: InitFlags & { force?: boolean; json?: boolean }): Promise<void> {
  const file = resolve(flags.config);
  if (existsSync(file) && !flags.force) {
    throw new ConfigurationError(
      'INVALID_OPTION',
      `${file} already exists. Add --force to replace it, or name another file with --config.`,
    );
  }
  const questions = new Questions(flags);
  const { isMock, document } = await newConfig(questions, flags).finally(() => questions.close());
  parseConfig(document, file);
  await writeFileAtomically(file, `${JSON.stringify(document, null, 2)}\n`, 0o644).catch((cause: unknown) => {
    throw storageFailed(`write ${file}`, cause);
  });
  if (flags.json) printJson({ config: file });
  else print(`Wrote ${file}.`);
  if (questions.isInteractive) note(ABOUT_SAFEGUARDS);
  note(isMock ? NEXT_FOR_MOCK : NEXT_FOR_IR);
}

export function register(program: Command): void {
  program
    .command('init')
    .description('create a config file, asking for any settings not given as flags; no secret is stored in it')
    .addOption(
      new Option(
        '--environment <name>',
        "where returns are sent: a local mock, IR's test service or IR's live service",
      ).choices(ENVIRONMENTS),
    )
    .addOption(
      new Option(
        '--endpoint <name>',
        "which of IR's endpoints to use: cloud (the default) needs a client certificate, desktop does not",
      ).choices(ENDPOINTS),
    )
    .option('--provider <name>', "the software's vendor, as registered with IR")
    .option('--platform <name>', 'the product name that IR assigned')
    .option('--release <version>', "the product's version (default: 1.0)")
    .option('--tls-cert <file>', 'the client certificate and its intermediates, in PEM')
    .option('--tls-key <file>', "the certificate's private key, in PEM")
    .addOption(new Option('--tls-pfx <file>', 'the certificate and key, in PKCS #12').conflicts(['tlsCert', 'tlsKey']))
    .option('--tls-ca <file>', "certificate authorities to trust instead of Node's own, in PEM")
    .option('--client-id <id>', 'the OAuth2 client id')
    .option('--redirect-uri <address>', 'the OAuth2 redirect URI, exactly as registered')
    .addOption(
      new Option('--mock-dir <dir>', `the folder that a running mock was given as --dir (default: ${DEFAULT_MOCK_DIR})`)
        .implies({ environment: 'mock' })
        .conflicts(['tlsCert', 'tlsKey', 'tlsPfx', 'tlsCa', 'clientId', 'redirectUri']),
    )
    .option('--force', 'replace an existing config')
    .addOption(configOption())
    .option('--json', 'print JSON')
    .action(init);
}

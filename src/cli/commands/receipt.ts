import { createReadStream } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import type { Command } from 'commander';
import { ConfigurationError, errorCode } from '../../common/errors.js';
import { createReceipt, MAX_RECEIPT_BYTES, verifyReceipt } from '../../filing/receipt/receipt.js';
import type { ReceiptSigning } from '../../filing/receipt/signature.js';
import { type Config, configOption, loadConfig, tlsOptionsFrom } from '../config.js';
import { readSettingFile } from '../config-file.js';
import { describeFiling } from '../filing-text.js';
import { note, print, printJson } from '../output.js';
import { journalOf } from '../stores.js';

async function signingFrom(config: Config): Promise<ReceiptSigning | undefined> {
  const { receiptSigning, file } = config;
  if (!receiptSigning) return undefined;
  const read = (name: 'key' | 'cert'): Promise<Buffer> =>
    readSettingFile(receiptSigning[name], `receiptSigning.${name}`, `Correct the path in ${file}.`);
  return { key: await read('key'), cert: await read('cert'), tls: await tlsOptionsFrom(config) };
}

async function create(filingId: string, flags: { config: string }): Promise<void> {
  const config = await loadConfig(flags.config);
  const signing = await signingFrom(config);
  process.stdout.write(await createReceipt(journalOf(config), filingId, signing));
  if (!signing) note(`The receipt is not signed, because ${config.file} has no receiptSigning setting.`);
}

async function verify(file: string, flags: { cert: string; json?: boolean }): Promise<void> {
  const cert = await readSettingFile(flags.cert, 'The certificate', 'Correct the path given to --cert.');
  const bytes = await buffer(createReadStream(file, { end: MAX_RECEIPT_BYTES })).catch((cause: unknown) => {
    throw new ConfigurationError('INVALID_OPTION', `Cannot read ${file} (${errorCode(cause)}). Check the path.`, {
      cause,
    });
  });
  // Windows PowerShell saves redirected output as UTF-16.
  const receipt = await verifyReceipt(bytes.toString(bytes[0] === 0xff ? 'utf16le' : 'utf8'), cert);
  if (flags.json) printJson(receipt);
  else
    print(`Verified: the key of ${flags.cert} signed this receipt, and it is unchanged.\n${describeFiling(receipt)}`);
}

export function register(program: Command): void {
  const receipt = program.command('receipt').description('create or verify the receipt for a finished filing');
  receipt
    .command('create <filing>')
    .description('print the receipt as XML, signed if the config has receiptSigning')
    .addOption(configOption())
    .action(create);
  receipt
    .command('verify <file>')
    .description('check a signed receipt, and show what it states; needs no config')
    .requiredOption('--cert <file>', "the signer's certificate, in PEM")
    .option('--json', 'print JSON')
    .action(verify);
}

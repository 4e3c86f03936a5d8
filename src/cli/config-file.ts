import { createReadStream } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { buffer } from 'node:stream/consumers';
import * as v from 'valibot';
import { CLIENT_SETTINGS, OAUTH_SETTINGS, TEXT } from '../client/option-schemas.js';
import { ConfigurationError, errorCode } from '../common/errors.js';
import { decodeJsonText, placeOfJsonFault } from '../common/json-text.js';
import { parseOptions } from '../common/options.js';

export const DEFAULT_CONFIG_FILE = 'ir-returns.config.json';
export const CONFIG_VERSION = 1;
const DEFAULT_STATE_DIR = '.ir-returns';
const MAX_FILE_BYTES = 1_000_000;

function configSchema(folder: string) {
  const path = v.pipe(
    TEXT,
    // Otherwise a key pasted here would be printed in the message about a missing file.
    v.check(
      (text) => text.length <= 1000 && !/-----BEGIN|\p{Cc}/u.test(text),
      'must be a path, with / or \\\\ between folders',
    ),
    v.transform((text) => resolve(folder, text)),
  );
  return v.strictObject({
    version: v.optional(v.literal(CONFIG_VERSION)),
    ...CLIENT_SETTINGS,
    tls: v.optional(
      v.strictObject({
        cert: v.optional(path),
        key: v.optional(path),
        pfx: v.optional(path),
        passphrase: v.optional(v.string()),
        ca: v.optional(v.lazy((input) => (Array.isArray(input) ? v.array(path) : path))),
      }),
    ),
    auth: v.optional(TEXT),
    oauth: v.optional(v.strictObject({ ...OAUTH_SETTINGS, clientSecret: v.optional(TEXT) })),
    stateDir: v.optional(path, DEFAULT_STATE_DIR),
    postgres: v.optional(v.strictObject({ connectionString: v.optional(TEXT) })),
    filer: v.optional(v.picklist(['single', 'multi'])),
    columns: v.optional(v.record(v.string(), v.string())),
    confirm: v.optional(v.boolean()),
    maxDeletions: v.optional(v.pipe(v.number(), v.safeInteger(), v.minValue(0))),
    receiptSigning: v.optional(v.strictObject({ key: path, cert: path })),
  });
}

/** A config file's contents, with every path made absolute. */
export type Config = v.InferOutput<ReturnType<typeof configSchema>> & { file: string };

/** Reads the config or a file that it names. `subject` says which, and `advice` what to do if it is missing. */
export async function readSettingFile(path: string, subject: string, advice: string): Promise<Buffer> {
  const bytes = await buffer(createReadStream(path, { end: MAX_FILE_BYTES })).catch((cause: unknown) => {
    const fault = errorCode(cause) === 'ENOENT' ? 'does not exist' : `cannot be read (${errorCode(cause)})`;
    throw new ConfigurationError('INVALID_OPTION', `${subject}, ${path}, ${fault}. ${advice}`, { cause });
  });
  if (bytes.length <= MAX_FILE_BYTES) return bytes;
  throw new ConfigurationError(
    'INVALID_OPTION',
    `${subject}, ${path}, is over 1 MB, so it is probably the wrong file. ${advice}`,
  );
}

function decodeText(bytes: Buffer, file: string): string {
  try {
    return decodeJsonText(bytes);
  } catch {
    throw new ConfigurationError('INVALID_OPTION', `${file} is not UTF-8 text. Save it again as UTF-8.`);
  }
}

function parseJson(text: string, file: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const place = placeOfJsonFault(text, error as Error);
    const advice = 'Look for a comment, a missing or extra comma, curly quotes, or a single \\ in a path.';
    throw new ConfigurationError('INVALID_OPTION', `${file} is not valid JSON${place}. ${advice}`);
  }
}

/** Checks what the config at `file` holds, or is about to. */
export function parseConfig(document: unknown, file: string): Config {
  if (Number((document as { version?: unknown } | null)?.version) > CONFIG_VERSION) {
    throw new ConfigurationError(
      'INVALID_OPTION',
      `${file} was written for a newer version of ir-returns. Upgrade ir-returns.`,
    );
  }
  return { ...parseOptions(configSchema(dirname(file)), document, file), file };
}

export async function readJsonFile(path: string, subject: string, advice: string): Promise<unknown> {
  return parseJson(decodeText(await readSettingFile(path, subject, advice), path), path);
}

export async function loadConfig(path = DEFAULT_CONFIG_FILE): Promise<Config> {
  const file = resolve(path);
  return parseConfig(
    await readJsonFile(file, 'The config', 'Run `ir-returns init` to create it, or name another file with --config.'),
    file,
  );
}

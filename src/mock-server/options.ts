import { randomBytes } from 'node:crypto';
import { readFile, stat } from 'node:fs/promises';
import * as v from 'valibot';
import { ConfigurationError, errorCode } from '../common/errors.js';
import { decodeJsonText, placeOfJsonFault } from '../common/json-text.js';
import { isLoopback } from '../common/loopback.js';
import type { Nullable } from '../common/nullable.js';
import { optionsObject, parseOptions } from '../common/options.js';
import { BEHAVIOUR, HOSTNAME, type ParsedSeed, SEED } from './control/input-schemas.js';
import { MAX_HOSTNAMES, MAX_SEED_BYTES } from './limits.js';
import type { Behaviour } from './types/seed.js';
import type { MockServerOptions } from './types/server.js';

const LOOPBACK_NAMES = ['localhost', '127.0.0.1', '::1'];
const EVERY_INTERFACE = ['0.0.0.0', '::'];

const port = (highest: number) => v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(highest));
const positive = v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(2 ** 31 - 1));

const OPTIONS = optionsObject({
  host: v.optional(HOSTNAME, '127.0.0.1'),
  hostnames: v.optional(v.pipe(v.array(HOSTNAME), v.maxLength(MAX_HOSTNAMES)), []),
  // Three more ports follow it.
  port: v.optional(port(65_532), 0),
  desktopPort: v.optional(port(65_535)),
  controlPort: v.optional(port(65_535)),
  controlToken: v.optional(v.pipe(v.string(), v.regex(/^[!-~]+$/, 'must be ASCII text without spaces'))),
  dir: v.optional(v.string()),
  clientCa: v.optional(v.string()),
  onRequest: v.optional(v.function()),
  seed: v.optional(v.unknown()),
  schemas: v.optional(v.string()),
  ...BEHAVIOUR.entries,
  maxConcurrency: v.optional(positive, 128),
  requestTimeoutMs: v.optional(positive, 60_000),
});

export interface Settings extends v.InferOutput<typeof OPTIONS> {
  desktopPort: number;
  controlPort: number;
  /** The host in the connection details. */
  publicHost: string;
  behaviour: Behaviour;
  seed: ParsedSeed;
  /** Starts the message of an error in the seed. */
  seedSubject: string;
}

async function readSeedFile(path: string): Promise<unknown> {
  const unusable = (reason: string, cause?: unknown): ConfigurationError =>
    new ConfigurationError('INVALID_OPTION', `The seed file ${path} ${reason}.`, { cause });
  const unreadable = (cause: unknown): never => {
    throw unusable(`cannot be read (${errorCode(cause)}). Check the path`, cause);
  };
  if ((await stat(path).catch(unreadable)).size > MAX_SEED_BYTES) throw unusable(`is over ${MAX_SEED_BYTES} bytes`);
  const bytes = await readFile(path).catch(unreadable);
  let text = '';
  try {
    text = decodeJsonText(bytes);
    return JSON.parse(text);
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw unusable('is not UTF-8 text. Save it as UTF-8');
    throw unusable(`is not valid JSON${placeOfJsonFault(text, error)}. Check its commas, quotes and brackets`);
  }
}

export async function resolveOptions(given: Nullable<MockServerOptions>): Promise<Settings> {
  const options = parseOptions(OPTIONS, given, 'Invalid mock options');
  const { host, hostnames, port, seed = {} } = options;
  const boundNames = EVERY_INTERFACE.includes(host) ? [] : [host];
  const seedSubject = typeof seed === 'string' ? `Invalid seed in ${seed}` : 'Invalid seed';
  return {
    ...options,
    hostnames: [...new Set([...hostnames, ...boundNames, ...LOOPBACK_NAMES])],
    publicHost: hostnames[0] ?? boundNames[0] ?? '127.0.0.1',
    desktopPort: options.desktopPort ?? (port && port + 1),
    controlPort: options.controlPort ?? (port && port + 2),
    controlToken: options.controlToken ?? (isLoopback(host) ? undefined : randomBytes(24).toString('hex')),
    seed: parseOptions(SEED, typeof seed === 'string' ? await readSeedFile(seed) : seed, seedSubject),
    seedSubject,
    behaviour: v.parse(v.object(BEHAVIOUR.entries), options),
  };
}

import { accessSync, constants, mkdirSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { type Command, Option } from 'commander';
import type { ClientEvent } from '../client/events.js';
import type { Logger, SharedClientOptions } from '../client/options.js';
import { ConfigurationError, errorCode } from '../common/errors.js';
import { note } from './output.js';

type LoggingOptions = Pick<SharedClientOptions, 'logger' | 'onExchange' | 'seeTheAnswer'>;

export const LOG_LEVELS = ['trace', 'debug', 'info', 'warn', 'error', 'fatal', 'silent'];

/** Set from the flags before the command runs, so that no command has to pass them on. */
const chosen: LoggingOptions = { seeTheAnswer: 'To see the response, run again with --save-exchanges FOLDER.' };

/** The client's options that --log-level and --save-exchanges stand for. */
export function loggingOptions(): LoggingOptions {
  return chosen;
}

async function loggerAt(level: string): Promise<Logger> {
  const { pino } = await import('pino');
  const log = pino({ level }, process.stderr);
  return {
    // A call to IR is a detail in an application, but it is the whole of a command's work.
    debug: (fields, message) => log[(fields as ClientEvent).event === 'attempt' ? 'info' : 'debug'](fields, message),
    warn: (fields, message) => log.warn(fields, message),
  };
}

/** Files are written at once, so that they are there however the command ends. */
function savingTo(folder: string): LoggingOptions['onExchange'] {
  try {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    accessSync(folder, constants.W_OK);
  } catch (cause) {
    const message = `--save-exchanges cannot write to ${folder} (${errorCode(cause)}). Choose another folder.`;
    throw new ConfigurationError('INVALID_OPTION', message, { cause });
  }
  return ({ request, response, ...exchange }, call) => {
    const at = new Date().toISOString();
    const stem = join(folder, `${at.replace(/[-:.]/g, '')}-${call.operation}-${call.callId}-${call.attempt}`);
    const save = (ending: string, text: string): void =>
      writeFileSync(stem + ending, text, { flag: 'wx', mode: 0o600 });
    try {
      save('.json', `${JSON.stringify({ at, ...call, ...exchange }, null, 2)}\n`);
      save('.request.xml', request);
      if (response !== undefined) save('.response.xml', response);
    } catch (error) {
      note(`A request or response could not be saved in ${folder} (${errorCode(error)}). The command continues.`);
    }
  };
}

/** `callsReturnService` is false for a command that only signs in or out, whose exchanges are all secrets. */
export function addLoggingOptions(command: Command, { callsReturnService }: { callsReturnService: boolean }): void {
  command.addOption(new Option('--log-level <level>', 'log JSON lines to standard error').choices(LOG_LEVELS));
  if (callsReturnService) {
    command.option(
      '--save-exchanges <folder>',
      "save each request and response in this folder; the files hold investors' details",
    );
  }
  command.hook('preAction', async () => {
    const { logLevel, saveExchanges } = command.opts<{ logLevel?: string; saveExchanges?: string }>();
    if (logLevel) chosen.logger = await loggerAt(logLevel);
    if (saveExchanges === undefined) return;
    chosen.onExchange = savingTo(resolve(saveExchanges));
    chosen.seeTheAnswer = `The response is saved in ${resolve(saveExchanges)}.`;
  });
}

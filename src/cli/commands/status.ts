import { setTimeout as sleep } from 'node:timers/promises';
import { type Command, Option } from 'commander';
import type { ReturnStatus } from '../../client/results.js';
import { TransportError } from '../../common/errors.js';
import { isUnfiled } from '../../returns/unfiled.js';
import { configOption, loadConfig, withClient } from '../config.js';
import { EXIT } from '../exit.js';
import { formatTable, note, print, printJson } from '../output.js';
import { addQueryOptions, type QueryFlags, queryFrom, wholeNumber } from '../shared-options.js';

interface Flags extends QueryFlags {
  config: string;
  json?: boolean;
  wait?: boolean;
  maxWaitMs?: number;
}

/** A multi-filer's return may take weeks, so the polls soon grow far apart. */
const FIRST_POLL_MS = 1000;
const POLL_GROWTH = 1.5;
const LONGEST_POLL_MS = 5 * 60_000;

/** Amended and posted come after processing, and no other status follows them. */
function isProcessed({ code = '', status }: ReturnStatus): boolean {
  return /PRCD$|^(?:AMN|POST)$/.test(code) || /(?:^|-)processed$|^(?:amended|posted)$/i.test(status);
}

/** Gives the last statuses seen, and why the wait ended if they are not all processed. */
async function waitUntilProcessed(
  ask: () => Promise<ReturnStatus[]>,
  maxWaitMs = Number.POSITIVE_INFINITY,
): Promise<{ statuses: ReturnStatus[]; whyUnfinished?: string }> {
  const deadline = performance.now() + maxWaitMs;
  let statuses = await ask();
  let lastSaid = '';
  for (let pollMs = FIRST_POLL_MS; ; pollMs = Math.min(pollMs * POLL_GROWTH, LONGEST_POLL_MS)) {
    if (statuses.every(isUnfiled))
      return { statuses, whyUnfinished: 'Nothing has been filed for this period, so there is nothing to wait for.' };
    const pending = statuses.filter((status) => !isProcessed(status) && !isUnfiled(status));
    if (pending.length === 0) return { statuses };
    const leftMs = deadline - performance.now();
    if (leftMs <= 0)
      return { statuses, whyUnfinished: `IR did not finish processing the return within ${maxWaitMs} ms.` };

    const waitingOn = [...new Set(pending.map(({ status }) => status))].join(', ');
    if (waitingOn !== lastSaid) note(`Waiting for IR to process the return (${waitingOn}).`);
    lastSaid = waitingOn;
    await sleep(Math.min(pollMs, leftMs));
    try {
      statuses = await ask();
    } catch (error) {
      // An overnight wait should outlast IR's maintenance.
      if (!(error instanceof TransportError)) throw error;
      note(`${error.message} Still waiting.`);
    }
  }
}

async function showStatus(flags: Flags): Promise<void> {
  const { statuses, whyUnfinished } = await withClient(await loadConfig(flags.config), async (client) => {
    const ask = (): Promise<ReturnStatus[]> => client.retrieveStatus(queryFrom(flags));
    return flags.wait ? waitUntilProcessed(ask, flags.maxWaitMs) : { statuses: await ask(), whyUnfinished: undefined };
  });
  const rows = statuses.map(({ submissionKey, status, code, receivedDate }) => [
    submissionKey,
    status,
    code,
    receivedDate,
  ]);
  if (flags.json) printJson(statuses);
  else print(formatTable(['Submission key', 'Status', 'Code', 'Received'], rows));
  if (!whyUnfinished) return;
  note(whyUnfinished);
  process.exitCode = EXIT.refused;
}

export function register(program: Command): void {
  addQueryOptions(program.command('status').description("show the status of a period's submissions"))
    .option('--wait', 'keep checking until IR has processed the submissions')
    .addOption(
      new Option('--max-wait-ms <ms>', 'give up waiting after this long, with exit code 1')
        .argParser(wholeNumber)
        .implies({ wait: true }),
    )
    .addOption(configOption())
    .option('--json', 'print JSON')
    .action(showStatus);
}

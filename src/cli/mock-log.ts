import type { RequestSummary } from '../mock-server/index.js';
import { note } from './output.js';

/** What the `mock` command says on standard error. */
export interface MockLog {
  request(summary: RequestSummary): void;
  stopped(): void;
}

/** A script may give the mock a pipe that it never reads. Past this, lines are dropped. */
const MAX_UNREAD_BYTES = 1024 * 1024;
const GATHER_MS = 50;

/** libxml2's account of bad syntax can quote the text, which may be an investor's. */
function reasonsOf({ problems }: RequestSummary): { code: number | null; message: string; path?: string }[] {
  return problems.map(({ code, message, path }) => ({
    code,
    message: message.replace(/(?<=column \d+):.*/s, ''),
    path,
  }));
}

function describe(summary: RequestSummary): string {
  const { id, endpoint, kind, operation, method, path, form, identifier, periodEndDate, outcome, fault } = summary;
  const [first, ...others] = reasonsOf(summary);
  const what = operation ?? (method ? `${method} ${path}` : kind);
  const more = others.length > 0 && `(and ${others.length} more)`;
  const key = summary.stored && `key ${summary.submissionKey}`;
  const words = [`#${id}`, endpoint, what, form, identifier, periodEndDate, outcome, fault, key];
  return [...words, first?.code, first?.message.replace(/\s+/g, ' '), more].filter(Boolean).join(' ');
}

function whileRead(write: (summary: RequestSummary) => void): MockLog['request'] {
  return (summary) => {
    if (process.stderr.writableLength < MAX_UNREAD_BYTES) write(summary);
  };
}

/** Lines are gathered for a moment, because a write for each slows a busy mock by a fifth. */
function plainLog(): MockLog {
  const lines: string[] = [];
  const flush = (): void => note(lines.splice(0).join('\n'));
  const add = (line: string): void => {
    if (lines.push(line) === 1) setTimeout(flush, GATHER_MS);
  };
  return { request: whileRead((summary) => add(describe(summary))), stopped: () => add('The mock has stopped.') };
}

/** Plain lines or, with a level, pino's JSON. */
export async function openMockLog(level: string | undefined): Promise<MockLog> {
  if (!level) return plainLog();
  const { pino } = await import('pino');
  const logger = pino({ level }, process.stderr);
  return {
    request: whileRead((summary) => {
      const fields = { ...summary, problems: reasonsOf(summary) };
      logger[summary.outcome === 'accepted' ? 'info' : 'warn'](fields, describe(summary));
    }),
    stopped: () => logger.info('The mock has stopped.'),
  };
}

import { createReadStream } from 'node:fs';
import * as v from 'valibot';
import { ConfigurationError, errorCode, storageFailed } from '../../common/errors.js';
import type { FencedWrite } from '../../common/file-lock.js';
import { ACTIONS } from '../doc-type.js';
import { MAX_RECORD_LENGTH } from '../limits.js';
import type { Entry } from '../record-index.js';
import type { DisclosureOutcome } from '../types.js';

// JSON Lines, so that years of large files never have to fit in memory: a first line with the version, then each
// submission followed by its records, then a last line that shows nothing was cut off.

const FORMAT = 'ir-returns aeoi history';
/** Version 1 has no authority, and none of a submission's optional fields. */
const VERSION = 2;
const LAST_LINE = '{"end":true}';
/** A submission's line lists ids from one header, and JSON may double each character. */
const MAX_LINE_LENGTH = 3 * MAX_RECORD_LENGTH;
const WRITE_LENGTH = 64 * 1024;

export const OUTCOMES = ['accepted', 'rejected'] as const;

export interface Submission {
  authority: string;
  regime: 'CRS' | 'FATCA';
  messageRefId: string;
  /** Those in its header. */
  corrMessageRefIds: string[];
  outcome: DisclosureOutcome;
  digest: string;
  /** The institution's number, and these five from the header, where they were valid. */
  institution?: string;
  sender?: string;
  destination?: string;
  /** `YYYY-MM-DD`. */
  period?: string;
  messageType?: string;
  timestamp?: string;
}

export type HistoryLine = Submission | Entry;

/** Some of a submission's records. `isStart` is true once for each submission. */
export interface HistoryBatch {
  submission: Submission;
  entries: Entry[];
  isStart: boolean;
}

const FIRST_LINE = v.object({ format: v.literal(FORMAT), version: v.pipe(v.number(), v.minValue(1)) });

const SUBMISSION = v.object({
  regime: v.picklist(['CRS', 'FATCA']),
  messageRefId: v.string(),
  corrMessageRefIds: v.array(v.string()),
  outcome: v.picklist(OUTCOMES),
  digest: v.string(),
  authority: v.optional(v.string()),
  institution: v.optional(v.string()),
  sender: v.optional(v.string()),
  destination: v.optional(v.string()),
  period: v.optional(v.string()),
  messageType: v.optional(v.string()),
  timestamp: v.optional(v.string()),
});

const ENTRY = v.object({
  element: v.string(),
  action: v.picklist(ACTIONS),
  docRefId: v.string(),
  corrDocRefId: v.optional(v.string()),
  corrMessageRefId: v.optional(v.string()),
  digest: v.string(),
  parts: v.optional(v.record(v.string(), v.string())),
});

/** A record's place in its file is not stored. */
function storedForm(line: HistoryLine): HistoryLine {
  if (!('element' in line)) return line;
  const { element, action, docRefId, corrDocRefId, corrMessageRefId, digest, parts } = line;
  return { element, action, docRefId, corrDocRefId, corrMessageRefId, digest, parts };
}

function unreadable(path: string, fault: string, cause?: unknown): ConfigurationError {
  const mend = 'Check the path, restore the file from a backup, or move it aside and record the submitted files again.';
  return new ConfigurationError('UNREADABLE_STATE', `The history ${path} ${fault}. ${mend}`, { cause });
}

function parseLine(line: string): unknown {
  try {
    return JSON.parse(line);
  } catch {
    return undefined;
  }
}

function checkFirstLine(path: string, value: unknown): void {
  if (!v.is(FIRST_LINE, value)) throw unreadable(path, 'is not a history of disclosures');
  if (value.version > VERSION) {
    const message = `The history ${path} has version ${value.version}, from a newer release. Upgrade ir-returns.`;
    throw new ConfigurationError('UNREADABLE_STATE', message);
  }
}

/** The file's lines, many at a time. A file that does not exist gives none, and an empty one gives one. */
async function* readLines(path: string): AsyncGenerator<string[]> {
  let rest = '';
  try {
    for await (const chunk of createReadStream(path, 'utf8') as AsyncIterable<string>) {
      const lines = chunk.split('\n');
      lines[0] = rest + lines[0];
      rest = lines.pop() as string;
      yield lines;
      if (rest.length > MAX_LINE_LENGTH) break;
    }
  } catch (cause) {
    if (errorCode(cause) === 'ENOENT') return;
    throw unreadable(path, `cannot be read (${errorCode(cause)})`, cause);
  }
  yield [rest];
}

export async function* readHistory(path: string, signal?: AbortSignal): AsyncGenerator<HistoryBatch> {
  let lineNumber = 0;
  let hasEnded = false;
  let batch: HistoryBatch | undefined;
  for await (const lines of readLines(path)) {
    signal?.throwIfAborted();
    for (const line of lines) {
      // Trimming also drops the byte-order mark and the carriage returns that Windows may have added.
      const text = line.trim();
      if (++lineNumber > 1 && text === '') continue;
      const value = parseLine(text);
      if (lineNumber === 1) checkFirstLine(path, value);
      else if (hasEnded) throw unreadable(path, `goes on after its end, at line ${lineNumber}`);
      else if (text === LAST_LINE) hasEnded = true;
      else if (batch && v.is(ENTRY, value)) batch.entries.push(value);
      else if (v.is(SUBMISSION, value)) {
        if (batch) yield batch;
        batch = { submission: { ...value, authority: value.authority ?? 'nz' }, entries: [], isStart: true };
      } else throw unreadable(path, `is damaged at line ${lineNumber}`);
    }
    if (batch) {
      yield batch;
      batch = { submission: batch.submission, entries: [], isStart: false };
    }
  }
  if (lineNumber > 0 && !hasEnded) throw unreadable(path, 'has lost its end');
}

async function* textOf(batches: AsyncIterable<Iterable<HistoryLine>>): AsyncGenerator<string> {
  let text = `${JSON.stringify({ format: FORMAT, version: VERSION })}\n`;
  for await (const lines of batches) {
    for (const line of lines) {
      text += `${JSON.stringify(storedForm(line))}\n`;
      if (text.length < WRITE_LENGTH) continue;
      yield text;
      text = '';
    }
  }
  yield `${text}${LAST_LINE}\n`;
}

/** Replaces the history, or leaves it as it was. `write` is that of its lock. */
export async function writeHistory(
  path: string,
  batches: AsyncIterable<Iterable<HistoryLine>>,
  write: FencedWrite,
): Promise<void> {
  try {
    await write(textOf(batches));
  } catch (cause) {
    throw errorCode(cause) ? storageFailed(`write ${path}`, cause) : cause;
  }
}

import { createWriteStream } from 'node:fs';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { setImmediate as nextTurn } from 'node:timers/promises';
import * as v from 'valibot';
import { ConfigurationError, storageFailed, ValidationError } from '../common/errors.js';
import type { Nullable } from '../common/nullable.js';
import { optionsObject, parseOptions } from '../common/options.js';
import { isError, type Problem } from '../common/problem.js';
import { blocksOf, withSpool } from '../common/spool.js';
import { isIterable } from '../common/type-guards.js';
import { FORMS } from '../returns/forms/index.js';
import { problemFor } from '../returns/response-codes.js';
import { ReturnChecker } from '../returns/return-checker.js';
import { RunningTotals } from '../returns/totals.js';
import type { ReturnInput, Software } from '../returns/types.js';
import { UNREADABLE_CODES } from './collector.js';
import { ConversionProblems } from './conversion-problems.js';
import { writeJson } from './json/write.js';
import { LIMITS } from './limits.js';
import { LineStore, type StoredReturn } from './line-store.js';
import { writeCsv } from './myir/write.js';
import type { StreamedReturn } from './read.js';
import { COLUMNS, TABLE_FORMS, type TableForm } from './table/columns.js';
import { jointColumns, type Table, tableOf, writeTableCsv } from './table/write.js';
import { writeXml } from './write-xml.js';

/** @internal */
export const OUTPUT_FORMATS = ['json', 'csv', 'xml', 'table', 'xlsx'] as const;

/** How to write returns. */
export interface WriteOptions {
  /** A JSON array, myIR's CSV, the SOAP request that files each return, or a plain table as CSV or a workbook. */
  to: 'json' | 'csv' | 'xml' | 'table' | 'xlsx';
  /** For the header of a CSV of a withholding form. */
  contactName?: string;
  /** For the header of a CSV of a withholding form. */
  contactPhone?: string;
  /** For the rows of a PIE's CSV. */
  pieName?: string;
  /** Writes a CSV's text as it is, in UTF-8 with quoting, which a spreadsheet reads and myIR refuses. */
  keepText?: boolean;
  /** For XML: the software's names, as registered with IR. */
  software?: Software;
}

const SOFTWARE_NAME = v.pipe(v.string(), v.minLength(1), v.maxLength(50), v.regex(/^\P{C}*$/u));
const WRITE_OPTIONS = optionsObject({
  to: v.picklist(OUTPUT_FORMATS),
  contactName: v.optional(v.string()),
  contactPhone: v.optional(v.string()),
  pieName: v.optional(v.string()),
  keepText: v.optional(v.boolean()),
  software: v.optional(v.object({ provider: SOFTWARE_NAME, platform: SOFTWARE_NAME, release: SOFTWARE_NAME })),
});

const PIECES_IN_TURN = 500;

type Pieces = Iterable<string | Uint8Array>;

async function piecesOfTable(table: Table, problems: ConversionProblems, to: 'table' | 'xlsx'): Promise<Pieces> {
  if (to === 'table') return writeTableCsv(table, problems);
  return (await import('./table/workbook.js')).writeTableWorkbook(table, problems);
}

async function piecesOf(
  returns: readonly StoredReturn[],
  problems: ConversionProblems,
  options: WriteOptions,
): Promise<Pieces> {
  if (options.to === 'csv') {
    const detailed = returns.map((stored) => {
      const { contactName = stored.details.contactName, contactPhone = stored.details.contactPhone } = options;
      return { ...stored, details: { contactName, contactPhone, pieName: options.pieName ?? stored.details.pieName } };
    });
    return writeCsv(detailed, problems, options);
  }
  if (returns.some(({ details }) => Object.values(details).some(Boolean))) {
    const message = "The gateway has no field for the header's contact or the PIE's name, so they are left out";
    problems.warn('', message, 'IR does not need them.');
  }
  if (options.to === 'xml') return writeXml(returns, problems, options.software);
  if (options.to !== 'json') return piecesOfTable(tableOf(returns, problems), problems, options.to);
  if (returns.some(({ header }) => header.amendment && !header.amendment.reason)) {
    problems.warn(
      'amendment',
      'The amendment has no reason yet',
      'Give --reason and --details, now or when you file it.',
    );
  }
  return writeJson(returns);
}

/** The output is put together first, so that a refusal leaves none of it. */
function writePieces(pieces: Pieces, output: string | NodeJS.WritableStream): Promise<void> {
  return withSpool(async (spool) => {
    let count = 0;
    for (const piece of pieces) {
      spool.append(piece);
      if (++count % PIECES_IN_TURN === 0) await nextTurn();
    }
    const isPath = typeof output === 'string';
    try {
      const destination = isPath ? createWriteStream(output, { mode: 0o600 }) : output;
      await pipeline(Readable.from(blocksOf(spool)), destination, { end: isPath });
    } catch (cause) {
      throw storageFailed(`write ${isPath ? output : 'the output'}`, cause);
    }
  });
}

/** @internal Writes checked returns. */
export async function writeStored(
  returns: readonly StoredReturn[],
  output: string | NodeJS.WritableStream,
  options: WriteOptions,
): Promise<Problem[]> {
  const problems = new ConversionProblems();
  await writePieces(await piecesOf(returns, problems, options), output);
  return problems.warnings;
}

/** Writes a blank plain table. `to` is needed unless `output` is a path that ends in `.xlsx` or `.csv`. */
export async function writeTemplate(
  form: TableForm,
  output: string | NodeJS.WritableStream,
  options?: Nullable<{ to?: 'table' | 'xlsx' }> | null,
): Promise<void> {
  const schema = optionsObject({ form: v.picklist(TABLE_FORMS), to: v.optional(v.picklist(['table', 'xlsx'])) });
  const given = parseOptions(schema, { form, ...options }, 'The template');
  const path = typeof output === 'string' ? output : '';
  const { to = /\.xlsx$/i.test(path) ? 'xlsx' : /\.csv$/i.test(path) ? 'table' : undefined } = given;
  if (!to)
    throw new ConfigurationError(
      'INVALID_OPTION',
      "The template's format is not known. End its name in .xlsx or .csv.",
    );
  const columns = [...COLUMNS[form].filter(({ into }) => into !== 'notes'), ...jointColumns(form, 0)];
  await writePieces(await piecesOfTable({ form, titles: [], columns, rows: [] }, new ConversionProblems(), to), output);
}

/** Tidies a caller's return. IR's rules are left to the check; only what does not fit the schema is refused. */
async function storeReturn(input: unknown, index: number, store: LineStore): Promise<StoredReturn> {
  const invalidValues: Problem[] = [];
  const checker = ReturnChecker.start(input, {}, (problem) => {
    if (isError(problem) && UNREADABLE_CODES.includes(problem.code)) invalidValues.push(problem);
  });
  if (!checker) throw new ValidationError(invalidValues);
  const totals = new RunningTotals(checker.header);
  const { lineItems = [] } = FORMS[checker.header.form].lines ? (input as { lineItems?: unknown }) : {};
  if (!isIterable(lineItems)) {
    const words = { path: 'lineItems', message: 'lineItems is not an array', mend: 'Put the lines in an array.' };
    throw new ValidationError([problemFor(21, words)]);
  }
  for await (const given of lineItems) {
    const line = checker.line(given);
    if (invalidValues.length >= LIMITS.listedProblems) break;
    if (!line) continue;
    totals.add(line);
    store.add(index, line);
  }
  if (invalidValues.length > 0) throw new ValidationError(invalidValues);
  const { header, lineCount } = checker;
  return { header, details: {}, lineCount, totals: totals.inDollars, lines: () => store.linesOf(index) };
}

/**
 * Writes returns to a path, or to a stream, which is left open. Gives a warning for each thing that the format could
 * not hold. Throws InputError, having written nothing, where the loss would change what the return means.
 */
export async function writeReturns(
  returns:
    | ReturnInput
    | StreamedReturn
    | Iterable<ReturnInput | StreamedReturn>
    | AsyncIterable<ReturnInput | StreamedReturn>,
  output: string | NodeJS.WritableStream,
  options: Nullable<WriteOptions>,
): Promise<Problem[]> {
  const parsed = parseOptions(WRITE_OPTIONS, options, 'The options for writing returns') as WriteOptions;
  const store = new LineStore();
  try {
    const stored: StoredReturn[] = [];
    for await (const taxReturn of isIterable(returns) ? returns : [returns]) {
      stored.push(await storeReturn(taxReturn, stored.length, store));
    }
    return await writeStored(stored, output, parsed);
  } finally {
    store.close();
  }
}

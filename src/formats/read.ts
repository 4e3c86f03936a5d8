import { ValidationError } from '../common/errors.js';
import { isError } from '../common/problem.js';
import type { LineItem } from '../returns/forms/form.js';
import { FORMS, type FormName } from '../returns/forms/index.js';
import type { CheckedHeader, TaxReturn } from '../returns/types.js';
import { LineStore, type StoredReturn } from './line-store.js';
import {
  type CheckFileOptions,
  type FileSource,
  type GivenOptions,
  parseReadOptions,
  type ReadOptions,
} from './options.js';
import { describeLocation, type FileReport, type ReportedReturn } from './report.js';
import { type Scan, scanFile } from './scan.js';

type WithStreamedLines<Return> = Return extends { lineItems: readonly (infer Line)[] }
  ? Omit<Return, 'lineItems'> & { lineItems: AsyncIterable<Line> }
  : Return;

/** A return whose `lineItems`, if its form has any, are read as they are needed, and as often. */
export type StreamedReturn<F extends FormName = FormName> = WithStreamedLines<TaxReturn<F, string>>;

/**
 * Lists what is wrong with a file, and sums its returns. A file that cannot be read gives a report too; only a missing
 * file or a wrong option throws.
 */
export async function checkFile(source: FileSource, options?: GivenOptions<CheckFileOptions>): Promise<FileReport> {
  return (await scanFile(source, { ...parseReadOptions(options), ignoreHeaderTotals: true, reasonOptional: true }))
    .report;
}

/** The file's values are left out, because errors end up in logs. */
function throwIfInvalid({ report, failure }: Scan): void {
  if (failure) throw failure;
  if (report.ok) return;
  const problems = report.problems.filter(isError).map(({ severity, code, message, mend, location }) => {
    return { severity, code, message, mend, path: describeLocation(location) };
  });
  throw new ValidationError(problems);
}

/** In the file's order, but with a reconciliation after the certificates that it needs. */
function inFilingOrder(headers: CheckedHeader[]): [number, CheckedHeader][] {
  const isLate = ({ form }: CheckedHeader): number => Number(FORMS[form].follows !== undefined);
  return [...headers.entries()].sort(([, a], [, b]) => isLate(a) - isLate(b));
}

/** Reads all of a file into memory. Throws ValidationError if it has any error, and InputError if it is unreadable. */
export async function readReturns(
  source: FileSource,
  options?: GivenOptions<ReadOptions>,
): Promise<TaxReturn<FormName, string>[]> {
  const lines: LineItem[][] = [];
  const scan = await scanFile(source, parseReadOptions(options), (index, line) => {
    lines[index] ??= [];
    lines[index].push(line);
  });
  throwIfInvalid(scan);
  return inFilingOrder(scan.headers).map(([index, header]) => {
    return (FORMS[header.form].lines ? { ...header, lineItems: lines[index] } : header) as TaxReturn<FormName, string>;
  });
}

/**
 * As `readReturns`, in flat memory. All of the file is checked before the first return is given. Its lines wait in a
 * private temporary file until the loop ends.
 */
export async function* streamReturns(
  source: FileSource,
  options?: GivenOptions<ReadOptions>,
): AsyncGenerator<StreamedReturn> {
  const store = new LineStore();
  try {
    const scan = await scanFile(source, parseReadOptions(options), (index, line) => store.add(index, line));
    throwIfInvalid(scan);
    for (const [index, header] of inFilingOrder(scan.headers)) {
      const lineItems = {
        async *[Symbol.asyncIterator](): AsyncGenerator<LineItem> {
          yield* store.linesOf(index);
        },
      };
      yield (FORMS[header.form].lines ? { ...header, lineItems } : header) as StreamedReturn;
    }
  } finally {
    store.close();
  }
}

/** @internal */
export function storedReturns({ report, headers, details }: Scan, store: LineStore): StoredReturn[] {
  return headers.map((header, index) => {
    const { lineCount, totals } = report.returns[index] as ReportedReturn;
    return { header, details: details[index] ?? {}, lineCount, totals, lines: () => store.linesOf(index) };
  });
}

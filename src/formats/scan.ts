import { InputError } from '../common/errors.js';
import { SAVE_IT_FIRST, TOO_SLOW, withReadingTime } from '../common/reading-time.js';
import type { Bytes } from '../common/spool.js';
import type { CheckedHeader } from '../returns/types.js';
import { gunzip, isClutter, packingOf, tarEntries, withUnpacked } from './bytes/archives.js';
import { checkEncodingName, decode, findEncoding } from './bytes/encoding.js';
import { withSource } from './bytes/source.js';
import { TextWindow } from './bytes/text-window.js';
import { listZip, UnpackingBudget, type ZipEntry } from './bytes/zip.js';
import { Collector, type FileDetails, type LineHandler } from './collector.js';
import { readJson } from './json/read.js';
import { limitExceeded, UnreadableFileError } from './limits.js';
import { csvRows } from './myir/csv-rows.js';
import { type FileSource, type ScanOptions, tidyOptions } from './options.js';
import { describeLocation, type FileProblem, type FileReport } from './report.js';
import { findSeparator, RowReader } from './row-reader.js';
import { withoutInvisible } from './tidy-cells.js';

const ROWS_IN_BLOCK = 500;
const STARTS_AS_JSON = /^\s*(?:\{|\[\s*(?:[{["\d\]]|null|$)|\/[/*][^\n]*\s*[[{])/;

export interface Scan {
  report: FileReport;
  /** In the file's order, as `report.returns` is. */
  headers: CheckedHeader[];
  details: FileDetails[];
  /** What stopped the reading, if anything did. The report lists it too. */
  failure?: InputError;
}

/** What a file is packed in. A tar may be gzipped, but nothing else may nest. */
type Wrapper = 'nothing' | 'gzip' | 'archive';

/** Tells formats apart by their content, and gives each file to its reader. */
class Scanner {
  /** The file that is being read. */
  file: string;
  readonly #collector: Collector;
  readonly #rows: RowReader;
  readonly #budget = new UnpackingBudget();

  constructor(file: string, collector: Collector) {
    this.file = file;
    this.#collector = collector;
    this.#rows = new RowReader(collector);
  }

  async read(bytes: Bytes, wrapper: Wrapper): Promise<void> {
    const packing = packingOf(bytes);
    if (!packing) return this.#readText(bytes);
    const zipped = packing === 'zip' ? await listZip(bytes, this.#budget) : undefined;
    if (zipped) {
      const { isDocument, readWorkbook } = await import('./workbook/read.js');
      if (isDocument(zipped)) return readWorkbook(zipped, this.file, this.#rows, this.#collector);
    }
    if (wrapper === 'archive' || (wrapper === 'gzip' && packing !== 'tar')) {
      throw new UnreadableFileError(
        'This is an archive nested inside another',
        'Unpack it, and put all the files in one archive.',
      );
    }
    if (packing !== 'gzip') return this.#readEntries(zipped ?? tarEntries(bytes, this.#budget));
    return withUnpacked(gunzip(bytes, this.#budget), (unpacked) => this.read(unpacked, 'gzip'));
  }

  async #readEntries(entries: Iterable<ZipEntry> | AsyncIterable<ZipEntry>): Promise<void> {
    const archive = this.file;
    let count = 0;
    for await (const entry of entries) {
      if (isClutter(entry)) continue;
      count++;
      this.file = `${archive}/${entry.name.slice(0, 255)}`;
      try {
        await withUnpacked(entry.read(), (bytes) => this.read(bytes, 'archive'));
      } catch (error) {
        // One bad file need not hide the faults of the others.
        if (!(error instanceof UnreadableFileError) || error.code === 'LIMIT_EXCEEDED') throw error;
        this.#collector.report(asProblem(error, this.file));
      }
      this.file = archive;
    }
    if (count === 0) throw new UnreadableFileError('The archive holds no files', 'Pack the returns in it.');
  }

  async #readText(bytes: Bytes): Promise<void> {
    const { file } = this;
    const encoding = findEncoding(bytes, this.#collector.options.encoding);
    if (encoding.isDoubtful) {
      const message = 'The file is not Unicode and was read as Windows-1252, but some of its letters look wrong';
      const mend = 'Save it as CSV UTF-8, or name its encoding with --encoding.';
      this.#collector.report({ severity: 'warning', code: null, message, mend, location: { file } });
    }
    const text = (): Iterable<string> => decode(bytes, encoding.name);
    const start = new TextWindow(text());
    start.fill();
    if (start.text.length < 1000 && start.text.trim() === '')
      throw new UnreadableFileError('The file is empty', 'Export it again.');
    if (STARTS_AS_JSON.test(start.text)) {
      return readJson(text, file, this.#collector).catch((error: unknown) => {
        throw encoding.isGuessed ? withEncodingHint(error) : error;
      });
    }
    if (/^\s*</.test(start.text))
      throw new UnreadableFileError(
        'The file is XML or HTML',
        'Save it as CSV, .xlsx or JSON. For a CRS or FATCA file, use `ir-returns aeoi check`.',
      );

    const separator = findSeparator(withoutInvisible(start.text), this.#collector.options);
    this.#rows.start({ file }, separator);
    let row = 0;
    for (const cells of csvRows(visibleText(text()), separator)) {
      this.#rows.read(cells, ++row);
      if (row % ROWS_IN_BLOCK === 0) await this.#collector.pause();
    }
    this.#rows.end();
  }
}

function* visibleText(blocks: Iterable<string>): Generator<string> {
  for (const block of blocks) yield withoutInvisible(block);
}

/** In some code pages, half of a letter is the byte of a backslash or a quotation mark. */
function withEncodingHint(error: unknown): unknown {
  if (!(error instanceof UnreadableFileError) || error.code === 'LIMIT_EXCEEDED') return error;
  return new UnreadableFileError(
    `The file is not UTF-8, and was read as Windows-1252, which may be the wrong code page. ${error.reason}`,
    'Save it as UTF-8, or name its encoding with --encoding.',
    error.position,
  );
}

function asProblem(error: InputError, file: string): FileProblem {
  const { reason, mend, position } =
    error instanceof UnreadableFileError
      ? error
      : new UnreadableFileError(error.message.replace(/\.$/, ''), 'Save the file again.');
  return { severity: 'error', code: null, message: reason, mend, location: { file, ...position } };
}

/**
 * Reads and checks a file of any format and size. Lines go to `onLine` until the first error, so they are fit to send
 * only if the report is ok. A file that cannot be read is a problem in the report; one that is missing is thrown.
 */
export async function scanFile(source: FileSource, options: ScanOptions = {}, onLine?: LineHandler): Promise<Scan> {
  const tooSlow = (): Error => limitExceeded(TOO_SLOW, SAVE_IT_FIRST);
  return withReadingTime(options.signal, tooSlow, (signal) =>
    scan(source, { ...tidyOptions(options), signal }, onLine),
  );
}

async function scan(
  source: FileSource,
  options: ScanOptions & { signal: AbortSignal },
  onLine?: LineHandler,
): Promise<Scan> {
  checkEncodingName(options.encoding);
  const collector = new Collector(options, onLine);
  const scanner = new Scanner(options.name ?? (typeof source === 'string' ? source : 'input'), collector);
  let failure: InputError | undefined;
  try {
    await withSource(source, (bytes) => scanner.read(bytes, 'nothing'), options.signal);
    if (collector.tables.length === 0 && Object.keys(options.values ?? {}).length > 0) {
      const words = { message: '--set is for a plain table, and the file has none', mend: 'Edit the file instead.' };
      collector.report({ severity: 'error', code: null, ...words, location: { file: scanner.file } });
    }
    collector.finish();
    await collector.pause();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const problem = asProblem(error, scanner.file);
    collector.problems.add(problem, { alwaysListed: true });
    failure = new InputError(error.code, `${describeLocation(problem.location)}: ${problem.message}. ${problem.mend}`);
  }
  const { tables } = collector;
  return {
    report: { ...collector.problems.report(collector.summaries, options.strict), ...(tables.length > 0 && { tables }) },
    headers: collector.returns.map(({ checker }) => checker.header),
    details: collector.returns.map(({ details }) => details),
    failure,
  };
}

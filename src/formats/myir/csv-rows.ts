import { formatCount } from '../../common/text.js';
import { TextWindow } from '../bytes/text-window.js';
import { LIMITS, limitExceeded } from '../limits.js';

const UP_TO_LINE_END = /[^\r\n]*/y;
const LINE_END = /\r?\r?\n|\r/y;

/** A quotation mark that does not enclose a whole field is part of the text. `="007"` is Excel's way to keep zeros. */
function quotedRowReader(separator: string): (window: TextWindow) => string[] {
  const quoted = new RegExp(` *=?"[^"]*(?:""[^"]*)*" *(?=[${separator}\\r\\n]|$)`, 'y');
  const plain = new RegExp(`[^${separator}\\r\\n]*`, 'y');
  return (window) => {
    const cells: string[] = [];
    for (; ; window.position++) {
      const field = window.take(quoted);
      const inner = field?.slice(field.indexOf('"') + 1, field.lastIndexOf('"')).replaceAll('""', '"');
      cells.push(inner ?? (window.take(plain) as string));
      if (window.text[window.position] !== separator) return cells;
    }
  };
}

/** The quick way, for a line whose quotation marks each enclose a whole field. Undefined for any other. */
function splitLine(line: string, separator: string): string[] | undefined {
  if (!line.includes('"')) return line.split(separator);
  const cells: string[] = [];
  for (let start = 0; start <= line.length; ) {
    const isQuoted = line[start] === '"';
    let end = isQuoted ? line.indexOf('"', start + 1) + 1 : line.indexOf(separator, start);
    if (end < 0) end = line.length;
    const cell = isQuoted ? line.slice(start + 1, end - 1) : line.slice(start, end);
    if (isQuoted ? end === 0 || (end < line.length && line[end] !== separator) : cell.includes('"')) return undefined;
    cells.push(cell);
    start = end + 1;
  }
  return cells;
}

/**
 * Every row, blank ones too, so that they can be numbered as a spreadsheet would. csv-parse is not used because it
 * builds an Error for each row whose width differs from the first's, and in these files nearly every row does.
 */
export function* csvRows(blocks: Iterable<string>, separator: string): Generator<string[]> {
  const window = new TextWindow(blocks);
  const readQuotedRow = quotedRowReader(separator);
  for (let row = 1; window.fill(); row++) {
    const start = window.position;
    let cells = splitLine(window.take(UP_TO_LINE_END) as string, separator);
    if (!cells) {
      window.position = start;
      cells = readQuotedRow(window);
    }
    if (window.position - start > LIMITS.rowCharacters) {
      const reason = `The row is longer than ${formatCount(LIMITS.rowCharacters)} characters`;
      throw limitExceeded(reason, 'Check that the file has line ends, and no stray quotation mark.', { row });
    }
    window.take(LINE_END);
    yield cells;
  }
}

import type { EvidencedResult, Report } from './report.js';

const COLUMNS = ['id', 'title', 'expected', 'actual', 'outcome', 'gatewayId', 'overruled', 'note'] as const;

/** Without it, Excel misreads macrons. */
const BYTE_ORDER_MARK = '\uFEFF';

function toCell(value: string | boolean = ''): string {
  // A server chooses much of this text, and a spreadsheet would run it if it began like a formula.
  // Where the list separator is a semicolon, one may start a cell even between quotes.
  const text = String(value).replace(/(^|[;\r\n])(?=[\s"]{0,100}[=+\-@])/g, "$1'");
  return `"${text.replaceAll('"', '""')}"`;
}

function toCells(result: EvidencedResult): (string | boolean | undefined)[] {
  // Where there is no test, set-up failed at its last request.
  const shown = result.evidence.findLast(({ purpose }) => purpose === 'Test') ?? result.evidence.at(-1);
  return [...COLUMNS.map((column) => result[column]), shown?.request, shown?.response];
}

export function toCsv({ results }: Report): string {
  const rows = results.map((result) => toCells(result).map(toCell));
  return BYTE_ORDER_MARK + [[...COLUMNS, 'request', 'response'], ...rows].map((row) => `${row.join(',')}\r\n`).join('');
}

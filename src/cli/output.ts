/** Text from a file or a server must not move the cursor or recolour the terminal. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]/gu, '\uFFFD');
}

/** A result, on standard output. */
export function print(text = ''): void {
  process.stdout.write(`${printable(text)}\n`);
}

export function printJson(value: unknown): void {
  process.stdout.write(`${JSON.stringify(value, null, 2)}\n`);
}

/** Progress, advice or an error, on standard error. */
export function note(text: string): void {
  process.stderr.write(`${printable(text)}\n`);
}

export type Cell = string | number | null | undefined;

const AMOUNT = /^-?[\d,]+\.\d+$/;

/** Aligned columns under a heading row. Counts and amounts are set to the right. */
export function formatTable(headings: readonly string[], rows: readonly (readonly Cell[])[]): string {
  const textOf = (cell: Cell): string => String(cell ?? '').replace(/\s+/g, ' ');
  const isFigure = (cell: Cell): boolean => typeof cell === 'number' || AMOUNT.test(textOf(cell));
  const columns = headings.map((heading, index) => ({
    width: rows.reduce((widest, row) => Math.max(widest, textOf(row[index]).length), heading.length),
    toRight: rows.some((row) => isFigure(row[index])),
  }));
  const formatRow = (row: readonly Cell[]): string =>
    columns
      .map(({ width, toRight }, index) => textOf(row[index])[toRight ? 'padStart' : 'padEnd'](width))
      .join('  ')
      .trimEnd();
  return [headings, columns.map(({ width }) => '-'.repeat(width)), ...rows].map(formatRow).join('\n');
}

/** `1 line`, `5,000 lines`. */
export function count(amount: number, noun: string): string {
  return `${amount.toLocaleString('en-NZ')} ${noun}${amount === 1 ? '' : 's'}`;
}

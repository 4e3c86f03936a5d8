/** What exporters leave in cells, and is no part of the value. */

/** A soft hyphen, spaces of no width, and marks of direction. The joiners stay: some scripts need them. */
const INVISIBLE = /[\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]/g;
/** Two ways to keep a number's zeros. Before a letter, an apostrophe may be part of a name. */
const KEPT_AS_TEXT = /^'(\d[\d ./-]{2,})$|^="([^"]*)"$/;
/** Old programs end a file with Ctrl-Z, or pad it with zeros. */
const END_OF_FILE_PADDING = '\x1a\0';

export function withoutInvisible(text: string): string {
  return text.replace(INVISIBLE, '');
}

/** Trims and unwraps a row's cells in place. False if they are all blank. */
export function tidyCells(cells: string[]): boolean {
  let isFilled = false;
  for (let index = 0; index < cells.length; index++) {
    let cell = (cells[index] as string).trim();
    if (cell[0] === "'" || cell[0] === '=') cell = cell.replace(KEPT_AS_TEXT, '$1$2').trim();
    if (index === cells.length - 1) {
      while (cell !== '' && END_OF_FILE_PADDING.includes(cell.slice(-1))) cell = cell.slice(0, -1).trimEnd();
    }
    cells[index] = cell;
    if (cell !== '') isFilled = true;
  }
  return isFilled;
}

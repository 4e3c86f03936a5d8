import { InputError } from '../common/errors.js';

const GIB = 1024 ** 3;

/** Each is stated in docs/limits.md. */
export const LIMITS = {
  fileBytes: 2 * GIB,
  unpackedBytes: GIB,
  archiveEntries: 1000,
  returns: 10_000,
  lines: 5_000_000,
  rows: 10_000_000,
  /** A CSV or workbook row, or one JSON string or number. */
  rowCharacters: 65_536,
  jsonLine: { characters: 2_000_000, values: 20_000 },
  /** All of a JSON file but its lines. */
  jsonHeaders: { characters: 20_000_000, values: 500_000 },
  jsonDepth: 16,
  workbookStrings: 20_000_000,
  /** Of each severity. The rest are counted. */
  listedProblems: 1000,
  errors: 100_000,
} as const;

export const inGibibytes = (bytes: number): string => `${bytes / GIB} GiB`;

/** Where in a file reading had to stop. */
export interface Position {
  row?: number;
  column?: number;
}

/** Ends the reading of a file. The scan turns it into a problem of the report. */
export class UnreadableFileError extends InputError {
  readonly reason: string;
  readonly mend: string;
  readonly position: Position;

  constructor(reason: string, mend: string, position: Position = {}, code: InputError['code'] = 'UNREADABLE_INPUT') {
    super(code, `${reason}. ${mend}`);
    this.reason = reason;
    this.mend = mend;
    this.position = position;
  }
}

export function limitExceeded(
  reason: string,
  mend = 'Split it into smaller files.',
  position?: Position,
): UnreadableFileError {
  return new UnreadableFileError(reason, mend, position, 'LIMIT_EXCEEDED');
}

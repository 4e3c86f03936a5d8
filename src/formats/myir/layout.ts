import type { InvalidValue } from '../../contract/input-value.js';
import type { FormName } from '../../returns/forms/index.js';
import type { CellKind } from './cells.js';

/** The shape of the tables that drive both the reading and the writing of myIR's files. */

export type Fields = Record<string, unknown>;

/** What a myIR upload asks of a cell. It is given the value as read, or '' for a blank. */
export type UploadRule = (value: string) => InvalidValue | undefined;

export interface Column {
  title: string;
  kind: CellKind;
  field: string;
  /** Absent for the record's own field. A note is not sent as it stands; a number picks one of the row's incomes. */
  into?: 'notes' | number;
  /** Set where a blank is an error that the gateway's schema would not catch. */
  required?: boolean;
  upload?: UploadRule;
  /** In a plain table, its place from 1, or 0 for a value that was given once. */
  position?: number;
}

/** A row's values, between its cells and the gateway's fields. */
export interface RowValues {
  fields: Fields;
  notes: Fields;
  /** By their place in the row. One that the row does not use is undefined. */
  incomes: (Fields | undefined)[];
}

export type Warn = (field: string, into: Column['into'], message: string, mend: string) => void;

export interface RowLayout {
  /** The first cell. */
  indicator: string;
  /** From the second cell on. */
  columns: readonly Column[];
  /** How many fields a row has at least. Those after them are optional, and some programs drop their commas. */
  fewestFields: number;
  /** The income type of each group of columns. Undefined where the form has only one. */
  incomeTypes?: readonly (string | undefined)[];
  /** Gateway fields that have no column, and the column that each is worked out from. */
  sources?: Readonly<Record<string, string>>;
  /** Turns what the cells say into the gateway's fields, where they differ. */
  afterRead?(values: RowValues, warn: Warn): void;
  /** The inverse of `afterRead`. */
  beforeWrite?(values: RowValues): void;
}

export interface FormLayout {
  form: FormName;
  /** Absent where each line names its own payer and period. For a form of figures alone, it is the whole return. */
  header?: RowLayout;
  /** A later version of the header, with more columns. Its second cell tells it apart. */
  widerHeader?: RowLayout;
  line?: RowLayout;
  holder?: RowLayout;
  /** What names a line from one file to the next, and so makes its reference. */
  nameOf?(line: Fields): string;
}

export function column(title: string, kind: CellKind, field: string, rest?: Partial<Column>): Column {
  return { title, kind, field, into: undefined, required: false, upload: undefined, position: undefined, ...rest };
}

export function note(title: string, kind: CellKind, field: string, rest?: Partial<Column>): Column {
  return column(title, kind, field, { into: 'notes', ...rest });
}

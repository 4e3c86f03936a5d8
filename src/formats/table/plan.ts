import { InvalidValue } from '../../contract/input-value.js';
import type { Collector } from '../collector.js';
import { UnreadableFileError } from '../limits.js';
import { type Column, column } from '../myir/layout.js';
import { RETURN_KEY_FLAGS, type ScanOptions } from '../options.js';
import type { FileLocation } from '../report.js';
import { normaliseWords } from './cells.js';
import { COLUMNS, columnsOf, inSentence, RETURN_KEY_COLUMNS, type TableColumn, type TableForm } from './columns.js';
import { likeliestForm } from './headings.js';
import { type Match, mapHeadings } from './mapping.js';
import { type Labelled, labelledValues, type NumberedRow } from './titles.js';

/** Where each row's value for one field comes from. With neither columns nor `once`, the table lacks it. */
export interface Source {
  /** With the user's own heading and position. */
  column: Column;
  /** The cells, from 0. Several make up a name or an address. */
  indexes: number[];
  /** Of several phone numbers, only the first is taken. */
  takesFirst: boolean;
  once: string;
}

export interface Plan {
  form: TableForm;
  returnKey: Source[];
  line: Source[];
  holders: Source[][];
}

const IMPLIED_TYPES: Partial<Record<TableForm, Record<string, string>>> = {
  NRT: { interest: 'NRINT', dividend: 'NRDIV' },
  RWT: { dividend: 'DIVINT', distribution: 'MAORI' },
};
const CONTACTS = ['primaryAddress', 'primaryEmail', 'primaryPhone'];

/**
 * The fields that no line can do without. `convert` passes over IR's rules, but never the tax: a heading that is not
 * recognised must not be filed as no tax.
 */
export function neededFields(form: TableForm, options: ScanOptions = {}, isDividend = form === 'DWT'): string[] {
  if (form === 'PIE-CER') return ['investorCertID', 'investorName', 'rate', 'grossAmount', 'deductedAmount'];
  const needsDividendDetails = isDividend && !options.skipChecks;
  return [
    form !== 'IPS' && 'externalID',
    'primaryName',
    form in IMPLIED_TYPES && 'incomeType',
    'grossAmount',
    form !== 'AIL' && 'deductedAmount',
    needsDividendDetails && !options.custodian && 'numberShares',
    needsDividendDetails && 'paymentDate',
    needsDividendDetails && 'dividendDeclaredDate',
  ].filter((field) => field !== false);
}

function sourceOf({ title, kind, field, into, required }: TableColumn, matches: Match[], once = ''): Source {
  const parts = matches.toSorted((a, b) => (a.part ?? 0) - (b.part ?? 0));
  const [first] = parts;
  const place = { into, position: first ? first.index + 1 : 0, required: required || (!first && !once) };
  const indexes = parts.map(({ index }) => index);
  const heading = first?.heading.replace(/\s+/g, ' ') ?? title;
  return { column: column(heading, kind, field, place), indexes, takesFirst: title === 'Phone', once };
}

/** Works out from the rows down to the headings how the rest are to be read, and reports what stands in the way. */
export class Planner {
  readonly #collector: Collector;
  readonly #options: ScanOptions;
  readonly #location: FileLocation;
  readonly #headings: string[];
  readonly #labelled: Labelled[];

  constructor(place: Pick<FileLocation, 'file' | 'sheet'>, top: readonly NumberedRow[], collector: Collector) {
    const { cells, number } = top.at(-1) as NumberedRow;
    this.#collector = collector;
    this.#options = collector.options;
    this.#location = { ...place, row: number };
    this.#headings = cells;
    this.#labelled = labelledValues(top.slice(0, -1));
  }

  plan(): Plan {
    const form = this.#form();
    const options = { ...this.#options, isWorkbook: this.#location.sheet !== undefined };
    const { matches, ambiguous } = mapHeadings(this.#headings, form, options, (index, message, mend) => {
      this.#refuse(message, mend, index === undefined ? {} : { column: index + 1, field: this.#headings[index] });
    });
    const values = this.#values(form, matches, ambiguous);
    const columns = this.#headings.flatMap((heading, index) =>
      heading
        ? { column: index + 1, heading, field: matches.find((match) => match.index === index)?.field ?? null }
        : [],
    );
    this.#collector.tables.push(JSON.parse(JSON.stringify({ location: this.#location, columns, values })));

    const has = (field: string): boolean => field in values || matches.some((match) => match.field === field);
    const missing = this.#missing(form, values, (field) => has(field) || ambiguous.has(field));
    const sources = columnsOf(form)
      .filter(({ field }) => has(field) || ambiguous.has(field) || missing.includes(field))
      .map((each) =>
        sourceOf(
          each,
          matches.filter(({ field }) => field === each.field),
          values[each.field],
        ),
      );
    const isReturnKey = ({ column }: Source): boolean => column.field in RETURN_KEY_FLAGS;
    const holders = [...new Set(matches.flatMap(({ holder }) => holder ?? []))]
      .sort((a, b) => a - b)
      .map((holder) => {
        const own = matches.filter((match) => match.holder === holder);
        const firsts = own.filter((match) => own.find(({ field }) => field === match.field) === match);
        return firsts.map((first) =>
          sourceOf(
            first.column,
            own.filter(({ field }) => field === first.field),
          ),
        );
      });
    return {
      form,
      returnKey: sources.filter(isReturnKey),
      line: sources.filter((each) => !isReturnKey(each)),
      holders,
    };
  }

  /** Without one, the likeliest serves to find what else is wrong. */
  #form(): TableForm {
    const labelled = this.#labelled.find(({ field }) => field === 'form');
    const named = labelled ? (RETURN_KEY_COLUMNS[0].kind.read(labelled.text) as string) : this.#options.form;
    if (named && named in COLUMNS) return named as TableForm;
    if (named)
      throw new UnreadableFileError(
        `${named} has no lines, so it cannot be a plain table`,
        "Use myIR's layout, or JSON.",
      );
    const { form } = likeliestForm(this.#headings, this.#options);
    const message = `The table does not say which form it is for; its headings look like those of ${form}`;
    this.#refuse(message, `Give --form, as one of ${Object.keys(COLUMNS).join(', ')}.`);
    return form;
  }

  /** What is given once, as it was spelled. The collector compares a payer or period in the file with the options. */
  #values(form: TableForm, matches: Match[], ambiguous: Set<string>): Record<string, string> {
    const { identifier, periodEndDate, values: given = {} } = this.#options;
    const columns = columnsOf(form);
    const found = new Map<string, { text: string; value: unknown }>();
    const take = (field: string, text: string, row?: number): void => {
      const known = columns.find((each) => each.field === field);
      const [value, earlier] = [known?.kind.read(text), found.get(field)];
      if (!known) {
        if (!row) this.#refuse(`${field} is not a field of ${form}`, 'Check the form, or leave it out of --set.');
      } else if (value instanceof InvalidValue) {
        this.#refuse(`The ${inSentence(known.title)} given for the whole table ${value.message}`, value.mend, { row });
        ambiguous.add(field);
      } else if (earlier && earlier.value !== value) {
        this.#refuse(`The ${inSentence(known.title)} is given twice, with different values`, 'Remove one of the two.', {
          row,
        });
      } else found.set(field, { text, value });
    };
    for (const [field, text] of Object.entries(given)) if (text.trim()) take(field, text.trim());
    for (const { field, text, row } of this.#labelled) take(field, text, row);

    const gross = normaliseWords(matches.find(({ field }) => field === 'grossAmount')?.heading ?? '');
    const implied = Object.entries(IMPLIED_TYPES[form] ?? {}).filter(([word]) => gross.includes(word));
    const incomeType = implied.length === 1 ? implied[0]?.[1] : undefined;
    for (const [field, text] of Object.entries({ identifier, periodEndDate, incomeType })) {
      if (text && !found.has(field)) take(field, text);
    }
    return Object.fromEntries([...found].map(([field, { text }]) => [field, text]));
  }

  /** Names each lack once, and not on every row. */
  #missing(form: TableForm, values: Record<string, string>, has: (field: string) => boolean): string[] {
    const columnFor = (name: string): TableColumn | undefined => columnsOf(form).find(({ field }) => field === name);
    const isDividend = form === 'DWT' || columnFor('incomeType')?.kind.read(values.incomeType ?? '') === 'NRDIV';
    const missing = ['identifier', 'periodEndDate', ...neededFields(form, this.#options, isDividend)].filter(
      (field) => !has(field),
    );
    for (const field of missing) {
      const { title } = columnFor(field) as TableColumn;
      if (field in RETURN_KEY_FLAGS) {
        const flag = RETURN_KEY_FLAGS[field as keyof typeof RETURN_KEY_FLAGS];
        this.#refuse(
          `The table does not give the ${inSentence(title)}`,
          `Give ${flag}, or put it in a row above the headings.`,
        );
        continue;
      }
      const once = /Date$|^incomeType$|^rate$/.test(field)
        ? ` If it is the same on every row, give --set ${field}=VALUE.`
        : '';
      const mend = `Add a column headed "${title}", or name yours with --column 'HEADING=${field}'.${once}`;
      this.#refuse(`Each ${form} line needs its ${inSentence(title)} (${field}), and no column holds it`, mend, {}, 21);
    }
    if (form === 'PIE-CER' || this.#options.skipChecks || CONTACTS.some(has)) return missing;
    const message = `Each ${form} line needs an address, an email address or a phone number, and no column holds one`;
    this.#refuse(message, `Add a column headed "Address", "Email" or "Phone", or name yours with --column.`, {}, 989);
    return [...missing, 'primaryAddress'];
  }

  #refuse(message: string, mend: string, place: Partial<FileLocation> = {}, code: number | null = null): void {
    this.#collector.report({ severity: 'error', code, message, mend, location: { ...this.#location, ...place } });
  }
}

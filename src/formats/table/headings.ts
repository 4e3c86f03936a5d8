import type { ScanOptions } from '../options.js';
import { normaliseWords } from './cells.js';
import {
  COLUMNS,
  columnsOf,
  HOLDER_FIELD,
  holderColumns,
  IGNORE,
  type TableColumn,
  type TableForm,
} from './columns.js';

/** What one heading means. */
export interface Meaning {
  column: TableColumn;
  /** Which joint holder's detail it is. */
  holder?: number;
  /** Its place among the columns that together make a name, an address or a phone number. */
  part?: number;
}

const LONGEST_HEADING = 100;
const ROLE =
  /^(?:(?:primary|main|account|share|unit) )?(?:holder|investor|shareholder|unitholder|client|customer|payee|recipient|beneficiary|member|owner|depositor|lender)(?: |$)|^primary /;
const HOLDER =
  /^(?:joint(?: account)?(?: holder| investor| owner| shareholder)?(?: (?<joint>[1-9]\d?))?|holder (?<plain>[2-9])|(?<second>second holder))(?: |$)/;

/** By the title of the column that they are parts of, in order. */
const PARTS: Readonly<Record<string, RegExp[]>> = {
  Name: [/^(?:first|given|christian) names?$|^f(?:irst|ore)names?$/, /^middle names?$/, /^(?:last ?|family |sur)name$/],
  Address: [
    /^(?:postal |mailing |contact )?address$/,
    /^(?:street|house) number$/,
    /^street(?: address| name)?$/,
    ...[1, 2, 3, 4, 5].map((line) => new RegExp(`^(?:postal )?addr(?:ess)?(?: line)? ${line}$`)),
    /^suburb$/,
    /^(?:city|town|town city|city town)$/,
    /^(?:region|state)$/,
    /^(?:post|postal|zip) ?code$/,
  ],
  Phone: [/^(?:tele|contact )?phone(?: number)?$/, /^(?:mobile|cell ?phone)(?: phone)?(?: number)?$/],
};

/** Headings that people use for more than one thing, with the fields that each could be. */
const UNCLEAR: readonly [RegExp, string[]][] = [
  [/^(?:amount|interest|dividends?|distribution|income|payment)(?: amount| paid| earned)?$/, ['grossAmount']],
  [/^date$/, ['paymentDate', 'dividendDeclaredDate', 'primaryDateOfBirth', 'investorDOB']],
  [/^credits?$/, ['imputationCredits', 'maoriAuthorityCredits', 'totalTaxCredits']],
  [/^(?:id|ref|reference)(?: number)?$/, ['externalID', 'investorCertID']],
  [/^(?:tin|tax (?:id|number))$/, ['primaryIRD', 'investorIRD', 'homeCountryTaxFilerNumber']],
  [/^type$/, ['incomeType']],
];

/**
 * Words that suggest a field which a table may lack. A heading with one is refused while no column holds the field,
 * because to ignore it would file the return without a credit or a person.
 */
const FIELD_HINTS: readonly [RegExp, string[]][] = [
  [/\b(?:imput\w*|imp|ics?)\b/, ['imputationCredits']],
  [/\b(?:maori|macs?|ma)\b.*\bcr/, ['maoriAuthorityCredits']],
  [/\btax credits?\b/, ['imputationCredits', 'maoriAuthorityCredits']],
  [/\b(?:credits?|ftcs?)\b/, ['totalTaxCredits']],
  [/\b(?:levy|ail)\b/, ['deductedAilAmount']],
  [/\bzero rated\b|\bexempt (?:interest|amount)\b/, ['interestZeroRated']],
  [/\bird(?: number)? 2$/, ['accountHolders[0].irdNumber']],
  [/\bird\b(?!.* 2$)/, ['primaryIRD', 'investorIRD']],
  [/\bname 2$|^(?:second|2nd) name$|^co ?(?:owner|holder)|^(?:joint|other) holders$/, ['accountHolders[0].name']],
  [/^(?:month|period|month end(?:ed|ing)?|tax (?:month|period))$/, ['periodEndDate']],
];

const lookups = new Map<string, Map<string, TableColumn>>();

function lookup(form: TableForm, ofHolder: boolean): Map<string, TableColumn> {
  const key = `${form} ${ofHolder}`;
  const named = (column: TableColumn): [string, TableColumn][] =>
    [normaliseWords(column.title), normaliseWords(column.field), ...column.names].map((name) => [name, column]);
  if (!lookups.has(key)) lookups.set(key, new Map((ofHolder ? holderColumns(form) : columnsOf(form)).flatMap(named)));
  return lookups.get(key) as Map<string, TableColumn>;
}

function detailOf(words: string, columns: Map<string, TableColumn>): Meaning | undefined {
  for (const [title, parts] of Object.entries(PARTS)) {
    const part = parts.findIndex((pattern) => pattern.test(words));
    if (part >= 0) return { column: columns.get(title.toLowerCase()) as TableColumn, part };
  }
  const column = columns.get(words);
  return column && { column };
}

/** What a field's name means in a table of the form. */
export function meaningOfField(field: string, form: TableForm): Meaning | undefined {
  const [, index, name = field] = HOLDER_FIELD.exec(field) ?? [];
  const column = (index ? holderColumns(form) : columnsOf(form)).find((each) => each.field === name);
  return column && { column, holder: index ? Number(index) : undefined };
}

export function meaningOf(heading: string, form: TableForm): Meaning | undefined {
  if (heading.length > LONGEST_HEADING) return undefined;
  if (HOLDER_FIELD.test(heading)) return meaningOfField(heading, form);
  const words = normaliseWords(heading);
  const columns = lookup(form, false);
  // On its own, the word is too likely to mean the investor's account.
  if (words === 'identifier') return { column: COLUMNS[form][0] as TableColumn };
  const exact = detailOf(words, columns);
  if (exact) return exact;

  const joint = HOLDER.exec(words);
  if (joint) {
    // "Joint" and "Joint account" head a column of yes and no.
    const rest = words.slice(joint[0].length) || (/holder|investor|owner/.test(words) ? 'name' : '');
    const detail = detailOf(rest, lookup(form, true));
    const { joint: number = 1, plain } = joint.groups ?? {};
    return detail && { ...detail, holder: plain ? Number(plain) - 2 : Number(number) - 1 };
  }
  const rest = words.replace(ROLE, '');
  if (rest !== words) {
    const isId = /^(?:number|id|code|ref|reference)$/.test(rest);
    if (isId) return form === 'PIE-CER' ? undefined : { column: COLUMNS[form][0] as TableColumn };
    return detailOf(rest || 'name', columns);
  }
  // `RWT @ 33%` heads an amount, and `RWT %` a rate.
  const unrated = words.replace(/(?: at)?(?: \d+){1,2} percent$/, '');
  if (unrated.endsWith(' percent')) {
    const bare = words.slice(0, -' percent'.length);
    const column = [bare, `${bare} rate`]
      .map((name) => columns.get(name))
      .find((each) => /^(?:rate|creditRatio)$/.test(each?.field ?? ''));
    return column && { column };
  }
  const column = columns.get(
    unrated.replace(/^(?:total|amount of) |(?: amount| attached| paid| deducted| withheld| earned)+$/g, ''),
  );
  return column?.kind.isMoney ? { column } : undefined;
}

/** The form's fields that an unclear heading could be. Empty for any other heading. */
export function candidatesFor(heading: string, form: TableForm): string[] {
  const words = normaliseWords(heading.slice(0, LONGEST_HEADING));
  const [, fields = []] = UNCLEAR.find(([pattern]) => pattern.test(words)) ?? [];
  return fields.filter((field) => COLUMNS[form].some((column) => column.field === field));
}

/** The form's fields that a word in an unknown heading suggests. */
export function suggestedBy(heading: string, form: TableForm): string[] {
  const words = normaliseWords(heading.slice(0, LONGEST_HEADING));
  if (/\b(?:percent|rate|ratio|per)\b/.test(words)) return [];
  const fields = FIELD_HINTS.flatMap(([pattern, each]) => (pattern.test(words) ? each : []));
  return fields.filter((field) => HOLDER_FIELD.test(field) || columnsOf(form).some((each) => each.field === field));
}

/** The field that the caller gave a heading. An exact spelling goes before one that differs in case or marks. */
export function mappedField(heading: string, columns: ScanOptions['columns'] = {}): string | undefined {
  if (Object.hasOwn(columns, heading)) return columns[heading];
  const loosely = (text: string): string => text.replace(/\s+/g, ' ').trim().normalize().toLowerCase();
  return Object.entries(columns).find(([given]) => loosely(given) === loosely(heading))?.[1];
}

/** How many fields of the form a row names. An unclear heading counts a half. */
function scoreOf(cells: readonly string[], form: TableForm, options: ScanOptions): number {
  const found = new Map<string, number>();
  for (const cell of cells.slice(0, 1000).filter(Boolean)) {
    const field = mappedField(cell, options.columns) ?? meaningOf(cell, form)?.column.field;
    if (field && field !== IGNORE) found.set(field, 1);
    else if (candidatesFor(cell, form).length > 0) found.set('', 0.5);
  }
  return [...found.values()].reduce((sum, each) => sum + each, 0);
}

/** The form whose columns suit a row best, and how well. */
export function likeliestForm(cells: readonly string[], options: ScanOptions): { form: TableForm; score: number } {
  return (Object.keys(COLUMNS) as TableForm[])
    .map((form) => ({ form, score: scoreOf(cells, form, options) }))
    .reduce((best, each) => (each.score > best.score ? each : best));
}

/** The row that names the most fields. A row with figures gives values, as `Payment date, 20/02/2026` does. */
export function findHeadings(rows: string[][], options: ScanOptions): { index: number; score: number } | undefined {
  const scores = rows.map((cells) => {
    const figures = cells.filter((cell) => /^[$(-]*\d[\d\s.,/%)-]*$/.test(cell) && !mappedField(cell, options.columns));
    return likeliestForm(cells, options).score - figures.length / 2;
  });
  const score = Math.max(0, ...scores);
  return score >= (options.form ? 1.5 : 2) ? { index: scores.indexOf(score), score } : undefined;
}

import type { ScanOptions } from '../options.js';
import { LAST_COLUMN } from '../workbook/sheet.js';
import { COLUMNS, IGNORE, type TableForm } from './columns.js';
import { candidatesFor, type Meaning, mappedField, meaningOf, meaningOfField } from './headings.js';

/** A column of the user's that is read. */
export interface Match extends Meaning {
  heading: string;
  /** From 0. */
  index: number;
  /** As `--column` names it. */
  field: string;
}

export interface Mapping {
  matches: Match[];
  /** Fields that a refused heading may have been, so that they are not called missing as well. */
  disputed: Set<string>;
}

type Refuse = (index: number | undefined, message: string, mend: string) => void;

const OTHER_UNIT = /\bcents?\b|\(c\)|000|\b(?:aud|usd|eur|gbp)\b|[€£]|\b(?:us|au?)\$/i;
const JOINED = ['Name', 'Address', 'Phone'];

const flagFor = (heading: string, field: string): string => `--column '${heading}=${field}'`;

function toMatch(meaning: Meaning, heading: string, index: number): Match {
  const { column, holder } = meaning;
  const field = holder === undefined ? column.field : `accountHolders[${holder}].${column.field}`;
  return { ...meaning, heading, index, field };
}

/** What the caller mapped, then what is recognised and does not take a mapped field. */
function matchAll(headings: readonly string[], form: TableForm, options: ScanOptions, refuse: Refuse): Match[] {
  const [mapped, recognised]: [Match[], Match[]] = [[], []];
  headings.forEach((heading, index) => {
    const field = heading ? mappedField(heading, options.columns) : IGNORE;
    if (field === IGNORE) return;
    const meaning = field ? meaningOfField(field, form) : meaningOf(heading, form);
    if (!field) {
      if (meaning) recognised.push(toMatch(meaning, heading, index));
    } else if (meaning) {
      const part = JOINED.includes(meaning.column.title) ? index : undefined;
      mapped.push(toMatch({ ...meaning, part }, heading, index));
    } else refuse(index, `${field} is not a field of ${form}`, 'Map the heading to another, or to ignore.');
  });
  const free = recognised.filter(({ field }) => !mapped.some((match) => match.field === field));
  return [...mapped, ...free].sort((a, b) => a.index - b.index);
}

/** Says which column holds which field, and refuses every heading that would need a guess. */
export function mapHeadings(
  headings: readonly string[],
  form: TableForm,
  options: ScanOptions & { isWorkbook: boolean },
  refuse: Refuse,
): Mapping {
  for (const heading of options.expectedHeadings ?? []) {
    if (headings.some((each) => mappedField(each, { [heading]: IGNORE }))) continue;
    refuse(undefined, `No column is headed "${heading}"`, 'Spell it in --column as the table does.');
  }
  const all = matchAll(headings, form, options, refuse);
  const disputed = new Set<string>();
  for (const match of all) {
    const { heading, index, field, part, column } = match;
    const first = all.find(
      (each) => each.field === field && (each.part === part || each.part === undefined || part === undefined),
    );
    if (first && first !== match) {
      const mend =
        first.heading === heading
          ? 'Rename or remove one of the two.'
          : field === 'grossAmount' && COLUMNS[form].some((each) => each.field === 'incomeType')
            ? 'Give each income a row of its own, with one column for the gross amount and one for the income type.'
            : `Leave one out, as with ${flagFor(heading, IGNORE)}.`;
      refuse(index, `"${first.heading}" and "${heading}" could each be ${field}`, mend);
    } else if (column.kind.isMoney && OTHER_UNIT.test(heading)) {
      refuse(index, 'The heading names a unit other than New Zealand dollars', 'Convert the column, and rename it.');
    } else if (options.isWorkbook && index >= LAST_COLUMN) {
      refuse(index, `Only a sheet's first ${LAST_COLUMN} columns are read`, 'Move it to the left.');
    } else continue;
    disputed.add(field);
  }

  headings.forEach((heading, index) => {
    if (!heading || mappedField(heading, options.columns) || meaningOf(heading, form)) return;
    const open = candidatesFor(heading, form).filter((field) => !all.some((match) => match.field === field));
    const others = (Object.keys(COLUMNS) as TableForm[]).filter(
      (other) => meaningOf(heading, other)?.column.kind.isMoney,
    );
    if (open.length > 0) {
      for (const field of open) disputed.add(field);
      const message = `The heading is ambiguous: it could be ${open.join(' or ')}, or ${open[0] === 'grossAmount' ? 'a net amount' : 'something else'}`;
      refuse(index, message, `Say which, with ${flagFor(heading, open[0] as string)} or ${flagFor(heading, IGNORE)}.`);
    } else if (others.length > 0) {
      const message = `The heading is for an amount of ${others.join(' or ')}, which ${form} does not have`;
      refuse(index, message, `Check the form, or leave the column out with ${flagFor(heading, IGNORE)}.`);
    }
  });
  return { matches: all.filter(({ field }) => !disputed.has(field)), disputed };
}

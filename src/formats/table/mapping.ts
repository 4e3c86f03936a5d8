import type { ScanOptions } from '../options.js';
import { OTHER_UNIT } from '../other-currencies.js';
import { LAST_COLUMN } from '../workbook/sheet.js';
import { normaliseWords } from './cells.js';
import { COLUMNS, IGNORE, type TableForm } from './columns.js';
import { candidatesFor, type Meaning, mappedField, meaningOf, meaningOfField, suggestedBy } from './headings.js';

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
  ambiguous: Set<string>;
}

type Refuse = (index: number | undefined, message: string, mend: string) => void;

const ORGANISATION = /^(?:company|organi[sz]ation|entity|business|trust)(?: name)?$/;
const INCOME = /^(?:interest|dividends?|distributions?|(?:copyright )?royalt(?:y|ies))(?: paid| amount)?$/;
const ALL_CREDITS = 'Put the sum of all the credits that were used in one column, headed "Tax credits used".';
const OWN_ROWS = 'Give each income a row of its own, with one column for the gross amount and one for the income type.';
const JOINED = ['Name', 'Address', 'Phone'];

export const flagFor = (heading: string, field: string): string => `--column '${heading}=${field}'`;
const sayWhich = (heading: string, field: string): string =>
  `Say which, with ${flagFor(heading, field)} or ${flagFor(heading, IGNORE)}.`;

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
    } else refuse(index, `${field} is not a field of ${form}`, 'Map the heading to another field, or to "ignore".');
  });
  const free = recognised.filter(({ field }) => !mapped.some((match) => match.field === field));
  for (const match of recognised) {
    const { heading, index, field, part, column } = match;
    const isPiece = column.title === 'Name' ? part !== undefined : column.title === 'Address' && Boolean(part);
    if (!isPiece || free.includes(match)) continue;
    const message = `The column may be part of the ${column.title.toLowerCase()}, but another column is mapped to that field`;
    refuse(index, message, `${sayWhich(heading, field)} Mapped columns are joined from left to right.`);
  }
  // Of a first name, a middle name and a surname, the first and last are needed.
  const nameParts = free.filter(({ column, part }) => column.title === 'Name' && part !== undefined);
  for (const { heading, index, field } of nameParts) {
    const isWhole = [0, 2].every((part) => nameParts.some((each) => each.field === field && each.part === part));
    if (isWhole || free.some((each) => each.field === field && each.part === undefined)) continue;
    const mend = `Map this column, and each that holds the rest of the name, as with ${flagFor(heading, field)}.`;
    refuse(index, 'The column holds only part of a name', mend);
  }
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
  const ambiguous = new Set<string>();
  const hasIncomeTypes = COLUMNS[form].some((each) => each.field === 'incomeType');
  for (const match of all) {
    const { heading, index, field, part, column } = match;
    const first = all.find(
      (each) => each.field === field && (each.part === part || each.part === undefined || part === undefined),
    );
    if (first && first !== match) {
      const mend =
        first.heading === heading
          ? 'Rename or remove one of the two.'
          : field === 'grossAmount' && hasIncomeTypes
            ? OWN_ROWS
            : column.kind.isMoney
              ? `Put the whole amount in one column. If one has it already, leave out the other, as with ${flagFor(heading, IGNORE)}.`
              : `Leave one out, as with ${flagFor(heading, IGNORE)}.`;
      refuse(index, `"${first.heading}" and "${heading}" could each be ${field}`, mend);
    } else if (column.kind.isMoney && OTHER_UNIT.test(heading)) {
      refuse(index, 'The heading names a unit other than New Zealand dollars', 'Convert the column, and rename it.');
    } else if (options.isWorkbook && index >= LAST_COLUMN) {
      refuse(index, `Only a sheet's first ${LAST_COLUMN} columns are read`, 'Move it to the left.');
    } else continue;
    ambiguous.add(field);
  }

  const personalName = all.find(
    ({ heading, column, holder, part }) =>
      column.title === 'Name' && holder === undefined && part !== undefined && !mappedField(heading, options.columns),
  );
  const grossWords = normaliseWords(all.find(({ field }) => field === 'grossAmount')?.heading ?? '');
  /** `Dividend` beside `Gross interest`, but not beside `Gross dividend` or `Gross`, where it is the net amount. */
  const isOtherIncome = (words: string): boolean => {
    const first = grossWords.replace(/^gross /, '');
    return hasIncomeTypes && INCOME.test(words) && INCOME.test(first) && first.slice(0, 6) !== words.slice(0, 6);
  };
  headings.forEach((heading, index) => {
    if (!heading || mappedField(heading, options.columns) || meaningOf(heading, form)) return;
    const fields = new Set([...candidatesFor(heading, form), ...suggestedBy(heading, form)]);
    const open = [...fields].filter((field) => !all.some((match) => match.field === field));
    const others = (Object.keys(COLUMNS) as TableForm[]).filter(
      (other) => meaningOf(heading, other)?.column.kind.isMoney,
    );
    if (open.length > 0) {
      for (const field of open) if (field !== 'periodEndDate') ambiguous.add(field);
      const message = `The heading is ambiguous: it could be ${open.join(' or ')}, or ${open[0] === 'grossAmount' ? 'a net amount' : 'something else'}`;
      refuse(index, message, open[0] === 'totalTaxCredits' ? ALL_CREDITS : sayWhich(heading, open[0] as string));
    } else if (personalName && ORGANISATION.test(normaliseWords(heading))) {
      const mend = `Put every investor's name in one column, or leave this one out with ${flagFor(heading, IGNORE)}.`;
      refuse(
        index,
        "This column could be the investor's name, and the first name and surname only a contact person's",
        mend,
      );
    } else if (isOtherIncome(normaliseWords(heading))) {
      refuse(
        index,
        'The column seems to hold a second income',
        `${OWN_ROWS} If it is not an income, give ${flagFor(heading, IGNORE)}.`,
      );
    } else if (others.length > 0) {
      const message = `The heading is for an amount of ${others.join(' or ')}, which ${form} does not have`;
      refuse(index, message, `Check the form, or leave the column out with ${flagFor(heading, IGNORE)}.`);
    }
  });
  return { matches: all.filter(({ field }) => !ambiguous.has(field)), ambiguous };
}

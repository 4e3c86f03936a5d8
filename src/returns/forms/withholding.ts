import { compareDecimals } from '../../contract/decimal.js';
import type * as Xsd from '../../contract/generated/types.js';
import type { FormSchema } from '../../contract/model.js';
import { addDays, endOfMonth, onOrNextWeekday } from '../dates.js';
import { checkCountry, checkIrdNumber } from './field-rules.js';
import type { Form, LineContext, LineItem, LineRules } from './form.js';

type WithholdingLine = Xsd.IpsLineItemType;

const DUE_DAY = 20;

/** 45 is for an investor who has given no IRD number. */
export const INTEREST_RATES = [10.5, 17.5, 28, 30, 33, 39, 45];

function isBlank(text: string | undefined): boolean {
  return text === undefined || /^\s+$/.test(text);
}

function checkHolders(line: WithholdingLine, context: LineContext): void {
  checkIrdNumber(line.primaryIRD, 22, 'primaryIRD', context);
  if (line.primaryDateOfBirth && line.primaryDateOfBirth > context.today) context.refuse(979, 'primaryDateOfBirth');
  checkCountry(line.primaryCountry, 984, 'primaryCountry', context);
  if (isBlank(line.primaryPhone) && isBlank(line.primaryEmail) && isBlank(line.primaryAddress)) {
    context.refuse(989, 'primaryAddress');
  }
  line.accountHolders?.forEach(({ irdNumber, dateOfBirth }, index) => {
    checkIrdNumber(irdNumber, 22, `accountHolders[${index}].irdNumber`, context);
    if (dateOfBirth && dateOfBirth > context.today) context.refuse(981, `accountHolders[${index}].dateOfBirth`);
  });
}

function checkIncomes(line: WithholdingLine, incomeTypes: readonly string[], context: LineContext): void {
  line.incomeInformation.forEach(({ incomeType, grossAmount, deductedAmount }, index) => {
    const isWrong = incomeType === undefined ? incomeTypes.length > 1 : incomeType && !incomeTypes.includes(incomeType);
    if (isWrong) context.refuse(988, `incomeInformation[${index}].incomeType`);
    // By size, so that a reversal, with both amounts negative, is judged like the payment it reverses.
    if (grossAmount && deductedAmount && compareDecimals(unsigned(deductedAmount), unsigned(grossAmount)) > 0) {
      const field = `incomeInformation[${index}].deductedAmount`;
      context.warn(field, 'The deduction is more than the gross amount', 'Check that the two are not swapped.');
    }
  });
}

function unsigned(amount: string): string {
  return amount[0] === '-' ? amount.slice(1) : amount;
}

/** Warns of income fields that the build pack says not to provide. IR accepts them, as its own samples show. */
export function warnOfUnused<Income extends Xsd.Income>(
  income: Income,
  index: number,
  fields: readonly (keyof Income & string)[],
  context: LineContext,
): void {
  for (const field of fields) {
    if (!income[field]) continue;
    const message = `${field} does not apply to this kind of income`;
    context.warn(`incomeInformation[${index}].${field}`, message, 'Leave it out, or check the income type.');
  }
}

export function mapIncomes<Line extends LineItem>(
  line: Line,
  change: (income: Line['incomeInformation'][number]) => Line['incomeInformation'][number],
): Line {
  return { ...line, incomeInformation: line.incomeInformation.map(change) };
}

const OMITTED_FROM_LINE = ['primaryCountry', 'numberShares', 'paymentDate', 'dividendDeclaredDate', 'bonusIssue'];
const OMITTED_FROM_NRT_INTEREST = ['imputationCredits', 'creditRatio', 'australianDividend', 'australianExchangeRate'];

/** The fields of a line or an income that IR's sample requests have and its sample responses lack. */
export function fieldsOmittedOnRetrieval(record: { incomeType?: unknown }): readonly string[] {
  return record.incomeType === 'NRINT' ? OMITTED_FROM_NRT_INTEREST : OMITTED_FROM_LINE;
}

/** One of the five monthly forms: the rules that they share, then its own. */
export function withholdingForm<Line extends WithholdingLine>(
  name: string,
  title: string,
  schema: FormSchema,
  rules: Partial<LineRules<Line>> & { incomeTypes: readonly string[] },
): Form<Line> {
  const usualType = { incomeType: rules.incomeTypes[0] };
  return {
    title,
    schema,
    accountType: name,
    minorFormType: name,
    firstPeriod: '2019-04-30',
    dueDate: (periodEndDate) => onOrNextWeekday(addDays(endOfMonth(periodEndDate), DUE_DAY)),
    originals: 'by-payer',
    lines: {
      // Not a spread, to which V8 is several times slower to add a field.
      asRetrieved: (line) =>
        mapIncomes(line, (income) => (income.incomeType === undefined ? Object.assign({}, income, usualType) : income)),
      ...rules,
      check(line, context) {
        checkHolders(line, context);
        checkIncomes(line, rules.incomeTypes, context);
        rules.check?.(line, context);
      },
    },
  };
}

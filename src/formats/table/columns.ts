import { ConfigurationError } from '../../common/errors.js';
import { nearestName } from '../../common/nearest-name.js';
import { FORM_NAMES, FORMS, type FormName } from '../../returns/forms/index.js';
import { PRESCRIBED_INVESTOR_RATES } from '../../returns/forms/pie.js';
import { type CellKind, EMAIL, IRD_NUMBER, TEXT } from '../myir/cells.js';
import { type Column, column } from '../myir/layout.js';
import { CERTIFICATE } from '../myir/pie-layouts.js';
import * as kinds from './cells.js';

/** The tables that drive the reading and writing of plain tables, their templates and their manual. */

export interface TableColumn extends Column {
  /** What to put in it. */
  help: string;
  /** Its other headings, as `normaliseWords` gives them. */
  names: readonly string[];
  /** For a drop-down. */
  choices?: readonly string[];
}

/** The forms that have lines. */
export const TABLE_FORMS = FORM_NAMES.filter((form) => FORMS[form].lines);
/** A form that can be a plain table. */
export type TableForm = Exclude<FormName, 'PIE-PRD' | 'PIE-ANN'>;

/** What a heading is mapped to, for its column to be left out. */
export const IGNORE = 'ignore';
export const HOLDER_FIELD = /^accountHolders\[(\d{1,2})\]\.(\w+)$/;

/** A title as it is written inside a sentence. */
export const inSentence = (title: string): string => title.replace(/^[A-Z](?=[a-z])/, (first) => first.toLowerCase());

const { MONEY, DAY, PERCENTAGE, YES_OR_NO } = kinds;

function entry(
  title: string,
  kind: CellKind,
  field: string,
  help: string,
  names = '',
  into?: Column['into'],
): TableColumn {
  const choices = kind === YES_OR_NO ? ['Yes', 'No'] : undefined;
  return { ...column(title, kind, field, { into }), help, names: names ? names.split(', ') : [], choices };
}

const income = (title: string, kind: CellKind, field: string, help: string, names = ''): TableColumn =>
  entry(title, kind, field, help, names, 0);

// biome-ignore format: a row for each column
export const RETURN_KEY_COLUMNS = [
  entry('Form', kinds.named(Object.fromEntries(FORM_NAMES.map((form) => [form, []]))), 'form', '', '', 'notes'),
  entry("Payer's IRD number", kinds.PAYER, 'identifier', 'Or an account id', 'payer ird, pie ird number, issuer ird', 'notes'),
  entry('Period end', kinds.PERIOD, 'periodEndDate', "The period's last day, or its month", 'period ending, period ended, return period', 'notes'),
] as const;

/** The same details have other names for an account's main holder, an investor in a PIE, and a joint holder. */
// biome-ignore format: a row for each column
function person(...[name, ird, born, address, email, phone, country]: [string, string, string, string, string, string, string?]): TableColumn[] {
  return [
    entry('Name', TEXT, name, 'The full name', 'full name, account name, legal name'),
    entry('IRD number', IRD_NUMBER, ird, '8 or 9 digits; blank if unknown', 'ird, ir number, nz ird number, inland revenue number'),
    entry('Date of birth', DAY, born, 'If known', 'dob, birth date, birthdate, born'),
    entry('Address', TEXT, address, 'On one line', 'postal address, mailing address, contact address'),
    entry('Email', EMAIL, email, 'One address', 'email address, e mail, e mail address'),
    entry('Phone', TEXT, phone, 'With its leading zero', 'phone number, telephone, telephone number, ph, tel, contact phone'),
    ...(country ? [entry('Country', kinds.COUNTRY, country, 'A two-letter code, or its name in English', 'country code, country of residence, tax residence')] : []),
  ];
}

// biome-ignore format: a row for each column
const ACCOUNT = [
  entry('Account number', TEXT, 'externalID', "Your own identifier for the investor's account", 'account, account id, account identifier, account code, acct, acct number, acc number, ac number, csn, matter, matter number'),
  ...person('primaryName', 'primaryIRD', 'primaryDateOfBirth', 'primaryAddress', 'primaryEmail', 'primaryPhone', 'primaryCountry'),
];

const gross = (title: string, names: string): TableColumn =>
  income(title, MONEY, 'grossAmount', 'Dollars, before tax', `gross, gross income, gross payment, ${names}`);
const tax = (title: string, names: string): TableColumn =>
  income(title, MONEY, 'deductedAmount', 'Dollars of tax deducted', `tax, withholding tax, deducted, ${names}`);

function rate(form: TableForm, names: string): TableColumn {
  const legal = Object.values(FORMS[form].lines?.rates ?? {}).flat();
  const choices = [...new Set([0, ...legal])].sort((a, b) => a - b).map(String);
  const all = `tax rate, withholding rate, withholding tax rate, ${names}`;
  return { ...income('Rate', PERCENTAGE, 'rate', 'The rate of tax, as a percentage: 17.5 or 17.5%', all), choices };
}

function incomeType(words: Record<string, [string, ...string[]]>): TableColumn {
  const choices = Object.values(words).map(([first]) => first);
  const help = `One of: ${choices.join(', ')}; or IR's code`;
  return { ...income('Income type', kinds.named(words), 'incomeType', help, 'type of income, payment type'), choices };
}

const RWT = tax('RWT', 'resident withholding tax');
const GROSS_INTEREST = gross('Gross interest', 'interest gross, interest before tax');
const PAID = 'date paid, paid on, pay date, date of payment';
// biome-ignore format: a row for each column
const [IMPUTATION, RATIO, UNSENT_PAYMENT_DATE] = [
  income('Imputation credits', MONEY, 'imputationCredits', 'Dollars', 'imputation credit, imputation, imp credits, ic, ics'),
  income('Credit ratio', PERCENTAGE, 'creditRatio', 'Credits as a percentage of the gross amount', 'imputation ratio'),
  entry('Payment date', kinds.UNSENT_DATE, 'paymentDate', 'Not sent, but compared with the period', PAID, 'notes'),
];

// biome-ignore format: a row for each column
const dividend = (australian: string): TableColumn[] => [
  IMPUTATION,
  RATIO,
  entry('Shares', kinds.SHARES, 'numberShares', 'How many the investor holds', 'number of shares, shares held, shareholding, holding'),
  entry('Payment date', DAY, 'paymentDate', 'When the dividend was paid', PAID),
  entry('Declared date', DAY, 'dividendDeclaredDate', "The dividend's record date, or else when it was declared", 'date declared, declared, declaration date, record date'),
  entry('Bonus issue', YES_OR_NO, 'bonusIssue', 'Yes if the dividend is a bonus issue'),
  income('Exchange rate', kinds.EXCHANGE, 'australianExchangeRate', 'For an Australian dividend only', 'aud exchange rate'),
  income('Australian dividend', YES_OR_NO, australian, 'If blank, yes where there is an exchange rate other than 1'),
];

const CERTIFICATE_NAMES: Record<string, string> = {
  grossAmount:
    'gross, gross income, taxable income, total income or loss, total income loss, taxable income loss, attributed income',
  deductedAmount: 'tax, pie tax, net tax, deducted',
  totalTaxCredits: 'tax credits',
};

const CERTIFICATE_AMOUNTS = CERTIFICATE.columns
  .filter(({ kind, field }) => kind.isMoney && field !== 'unitsAtYearEnd')
  .map(({ title, field }) =>
    income(title.charAt(0).toUpperCase() + title.slice(1), MONEY, field, 'Dollars', CERTIFICATE_NAMES[field]),
  );

/** In the template's order. */
// biome-ignore format: a row for each column
export const COLUMNS: Readonly<Record<TableForm, readonly TableColumn[]>> = {
  IPS: [...ACCOUNT, GROSS_INTEREST, RWT, rate('IPS', 'rwt rate'), UNSENT_PAYMENT_DATE],
  AIL: [
    ...ACCOUNT,
    GROSS_INTEREST,
    income('Zero-rated interest', MONEY, 'interestZeroRated', 'Dollars of the gross amount that bear no levy', 'zero rated'),
    income('Levy', MONEY, 'deductedAilAmount', 'Dollars; if blank, 2% of the rest', 'ail, approved issuer levy, tax, deducted'),
    entry('Levy rate', PERCENTAGE, 'rate', 'Not sent. 0, with no levy, makes all the interest zero-rated', 'ail rate', 'notes'),
    UNSENT_PAYMENT_DATE,
  ],
  DWT: [
    ...ACCOUNT,
    gross('Gross dividend', 'gross dividends, dividend gross'),
    tax('RWT', 'resident withholding tax, dwt, dividend withholding tax'),
    rate('DWT', 'rwt rate, dwt rate'),
    ...dividend('australianDividendsPaid'),
  ],
  RWT: [
    ...ACCOUNT,
    incomeType({ DIVINT: ['Dividend treated as interest', 'dividend'], MAORI: ['Māori authority distribution', 'distribution'] }),
    gross('Gross amount', 'gross dividend, gross distribution'),
    RWT,
    rate('RWT', 'rwt rate'),
    IMPUTATION,
    income('Māori authority credits', MONEY, 'maoriAuthorityCredits', 'Dollars', 'maori authority credit, ma credits, mac, macs'),
    RATIO,
    UNSENT_PAYMENT_DATE,
  ],
  NRT: [
    ...ACCOUNT,
    incomeType({ NRINT: ['Interest'], NRDIV: ['Dividend', 'dividends'], ROYALT: ['Royalty', 'royalties'], COPYRT: ['Copyright royalty', 'copyright', 'copyright royalties'] }),
    gross('Gross amount', 'gross interest, gross dividend, gross royalty, gross royalties'),
    tax('NRWT', 'nrt, non resident withholding tax'),
    rate('NRT', 'nrwt rate'),
    ...dividend('australianDividend'),
  ],
  'PIE-CER': [
    entry('Certificate number', TEXT, 'investorCertID', 'Your own identifier for the certificate', 'certificate, certificate id, certificate identifier, cert id, cert number'),
    ...person('investorName', 'investorIRD', 'investorDOB', 'contactAddress', 'investorEmail', 'investorPhone', 'country'),
    { ...income('PIR', PERCENTAGE, 'rate', 'The prescribed investor rate; 90 or 99.99 for a notified foreign investor, with or without a treaty', 'prescribed investor rate, tax rate, pir rate'), required: true, choices: [...PRESCRIBED_INVESTOR_RATES, '90', '99.99'] },
    income('Rate changed', YES_OR_NO, 'rateChanged', 'Yes if it changed during the year', 'pir changed'),
    ...CERTIFICATE_AMOUNTS,
    income('Units held', kinds.UNITS, 'unitsAtYearEnd', "At the year's end", 'units'),
    entry('Home tax number', TEXT, 'homeCountryTaxFilerNumber', "A foreign investor's, or the word Declaration", 'foreign tax number'),
    entry('Certificate period end', DAY, 'certPeriodEndDate', "If it is not the year's end"),
  ],
};

export const REFERENCE = entry('Line reference', TEXT, 'referenceId', 'Best left out: one is made from the account');

export function holderColumns(form: FormName): TableColumn[] {
  return person(
    'name',
    'irdNumber',
    'dateOfBirth',
    'address',
    'email',
    'phone',
    form === 'PIE-CER' ? 'country' : undefined,
  );
}

/** The columns that a table of the form may have, but for its joint holders'. */
export function columnsOf(form: TableForm): TableColumn[] {
  return [...COLUMNS[form], REFERENCE, ...RETURN_KEY_COLUMNS.slice(1)];
}

/** Refuses what is a field of no form's table. */
export function checkFieldName(field: string, use: 'column' | 'value'): void {
  const fields = new Set(Object.values(COLUMNS).flatMap((columns) => columns.map((each) => each.field)));
  if (use === 'column') {
    for (const name of [IGNORE, REFERENCE.field, 'identifier', 'periodEndDate']) fields.add(name);
    const [, index = 0] = HOLDER_FIELD.exec(field) ?? [];
    for (const each of holderColumns('PIE-CER')) fields.add(`accountHolders[${index}].${each.field}`);
  }
  if (fields.has(field)) return;
  const nearest = nearestName(field, fields);
  const mend = nearest ? `Did you mean ${nearest}?` : "The notes in a form's template list its fields.";
  throw new ConfigurationError('INVALID_OPTION', `"${field.slice(0, 64)}" is not a field of a plain table. ${mend}`);
}

import { isZero } from '../../contract/decimal.js';
import {
  CENTS,
  CODE,
  COUNT,
  DATE,
  EMAIL,
  EXCHANGE_RATE,
  flag,
  IRD_NUMBER,
  oneOf,
  PERCENT,
  TEXT,
  UNSENT_TEXT,
} from './cells.js';
import { type Column, column, type Fields, type FormLayout, note, type RowLayout, type Warn } from './layout.js';
import { atMost, required } from './upload-rules.js';

const LONG_TEXT = { upload: atMost(255) };
const REQUIRED = { required: true };
const LEVY_RATE = '2';
/** The exchange rates that mean "not an Australian dividend". IR's template uses 1. */
const NO_EXCHANGE: readonly unknown[] = [undefined, '0', '1'];

export const isNothing = (value: unknown): boolean => value === undefined || (value !== '' && isZero(String(value)));

function header(indicator: string): RowLayout {
  const columns = [
    note("payer's IRD number", IRD_NUMBER, 'identifier'),
    note('period end', DATE, 'periodEndDate'),
    note('contact name', UNSENT_TEXT, 'contactName'),
    note('contact phone', UNSENT_TEXT, 'contactPhone'),
    note('total deducted', CENTS, 'deducted', { upload: required }),
    note('total gross', CENTS, 'gross', { upload: required }),
    note('mode', oneOf('O', 'A', 'R'), 'mode', REQUIRED),
    note('version', oneOf('0001'), 'version', REQUIRED),
  ];
  return { indicator, columns, fewestFields: 9, sources: { amendment: 'mode' } };
}

function holder(indicator: string): RowLayout {
  const columns = [
    column('name', TEXT, 'name', LONG_TEXT),
    column('IRD number', IRD_NUMBER, 'irdNumber'),
    column('date of birth', DATE, 'dateOfBirth'),
    column('address', TEXT, 'address', LONG_TEXT),
    column('email', EMAIL, 'email'),
    column('phone', TEXT, 'phone'),
  ];
  return { indicator, columns, fewestFields: 2 };
}

const INVESTOR = [
  column('account identifier', TEXT, 'externalID', LONG_TEXT),
  column('name', TEXT, 'primaryName', LONG_TEXT),
  column('IRD number', IRD_NUMBER, 'primaryIRD'),
  column('date of birth', DATE, 'primaryDateOfBirth'),
  column('address', TEXT, 'primaryAddress', LONG_TEXT),
  column('email', EMAIL, 'primaryEmail'),
  column('phone', TEXT, 'primaryPhone'),
];

const JOINT = [note('joint account', flag('T', 'F'), 'isJoint'), note('number of holders', COUNT, 'holderCount')];

function income(into: number, name: string): Column[] {
  return [
    column(`gross ${name}`, CENTS, 'grossAmount', { into }),
    column(`tax on ${name}`, CENTS, 'deductedAmount', { into }),
    column(`rate on ${name}`, PERCENT, 'rate', { into }),
  ];
}

const imputation = (into: number): Column => column('imputation credits', CENTS, 'imputationCredits', { into });
const creditRatio = (into: number): Column => column('credit ratio', PERCENT, 'creditRatio', { into });

function dividend(into: number): Column[] {
  const exchangeRate = column('exchange rate', EXCHANGE_RATE, 'australianExchangeRate', { into });
  return [...income(into, 'dividend'), imputation(into), creditRatio(into), exchangeRate];
}

const DIVIDEND_DETAILS = [
  column('shares', COUNT, 'numberShares'),
  column('payment date', DATE, 'paymentDate'),
  column('declared date', DATE, 'dividendDeclaredDate'),
  column('bonus issue', flag('T', 'F', ''), 'bonusIssue'),
];

export function readDividend(fields: Fields, paid: Fields | undefined, australianFlag: string): void {
  if (fields.numberShares === '0') fields.numberShares = undefined;
  if (!paid) {
    if (fields.bonusIssue === false) fields.bonusIssue = undefined;
    return;
  }
  paid[australianFlag] = !NO_EXCHANGE.includes(paid.australianExchangeRate);
  if (!paid[australianFlag]) paid.australianExchangeRate = undefined;
}

/** An exchange rate marks a dividend as Australian, so one that is not must go without. */
function writeDividend(paid: Fields | undefined, australianFlag: string): void {
  if (paid?.[australianFlag] === false) paid.australianExchangeRate = undefined;
}

/** Drops each group of columns that holds no money. A row with none at all keeps its likeliest group. */
function dropEmptyIncomes(
  incomes: (Fields | undefined)[],
  columns: readonly Column[],
  warn: Warn,
  likeliest?: number,
): void {
  const isFilled = ({ into, field }: Column): boolean => typeof into === 'number' && !isNothing(incomes[into]?.[field]);
  const filled = columns.filter(isFilled);
  const kept = filled.filter(({ kind }) => kind.isMoney).map(({ into }) => into);
  if (kept.length === 0) kept.push(likeliest ?? filled.find(({ field }) => field === 'rate')?.into ?? 0);
  for (const { into, field, title, kind } of filled) {
    if (kept.includes(into) || (kind === EXCHANGE_RATE && incomes[into as number]?.[field] === '1')) continue;
    warn(
      field,
      into,
      `The ${title} is ignored, because that type of income has no amounts`,
      'Write 0, or add the amounts.',
    );
  }
  for (const index of incomes.keys()) if (!kept.includes(index)) incomes[index] = undefined;
}

const IPS_LINE: RowLayout = {
  indicator: 'RWTP',
  columns: [...INVESTOR, ...JOINT, ...income(0, 'interest')],
  fewestFields: 13,
  incomeTypes: [undefined],
};

export const AIL_LINE: RowLayout = {
  indicator: 'AILP',
  columns: [
    ...INVESTOR,
    ...JOINT,
    column('gross interest', CENTS, 'grossAmount', { into: 0 }),
    column('levy', CENTS, 'deductedAilAmount', { into: 0, ...REQUIRED }),
    note('levy rate', PERCENT, 'rate'),
  ],
  fewestFields: 13,
  incomeTypes: [undefined],
  sources: { interestZeroRated: 'grossAmount' },
  afterRead({ notes, incomes: [paid = {}] }, warn) {
    const isZeroRated = isNothing(notes.rate) && isNothing(paid.deductedAilAmount) && !isNothing(paid.grossAmount);
    paid.interestZeroRated = isZeroRated ? paid.grossAmount : '0.00';
    if (!isZeroRated) return;
    const mend = 'Check that it is all zero-rated. A custodian that does not know the rate also writes 0.';
    warn('rate', 'notes', 'With a rate of 0 and no levy, all of the interest is reported as zero-rated', mend);
  },
  beforeWrite({ notes, incomes: [paid = {}] }) {
    notes.rate = isNothing(paid.interestZeroRated) || !isNothing(paid.deductedAilAmount) ? LEVY_RATE : '0';
  },
};

const DWT_LINE: RowLayout = {
  indicator: 'DWTP',
  columns: [...INVESTOR, ...JOINT, ...dividend(0), ...DIVIDEND_DETAILS],
  fewestFields: 19,
  incomeTypes: [undefined],
  afterRead: ({ fields, incomes }) => readDividend(fields, incomes[0], 'australianDividendsPaid'),
  beforeWrite: ({ incomes }) => writeDividend(incomes[0], 'australianDividendsPaid'),
};

const RWT_LINE: RowLayout = {
  indicator: 'RWTP',
  columns: [
    ...INVESTOR,
    ...JOINT,
    ...income(0, 'dividend'),
    imputation(0),
    ...income(1, 'distribution'),
    column('Māori authority credits', CENTS, 'maoriAuthorityCredits', { into: 1 }),
    creditRatio(1),
  ],
  fewestFields: 19,
  incomeTypes: ['DIVINT', 'MAORI'],
  afterRead: ({ incomes }, warn) => dropEmptyIncomes(incomes, RWT_LINE.columns, warn),
};

const NRT_DIVIDEND = 1;

const NRT_LINE: RowLayout = {
  indicator: 'NRTP',
  columns: [
    ...INVESTOR,
    column('country', CODE, 'primaryCountry'),
    ...JOINT,
    ...income(0, 'interest'),
    ...dividend(NRT_DIVIDEND),
    ...income(2, 'copyright royalties'),
    ...income(3, 'other royalties'),
    ...DIVIDEND_DETAILS,
  ],
  fewestFields: 26,
  incomeTypes: ['NRINT', 'NRDIV', 'COPYRT', 'ROYALT'],
  afterRead({ fields, incomes }, warn) {
    dropEmptyIncomes(incomes, NRT_LINE.columns, warn, fields.paymentDate ? NRT_DIVIDEND : undefined);
    readDividend(fields, incomes[NRT_DIVIDEND], 'australianDividend');
  },
  beforeWrite({ fields, incomes }) {
    writeDividend(incomes[NRT_DIVIDEND], 'australianDividend');
    if (!incomes[NRT_DIVIDEND]) for (const { field } of DIVIDEND_DETAILS) fields[field] = undefined;
  },
};

/** Only IPS may leave the account's identifier blank. */
const nameOf = ({ externalID, primaryName }: Fields): string => String(externalID ?? primaryName);

export const WITHHOLDING_LAYOUTS: readonly FormLayout[] = [
  { form: 'IPS', header: header('RWTI'), line: IPS_LINE, holder: holder('RWTC'), nameOf },
  { form: 'AIL', header: header('AILI'), line: AIL_LINE, holder: holder('AILC'), nameOf },
  { form: 'DWT', header: header('DWTI'), line: DWT_LINE, holder: holder('DWTC'), nameOf },
  { form: 'RWT', header: header('RWTD'), line: RWT_LINE, holder: holder('RWTC'), nameOf },
  { form: 'NRT', header: header('NRWT'), line: NRT_LINE, holder: holder('NRTC'), nameOf },
];

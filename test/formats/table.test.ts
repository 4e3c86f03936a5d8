import { hash } from 'node:crypto';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import writeExcelFile from 'write-excel-file/node';
import { toDollars } from '../../src/returns/money.js';
import { at, check, example, like, read, rowsOf } from './support.js';

const naming = (form) => ({ form, identifier: '123752058', periodEndDate: '2026-02' });
const IPS = naming('IPS');
const HEADINGS = 'Account,Name,Email,Gross interest,RWT';
const MERE = 'A1,Mere Tane,mere@example.com';
const OLIVER = 'A2,Oliver Chen,oli@example.com';
const table = (...rows) => `${rows.join('\r\n')}\r\n`;
const TWO = table(HEADINGS, `${MERE},1200.50,396.17`, `${OLIVER},100,33`);

const linesOf = async (content, options) => (await read(content, { ...IPS, strict: true, ...options }))[0].lineItems;
const problemsOf = async (content, options) => (await check(content, { ...IPS, ...options })).problems;
const error = (row, column, message) => at(row, column, { severity: 'error', message });
const book = (sheets) => writeExcelFile(Object.entries(sheets).map(([sheet, data]) => ({ sheet, data }))).toBuffer();

describe('headings', () => {
  const fieldsOf = async (headings, form) => {
    const { tables } = await check(table(`Gross,Tax,${headings}`), naming(form));
    return tables[0].columns.slice(2).map(({ field }) => field);
  };

  test.each([
    [
      'IPS',
      "INVESTOR'S NAME,I.R.D. #,D.O.B.,A/C No.,E-mail",
      'primaryName primaryIRD primaryDateOfBirth externalID primaryEmail',
    ],
    ['IPS', 'RWT %,Client code,primaryPhone,date_of_birth', 'rate externalID primaryPhone primaryDateOfBirth'],
    ['IPS', 'Interest rate,Net interest,Bank account,Joint,Amount,Balance', '- - - - - -'],
    ['IPS', 'Holder 2 name,Joint holder 2 IRD No', 'accountHolders[0].name accountHolders[1].irdNumber'],
    [
      'DWT',
      'Imputation credits ($),No. of shares,Record date,Dividend rate',
      'imputationCredits numberShares dividendDeclaredDate -',
    ],
    ['RWT', 'Maori Authority Credits,Income type', 'maoriAuthorityCredits incomeType'],
    ['PIE-CER', 'Investor,PIR (%),Units,Cert No', 'investorName rate unitsAtYearEnd investorCertID'],
  ])('of %s: %s', async (form, headings, fields) => {
    expect((await fieldsOf(headings, form)).map((field) => field ?? '-').join(' ')).toBe(fields);
  });

  test.each([
    ['Account,Name,Email,Interest,RWT', 4, /ambiguous: it could be grossAmount, or a net amount/],
    [`${HEADINGS},Date`, 6, /ambiguous/],
    [`${HEADINGS},Tax`, 6, /"RWT" and "Tax" could each be deductedAmount/],
    [`${HEADINGS},Surname`, 6, /could each be primaryName/],
    [`${HEADINGS},NRWT`, 6, /an amount of NRT, which IPS does not have/],
    ['Account,Name,Email,Gross interest,W/H', undefined, /needs its RWT \(deductedAmount\)/],
    ['Account,Name,Post,Gross interest,RWT', undefined, /needs an address, an email address or a phone/],
  ])('%s is refused once, and never guessed', async (headings, column, message) => {
    expect(await problemsOf(table(headings, `${MERE},100,33`, `${OLIVER},100,33`))).toMatchObject([
      error(1, column, message),
    ]);
  });

  test('may be mapped, which goes before what is recognised', async () => {
    const csv = table('Account,Name,Email,Interest,RWT,Known as,Date', `${MERE},100,33,M Tane,Monday`);
    const columns = { interest: 'grossAmount', 'Known as': 'primaryName', Date: 'ignore', Absent: 'rate' };
    expect(await linesOf(csv, { columns })).toMatchObject([
      { primaryName: 'M Tane', incomeInformation: [{ grossAmount: '100.00' }] },
    ]);
    await expect(check(csv, { columns: { Interest: 'gross' } })).rejects.toThrow('Did you mean grossAmount?');
  });

  test('may not be mapped from cents', async () => {
    const csv = TWO.replace('Gross interest', 'Gross (cents)');
    expect(await problemsOf(csv, { columns: { 'Gross (cents)': 'grossAmount' } })).toMatchObject([error(1, 4, /unit/)]);
  });

  test('may split a name, an address and a phone number', async () => {
    const csv = table(
      'Surname,First name,Postcode,City,Address 1,Mobile,Phone,Gross,RWT,Account',
      'Tane,Mere,7010,Nelson,14 Rimu St,0215550142,,100,33,A1',
      'Chen,,,Dunedin,,0215550143,035550100,100,33,A2',
    );
    expect(await linesOf(csv)).toMatchObject([
      { primaryName: 'Mere Tane', primaryAddress: '14 Rimu St Nelson 7010', primaryPhone: '0215550142' },
      { primaryName: 'Chen', primaryAddress: 'Dunedin', primaryPhone: '035550100' },
    ]);
  });

  test('are cited by an error, which is thrown without the details', async () => {
    const csv = table(`${HEADINGS},IRD No`, '', `${MERE},100,33,136410133`);
    expect(await problemsOf(csv)).toMatchObject([{ code: 22, location: { row: 3, column: 6, field: 'IRD No' } }]);
    expect((await linesOf(csv).catch((thrown) => thrown)).message).not.toMatch(/136410133|Mere/);
  });
});

describe('values', () => {
  const grossOf = async (text, other = '1.00') => {
    const csv = table('Account;Name;Email;Gross;RWT', `A;M;m@example.com;${text};0`, `B;O;o@example.com;${other};0`);
    const { ok, problems } = await check(csv, IPS);
    return ok ? (await linesOf(csv))[0].incomeInformation[0].grossAmount : problems[0].message;
  };

  test.each([
    ['$1,200.50', '1200.50'],
    ['1.200,50', '1200.50'],
    ['1 200,5', '1200.50'],
    ['1200', '1200.00'],
    ['1,200', '1200.00'],
    ['($5.00)', '-5.00'],
    ['$-5', '-5.00'],
    ['NZD 5', '5.00'],
    ['$ -', '0.00'],
  ])('%s is %s', async (text, dollars) => {
    expect(await grossOf(text)).toBe(dollars);
  });

  test.each([
    ['1.234', '1.00', /three decimal places/],
    ['1,234', '1,50', /does not show which/],
    ['1,234', '7', /does not show which/],
    ['353.3772', '1', /more than two decimal places/],
    ['US$5', '1', /another currency/],
    ['5%', '1', /not a number/],
  ])('%s beside %s is refused', async (text, other, message) => {
    expect(await grossOf(text, other)).toMatch(message);
  });

  test('any amount, in any spelling, is read to the cent', async () => {
    const locales = fc.constantFrom('en-NZ', 'de-DE', 'fr-FR');
    const property = fc.asyncProperty(
      fc.bigInt(-(10n ** 12n), 10n ** 12n),
      locales,
      fc.boolean(),
      async (cents, locale, useGrouping) => {
        const text = (Number(cents) / 100).toLocaleString(locale, { minimumFractionDigits: 2, useGrouping });
        expect(await grossOf(text)).toBe(toDollars(cents));
      },
    );
    await fc.assert(property, { seed: 3, numRuns: 60 });
  });

  test('a rate of 0.33 stays 0.33%, with a warning', async () => {
    const csv = table(`${HEADINGS},Rate`, `${MERE},100,33,0.33`);
    expect(await problemsOf(csv)).toMatchObject([at(2, 6, { severity: 'warning', mend: /If 33% is meant/ })]);
    expect((await linesOf(csv, { strict: false }))[0].incomeInformation[0].rate).toBe('0.33');
  });

  test('dates are day first, with a warning unless the file shows it', async () => {
    const born = (second) => table(`${HEADINGS},DOB`, `${MERE},100,33,3/04/1971`, `${OLIVER},100,33,${second}`);
    expect((await linesOf(born('30/09/1988')))[0].primaryDateOfBirth).toBe('1971-04-03');
    expect(await problemsOf(born('1/09/1988'))).toMatchObject([
      at(2, 6, { severity: 'warning', message: /day first/ }),
    ]);
    expect((await problemsOf(born('9/30/1988')))[0]).toMatchObject(error(3, 6, /month before its day/));
  });

  test("a payment date in another month is warned of, though the form's lines have none", async () => {
    const csv = table(`${HEADINGS},Date paid`, `${MERE},100,33,31/01/2026`, `${OLIVER},100,33,monthly`);
    expect(await problemsOf(csv)).toMatchObject([at(2, 6, { severity: 'warning', message: /outside the period/ })]);
  });

  test("a workbook's cells are read by their formats, from the sheet that has a table", async () => {
    const cell = (value, format) => ({ value, type: Number, format });
    const data = [
      [...HEADINGS.split(','), 'Rate'],
      [...MERE.split(','), cell(1200.5, '"$"#,##0.00'), 210.09, cell(0.175, '0.0%')],
    ];
    expect(await linesOf(await book({ Notes: [['Name', 'What it is']], February: data }))).toMatchObject([
      { incomeInformation: [{ grossAmount: '1200.50', deductedAmount: '210.09', rate: '17.5' }] },
    ]);
    const upload = await book({ Working: data, Upload: rowsOf(example('ips.csv')) });
    expect(await read(upload)).toEqual(await read(example('ips.csv')));
  });
});

describe('rows', () => {
  test.each([
    ['titles and blank rows', `Interest, February\r\nName: Acme Ltd\r\nPeriod: 1 to 28 Feb\r\n\r\n${TWO},,,,\r\n`],
    ['totals', `${TWO}Grand total:,,,"$1,300.50",429.17`],
    ['totals beside a count', `${TWO}Total,2 investors,,1300.50,429.17`],
    ['totals with no label', `${TWO},,,1300.50,429.17`],
    ['totals first', TWO.replace('A1', 'Total,,,1300.50,\r\nA1')],
    ['subtotals', `${TWO.replace('A2', ',Nelson total,,1200.50,\r\nA2')}Subtotal,,,100,33\r\nTotal,,,1300.50,`],
    ['the headings again', TWO.replace('A2', `${HEADINGS}\r\nA2`)],
    ['rows of zeros', `${TWO},,,0.00,0.00\r\n`],
    ['semicolons and decimal commas', TWO.replaceAll(',', ';').replace(/\.(?=\d)/g, ',')],
    ['tabs, in UTF-16', iconv.encode(`\uFEFF${TWO.replaceAll(',', '\t')}`, 'utf-16le')],
    ['an empty first column', TWO.replace(/^(?=\w)/gm, ',')],
    ['a separator after each line', TWO.replace(',100,', ',100.00,').replace(/(?<=\d)\r/g, ',\r')],
  ])('with %s, the lines are the same', async (_name, csv) => {
    expect(await linesOf(csv)).toEqual(await linesOf(TWO));
  });

  test('a total that differs is a warning in a check, and stops a read', async () => {
    const csv = `${TWO}Total,,,1400.50,429.17`;
    expect(await problemsOf(csv)).toMatchObject([at(4, 4, { severity: 'warning', message: /sum to 1300.50/ })]);
    await expect(read(csv, IPS)).rejects.toThrow('sum to 1300.50');
    expect(await read(csv, { ...IPS, ignoreHeaderTotals: true })).toEqual(await read(TWO, IPS));
  });

  test.each([
    ['amounts with no name', `${TWO},,,50,`, error(4, 4, /no name/)],
    [
      'a company called Total Energy',
      `${TWO},Total Energy Ltd,,1300.50,429.17`,
      error(4, undefined, /sum of the lines/),
    ],
    ['a line above the headings', `${MERE},50,16.50\r\n${TWO}`, error(1, undefined, /above the headings/)],
    ['an unquoted thousands separator', TWO.replace('1200', '1,200'), error(2, undefined, /6 fields/)],
    [
      'one before a blank last column',
      table(`${HEADINGS},Notes`, `${MERE},1,200.50,396.17,`),
      error(2, undefined, /7 fields/),
    ],
    ['a last row that is cut off', TWO.slice(0, -6), error(3, undefined, /4 fields/)],
    [
      'a stray quotation mark',
      TWO.replace('Mere', '"Mere').replace('Chen', 'Chen"'),
      error(2, undefined, /stray quotation/),
    ],
    ['a row with another separator', `${TWO}A3;Jo;jo@example.com;50;16.50`, error(4, undefined, /1 fields/)],
    [
      'a yes for a joint holder',
      table(`${HEADINGS},Joint holder`, `${MERE},100,33,Yes`),
      error(2, 6, /yes, no or a number/),
    ],
    ['no lines', table(HEADINGS), error(1, undefined, /no lines/)],
  ])('%s is refused, and never dropped', async (_name, csv, problem) => {
    expect((await problemsOf(csv))[0]).toMatchObject({ severity: 'error', ...problem });
  });

  test('a footnote is passed over, with a warning', async () => {
    expect(await problemsOf(`${TWO}Prepared by Ana`)).toMatchObject([at(4, undefined, { severity: 'warning' })]);
  });
});

describe('what is given once', () => {
  const REGISTER = table(
    'Name,Email,Shares,Gross dividend,Imputation credits,RWT',
    'Mere Tane,mere@example.com,"1,000",100,28,5',
  );

  test('is named where it is lacking, and the rest is still read', async () => {
    const { problems, returns } = await check(REGISTER);
    const lacks = [
      /those of DWT.*--form/,
      /--identifier/,
      /--period/,
      /externalID/,
      /--set paymentDate/,
      /--set dividendDeclaredDate/,
    ];
    expect(problems.map(({ message, mend }) => `${message} ${mend}`)).toEqual(
      lacks.map((each) => expect.stringMatching(each)),
    );
    expect(returns).toMatchObject([{ lineCount: 1, totals: { grossAmount: '100.00' } }]);
  });

  test('may stand above the headings, and must agree with the options', async () => {
    const csv = `Form: dwt\r\nIRD number,123-752-058,Month,Feb 2026\r\nPayment date:,20/02/2026\r\n${REGISTER}`;
    const values = { dividendDeclaredDate: '5 Feb 2026', externalID: 'S1' };
    expect(await read(csv, { values })).toMatchObject([
      { form: 'DWT', periodEndDate: '2026-02-28', lineItems: [{ paymentDate: '2026-02-20', numberShares: '1000' }] },
    ]);
    const refusalOf = async (options) => (await check(csv, { values, ...options })).problems;
    expect(await refusalOf({ periodEndDate: '2026-03' })).toMatchObject([like({ message: /--period says/ })]);
    expect(await refusalOf({ values: { ...values, paymentDate: '2026-02-21' } })).toMatchObject([
      error(3, undefined, /twice/),
    ]);
    expect(await refusalOf({ values: { ...values, dividendDeclaredDate: 'soon' } })).toMatchObject([
      like({ message: /not a date/ }),
    ]);
  });

  test.each(['2026-01-20', '2025-11-20', '2016-02-20'])('a payment on %s is warned of once', async (paymentDate) => {
    const values = { paymentDate, dividendDeclaredDate: '2016-02-05', externalID: 'S1' };
    expect(await problemsOf(REGISTER, { form: 'DWT', values })).toMatchObject([like({ message: /the period$/ })]);
  });

  test("reaches only a non-resident's dividends", async () => {
    const csv = table(
      'NRWT,Account,Name,Email,Country,Income type,Gross,Shares',
      `10,${MERE},Australia,interest,100,`,
      `15,${OLIVER},uk,Dividend,100,7`,
    );
    const values = { paymentDate: '2026-02-20', dividendDeclaredDate: '2026-02-05' };
    const [interest, dividend] = await linesOf(csv, { form: 'NRT', values });
    expect([interest.primaryCountry, interest.paymentDate, interest.incomeInformation[0].incomeType]).toEqual([
      'AU',
      undefined,
      'NRINT',
    ]);
    expect(dividend).toMatchObject({ primaryCountry: 'GB', ...values });
  });

  test('may be the income type that the heading shows', async () => {
    const [line] = await linesOf(TWO.replace('RWT', 'NRWT'), { form: 'NRT' });
    expect(line.incomeInformation[0].incomeType).toBe('NRINT');
  });

  test('may have columns instead, which part the rows into returns', async () => {
    const csv = table(
      `${HEADINGS},Period end`,
      `${MERE},1,0,Jan 2026`,
      `${MERE},2,0,28/02/2026`,
      `${OLIVER},3,0,2026-01-31`,
    );
    const { problems, returns } = await check(csv, { form: 'IPS', identifier: '123752058IPS001' });
    expect(problems).toEqual([]);
    expect(returns.map(({ periodEndDate, totals }) => `${periodEndDate} ${totals.grossAmount}`)).toEqual([
      '2026-01-31 4.00',
      '2026-02-28 2.00',
    ]);
  });
});

test("a line is the same, reference and all, as from myIR's layout", async () => {
  const myir = table(
    'AILI,123752058,20260228,,,200,30000,O,0001',
    'AILP,A1,Mere Tane,044102374,,,mere@example.com,,T,2,10000,200,200',
    'AILC,Jo Tane,,19800102',
    'AILP,A1,Mere Tane,044102374,,,mere@example.com,,F,1,20000,0,0',
  );
  const csv = table(
    'Account,Name,Email,IRD,Gross,Levy,Rate,Joint holder,Joint holder DOB',
    `${MERE},44102374,100,,2%,Jo Tane,2 Jan 1980`,
    `${MERE},44102374,200,0,0,,`,
  );
  expect(await read(csv, naming('AIL'))).toEqual(await read(myir));
});

test.each([99, 100, 101, 499, 500, 1203])(
  'each of %i rows reaches its own return, in order, with a reference that counts the uses of its account',
  async (count) => {
    const periods = ['2026-01', '2026-02'];
    const rows = Array.from({ length: count }, (_, index) => ({
      period: periods[Number(index % 3 === 1)],
      account: `A${index % 7}`,
      gross: `${index + 1}.00`,
    }));
    const csv = table(
      `Period end date,${HEADINGS}`,
      ...rows.map(({ period, account, gross }) => `${period},${account},Mere Tane,mere@example.com,${gross},0`),
    );
    const expected = periods.map((period) => {
      const uses = {};
      return rows
        .filter((row) => row.period === period)
        .map(({ account, gross }) => {
          uses[account] = (uses[account] ?? 0) + 1;
          const first = hash('sha256', `line\n${account}`);
          return [(uses[account] === 1 ? first : hash('sha256', `${first}\n${uses[account]}`)).slice(0, 20), gross];
        });
    });
    const returns = await read(csv, { form: 'IPS', identifier: '123752058' });
    const summarise = ({ referenceId, incomeInformation }) => [referenceId, incomeInformation[0].grossAmount];
    expect(returns.map(({ lineItems }) => lineItems.map(summarise))).toEqual(expected);
  },
);

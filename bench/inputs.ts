import { createWriteStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import type { TaxReturn } from '../src/index.js';
import { encodeFileRequest, prepareReturn } from './built.js';

export const SOFTWARE = { provider: 'Example Software', platform: 'ExampleLedger', release: '1.0' };

const MULTI_FILER = '123752058';
const IRD_NUMBERS = ['044102374', '061209816', '088034120', '073488907'];

/** Every line has an account, a name, an IRD number, a date of birth, an address, an email address and one income. */
function investor(index: number): Record<'account' | 'name' | 'irdNumber' | 'address' | 'email', string> {
  return {
    account: `12-3456-${String(index).padStart(7, '0')}-00`,
    name: `Investor Number ${index}`,
    irdNumber: IRD_NUMBERS[index % IRD_NUMBERS.length] as string,
    address: `${index % 900} Example Street Nelson 7010`,
    email: `investor${index}@example.com`,
  };
}

export function interestReturn(lineCount: number): TaxReturn<'IPS'> {
  const lineItems = Array.from({ length: lineCount }, (_, index) => {
    const { account, name, irdNumber, address, email } = investor(index);
    return {
      referenceId: `R${index}`,
      externalID: account,
      primaryIRD: irdNumber,
      primaryName: name,
      primaryDateOfBirth: '1971-04-12',
      primaryAddress: address,
      primaryEmail: email,
      incomeInformation: [{ grossAmount: `${1000 + index}.84`, deductedAmount: '353.38', rate: '33' }],
    };
  });
  return { form: 'IPS', identifier: MULTI_FILER, periodEndDate: '2026-02-28', lineItems };
}

export function fileRequest(taxReturn: TaxReturn): string {
  return encodeFileRequest(prepareReturn(taxReturn).taxReturn, SOFTWARE);
}

/** A thousand lines at a time. */
function writeRows(
  path: string,
  top: string,
  lineCount: number,
  row: (index: number) => string,
  bottom = '',
): Promise<void> {
  function* blocks(): Generator<string> {
    yield top;
    for (let start = 0; start < lineCount; start += 1000) {
      yield Array.from({ length: Math.min(1000, lineCount - start) }, (_, index) => row(start + index)).join('');
    }
    yield bottom;
  }
  return pipeline(blocks(), createWriteStream(path));
}

/** The same payments as `writeInterestCsv`, as a spreadsheet saves them. */
export function writeInterestTable(path: string, lineCount: number): Promise<void> {
  const headings = 'Account number,Name,IRD No,Date of birth,Address,Email,Gross interest,RWT,Rate';
  const row = (index: number): string => {
    const { account, name, irdNumber, address, email } = investor(index);
    return `${account},${name},${Number(irdNumber)},23/04/1971,${address},${email},"$1,070.84",$353.38,33%\r\n`;
  };
  const totals = `Total,,,,,,${((107_084 * lineCount) / 100).toFixed(2)},,\r\n`;
  return writeRows(
    path,
    `Form,IPS\r\nPayer,${MULTI_FILER}\r\nPeriod,2026-02\r\n${headings}\r\n`,
    lineCount,
    row,
    totals,
  );
}

/** Writes a myIR CSV of interest. */
export function writeInterestCsv(path: string, lineCount: number): Promise<void> {
  const [grossCents, deductedCents] = [107_084, 35_338];
  const row = (index: number): string => {
    const { account, name, irdNumber, address, email } = investor(index);
    return `RWTP,${account},${name},${irdNumber},19710412,${address},${email},,F,1,${grossCents},${deductedCents},3300\r\n`;
  };
  const totals = `${deductedCents * lineCount},${grossCents * lineCount}`;
  return writeRows(path, `RWTI,${MULTI_FILER},20260228,Accounts Team,035550100,${totals},O,0001\r\n`, lineCount, row);
}

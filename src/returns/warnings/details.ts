import type { LineContext, LineItem } from '../forms/form.js';

/** Text that an export or a spreadsheet has spoiled. */

type Details = Partial<Record<string, unknown>>;

const PHONES = ['primaryPhone', 'investorPhone', 'phone'];
const LINE_TEXTS = {
  account: ['externalID', 'primaryName', 'primaryAddress', 'primaryPhone'],
  certificate: ['investorCertID', 'investorName', 'contactAddress', 'investorPhone', 'homeCountryTaxFilerNumber'],
};
const HOLDER_TEXTS = ['name', 'address', 'phone'];

/** Nan is a name, so only a program's spellings of it count. */
const PLACEHOLDER = /^(?:[(<[]?(?:null|none|blank|undefined)[)>\]]?|\\N|n\/a|\[object Object\])$/i;
const NOT_A_NUMBER = ['NaN', 'nan'];
const LONGEST_PLACEHOLDER = 15;

/** New Zealand numbers, less their first digit. */
const MOBILE = /^2[1-9]\d{6,8}$/;
const LANDLINE = /^[34679]\d{7}$/;

function warnOfTexts(details: Details, fields: string[], prefix: string, isLocal: boolean, context: LineContext): void {
  for (const field of fields) {
    const text = details[field];
    if (typeof text !== 'string' || text.length > LONGEST_PLACEHOLDER) continue;
    if (PLACEHOLDER.test(text) || NOT_A_NUMBER.includes(text)) {
      const message = `${field} is a database's word for no value, such as NULL`;
      context.warn(prefix + field, message, 'Give the real value, or none. It is sent as it stands.');
      // IR's own sample gives a joint holder's landline without its zero.
    } else if (isLocal && PHONES.includes(field) && (MOBILE.test(text) || (!prefix && LANDLINE.test(text)))) {
      const mend = 'Put it back. A spreadsheet drops it unless the column is Text.';
      context.warn(prefix + field, `${field} seems to have lost its leading zero`, mend);
    }
  }
}

export function warnOfDetails(line: LineItem, isForResidents: boolean, context: LineContext): void {
  const details = line as unknown as Details;
  const isLocal = isForResidents && (details.primaryCountry ?? details.country ?? 'NZ') === 'NZ';
  warnOfTexts(details, LINE_TEXTS['investorName' in line ? 'certificate' : 'account'], '', isLocal, context);
  line.accountHolders?.forEach((holder, index) => {
    warnOfTexts(holder as Details, HOLDER_TEXTS, `accountHolders[${index}].`, isLocal, context);
  });
}

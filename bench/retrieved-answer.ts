/** A RetrieveReturn answer in IR's spelling. It is written apart from the mock, which cannot then flatter the client. */

const SERVICE = 'https://services.ird.govt.nz/GWS/Returns/';
const TYPES = 'urn:www.ird.govt.nz/GWS:types/';

type Element = [name: string, content: string | Element[], attributes?: string];

const own = (fields: Record<string, string>): Element[] =>
  Object.entries(fields).map(([name, text]) => [`r:${name}`, text]);
const common = (fields: Record<string, string>): Element[] =>
  Object.entries(fields).map(([name, text]) => [`rc:${name}`, text, ` xmlns:rc="${TYPES}ReturnCommon.v2"`]);

/** As in IR's sample, a line has two joint holders and two incomes. One name in 50 has a macron; one in 100, an `&`. */
function line(index: number): Element {
  const address = `${index % 900} Example Street`;
  const holder = (name: string): Element => [
    'r:accountHolders',
    common({ irdNumber: '061209816', dateOfBirth: '1968-11-30', name: `${name} Holder ${index}`, address }),
  ];
  const income = (rate: string): Element => [
    'r:incomeInformation',
    common({ incomeType: 'NZINT', grossAmount: `${1000 + index}.84`, deductedAmount: '353.38', rate }),
  ];
  const fields = own({
    lineNumber: String(4_000_000_000 + index),
    referenceId: `R${index}`,
    externalID: String(index),
    primaryIRD: '044102374',
    primaryDateOfBirth: '1971-04-12',
    primaryName: `${index % 50 === 0 ? 'Tāne' : index % 100 === 1 ? 'A &amp; B' : 'Investor'} Number ${index}`,
    primaryPhone: '035550100',
    primaryEmail: `investor${index}@example.com`,
    primaryAddress: address,
  });
  return ['r:lineItems', [...fields, holder('Second'), holder('Third'), income('33'), income('10.5')]];
}

/** `margin` is a line end and the indent, or empty for compact XML. */
function write([name, content, attributes = '']: Element, margin: string): string {
  const inner =
    typeof content === 'string'
      ? content
      : content.map((child) => write(child, margin && `${margin}    `)).join('') + margin;
  return `${margin}<${name}${attributes}>${inner}</${name}>`;
}

export function retrievedAnswer(lineCount: number, layout: 'compact' | 'indented'): string {
  const lines = Array.from({ length: lineCount }, (_, index) => line(index));
  const body: Element = [
    'responseBody',
    [['r:formFields', [...own({ submissionKey: '1' }), ...lines]]],
    ` xmlns:r="${TYPES}ReturnIPS.v1" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"` +
      ' xsi:type="r:RetrieveReturnResponseBodyType"',
  ];
  const status: Element = ['statusMessage', [['statusCode', '0']], ` xmlns="${TYPES}Common.v2"`];
  const wrappers: [name: string, attributes?: string][] = [
    ['s:Envelope', ' xmlns:s="http://www.w3.org/2003/05/soap-envelope"'],
    ['s:Body'],
    ['RetrieveReturnResponse', ` xmlns="${SERVICE}"`],
    ['RetrieveReturnResult', ` xmlns:d4p1="${SERVICE}:types/RetrieveReturnResponse"`],
    ['d4p1:RetrieveReturnResponseWrapper'],
  ];
  const envelope = wrappers.reduceRight<Element>(
    (inner, [name, attributes]) => [name, [inner], attributes],
    ['retrieveReturnResponse', [status, body], ` xmlns="${TYPES}ReturnCommon.v2"`],
  );
  return write(envelope, layout === 'indented' ? '\n' : '').trimStart();
}

import { describe, expect, test } from 'vitest';
import { SCHEMAS } from '../../src/aeoi/generated/schemas.js';
import { readSchema } from '../../tools/generate-aeoi/read-schema.js';
import { CRS, CRS_2, codesIn, edit, FATCA, FATCA_2, FATCA_NIL, problemsIn, whole } from './disclosures.js';
import { EDGE_VALUES, mutationsOf } from './mutations.js';
import { compareVerdicts, libxml2For } from './verdicts.js';

describe.each([
  ['crs-2.0', CRS_2],
  ['crs-3.0', CRS],
  ['fatca-2.0', FATCA_2],
  ['fatca-2.0.1', FATCA],
])('%s', (name, xml) => {
  test('the committed tables are the model of our schema', () => {
    expect(SCHEMAS[name]).toEqual(readSchema(`xsd/aeoi/${name}.xsd`));
  });

  test("the verdict on a changed file is libxml2's", async () => {
    const files = mutationsOf(xml, { seed: 9, numRuns: 400 });
    const { disagreements, valid } = await compareVerdicts(xml, files, libxml2For(`xsd/aeoi/${name}.xsd`));
    expect(disagreements).toEqual([]);
    expect(valid).toBeGreaterThan(20);
    expect(valid).toBeLessThan(380);
  });
});

const JOINT = edit(CRS, '</AccountType>', '$&<JointAccount><Number>2</Number></JointAccount>');

test.each([
  ...['Contact', 'MessageRefId', 'ReceivingCountry', 'BirthDate', 'Timestamp', 'AccountBalance', 'Number'].map(
    (name) => [name, 'crs-3.0', JOINT, new RegExp(`(?<=<${name}\\b[^>]*>)[^<]*`)],
  ),
  ['ClosedAccount', 'crs-3.0', CRS, /(?<=ClosedAccount=")true/],
  ['legalAddressType', 'crs-3.0', edit(CRS, '<Address', '$& legalAddressType="%"'), '%'],
  ['NoAccountToReport', 'fatca-2.0.1', FATCA_NIL, 'yes'],
])("the verdict on each edge value in %s is libxml2's", async (_, name, xml, place) => {
  const files = EDGE_VALUES.map((value) => edit(xml, place, value));
  const { disagreements, valid } = await compareVerdicts(xml, files, libxml2For(`xsd/aeoi/${name}.xsd`));
  expect(disagreements).toEqual([]);
  expect(valid).toBeGreaterThan(0);
});

test.each([
  [whole('Payment'), '$&<Paymnet/>', 'AccountReport has no element called Paymnet. Rename it Payment, or remove it.'],
  [whole('FirstName'), '', 'LastName comes too soon in Name. Put FirstName before it.'],
  [whole('LastName'), '', 'Name ends too soon. Add LastName.'],
  [whole('cfc:AddressFree'), '', 'Address ends too soon. Add AddressFree or AddressFix.'],
  [whole('LastName'), '$&$&', 'Name has more than 1 LastName. Remove this one.'],
  ['</Payment>', '$&<AccountNumber>1</AccountNumber>', 'AccountNumber cannot follow Payment in AccountReport. Move'],
  [/cfc:City/g, 'City', 'City is in the wrong namespace. Give it the prefix that stands for urn:oecd:ties:commontypes'],
  ['<Payment>', '$&5', 'Payment cannot hold text.'],
  ['Mere', 'M<b>e</b>re', 'FirstName cannot hold elements.'],
  [
    '"true"',
    '"TRUE"',
    'The ClosedAccount attribute of AccountNumber is not valid. Write true or false, in lower case.',
  ],
  ['ClosedAccount', 'closedAccount', 'cannot have the attribute closedAccount. Rename it ClosedAccount.'],
  [' currCode="NZD"', '', 'The currCode attribute of AccountBalance is missing.'],
  ['"AU">1', '"Australia">1', 'The issuedBy attribute of TIN is not valid. Write one of the 2-letter ISO codes'],
  ['CRS502', 'Interest', 'Write exactly CRS501, CRS502, CRS503 or CRS504.'],
  ['1 Example Quay', '', 'Street is empty. Write 1 to 200 characters, or leave the element out if it is optional.'],
  ['OECD1', 'New', 'The value of DocTypeIndic is not valid.'],
])('one fault gives one problem that says how to mend it: %s', async (from, to, text) => {
  const problems = await problemsIn(edit(CRS, from, to));
  expect(problems.map(({ message, mend }) => `${message} ${mend}`)).toEqual([expect.stringContaining(text)]);
  expect(problems[0].docRefId).toMatch(/^123752058\.2026-/);
});

test('the FATCA version decides which codes exist', async () => {
  const hint = 'xmlns:i="http://www.w3.org/2001/XMLSchema-instance" i:schemaLocation="a FatcaXML_v2.0.1.xsd"';
  const withRoot = (attributes) => codesIn(edit(FATCA, 'NZD', 'VED', 'version="2.0.1"', attributes));
  expect(await withRoot('version="2.0"')).toEqual(['schema-attribute']);
  for (const root of ['version="2.0.1"', '', `version="2.0" ${hint}`]) expect(await withRoot(root)).toEqual([]);
});

test("prefixes do not matter, and xsi:type may repeat an element's type", async () => {
  const typed = (name) => `<Payment xmlns:i="http://www.w3.org/2001/XMLSchema-instance" i:type="${name}">`;
  expect(await codesIn(edit(CRS, /\bcfc\b/g, 'xsi', '<Payment>', typed('Payment_Type')))).toEqual([]);
  expect(await codesIn(edit(CRS, '<Payment>', typed('stf:Payment_Type')))).toEqual(['schema-attribute']);
});

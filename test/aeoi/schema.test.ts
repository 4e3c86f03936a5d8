import { describe, expect, test } from 'vitest';
import { SCHEMAS } from '../../src/aeoi/schema/schemas.js';
import { readSchema } from '../../tools/generate-aeoi/read-schema.js';
import { CRS, CRS_2, codesIn, edit, FATCA, FATCA_2, FATCA_NIL, problemsIn, whole } from './disclosures.js';
import { EDGE_VALUES, mutationsOf, UK_EDGE_VALUES } from './mutations.js';
import { AUSTRIAN, CROATIAN_NIL, CRS_1, FATCA_1, SLOVENIAN, UK } from './schema-samples.js';
import { compareVerdicts, libxml2For, schemaFaultsIn } from './verdicts.js';

describe.each([
  ['crs-1.0', CRS_1],
  ['crs-2.0', CRS_2],
  ['crs-3.0', CRS],
  ['fatca-1.1', FATCA_1],
  ['fatca-2.0', FATCA_2],
  ['fatca-2.0.1', FATCA],
  ['uk-aeoi-2.0', UK],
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

const contentOf = (name) => new RegExp(`(?<=<${name}\\b[^>]*>)[^<]*`);
const JOINT = edit(CRS, '</AccountType>', '$&<JointAccount><Number>2</Number></JointAccount>');

test.each([
  ...['Contact', 'MessageRefId', 'ReceivingCountry', 'BirthDate', 'Timestamp', 'AccountBalance', 'Number'].map(
    (name) => [name, 'crs-3.0', JOINT, contentOf(name)],
  ),
  ['ClosedAccount', 'crs-3.0', CRS, /(?<=ClosedAccount=")true/],
  ['legalAddressType', 'crs-3.0', edit(CRS, '<Address', '$& legalAddressType="%"'), '%'],
  ['NoAccountToReport', 'fatca-2.0.1', FATCA_NIL, 'yes'],
  ...['MessageRefId', 'TIN'].map((name) => [name, 'crs-1.0', CRS_1, contentOf(name)]),
  ...[
    ...['AEOIUserId', 'ReportingPeriod', 'FIRegisterId', 'AccountNumber', 'AccountBalance', 'AccountClosedInd'],
    ...['PaymentAmount', 'AccountHolderType', 'OrganisationName', 'CtrlgPersonType', 'AccountCount', 'NoChildChange'],
  ].map((name) => [name, 'uk-aeoi-2.0', UK, contentOf(name)]),
])("the verdict on each edge value in %s of %s is libxml2's", async (_, name, xml, place) => {
  const values = xml === UK ? [...EDGE_VALUES, ...UK_EDGE_VALUES] : EDGE_VALUES;
  const files = values.map((value) => edit(xml, place, value));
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

test.each([
  ['KSL0000000001', 'KSL1', 'Write 3 capital letters, then 10 digits.'],
  ['2025-12-31', '2025-03-31', 'Write "20", then 2 digits, then "-12-31".'],
  ['>0.00', '>-1', 'Write an amount of 0 or more, such as 1234.50, with at most 16 digits, at most 2 decimal places'],
  ['12.50', '0', 'Write an amount above 0, such as'],
  ['Ind>1', 'Ind>true', 'Write exactly 0 or 1.'],
  ['"2.0"', '"v2"', 'SchemaVersion attribute of AEOIUKSubmissionFIReport is not valid. Write a number such as 2.0.'],
  ['Passive Non', 'Passive', '"Reportable Entity (Organisation)" or "Reportable Person (Individual)".'],
])("a fault in HMRC's schema says what to write: %s", async (from, to, text) => {
  expect(await schemaFaultsIn(edit(UK, from, to))).toEqual([expect.stringContaining(text)]);
});

describe('the formats known only from a guide', () => {
  const FILES = { si: SLOVENIAN, hr: CROATIAN_NIL, at: AUSTRIAN };

  test.each([
    ['si', "no institution's name or address", []],
    ['si', 'FURS4', ['CRS701', 'FURS4']],
    ['hr', 'a nil file', []],
    ['hr', 'other namespaces', ['urn:ec.europa', 'urn:other', 'oecd', 'other']],
    ['hr', 'no namespaces', [/ xmlns[^>]*/, '', /\bc:/g, '']],
    ['hr', 'a version', ['<CRS_DAC2', '$& version="1.0"']],
    ['at', 'a wrapper in no namespace', []],
    ['at', 'a namespace and a version', ['<Crs_National', '$& xmlns="urn:other" version="2.0"']],
    ['at', 'other elements', ['<Vers>', '<Mehr><Vers/></Mehr>$&', '</Crs_National>', '<Ende>1</Ende>$&']],
  ])('%s allows %s', async (authority, _, edits) => {
    expect(await schemaFaultsIn(edit(FILES[authority], ...edits), authority)).toEqual([]);
  });

  test.each([
    ['si', /(?<=<Organisation>.*?)<Name>.*?<\/Name>/s, '', 'Address comes too soon in Organisation.'],
    ['si', 'CRS701', 'FURS5', 'Write exactly CRS701, CRS702, CRS703 or FURS4.'],
    ['hr', 'CRS703', 'CRS701', 'Write exactly CRS703.'],
    ['hr', whole('c:MessageTypeIndic'), '', 'Put MessageTypeIndic before it.'],
    ['hr', 'NoInformation', 'None', 'Write exactly NoInformation.'],
    ['hr', '</CRS_DAC2>', '<CrsBody/>$&', 'CRS_DAC2 has no element called CrsBody.'],
    ['at', whole('Info_Daten'), '', 'Put Info_Daten before it.'],
    ['at', whole('Fastnr_Fi'), '', 'Put Fastnr_Fi before it.'],
    ['at', '01.00', '', 'Vers is empty. Write some text'],
    ['at', /<CRS_OECD.*<\/CRS_OECD>/s, '', 'Crs_National ends too soon. Add CRS_OECD.'],
    ['at', '<CrsBody>', '<Mehr/>$&', 'CRS_OECD has no element called Mehr.'],
    ['at', '<CRS_OECD', '$& other="1"', 'CRS_OECD cannot have the attribute other.'],
  ])('%s refuses a change to %s', async (authority, from, to, text) => {
    const faults = await schemaFaultsIn(edit(FILES[authority], from, to), authority);
    expect(faults).toEqual([expect.stringContaining(text)]);
  });

  test('si allows whatever CRS 1.0 allows', async () => {
    const files = mutationsOf(CRS_1, { seed: 9, numRuns: 400 }).filter(libxml2For('xsd/aeoi/crs-1.0.xsd'));
    expect(files.length).toBeGreaterThan(20);
    for (const xml of files) expect(await schemaFaultsIn(xml, 'si')).toEqual([]);
  });
});

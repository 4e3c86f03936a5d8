import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { SCHEMAS } from '../../src/aeoi/generated/schemas.js';
import { readSchema } from '../../tools/generate-aeoi/read-schema.js';
import { CRS, CRS_2, codesIn, edit, FATCA, FATCA_2 } from '../aeoi/disclosures.js';
import { mutationsOf } from '../aeoi/mutations.js';
import { CRS_1, FATCA_1, UK } from '../aeoi/schema-samples.js';
import { compareVerdicts, isSchemaValid, libxml2For } from '../aeoi/verdicts.js';
import { irPath } from '../support/ir-files.js';
import { tempDir } from '../support/temp-dir.js';

const OFFICIAL = {
  'crs-1.0': irPath('..', 'aeoi', 'schemas', 'crs-v1.0', 'CrsXML_v1.0.xsd'),
  'crs-2.0': irPath('..', 'aeoi', 'schemas', 'crs-v2.0', 'CrsXML_v2.0.xsd'),
  'crs-3.0': irPath('..', 'aeoi', 'schemas', 'crs-v3.0', 'CrsXML_v3.0.xsd'),
  'fatca-1.1': irPath('..', 'aeoi', 'schemas', 'fatca-v1.1', 'FatcaXML_v1.1.xsd'),
  'fatca-2.0': irPath('..', 'aeoi', 'schemas', 'fatca-v2.0', 'FatcaXML_v2.0.xsd'),
  'fatca-2.0.1': irPath('..', 'aeoi', 'schemas', 'fatca-v2.0.1', 'FatcaXML_v2.0.1.xsd'),
  'uk-aeoi-2.0': irPath('..', 'aeoi', 'schemas', 'uk-aeoi-v2.0', 'uk_aeoi_submission_v2.0.xsd'),
};

const sample = (name, folder = 'samples') => readFileSync(irPath('..', 'aeoi', folder, name), 'utf8');

function officialVerdictFor(xml) {
  if (xml.includes('<AEOIUKSubmissionFIReport')) return libxml2For(OFFICIAL['uk-aeoi-2.0']);
  if (xml.includes('urn:oecd:ties:stffatcatypes:v1')) return libxml2For(OFFICIAL['fatca-1.1']);
  const crs = xml.match(/"urn:oecd:ties:crs:v(\d)"/)?.[1];
  return libxml2For(OFFICIAL[crs ? `crs-${crs}.0` : `fatca-${xml.match(/version="(2[^"]*)"/)[1]}`]);
}

test.each(Object.keys(OFFICIAL))('our %s and the committed tables have the official model', (name) => {
  const theirs = readSchema(OFFICIAL[name]);
  expect(readSchema(`xsd/aeoi/${name}.xsd`)).toEqual(theirs);
  expect(SCHEMAS[name]).toEqual(theirs);
});

test.each([
  ['a length', 'crs-values.xsd', '"170"', '"171"'],
  ['a code', 'values.xsd', '|NZ|', '|'],
  ['an occurrence', 'address.xsd', '"City" type="ShortText"', '$& minOccurs="0"'],
  ['an attribute', 'address.xsd', ' use="required"', ''],
  ['an order', 'person.xsd', /(<xs:element name="PrecedingTitle".*)(\s*.*)/, '$2$1'],
])('the comparison notices a change to %s', (_what, file, before, after) => {
  const folder = tempDir();
  cpSync('xsd/aeoi', folder, { recursive: true });
  const path = join(folder, 'parts', file);
  writeFileSync(path, edit(readFileSync(path, 'utf8'), before, after));
  expect(readSchema(join(folder, 'crs-3.0.xsd'))).not.toEqual(readSchema(OFFICIAL['crs-3.0']));
});

const SAMPLES = readdirSync(irPath('..', 'aeoi', 'samples'));

test.each(SAMPLES)("%s gets the official verdict, and breaks New Zealand's rules", async (name) => {
  const xml = sample(name);
  expect(officialVerdictFor(xml)(xml)).toBe(name !== 'crs-schema-100errors.xml');
  expect(await isSchemaValid(xml)).toBe(name !== 'crs-schema-100errors.xml');
  expect(await codesIn(xml)).toContain(name === 'crs-schema-100errors.xml' ? 'schema-value' : 'transmitting-country');
});

const FOREIGN = [
  'other-authority',
  'transmitting-country',
  'receiving-country',
  'reporting-period',
  'reporting-fi-country',
];

test.each([
  [
    'valid-crs-newinformation.xml',
    ['sending-company-unconfirmed', 'message-ref-id-format', 'institution-number', 'doc-ref-id-format'],
    ['barred-element', 'undocumented-organisation', 'owners-unexpected', 'closed-account-balance'],
  ],
  ['voidnilfireport.xml', ['contact-missing', 'message-ref-id-format'], ['comment-content']],
])('%s breaks just these rules', async (name, ...codes) => {
  expect(new Set(await codesIn(sample(name)))).toEqual(new Set([...FOREIGN, ...codes.flat()]));
});

test.each([
  ...Object.entries({ CRS, CRS_1, CRS_2, FATCA, FATCA_1, FATCA_2, UK }),
  ...SAMPLES.map((name) => [name, sample(name)]),
  ...readdirSync(irPath('..', 'aeoi', 'more-samples')).map((name) => [name, sample(name, 'more-samples')]),
])('changed copies of %s get the official verdict', async (name, xml) => {
  const files = [xml, ...mutationsOf(xml, { seed: 2026, numRuns: 250 })];
  const { disagreements, valid } = await compareVerdicts(xml, files, officialVerdictFor(xml));
  expect(disagreements).toEqual([]);
  expect(valid > 10).toBe(name !== 'crs-schema-100errors.xml');
});

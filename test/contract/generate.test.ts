import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Ajv } from 'ajv';
import { describe, expect, test } from 'vitest';
import { FORM_NAMES } from '../../src/returns/forms/index.js';
import { readContract } from '../../tools/generate/read-contract.js';
import { writeTables } from '../../tools/generate/write-tables.js';
import { writeTypes } from '../../tools/generate/write-types.js';
import { sampleLine, sampleReturn } from '../support/returns.js';
import { tempDir } from '../support/temp-dir.js';

function contractWith(addition) {
  const folder = tempDir();
  cpSync('xsd', folder, { recursive: true });
  const path = join(folder, 'ReturnIPS.v1.xsd');
  writeFileSync(path, readFileSync(path, 'utf8').replace('<xs:element name="primaryName"', `${addition}$&`));
  return readContract(['wsdl', folder]);
}

test('a field added to a schema reaches the tables and the types, with its description', () => {
  const contract = contractWith(
    '<xs:element name="branch" type="cmn:String30" minOccurs="0"><xs:annotation><xs:documentation>Where it is held.</xs:documentation></xs:annotation></xs:element>',
  );
  expect(writeTables(contract)).toContain('{ name: "branch", namespace: ReturnIPS, type: String30, minOccurs: 0');
  expect(writeTypes(contract)).toContain('/** Where it is held. At most 30 characters. */\n  branch?: string;');
});

test.each([
  '<xs:any/>',
  '<xs:choice/>',
  '<xs:element name="x" type="xs:float"/>',
  '<xs:element name="x" type="xs:date" default="2020-01-01"/>',
])('the generator stops at %s rather than drop it', (addition) => {
  expect(() => contractWith(addition)).toThrow(/not supported/);
});

test('every field of every form has a description for editors', () => {
  const { forms, descriptions } = readContract(['wsdl', 'xsd']);
  const fieldsOf = (type) => (type.fields ?? []).flatMap((field) => [field, ...fieldsOf(field.type)]);
  const fields = Object.values(forms).flatMap((form) => fieldsOf(form.concreteTypes.FormFieldsType));
  expect(fields.length).toBeGreaterThan(200);
  expect(fields.filter((field) => !descriptions.has(field))).toEqual([]);
});

describe('the JSON Schema', () => {
  const validate = new Ajv({ allowUnionTypes: true }).compile(
    JSON.parse(readFileSync('schema/return.schema.json', 'utf8')),
  );
  const withLine = (form, changes) => sampleReturn(form, { lineItems: [sampleLine(form, 0, changes)] });

  test('takes each form, alone or in an array', () => {
    const returns = FORM_NAMES.map((form) => sampleReturn(form));
    const asPeopleWrite = withLine('IPS', { primaryIRD: '49-091-850', incomeInformation: [{ grossAmount: 12.5 }] });
    for (const input of [...returns, returns, asPeopleWrite])
      expect(validate(input), JSON.stringify(validate.errors)).toBe(true);
  });

  test.each([
    ['an unknown key', withLine('IPS', { primaryNmae: 'x' })],
    ['a missing required field', withLine('DWT', { incomeInformation: [{ grossAmount: '1' }] })],
    ["another form's income type", withLine('NRT', { incomeInformation: [{ incomeType: 'MAORI', grossAmount: '1' }] })],
    ['a fraction of a cent', withLine('IPS', { incomeInformation: [{ grossAmount: '1.005' }] })],
    ['an unknown form', [sampleReturn('IPS', { form: 'GST' })]],
  ])('refuses %s', (_what, input) => {
    expect(validate(input)).toBe(false);
  });
});

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { encodeRequest } from '../../src/contract/encode.js';
import { InputValidator } from '../../src/contract/input-validator.js';
import { FORM_NAMES, FORMS } from '../../src/returns/forms/index.js';
import { toFileRequest } from '../../src/returns/payloads.js';
import { arbitraryRecord } from './arbitrary-records.js';
import { decodeRequest } from './decode-request.js';
import { SOFTWARE, sampleReturn } from './returns.js';
import { runs } from './size.js';
import { schemaErrors } from './xsd.js';

function encodeFields(form, formFields) {
  const request = toFileRequest(sampleReturn(form), SOFTWARE);
  return encodeRequest('File', { ...request, fileBody: { ...request.fileBody, formFields } }, FORMS[form].schema);
}

function validateInput(form, formFields) {
  const faults = [];
  const validator = new InputValidator({ bounds: true, report: (path, message) => faults.push(`${path}: ${message}`) });
  return { value: validator.record(formFields, FORMS[form].schema.concreteTypes.FormFieldsType), faults };
}

function leaves(value, found = []) {
  for (const [key, child] of Object.entries(value)) {
    if (typeof child === 'object') leaves(child, found);
    else found.push([value, key]);
  }
  return found;
}

/** Values on and just past the schemas' bounds. */
const EDGE_VALUES = [
  ...['', '0', '-1', '100', '100.01', '1.234', '1.23456', '9999999.9999', '10000000', '2147483647', '2147483648'],
  ...['9999999999999.99', '10000000000000', '-99999999999.99', '-100000000000', '999999999999999', '1000000000000000'],
  ...['1850-01-01', '1850-01-02', '2024-02-29', '2025-02-29', 'A', 'X', 'NZ', 'NZL', 'a@b.c', 'a b@c.d', '049091850'],
  ...[1, 2, 6, 7, 20, 21, 30, 31, 250, 251, 255, 256].map((length) => '🥝'.repeat(length)),
];

/** Holds our encoder, decoder and bounds to libxml2's reading of the XSDs in a folder. */
export function testCodecAgainst(folder) {
  const settings = { seed: 20_260_331, numRuns: runs(150) };

  test.each(FORM_NAMES)('any %s that the tables allow is schema-valid and reads back the same', (form) => {
    const { schema } = FORMS[form];
    const property = fc.property(arbitraryRecord(schema.concreteTypes.FormFieldsType), (formFields) => {
      const { value, faults } = validateInput(form, formFields);
      expect(faults).toEqual([]);
      const xml = encodeFields(form, value);
      expect(schemaErrors(xml, folder(), schema.fileName)).toEqual([]);
      expect(decodeRequest('File', xml, schema).fileBody.formFields).toEqual(formFields);
    });
    fc.assert(property, settings);
  });

  test.each(FORM_NAMES)('our bounds for %s refuse just what libxml2 refuses', (form) => {
    const { schema } = FORMS[form];
    const fields = arbitraryRecord(schema.concreteTypes.FormFieldsType);
    const property = fc.property(fields, fc.nat(), fc.constantFrom(...EDGE_VALUES), (original, pick, edge) => {
      const formFields = structuredClone(original);
      const texts = leaves(formFields).filter(([owner, key]) => typeof owner[key] === 'string');
      fc.pre(texts.length > 0);
      const [owner, key] = texts[pick % texts.length];
      owner[key] = edge;
      const theirs = schemaErrors(encodeFields(form, formFields), folder(), schema.fileName);
      expect(validateInput(form, formFields).faults.length > 0, `${key}: ${theirs}`).toBe(theirs.length > 0);
    });
    fc.assert(property, { ...settings, numRuns: runs(400) });
  });
}

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { encodeRequest } from '../../src/contract/encode.js';
import { readRequest } from '../../src/mock-server/gateway/read-request.js';
import { loadSchemas } from '../../src/mock-server/gateway/schemas.js';
import { FORM_NAMES, FORMS } from '../../src/returns/forms/index.js';
import { toFileRequest } from '../../src/returns/payloads.js';
import { arbitraryRecord } from '../support/arbitrary-records.js';
import { decodeRequest } from '../support/decode-request.js';
import { SOFTWARE, sampleReturn } from '../support/returns.js';

const PLAIN_TEXT = /(?<=>)[^<&\]]+(?=<\/)/g;
const DECOY = '<h:x xmlns:h="urn:h" a=">" b = \'/>\' ><s:Body/> c="d"<![CDATA[</h:x>]]></h:x >';

/** Other ways to write the same XML. */
const RESPELLINGS = [
  (xml) => xml.replace(/(?<=Amount>)(-?)([\d.]+)(?=<)/g, (_amount, sign, digits) => ` ${sign || '+'}00${digits}00 `),
  (xml) => xml.replace(/(?<=(?:Date|DOB)>[2-8]\d{3}-\d\d-\d\d)(?=<)/g, '+13:00'),
  (xml) =>
    xml.replace(/(?<=(?:isAmended|Replace|Paid|Changed)>)(true|false)/g, (word) => ` ${Number(word === 'true')} `),
  (xml) => xml.replace(PLAIN_TEXT, (text) => `<![CDATA[${text}]]>`),
  (xml) =>
    xml.replace(PLAIN_TEXT, (text) => [...text].map((letter) => `&#x${letter.codePointAt(0).toString(16)};`).join('')),
  (xml) => xml.replace(PLAIN_TEXT, (text) => [...text].join('<!--> </x> -->')),
  (xml) => xml.replace(/<\/[\w:]+>(?=<[\w:]+>)/g, '$&\r\n\t<?note </x> ?>'),
  (xml) => xml.replaceAll('&#10;', '\r\n').replaceAll('&quot;', '&apos;'),
  (xml) => xml.replace(/<(\/?(?:r:)?[a-z]\w+)>/g, '<$1\n>'),
  (xml) => xml.replace('IdentifierValueType="IRD"', "\nIdentifierValueType = ' &#73;RD ' "),
  (xml) => xml.replace('<amendReason/>', '<amendReason ></amendReason>').replace('<amendDetails/>', '<amendDetails />'),
  (xml) => xml.replace('</s:Header>', `${DECOY}$&`),
  (xml) => `\uFEFF<?xml version="1.0"?><!-- <s:Body> -->\n${xml}`,
];

test.each(FORM_NAMES)('the values taken from a valid %s request are those that a full parser reads', async (form) => {
  const schemas = await loadSchemas();
  const { schema } = FORMS[form];
  const request = toFileRequest(sampleReturn(form), SOFTWARE);
  const fields = arbitraryRecord(schema.concreteTypes.FormFieldsType);
  const property = fc.property(fields, fc.subarray(RESPELLINGS), (formFields, respellings) => {
    const written = encodeRequest('File', { ...request, fileBody: { ...request.fileBody, formFields } }, schema);
    const xml = respellings.reduce((text, respell) => respell(text), written);
    expect(readRequest(Buffer.from(xml), schemas).payload.file).toEqual(decodeRequest('File', xml, schema));
  });
  fc.assert(property, { seed: 21, numRuns: 60 });
});

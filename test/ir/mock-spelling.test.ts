import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { decodeResponse } from '../../src/contract/decode.js';
import { writeBody, writeEnd, writeStart } from '../../src/mock-server/gateway/write-answer.js';
import { FORMS } from '../../src/returns/forms/index.js';
import { irPath } from '../support/ir-files.js';

/** The AIL and PIE-PRD samples of a retrieved return are left out: each spells one element as no other sample does. */
test.each([
  ['IPS/IPSFileResponse.xml', 'File'],
  ['NRT/RetrieveStatus_Response_without_submission_key.xml', 'RetrieveStatus'],
  ['PIE/PRDRetrieveStatusResponse.xml', 'RetrieveStatus'],
  ['IPS/IPSRetrieveReturnResponse.xml', 'RetrieveReturn', 'IPS'],
  ['DWT/DWTRetrieveReturnResponse.xml', 'RetrieveReturn', 'DWT'],
  ['NRT/RetreveReturn_Response_NRT.xml', 'RetrieveReturn', 'NRT'],
  ['PIE/CERRetrieveReturnResponse.xml', 'RetrieveReturn', 'PIE-CER'],
  ['PIE/ANNRetrieveReturnResponse.xml', 'RetrieveReturn', 'PIE-ANN'],
])('given the values in %s, the mock writes the same tags', (name, operation, form) => {
  const sample = readFileSync(irPath('messages', name), 'utf8');
  const { statusMessage, responseBody } = decodeResponse(operation, sample).payload;
  const bodies = [responseBody].flat().map((body) => writeBody(operation, body, FORMS[form]?.schema));
  const written = writeStart(operation, statusMessage) + bodies.join('') + writeEnd(operation);
  expect(written.match(/<[^>]+>/g)).toEqual(sample.match(/<[^>]+>/g));
});

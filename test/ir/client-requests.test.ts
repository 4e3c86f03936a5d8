import { readFileSync } from 'node:fs';
import { DOMParser } from '@xmldom/xmldom';
import { describe, expect, test } from 'vitest';
import { FORM_NAMES, FORMS } from '../../src/returns/forms/index.js';
import { fromFileRequest } from '../../src/returns/payloads.js';
import { decodeRequest } from '../support/decode-request.js';
import { irPath } from '../support/ir-files.js';
import { sampleLine, sampleReturn } from '../support/returns.js';
import { scripted } from '../support/scripted-server.js';
import { FILED, refusal } from '../support/soap-answers.js';
import { schemaErrors } from '../support/xsd.js';

const errorsIn = (xml, fileName) => schemaErrors(xml, irPath('schemas'), fileName);
const sample = (name) => readFileSync(irPath('messages', name), 'utf8').replace(/^\uFEFF/, '');

/** The request that a call puts on the wire. */
async function sentBy(method, input) {
  const operation = method[0].toUpperCase() + method.slice(1);
  const { client, requests } = await scripted([method === 'file' ? FILED : refusal(operation, 103)]);
  const outcome = await client[method](input).catch((error) => error);
  expect(requests, outcome.message).toHaveLength(1);
  return requests[0].body;
}

/** Each element in order, by namespace and name, with its text if it has no children. */
function outline(xml) {
  const elements = Array.from(new DOMParser().parseFromString(xml, 'text/xml').getElementsByTagName('*'));
  const textOf = (element) => (element.getElementsByTagName('*').length > 0 ? '' : element.textContent.trim());
  return elements.map((element) => `{${element.namespaceURI}}${element.localName}=${textOf(element)}`);
}

describe.each(FORM_NAMES)("%s validates against IR's schemas", (form) => {
  const { schema, lines, unlisted } = FORMS[form];
  const amendment = { reason: 'KEY', details: 'Tāne & <Sons>', submissionKey: '7001' };

  test('as an original, an amendment and a replacement', async () => {
    const changes = lines && {
      lineItems: ['A', 'U', 'D'].map((amendType, index) => sampleLine(form, index, { amendType })),
    };
    const returns = [sampleReturn(form, { lineCount: 3 }), sampleReturn(form, { amendment, ...changes })];
    if (lines) returns.push(sampleReturn(form, { amendment: { ...amendment, reverseReplace: true } }));
    for (const taxReturn of returns) expect(errorsIn(await sentBy('file', taxReturn), schema.fileName)).toEqual([]);
  });

  test('as a read', async () => {
    const keyed = sampleReturn(form, { submissionKey: '7001', identifierType: 'ACCIRD' });
    const requests = [await sentBy('retrieveReturn', keyed)];
    if (!unlisted) requests.push(await sentBy('retrieveStatus', sampleReturn(form)));
    for (const xml of requests) expect(errorsIn(xml, 'ReturnCommon.v2.xsd')).toEqual([]);
  });
});

describe("beside IR's own requests", () => {
  // The software's names are ours, and only some of IR's samples state that a return is not final.
  const incidental = /}(?:software(?:Provider|Platform|Release)=|isFinalReturn=false)/;
  const comparable = (xml) => outline(xml).filter((entry) => !incidental.test(entry));

  test.each([
    [
      'retrieveStatus',
      'IPS/IPSRetrieveStatusRequest_PeriodEndDate.xml',
      { form: 'IPS', identifier: 132145202, periodEndDate: '2019-04-30' },
    ],
    [
      'retrieveReturn',
      'PIE/CERRetrieveReturnPayload.xml',
      { form: 'PIE-CER', identifier: '139125746', periodEndDate: '2021-03-31', submissionKey: '888073856' },
    ],
  ])('%s has the elements and values of %s', async (method, name, query) => {
    expect(comparable(await sentBy(method, query))).toEqual(comparable(sample(name)));
  });

  test.each([
    ['IPS', 'IPS/IPSFileRequest.xml'],
    ['IPS', 'IPS/IPSFileRequestUpdate_MultiFiler.xml'],
    ['AIL', 'AIL/AILFileRequest.xml'],
    ['DWT', 'DWT/DWTFileRequest.xml'],
    ['NRT', 'NRT/File_Request_NRT_NRDIV.xml'],
    ['NRT', 'NRT/File_Request_NRT_NRINT_amendment_ReverseReplace.xml'],
    ['PIE-PRD', 'PIE/PRDFilePayload.xml'],
    ['PIE-ANN', 'PIE/ANNFilePayload.xml'],
    ['PIE-CER', 'PIE/CERFilePayload.xml'],
  ])(
    '%s: the return in %s passes the local checks, and is sent with the same elements and values',
    async (form, name) => {
      const { schema } = FORMS[form];
      const sent = await sentBy('file', fromFileRequest(form, decodeRequest('File', sample(name), schema)));
      expect(errorsIn(sent, schema.fileName)).toEqual([]);
      expect(comparable(sent)).toEqual(comparable(sample(name)));
    },
  );
});

import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { decodeResponse } from '../../src/contract/decode.js';
import { FORM_NAMES, FORMS } from '../../src/returns/forms/index.js';
import { decodeRequest } from '../support/decode-request.js';
import { irPath } from '../support/ir-files.js';
import { useMock } from '../support/mock.js';
import { sampleReturn } from '../support/returns.js';
import { schemaErrors } from '../support/xsd.js';

const read = (name) => readFileSync(irPath('messages', name));
const formOf = (xml) => FORM_NAMES.find((name) => xml.includes(FORMS[name].schema.namespace));

const REQUESTS = readdirSync(irPath('messages'), { recursive: true })
  .filter((name) => name.endsWith('.xml'))
  .map((name) => ({ name, operation: /Return\/(File|RetrieveStatus|RetrieveReturn)\s*</.exec(read(name))?.[1] }))
  .filter(({ operation }) => operation);
const ORIGINALS = REQUESTS.filter(({ name }) => /isAmended>false/.test(read(name)));

describe('lossyRetrieval', () => {
  const { wire } = useMock({ lossyRetrieval: true });
  const fieldsOf = (value) =>
    typeof value === 'object' ? Object.entries(value).flatMap(([name, inner]) => [name, ...fieldsOf(inner)]) : [];

  test.each([
    ['IPS/IPSFileRequest.xml', 'IPS/IPSRetrieveReturnResponse.xml'],
    ['AIL/AILFileRequest.xml', 'AIL/AILRetrieveReturnResponse.xml'],
    ['DWT/DWTFileRequest.xml', 'DWT/DWTRetrieveReturnResponse.xml'],
    ['NRT/File_Request_NRT_NRINT.xml', 'NRT/RetreveReturn_Response_NRT.xml'],
    ['PIE/CERFilePayload.xml', 'PIE/CERRetrieveReturnResponse.xml'],
  ])('loses the fields of %s that %s lacks, and no others', async (request, response) => {
    const xml = read(request).toString();
    const form = formOf(xml);
    const { fileHeader, fileBody } = decodeRequest('File', xml, FORMS[form].schema);
    const { key } = await wire.file(xml);
    const { identifier, periodEndDate } = fileHeader;
    const { text } = await wire.retrieve({ form, identifier: identifier.value, periodEndDate, submissionKey: key });
    const sent = [...new Set(fieldsOf(fileBody.formFields.lineItems))].filter((name) => xml.includes(`:${name}>`));
    const lacking = (answer) => sent.filter((name) => !new RegExp(`[<:]${name}[ >]`).test(answer));
    expect(lacking(text)).toEqual(lacking(read(response).toString()));
    expect(lacking(text)).not.toEqual([]);
  });
});

describe.each([
  ["the package's", {}],
  ["IR's", { schemas: irPath('schemas') }],
])('on %s schemas', (_whose, options) => {
  const { mock, wire } = useMock(options);
  const expectValid = ({ text }, form = 'IPS') =>
    expect(schemaErrors(text, irPath('schemas'), FORMS[form].schema.fileName)).toEqual([]);

  test('the samples are all found', () => {
    expect([REQUESTS.length, ORIGINALS.length]).toEqual([38, 8]);
  });

  test.each(ORIGINALS)(
    "$name is accepted as it is, and the answers about it are valid by IR's XSDs",
    async ({ name }) => {
      const xml = read(name).toString();
      const form = formOf(xml);
      if (FORMS[form].follows) await wire.post(read('PIE/CERFilePayload.xml'));
      const filed = await wire.call('File', read(name));
      expect(filed.codes).toEqual([0]);

      const { fileHeader, fileBody } = decodeRequest('File', xml, FORMS[form].schema);
      const { identifier, periodEndDate } = fileHeader;
      const query = { form, identifier: identifier.value, periodEndDate, submissionKey: filed.body.submissionKey };
      const [status, retrieved] = [await wire.status(query), await wire.retrieve(query)];
      expect([status.codes, retrieved.codes]).toEqual([[FORMS[form].unlisted ? 140 : 0], [0]]);
      for (const answer of [filed, status, retrieved]) expectValid(answer, form);
      const amounts = (lines = []) => lines.map((line) => line.incomeInformation.map(({ grossAmount }) => grossAmount));
      expect(amounts(retrieved.lines)).toEqual(amounts(fileBody.formFields.lineItems));
    },
  );

  test.each(REQUESTS)('$name is understood, and gets a valid answer', async ({ name, operation }) => {
    const answer = await wire.call(operation, read(name));
    // An empty mock lacks the returns that these amend and read. One sample predates a required field.
    const allowed = name.endsWith('AILFileRequestUpdate_PeriodEndDate.xml') ? [21] : [0, 103, 140, 980, 986, 997, 1002];
    expect(answer.codes.filter((code) => !allowed.includes(code))).toEqual([]);
    expectValid(answer);
  });

  test("an RWT return, of which IR has no sample, is retrieved valid by IR's XSD", async () => {
    const { key } = await wire.file(sampleReturn('RWT'));
    const retrieved = await wire.retrieve(sampleReturn('RWT', { submissionKey: key }));
    expect(retrieved.lines).toHaveLength(1);
    expectValid(retrieved, 'RWT');
  });

  test("seeded with the return in IR's sample response, it answers IR's sample request with the same values", async () => {
    const { payload } = decodeResponse('RetrieveReturn', read('IPS/IPSRetrieveReturnResponse.xml').toString());
    const period = { form: 'IPS', identifier: '132145202', periodEndDate: '2019-04-30' };
    await mock.seed({ now: '2019-05-10', returns: [{ ...period, ...payload.responseBody[0].formFields }] });
    expect((await wire.call('RetrieveReturn', read('IPS/IPSRetrieveReturnRequest_SingleFiler.xml'))).body).toEqual(
      payload.responseBody,
    );
    const status = decodeResponse('RetrieveStatus', read('IPS/IPSRetriveStatusResponse.xml').toString()).payload;
    const answer = await wire.call('RetrieveStatus', read('IPS/IPSRetrieveStatusRequest_SubmissionKey.xml'));
    expect(answer.body).toMatchObject(status.responseBody);
  });

  test('the single WSDL holds the schemas in use', async () => {
    const { text } = await wire.send(`${mock.connection.cloudUrl}?singleWsdl`);
    expect(text.match(/targetNamespace="urn:/g)).toHaveLength(10);
    expect(text).not.toContain('schemaLocation=');
  });
});

import { Agent } from 'node:https';
import { XmlDocument } from 'libxml2-wasm';
import soap from 'soap';
import { expect, test } from 'vitest';
import { OPERATIONS } from '../../src/contract/generated/tables.js';
import { ADDRESSING_NAMESPACE } from '../../src/contract/model.js';
import { useMock } from '../support/mock.js';
import { SINGLE_FILER, sampleLine } from '../support/returns.js';

const { mock, wire } = useMock();

/** The `soap` package, set up from nothing but the WSDL that the mock serves. */
async function foreignClient(query) {
  const { cloudUrl, accessToken } = mock.connection;
  const options = { httpsAgent: new Agent(mock.clientOptions().tls), proxy: false };
  const client = await soap.createClientAsync(cloudUrl + query, { forceSoap12Headers: true, wsdl_options: options });
  client.setSecurity(new soap.BearerSecurity(accessToken));
  return async (operation, message) => {
    client.clearSoapHeaders();
    client.addSoapHeader({ Action: OPERATIONS[operation].request.action }, '', 'wsa', ADDRESSING_NAMESPACE);
    const [result] = await client[`${operation}Async`](message, options);
    return Object.values(result[`${operation}Result`][`${operation}ResponseWrapper`])[0];
  };
}

const header = (form) => ({
  softwareProviderData: { softwareProvider: 'Other', softwarePlatform: 'soap', softwareRelease: '1' },
  identifier: { attributes: { IdentifierValueType: 'IRD' }, $value: SINGLE_FILER },
  accountType: form,
  periodEndDate: '2025-03-31',
  majorFormType: form,
  minorFormType: form,
});

/** soap loses track of namespaces below an xsi:type, so its users write the WSDL's prefixes into the keys. */
const prefixed = (prefix, fields) =>
  Object.fromEntries(Object.entries(fields).map(([name, value]) => [`${prefix}:${name}`, value]));

test.each([
  ['?wsdl&form=IPS', 'IPS', 'NZINT'],
  ['?singleWsdl&form=RWT', 'RWT', 'MAORI'],
])('soap files a return and reads it back, through %s', async (query, form, incomeType) => {
  const call = await foreignClient(query);
  const prefix = form.toLowerCase();
  const income = prefixed('rc', { incomeType, grossAmount: '100.30' });
  const fileBody = {
    standardFields: { amendmentRequest: { isAmended: false, amendReason: '', amendDetails: '' } },
    formFields: {
      attributes: { 'xsi:type': `${prefix}:FormFieldsType` },
      [`${prefix}:lineItems`]: prefixed(prefix, { ...sampleLine(form), incomeInformation: income }),
    },
  };
  const fileRequest = { fileHeader: header(form), fileBody };
  const filed = await call('File', { ReturnFileRequestMsg: { FileRequestWrapper: { fileRequest } } });
  const [held] = await mock.listReturns();
  expect(held).toMatchObject({ form, submissionKey: String(filed.responseBody.submissionKey) });

  const RetrieveReturnRequestWrapper = { retrieveFormInfoRequest: header(form) };
  const { responseBody } = await call('RetrieveReturn', { RetrieveReturnRequestMsg: { RetrieveReturnRequestWrapper } });
  expect([responseBody[0].formFields.lineItems].flat()).toMatchObject([{ primaryName: 'Investor 0' }]);
});

test.each(['?wsdl', '?singleWsdl'])('soap asks for a status through %s, which has every form', async (query) => {
  const call = await foreignClient(query);
  const RetrieveStatusRequestWrapper = { retrieveFormInfoRequest: header('NRT') };
  const { responseBody } = await call('RetrieveStatus', { ReturnStatusRequestMsg: { RetrieveStatusRequestWrapper } });
  expect(responseBody.returnStatus).toMatchObject([{ status: { $value: 'Expected' } }]);
});

test.each([
  ['?singleWsdl', 10],
  ['?singlewsdl&form=pie-cer', 3],
])('%s holds its %i schemas, and points at the endpoint that served it', async (query, count) => {
  const { desktopUrl } = mock.connection;
  const { text } = await wire.send(desktopUrl + query);
  const document = XmlDocument.fromString(text);
  const found = ['count(//*[local-name()="schema"][starts-with(@targetNamespace, "urn:")])', 'string(//@location)'].map(
    (path) => document.eval(path),
  );
  document.dispose();
  expect(found).toEqual([count, desktopUrl]);
  expect(text).not.toContain('schemaLocation');
});

test.each(['', '?wsdl&form=GST', '?xsd=Missing.xsd'])('%j gets a hint', async (query) => {
  expect(await wire.send(mock.connection.cloudUrl + query)).toMatchObject({
    status: 404,
    text: expect.stringContaining('?wsdl'),
  });
});

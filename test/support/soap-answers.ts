/** IR's answers as plain text, so that the client is not tested against its own encoder. */

const TYPES = 'urn:www.ird.govt.nz/GWS:types';
const SERVICE = 'https://services.ird.govt.nz/GWS/Returns/';

export const QUERY = { form: 'IPS', identifier: '123752058', periodEndDate: '2025-03-31' };

const envelope = (body) =>
  `<e:Envelope xmlns:e="http://www.w3.org/2003/05/soap-envelope"><e:Body>${body}</e:Body></e:Envelope>`;

export const statusMessage = (code, message = '', description = '') =>
  `<statusMessage xmlns="${TYPES}/Common.v2"><statusCode>${code}</statusCode><errorMessage>${message}</errorMessage>` +
  `${description && `<errorDescription>${description}</errorDescription>`}</statusMessage>`;

export function answer(operation, contents) {
  const name = `${operation}Response`;
  const payload = name[0].toLowerCase() + name.slice(1);
  return envelope(
    `<${name} xmlns="${SERVICE}"><${operation}Result><w:${name}Wrapper xmlns:w="${SERVICE}:types/${name}">` +
      `<${payload} xmlns="${TYPES}/ReturnCommon.v2">${contents}</${payload}>` +
      `</w:${name}Wrapper></${operation}Result></${name}>`,
  );
}

export const refusal = (operation, ...codes) => answer(operation, codes.map((code) => statusMessage(code)).join(''));

export const RECEIPT =
  '<responseBody><gatewayId>0000 01AB C$D+ 7</gatewayId><submissionKey>7001</submissionKey></responseBody>';
export const FILED = answer('File', statusMessage(0) + RECEIPT);
export const FILE_RESULT = { gatewayId: '0000 01AB C$D+ 7', submissionKey: '7001' };

export const returnStatus = (code, words, rest = '<submissionKey>7001</submissionKey>') =>
  `<returnStatus><status code="${code}">${words}</status>${rest}</returnStatus>`;

export const statuses = (...entries) =>
  answer('RetrieveStatus', `${statusMessage(0)}<responseBody>${entries.join('')}</responseBody>`);

export const PROCESSING = statuses(returnStatus('OPRCG', 'Ontime-processing'));

export const line = (reference, fields = '<f:primaryName>A</f:primaryName>', amount = '1.00') =>
  `<f:lineItems><f:referenceId>${reference}</f:referenceId>${fields}` +
  `<f:incomeInformation><grossAmount>${amount}</grossAmount></f:incomeInformation></f:lineItems>`;

/** One responseBody of a retrieved return. */
export const part = (key, contents, schema = 'IPS') =>
  `<responseBody xmlns:i="http://www.w3.org/2001/XMLSchema-instance" xmlns:f="${TYPES}/Return${schema}.v1" ` +
  `i:type="f:RetrieveReturnResponseBodyType"><f:formFields>${key ? `<f:submissionKey>${key}</f:submissionKey>` : ''}` +
  `${contents}</f:formFields></responseBody>`;

export const retrieved = (...parts) => answer('RetrieveReturn', statusMessage(0) + parts.join(''));

export const fault = (reason = 'UnAuthorised', code = 'Sender') =>
  envelope(
    `<e:Fault><e:Code><e:Value>e:${code}</e:Value></e:Code>` +
      `<e:Reason><e:Text xml:lang="en">${reason}</e:Text></e:Reason></e:Fault>`,
  );

import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Client, createClientAsync } from 'soap';
import { decodeResponse, prepareReturn, ReturnsClient, startMockServer, toFileRequest } from '../built.js';
import { tlsOf, withMock, withServer } from '../children.js';
import { fileRequest, interestReturn, SOFTWARE } from '../inputs.js';
import { compare, durationMs, faster, type Row } from '../measure.js';
import { retrievedAnswer } from '../retrieved-answer.js';

const LINES = 5000;
const RUNS = { runs: 15, warmUps: 5 };

const taxReturn = interestReturn(LINES);

async function retrievedXml(): Promise<string> {
  const mock = await startMockServer();
  let xml = '';
  const client = new ReturnsClient({ ...mock.clientOptions(), onExchange: ({ response = '' }) => (xml = response) });
  const { form, identifier, periodEndDate } = taxReturn;
  const { submissionKey } = await client.file(taxReturn);
  await client.retrieveReturn({ form, identifier, periodEndDate, submissionKey });
  await Promise.all([client.close(), mock.close()]);
  return xml;
}

async function wholeCallRow(dir: string, soap: Client, layout: 'compact' | 'indented'): Promise<Row> {
  const answer = retrievedAnswer(LINES, layout);
  const path = join(dir, 'answer.xml');
  writeFileSync(path, answer);
  const connection = await withMock(dir, async (started) => started);
  return withServer(['bench/processes/serve-answer.js', dir, path], async (url: string) => {
    const client = new ReturnsClient({
      environment: { returnsUrl: url, oauthUrl: url },
      tls: tlsOf(connection),
      auth: connection.accessToken,
      software: SOFTWARE,
    });
    const { form, identifier, periodEndDate } = taxReturn;
    const call = (): Promise<unknown> => client.retrieveReturn({ form, identifier, periodEndDate, submissionKey: '1' });
    const decodeWithSoap = (): unknown => soap.wsdl.xmlToObject(answer);
    for (const output of [await call(), decodeWithSoap()]) {
      assert.equal(JSON.stringify(output).match(/353\.38/g)?.length, 2 * LINES);
    }
    const medians = await compare(
      () => durationMs(call),
      () => durationMs(decodeWithSoap),
      RUNS,
    );
    await client.close();
    return faster(`A whole \`retrieveReturn\` of 5,000 lines, ${layout}`, medians, '`soap`, decoding alone', 8);
  });
}

export async function codecRows(dir: string): Promise<Row[]> {
  const soap = await createClientAsync('wsdl/Return.wsdl');
  const payload = toFileRequest(prepareReturn(taxReturn).taxReturn, SOFTWARE);
  const message = { ReturnFileRequestMsg: { FileRequestWrapper: { fileRequest: payload } } };
  // The request is taken just before soap would send it.
  const encodeWithSoap = (): Promise<string> =>
    new Promise((resolve) => {
      Object.assign(soap, { httpClient: { request: (_url: string, xml: string) => resolve(xml) } });
      soap.File(message, () => {});
    });
  const response = await retrievedXml();
  const decode = (): unknown => decodeResponse('RetrieveReturn', response);
  const decodeWithSoap = (): unknown => soap.wsdl.xmlToObject(response);

  const outputs = [
    fileRequest(taxReturn),
    await encodeWithSoap(),
    JSON.stringify(decode()),
    JSON.stringify(decodeWithSoap()),
  ];
  for (const output of outputs) assert.equal(output.match(/@example\.com/g)?.length, LINES);

  const encoding = await compare(
    () => durationMs(() => fileRequest(taxReturn)),
    () => durationMs(encodeWithSoap),
    RUNS,
  );
  const decoding = await compare(
    () => durationMs(decode),
    () => durationMs(decodeWithSoap),
    RUNS,
  );
  return [
    faster('Validate and encode 5,000 IPS lines', encoding, '`soap`, encoding alone', 10),
    faster('Decode 5,000 retrieved lines', decoding, '`soap`', 5),
    await wholeCallRow(dir, soap, 'compact'),
    await wholeCallRow(dir, soap, 'indented'),
  ];
}

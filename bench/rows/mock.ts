import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { XmlDocument, type XmlElement, XsdValidator } from 'libxml2-wasm';
import { xmlRegisterFsInputProviders } from 'libxml2-wasm/lib/nodejs.mjs';
import { Agent, request } from 'undici';
import type { MockConnection } from '../../src/mock-server/index.js';
import { tlsOf, withMock, withServer } from '../children.js';
import { fileRequest, interestReturn } from '../inputs.js';
import { compare, durationMs, noLonger, type Row } from '../measure.js';

const CONNECTIONS = 16;
const FILES_A_RUN = 5000;

type Post = (url: string, body: Buffer, expected: string) => Promise<void>;

function libxmlAlone(body: Buffer): () => void {
  xmlRegisterFsInputProviders();
  const url = 'xsd/ReturnIPS.v1.xsd';
  const validator = XsdValidator.fromDoc(XmlDocument.fromBuffer(readFileSync(url), { url }));
  return () => {
    const document = XmlDocument.fromBuffer(body);
    validator.validate(document.get('/*/*[last()]/*/*/*/*') as XmlElement);
    document.dispose();
  };
}

async function largeFileRow(post: Post, { cloudUrl }: MockConnection): Promise<Row> {
  const body = Buffer.from(fileRequest(interestReturn(5000)));
  const validate = libxmlAlone(body);
  const medians = await compare(
    () => durationMs(() => post(cloudUrl, body, 'gatewayId')),
    () => durationMs(validate),
    { runs: 15, warmUps: 5 },
  );
  return noLonger('The mock takes a 5,000-line File', medians, 'libxml2 parse and validate', 2.5);
}

async function throughputRow(post: Post, { cloudUrl, controlUrl }: MockConnection, echoUrl: string): Promise<Row> {
  const body = Buffer.from(fileRequest(interestReturn(1)));
  const perSecond = async (url: string, expected: string): Promise<number> => {
    await fetch(`${controlUrl}reset`, { method: 'POST' });
    let left = FILES_A_RUN;
    const keepPosting = async (): Promise<void> => {
      while (left-- > 0) await post(url, body, expected);
    };
    return (
      (FILES_A_RUN * 1000) / (await durationMs(() => Promise.all(Array.from({ length: CONNECTIONS }, keepPosting))))
    );
  };
  const [ours, echo] = await compare(
    () => perSecond(cloudUrl, 'gatewayId'),
    () => perSecond(echoUrl, 'lineItems'),
    { runs: 7, warmUps: 2 },
  );
  const rate = (value: number): string => `${Math.round(value).toLocaleString('en')} a second`;
  return {
    work: `The mock takes one-line Files on ${CONNECTIONS} connections`,
    ours: rate(ours),
    baseline: `Fastify echo: ${rate(echo)}`,
    result: `${(ours / echo).toFixed(2)} of the rate`,
    target: 'at least 0.25',
    isMet: ours / echo >= 0.25,
  };
}

export function mockRows(dir: string): Promise<Row[]> {
  return withMock(dir, (connection) =>
    withServer(['bench/processes/serve-echo.js', dir], async (echoUrl: string) => {
      const dispatcher = new Agent({ connect: tlsOf(connection), connections: CONNECTIONS });
      const headers = { 'content-type': 'application/soap+xml', authorization: `Bearer ${connection.accessToken}` };
      const post: Post = async (url, body, expected) => {
        const answer = await request(url, { dispatcher, method: 'POST', headers, body });
        assert.ok((await answer.body.text()).includes(expected));
      };
      const rows = [await largeFileRow(post, connection), await throughputRow(post, connection, echoUrl)];
      await dispatcher.close();
      return rows;
    }),
  );
}

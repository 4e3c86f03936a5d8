import { setImmediate } from 'node:timers/promises';
import { brotliCompressSync, deflateRawSync, deflateSync, gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { AnswerBody } from '../../src/client/http/answer-body.js';
import { sampleReturn } from '../support/returns.js';
import { failureOf, reply, scripted, skipWaits } from '../support/scripted-server.js';
import {
  answer,
  FILE_RESULT,
  FILED,
  line,
  PROCESSING,
  part,
  QUERY,
  RECEIPT,
  refusal,
  retrieved,
  returnStatus,
  statuses,
  statusMessage,
} from '../support/soap-answers.js';

const RETURN = sampleReturn('IPS');
const NAME = 'Zoë Müller';
const utf8 = (xml) => Buffer.from(xml);
const latin1 = (xml) => Buffer.from(xml, 'latin1');
const utf16 = (xml) => Buffer.from(xml, 'utf16le');
const declaring = (encoding, xml) => `<?xml version="1.0" encoding="${encoding}"?>${xml}`;
const charset = (name) => ({ 'content-type': `application/soap+xml; charset=${name}` });
const coding = (name) => ({ 'content-encoding': name });
const MTOM = {
  'content-type': 'multipart/related; type="application/xop+xml";start="<root/0>";boundary="uuid:1+id=2"',
};
const mtom = (headers, body) =>
  '\r\n--uuid:1+id=2\r\nContent-ID: <root/01>\r\n\r\nnot this\r\n' +
  `--uuid:1+id=2\r\nContent-ID: <root/0>\r\n${headers}\r\n\r\n${body}\r\n--uuid:1+id=2--\r\n`;

const FORMS_OF_ANSWER = {
  gzip: [coding('GZIP'), gzipSync],
  deflate: [coding('deflate'), deflateSync],
  'deflate without its wrapper': [coding('deflate'), deflateRawSync],
  Brotli: [coding('br'), brotliCompressSync],
  'two encodings': [coding('deflate, gzip'), (xml) => gzipSync(deflateSync(xml))],
  'gzip as a transfer encoding': [{ 'transfer-encoding': 'gzip, chunked' }, gzipSync],
  'plain text labelled with no encoding at all': [coding('none'), utf8],
  'plain text labelled gzip': [coding('gzip'), utf8],
  'ISO-8859-1 by its header': [charset('"ISO-8859-1"'), (xml) => latin1(declaring('utf-8', xml))],
  'Windows-1252 by its declaration': [{}, (xml) => latin1(declaring('windows-1252', xml))],
  'UTF-8 labelled ISO-8859-1': [charset('ISO-8859-1'), utf8],
  'UTF-8 that declares UTF-16': [{}, (xml) => utf8(declaring('utf-16', xml))],
  'UTF-8 with a byte-order mark': [charset('ISO-8859-1'), (xml) => utf8(`\uFEFF${xml}`)],
  'UTF-16': [charset('utf-16'), (xml) => utf16(`\uFEFF${xml}`)],
  'big-endian UTF-16 with no mark': [{}, (xml) => utf16(xml).swap16()],
  'a blank line first': [{}, (xml) => utf8(`\r\n${declaring('utf-8', xml)}`)],
  MTOM: [MTOM, (xml) => latin1(mtom('Content-Type: application/xop+xml;\r\n charset=iso-8859-1', xml))],
  'gzipped MTOM in base64': [
    { ...MTOM, ...coding('gzip') },
    (xml) => gzipSync(mtom('Content-Transfer-Encoding: base64', utf8(xml).toString('base64'))),
  ],
};

describe.each(Object.entries(FORMS_OF_ANSWER))('%s', (_, [headers, encode]) => {
  const held = retrieved(part('7001', line('A', `<f:primaryName>${NAME}</f:primaryName>`)));

  test('is read', async () => {
    const { client } = await scripted([FILED, held].map((xml) => reply(200, encode(xml), headers)));
    expect(await client.file(RETURN)).toEqual(FILE_RESULT);
    expect((await client.retrieveReturn(QUERY)).lineItems).toMatchObject([{ primaryName: NAME }]);
  });

  test('is read the same however it is cut up', async () => {
    const bytes = encode(held);
    const read = (size) =>
      new Promise((resolve, fail) => {
        let text = '';
        const sink = { write: (more) => (text += more), end: () => resolve(text), fail };
        const body = new AnswerBody(headers, { ...sink, isStrict: true, onSize() {} });
        for (let at = 0; at < bytes.length; at += size) body.write(bytes.subarray(at, at + size));
        body.end();
      });
    const isWhole = async (size) => (await read(size)).endsWith(held);
    await fc.assert(fc.asyncProperty(fc.integer({ min: 1, max: 900 }), isWhole), {
      seed: 1,
      numRuns: 15,
      examples: [[1]],
    });
  });
});

test.each([
  [coding('compress'), Buffer.from([0x1f, 0x9d]), /encoding compress, which is not known/],
  [coding('gzip'), gzipSync(FILED).subarray(0, 99), /encoding gzip, but is damaged or cut short/],
  [charset('x-unheard-of'), latin1(`<a>${NAME}</a>`), /X-UNHEARD-OF, a charset that is not known/],
  [MTOM, FILED, /multipart \(MTOM\), but has no whole part/],
])('the cause is named when %j cannot be read', async (headers, body, message) => {
  const { client, requests } = await scripted([reply(200, body, headers)]);
  expect(await failureOf(client.file(RETURN))).toMatchObject({
    code: 'OUTCOME_UNKNOWN',
    message: expect.stringMatching(message),
  });
  expect(requests).toHaveLength(1);
});

test("an error's status counts even when its page cannot be read", async () => {
  const { client } = await scripted([reply(403, Buffer.from([0x1f, 0]), coding('gzip'))]);
  expect(await failureOf(client.file(RETURN))).toMatchObject({ code: 'HTTP_ERROR', httpStatus: 403 });
});

test("a stray byte is passed over in a File's answer, but never in a return", async () => {
  const script = [answer('File', statusMessage(0, NAME) + RECEIPT), retrieved(part('7001', line(NAME)))];
  const { client } = await scripted(
    script.map((xml) => reply(200, latin1(xml))),
    { retries: 0 },
  );
  expect(await client.file(RETURN)).toEqual(FILE_RESULT);
  await expect(client.retrieveReturn(QUERY)).rejects.toThrow(/not UTF-8/);
});

test('an empty key or date is an absent one, but an empty amount is refused', async () => {
  const script = [
    FILED.replace('7001', ''),
    statuses(returnStatus('EXP', 'Expected', '<receivedDate/><submissionKey> </submissionKey>')),
    retrieved(part('7001', line('A', undefined, ''))),
  ];
  const { client } = await scripted(script, { retries: 0 });
  expect(await client.file(RETURN)).toEqual({ gatewayId: FILE_RESULT.gatewayId });
  expect(await client.retrieveStatus(QUERY)).toEqual([{ status: 'Expected', code: 'EXP' }]);
  await expect(client.retrieveReturn(QUERY)).rejects.toThrow(/grossAmount is not a valid decimal/);
});

test.each([1, 7, 1000])('interim answers are passed over, in pieces of %i bytes', async (size) => {
  const interim = 'HTTP/1.1 100 Continue\r\n\r\nHTTP/1.1 103 Early Hints\r\nLink: </a>\r\n\r\nHTTP/1.1 100 \r\n\r\n';
  const hinted = async (response) => {
    for (let at = 0; at < interim.length; at += size)
      await setImmediate(response.socket.write(interim.slice(at, at + size)));
    reply(200, FILED)(response);
  };
  const { client, requests } = await scripted([hinted]);
  for (let call = 0; call < 2; call++) expect(await client.file(RETURN)).toEqual(FILE_RESULT);
  expect(requests).toHaveLength(2);
});

describe('Retry-After', () => {
  const date = 'Sun, 06 Nov 1994 08:49:00 GMT';

  test.each([
    [429, 'soon', 5000],
    [429, '-9', 5000],
    [429, 'Sun, 06 Nov 1994 08:00:00 GMT', 5000],
    [429, '90', 90_000],
    [429, 'Sun, 06 Nov 1994 08:49:37 GMT', 37_000],
    [503, 'Sunday, 06-Nov-94 08:49:37 GMT', 37_000],
    [503, 'Sun Nov  6 08:49:37 1994', 37_000],
    [413, ['7', '8'], 8000],
  ])('HTTP %i with %j waits %i ms', async (status, asked, waitMs) => {
    const waits = skipWaits();
    const { client } = await scripted([reply(status, '', { date, 'retry-after': asked }), PROCESSING]);
    expect(await client.retrieveStatus(QUERY)).toHaveLength(1);
    expect(waits).toEqual([waitMs]);
  });

  test('a long wait is left to the caller, and never cut short', async () => {
    const { client, requests } = await scripted([reply(429, '', { 'retry-after': '3600' })]);
    const facts = { code: 'RATE_LIMITED', httpStatus: 429, retryAfterMs: 3_600_000, safeToRepeat: true };
    expect(await failureOf(client.file(RETURN))).toMatchObject(facts);
    expect(requests).toHaveLength(1);
  });
});

test.each([
  [
    reply(503, '', { 'retry-after': '9' }),
    { httpStatus: 503, retryAfterMs: 9000, safeToRepeat: false, cause: { safeToRepeat: false } },
  ],
  [
    answer('File', statusMessage(101) + RECEIPT),
    { httpStatus: 200, gatewayId: FILE_RESULT.gatewayId, safeToRepeat: false },
  ],
  [refusal('File', 989), { code: 'REFUSED', httpStatus: 200, safeToRepeat: true }],
])('errors carry their facts (%#)', async (reaction, facts) => {
  const { client } = await scripted([reaction]);
  expect(await failureOf(client.file(RETURN))).toMatchObject(facts);
});

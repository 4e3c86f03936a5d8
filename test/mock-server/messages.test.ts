import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeResponse } from '../../src/contract/decode.js';
import { SOAP_NAMESPACE } from '../../src/contract/model.js';
import { fileXml, queryXml, useMock } from '../support/mock.js';
import { sampleLine, sampleReturn } from '../support/returns.js';

const { mock, wire } = useMock();
const xml = fileXml(sampleReturn('IPS'));
const withHeader = (header) => xml.replace('</s:Header>', `${header}$&`);

test.each(['/gateway/GWS/Returns/', '/gateway/gws/returns'])('the service answers at %s', async (path) => {
  expect((await wire.file(xml, { url: new URL(path, mock.connection.cloudUrl) })).codes).toEqual([0]);
});

test.each([
  ['a byte-order mark and a declaration', `\uFEFF<?xml version="1.0" encoding="utf-8"?>\r\n${xml}`],
  ['a declaration of Latin-1, and only ASCII', `<?xml version="1.0" encoding="ISO-8859-1"?>${xml}`],
  ['white space around the action', xml.replace(/https[^<]*\/File(?=<)/, '\n  $&\n')],
  ['comments and instructions', xml.replaceAll('><', '><!-- c --><').replace('<s:Body>', '$&<?note x?>')],
  ['the word DOCTYPE as text', xml.replace('Investor 0', '<![CDATA[<!DOCTYPE x>]]>')],
  ['an unknown header that may be ignored', withHeader('<x:Trace xmlns:x="urn:x" s:mustUnderstand="0"/>')],
  ['nil in place of an empty reason', xml.replace('<amendReason/>', '<amendReason xsi:nil="true"/>')],
])('a request with %s is taken', async (_what, body) => {
  expect((await wire.file(body)).codes).toEqual([0]);
});

test('To and MessageID are understood, and the answer relates to the message', async () => {
  const headers = '<a:MessageID>urn:x:$&amp;1</a:MessageID><a:To s:mustUnderstand="1">https://127.0.0.1/</a:To>';
  const contentType = `Application/SOAP+xml;charset="UTF-8";action="${/https[^<]*\/File(?=<)/.exec(xml)}"`;
  const answer = await wire.file(
    xml.replace('</s:Header>', (end) => headers + end),
    { headers: { 'content-type': contentType } },
  );
  expect(answer.codes).toEqual([0]);
  expect(answer.text).toContain('<wsa:RelatesTo>urn:x:$&amp;1</wsa:RelatesTo></s:Header>');
});

test.each([
  ['nothing', '', /no body/],
  ['cut short', xml.slice(0, 500), /not well-formed at line 1/],
  ['JSON', '{"form":"IPS"}', /not well-formed/],
  ['an undeclared prefix', xml.replace(/ xmlns:r="[^"]+"/, ''), /not well-formed.*prefix r/],
  ['Latin-1', Buffer.from(xml.replace('Investor', 'Renée'), 'latin1'), /not UTF-8/],
  ['UTF-8 that declares UTF-16', `\uFEFF<?xml version="1.0" encoding="utf-16"?>${xml}`, /declares the encoding utf-16/],
  [
    'UTF-8 that declares Latin-1',
    `<?xml version='1.0' encoding='ISO-8859-1'?>${xml.replace('Investor', 'Tāne')}`,
    /declares/,
  ],
  ['UTF-16', Buffer.from(`\uFEFF${xml}`, 'utf16le'), /is UTF-16/],
  ['UTF-16 with no mark', Buffer.from(xml, 'utf16le'), /is UTF-16/],
  ['gzip with no label', gzipSync(xml), /compressed with gzip/],
  ['a DOCTYPE', `<!-- c --><!DOCTYPE a [<!ENTITY name "x">]>${xml.replace('Investor', '&name;')}`, /has a DOCTYPE/],
  ['no envelope', '<fileRequest/>', /not a SOAP message/],
  ['no Body', xml.replace(/<s:Body>.*<\/s:Body>/, ''), /not a SOAP message/],
])('a body that is %s gets an error that is not XML', async (_what, body, reason) => {
  const { status, headers, text } = await wire.post(body);
  expect([status, headers['content-type']]).toEqual([400, 'text/plain; charset=utf-8']);
  expect(text).toMatch(reason);
  expect(await mock.listRequests()).toMatchObject([{ outcome: 'refused', problems: [{ code: null }] }]);
});

test.each([
  [{ 'content-type': 'text/xml; charset=utf-8' }, /is text\/xml.*SOAP 1\.1.*application\/soap\+xml/],
  [{ 'content-type': 'multipart/related; start-info="application/soap+xml"' }, /multipart.*MTOM/],
  [{ 'content-type': 'application/soap+xml; charset=utf-16' }, /charset is utf-16.*charset=utf-8/],
  [{ 'content-type': 'application/soap+xml; action=https://a.example/File' }, /parameters.*double quotes/],
  [{ 'content-type': 'nonsense' }, /is nonsense.*application\/soap\+xml/],
  [{ 'content-type': undefined }, /is missing.*application\/soap\+xml/],
  [{ 'content-encoding': 'gzip' }, /Content-Encoding is gzip.*Turn off/],
])('%j gets 415, with what came and what is wanted', async (headers, reason) => {
  expect(await wire.post(xml, { headers })).toMatchObject({ status: 415, text: expect.stringMatching(reason) });
});

test.each([
  ['no action', (body) => body.replace(/<a:Action.*<\/a:Action>/, ''), 'is missing'],
  ['an unknown action', (body) => body.replace('Return/File', 'Return/Prepop'), 'names no operation'],
  ['two actions', (body) => body.replace(/<a:Action.*<\/a:Action>/, '$&$&'), 'Action header is repeated'],
  [
    'another action in its content type',
    (body) => body,
    'differs',
    { 'content-type': 'application/soap+xml;action="x"' },
  ],
  ['a header to understand', (body) => body.replace('</s:Header>', '<x s:mustUnderstand="1"/>$&'), 'not understood'],
])('a request with %s gets a fault that relates to it', async (_what, spoil, reason, headers) => {
  const { text } = await wire.post(spoil(withHeader('<a:MessageID>urn:x:1</a:MessageID>')), { headers });
  expect(decodeResponse('File', text).fault.reason).toContain(reason);
  expect(text).toContain('<wsa:RelatesTo>urn:x:1</wsa:RelatesTo>');
});

test.each([
  [xml.replace(/<s:Header>.*<\/s:Header>/, ''), 400, 'Sender'],
  [xml.replace('Return/File', 'Return/Prepop'), 400, 'Sender'],
  [xml.replace(SOAP_NAMESPACE, 'http://schemas.xmlsoap.org/soap/envelope/'), 500, 'VersionMismatch'],
  [withHeader('<x:Security xmlns:x="urn:x" s:mustUnderstand="true"/>'), 500, 'MustUnderstand'],
])('a breach of SOAP gets a fault (%#)', async (body, status, code) => {
  const answer = await wire.post(body);
  expect([answer.status, decodeResponse('File', answer.text).fault.code]).toEqual([status, code]);
});

test.each(['</s:Header>', '<s:Body>', '</s:Body>'])('text before %s is refused', async (tag) => {
  const stray = await wire.post(xml.replace(tag, 'stray$&'));
  expect(stray).toMatchObject({ status: 400, text: expect.stringContaining('text between') });
  expect((await wire.file(xml.replace(tag, '\n <!-- note -->$&'))).codes).toEqual([0]);
});

test('the action picks the operation, and the body must hold its one payload', async () => {
  const status = queryXml('RetrieveStatus', sampleReturn('IPS')).replace('Return/RetrieveStatus', 'Return/File');
  const twice = xml.replace(/<r:fileRequest.*<\/r:fileRequest>/, '$&$&');
  for (const body of [status, twice, xml.replace('ReturnIPS.v1', 'ReturnIPS.v9')]) {
    expect((await wire.file(body)).codes).toEqual([20]);
  }
});

test('any damage to a request gets an answer of ours, and never a crash', async () => {
  const whole = Buffer.from(
    fileXml(sampleReturn('DWT', { lineItems: [sampleLine('DWT', 0, { accountHolders: [{}] })] })),
  );
  const insert = fc.oneof(
    fc.constantFrom(
      '<',
      '&',
      '"',
      '&#0;',
      '<x/>',
      ' xsi:nil="true"',
      ' ',
      '-',
      '0',
      '.',
      'Z',
      '\u0663',
      '<![CDATA[',
      '',
    ),
    fc.uint8Array({ maxLength: 3 }),
  );
  // Damage next to a tag's end mostly leaves the XML well-formed, and so reaches the later checks.
  const tagEnds = [...whole.toString().matchAll(/>/g)].flatMap(({ index }) => [index, index + 1]);
  const place = fc.oneof(fc.nat(whole.length), fc.constantFrom(...tagEnds));
  const outcomes = new Set();
  await fc.assert(
    fc.asyncProperty(place, fc.constantFrom(0, 0, 1, 9), insert, async (at, removed, added) => {
      const { status, text } = await wire.post(
        Buffer.concat([whole.subarray(0, at), Buffer.from(added), whole.subarray(at + removed)]),
      );
      const [{ outcome, problems }] = await mock.listRequests({ limit: 1 });
      expect(outcome).toMatch(/accepted|refused/);
      if (status === 200) expect(decodeResponse('File', text).payload).toBeDefined();
      outcomes.add(problems[0]?.code);
    }),
    { seed: 8, numRuns: 600 },
  );
  expect([...outcomes]).toEqual(expect.arrayContaining([undefined, null, 20, 21]));
});

test("a retrieved return has IR's prefixes, and declares the common one again on each element that has it", async () => {
  const { key } = await wire.file(xml);
  const { text } = await wire.retrieve(sampleReturn('IPS', { submissionKey: key }));
  expect(text).toMatch(/<wsa:Action xmlns:env=.*<d4p1:RetrieveReturnResponseWrapper>.*<responseBody xmlns:r=/);
  const declarations = [...text.matchAll(/<rc:\w+([^>]*)>/g)].map(([, rest]) => rest);
  expect(new Set(declarations)).toEqual(new Set([' xmlns:rc="urn:www.ird.govt.nz/GWS:types/ReturnCommon.v2"']));
});

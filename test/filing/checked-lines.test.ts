import { expect, onTestFinished, test, vi } from 'vitest';
import { FileJournal, fileReturn } from '../../src/filing/index.js';
import { ReturnsClient } from '../../src/index.js';
import { prepareReturn } from '../../src/returns/check.js';
import { EncodedLines } from '../../src/returns/encoded-lines.js';
import { encodeFileRequest } from '../../src/returns/payloads.js';
import { SOFTWARE, sampleReturn, WITHHOLDING_FORMS } from '../support/returns.js';
import { tempDir } from '../support/temp-dir.js';
import { ips, linesOf, range, summarise, useOffice, withGross } from './office.js';

const office = useOffice();

test.each([
  ['lines', (request) => ({ ...request, lineItems: request.lineItems.map((line) => withGross(line, '1.234')) })],
  ['a header', (request) => ({ ...request, periodEndDate: '2025-03-30' })],
])('if a wrapper round `file` puts in %s of its own, the client checks that', async (_what, change) => {
  const file = office.client.file.bind(office.client);
  office.client.file = (request, options) => file(change(request), options);
  await expect(office.file(ips([0]))).rejects.toMatchObject({ name: 'ValidationError' });
  expect(await office.requests()).toEqual([]);
});

test("a spy on every client's `file` sees each part whole, also after the filing has ended", async () => {
  const spy = vi.spyOn(ReturnsClient.prototype, 'file');
  onTestFinished(() => spy.mockRestore());
  await office.file(ips(range(0, 7)));
  expect(summarise(spy.mock.calls.flatMap(([request]) => request.lineItems))).toEqual(await office.held());
  expect(spy).toHaveBeenCalledTimes(3);
});

test('a plain client is sent the lines that were encoded ahead, and so does not check them again', async () => {
  const send = vi.spyOn(EncodedLines.prototype, 'send');
  onTestFinished(() => send.mockRestore());
  await office.file(ips(range(0, 7)));
  expect(send).toHaveBeenCalledTimes(3);
});

test('a wrapped client and a plain one send the same bytes', async () => {
  const sentBy = async (client) => {
    await office.mock.reset();
    await fileReturn(client, ips(range(0, 70)), { journal: new FileJournal(tempDir()), partSize: 30 });
    return Promise.all((await office.requests()).map(async ({ id }) => (await office.mock.getRequest(id)).requestXml));
  };
  const plain = await sentBy(office.client);
  expect(plain).toHaveLength(3);
  office.client.file = office.client.file.bind(office.client);
  expect(await sentBy(office.client)).toEqual(plain);
});

test('filings that run at once each send their own lines', async () => {
  const periods = ['2024-12-31', '2025-01-31', '2025-02-28', '2025-03-31'];
  const returns = periods.map((periodEndDate, index) => ips(range(200 * index, 200 * (index + 1)), { periodEndDate }));
  await Promise.all(returns.map((each, index) => office.file(each, { partSize: 30 + index })));
  for (const { periodEndDate, lineItems } of returns) {
    expect(await office.held({ periodEndDate })).toEqual(summarise(lineItems));
  }
});

test.each([...WITHHOLDING_FORMS, 'PIE-CER'])(
  '%s lines encoded ahead make the same request as any others',
  async (form) => {
    const { lineItems, ...header } = prepareReturn(
      sampleReturn(form, { lineItems: linesOf(form, range(0, 4)) }),
    ).taxReturn;
    lineItems[1][form === 'PIE-CER' ? 'investorName' : 'primaryName'] = 'Tāne & <Co>';
    const lines = new EncodedLines(form);
    for (const line of lineItems) lines.add(line);
    expect(await lines.send(header, SOFTWARE, async (request) => request.toString())).toBe(
      encodeFileRequest({ ...header, lineItems }, SOFTWARE),
    );
  },
);

test.each([
  ['is on its way', () => new Promise(() => {})],
  ['has failed', () => Promise.reject(new Error('Timed out'))],
])('later parts do not write over a request that %s', async (_state, outcome) => {
  const send = (index, post) => {
    const { lineItems, ...header } = prepareReturn(ips([index])).taxReturn;
    const lines = new EncodedLines('IPS');
    lines.add(lineItems[0]);
    return lines.send(header, SOFTWARE, post);
  };
  const post = vi.fn(outcome);
  send(1, post).catch(() => {});
  for (const index of range(2, 6)) await send(index, async () => {});
  expect(post.mock.calls[0][0].toString()).toBe(encodeFileRequest(prepareReturn(ips([1])).taxReturn, SOFTWARE));
});

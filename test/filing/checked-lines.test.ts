import { expect, test } from 'vitest';
import { ips, useOffice, withGross } from './office.js';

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

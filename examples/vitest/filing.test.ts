// Testing your own filing code against the mock. From the checkout: npx vitest run --root examples/vitest
import { OutcomeUnknownError, ReturnsClient, type TaxReturn } from 'ir-returns';
import { startMockServer } from 'ir-returns/mock-server';
import { afterAll, beforeEach, expect, test } from 'vitest';

const mock = await startMockServer({ seed: { now: '2026-04-10' } });
const client = new ReturnsClient(mock.clientOptions());
beforeEach(() => mock.reset());
afterAll(() => Promise.all([client.close(), mock.close()]));

const period = { form: 'IPS', identifier: '132145202', periodEndDate: '2026-03-31' } as const;
const march: TaxReturn = {
  ...period,
  lineItems: [
    {
      referenceId: 'A1',
      primaryName: 'Mere Tāne',
      primaryEmail: 'mere@example.com',
      incomeInformation: [{ grossAmount: '1070.84', deductedAmount: '353.38', rate: '33' }],
    },
  ],
};

test('the mock holds what was filed', async () => {
  await client.file(march);
  expect(await mock.listReturns()).toMatchObject([{ lineCount: 1, totals: { deductedAmount: '353.38' } }]);
});

test('a period with no return falls overdue', async () => {
  expect(await client.retrieveStatus(period)).toMatchObject([{ status: 'Expected' }]);
  await mock.setClock('2026-04-21');
  expect(await client.retrieveStatus(period)).toMatchObject([{ status: 'Overdue' }]);
});

test("a single filer's second original is refused", async () => {
  await client.file(march);
  await expect(client.file(march)).rejects.toMatchObject({ code: 'REFUSED', problems: [{ code: 107 }] });
});

test('a lost answer does not lead to a second copy', async () => {
  await mock.injectFault({ kind: 'drop', operation: 'File', afterStoring: true });
  await expect(client.file(march)).rejects.toThrow(OutcomeUnknownError);
  expect(await mock.listRequests({ operation: 'File' })).toHaveLength(1);
});

import { describe, expect, test } from 'vitest';
import { ReturnsClient } from '../../src/index.js';
import { FORMS } from '../../src/returns/forms/index.js';
import { fileXml, startTestMock, useMock } from '../support/mock.js';
import { MULTI_FILERS, SINGLE_FILER, sampleLine, sampleReturn, WITHHOLDING_FORMS } from '../support/returns.js';
import { schemaErrors } from '../support/xsd.js';

const { mock, wire } = useMock();

test.each(WITHHOLDING_FORMS)('%s is kept, and every answer about it is valid by the XSDs', async (form) => {
  const original = sampleReturn(form, { lineCount: 2 });
  const filed = await wire.file(original);
  const query = { ...original, submissionKey: filed.key };
  const [status, retrieved] = [await wire.status(query), await wire.retrieve(query)];
  const refused = await wire.retrieve(original);

  expect(filed.body.gatewayId).toMatch(/^\w{4} \w{4} \w{4} \d$/);
  expect(retrieved.lines).toMatchObject(original.lineItems);
  expect(retrieved.lines.map(({ lineNumber }) => lineNumber)).toEqual(['5000000001', '5000000002']);
  expect([filed, status, retrieved, refused].map(({ codes }) => codes)).toEqual([[0], [0], [0], [980]]);
  for (const { text } of [filed, status, retrieved, refused]) {
    expect(schemaErrors(text, 'xsd', FORMS[form].schema.fileName)).toEqual([]);
  }
});

test.each(['cloud', 'desktop'])('clientOptions signs the client in on the %s endpoint', async (endpoint) => {
  const client = new ReturnsClient(mock.clientOptions({ endpoint }));
  await mock.setClock('2090-01-15');
  const { submissionKey } = await client.file(sampleReturn('IPS', { periodEndDate: '2089-12-31' }));
  await client.close();
  expect(await mock.listRequests()).toMatchObject([{ endpoint, submissionKey, outcome: 'accepted' }]);
});

test('text comes back as it was sent', async () => {
  const changes = { referenceId: '12E3', primaryIRD: '049091850', primaryName: 'Māori & <b>"x"</b> ]]> 🥝' };
  const original = sampleReturn('IPS', { identifier: SINGLE_FILER, lineItems: [sampleLine('IPS', 80, changes)] });
  await wire.file(original);
  const [line] = (await wire.retrieve(original)).lines;
  expect(line).toMatchObject({ ...changes, incomeInformation: [{ grossAmount: '180.10' }] });
});

test('a multi-filer gets a key for each original, and any other payer may file one', async () => {
  for (const [form, identifier] of Object.entries(MULTI_FILERS)) {
    const original = sampleReturn(form, { identifier });
    const keys = [(await wire.file(original)).key, (await wire.file(original)).key];
    expect((await wire.status(original)).statuses.map(({ submissionKey }) => submissionKey)).toEqual(keys);
    expect(new Set(keys).size).toBe(2);
  }
  for (const identifier of [SINGLE_FILER, '049091850']) {
    const original = sampleReturn('IPS', { identifier });
    expect([(await wire.file(original)).codes, (await wire.file(original)).codes]).toEqual([[0], [107]]);
  }
});

test('the three kinds of identifier reach the same account', async () => {
  const original = sampleReturn('IPS', { identifier: `${SINGLE_FILER}IPS001`, identifierType: 'ACC' });
  const { key } = await wire.file(original);
  for (const identifierType of ['IRD', 'ACCIRD']) {
    const { statuses } = await wire.status({ ...original, identifier: SINGLE_FILER, identifierType });
    expect(statuses).toMatchObject([{ submissionKey: key }]);
  }
});

test('of many requests at once for the one original, one is filed', async () => {
  const xml = fileXml(sampleReturn('IPS', { identifier: SINGLE_FILER, lineCount: 50 }));
  await mock.injectFault({ kind: 'delay', delayMs: 20, count: 8 });
  const answers = await Promise.all(Array.from({ length: 16 }, () => wire.file(xml)));
  expect(answers.flatMap(({ codes }) => codes).sort()).toEqual([0, ...Array(15).fill(107)]);
  expect(await mock.listReturns()).toMatchObject([{ lineCount: 50 }]);
});

test('a return of more than 5,000 lines is retrieved as several bodies', async () => {
  const lines = Array.from({ length: 10_001 }, (_, index) => sampleLine('IPS', index));
  const original = sampleReturn('IPS', { identifier: SINGLE_FILER, lineItems: lines.slice(0, 5000) });
  await wire.file(original);
  for (const part of [lines.slice(5000, 10_000), lines.slice(10_000)]) {
    const lineItems = part.map((line) => ({ ...line, amendType: 'A' }));
    await wire.file({ ...original, amendment: { reason: 'OTHER', details: 'More' }, lineItems });
  }
  const retrieved = await wire.retrieve(original);
  expect(retrieved.body.map(({ formFields }) => formFields.lineItems.length)).toEqual([5000, 5000, 1]);
  expect(retrieved.lines.map(({ referenceId }) => referenceId)).toEqual(lines.map(({ referenceId }) => referenceId));
  expect(schemaErrors(retrieved.text, 'xsd', 'ReturnIPS.v1.xsd')).toEqual([]);
});

describe('retrieval', () => {
  const accountHolders = [{ name: 'First' }, { name: 'Second' }];
  const incomeInformation = [{ incomeType: 'COPYRT', grossAmount: '4301.00', rate: '10.50' }];
  const line = sampleLine('NRT', 0, { externalID: '10.00', accountHolders, incomeInformation });
  const original = sampleReturn('NRT', { identifier: SINGLE_FILER, lineItems: [line] });

  test('makes only the changes that IR documents', async () => {
    await wire.file(original);
    expect((await wire.retrieve(original)).lines).toEqual([
      { ...line, lineNumber: '5000000001', incomeInformation: [{ ...incomeInformation[0], incomeType: 'ROYALT' }] },
    ]);
    const interest = sampleReturn('IPS', { identifier: SINGLE_FILER });
    await wire.file(interest);
    expect((await wire.retrieve(interest)).lines[0].incomeInformation[0].incomeType).toBe('NZINT');
  });

  test("with lossyRetrieval, also loses what IR's samples lose, and holds the return as filed", async () => {
    const lossy = await startTestMock({ lossyRetrieval: true });
    const { key } = await lossy.wire.file(original);
    expect((await lossy.wire.retrieve(original)).lines).toEqual([
      {
        ...line,
        lineNumber: '5000000001',
        primaryCountry: undefined,
        accountHolders: accountHolders.toReversed(),
        incomeInformation: [{ incomeType: 'ROYALT', grossAmount: '4301', rate: '10.5' }],
      },
    ]);
    expect((await lossy.mock.getReturn(key)).lineItems).toMatchObject([line]);
  });
});

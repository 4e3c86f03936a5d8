import { expect, test } from 'vitest';
import { FileJournal, fileReturns, listFilings } from '../../src/filing/index.js';
import { ReturnsClient } from '../../src/index.js';
import { SINGLE_FILER } from '../support/returns.js';
import { ips, linesOf, range, summarise, useOffice, WHY, withGross } from './office.js';

const office = useOffice();
const A = ips(range(0, 7));
const B = ips(range(10, 14));
const statuses = async () => (await listFilings(office.journal)).map(({ status }) => status);

test('the same return, however it is spelled, gives the earlier result and sends nothing', async () => {
  const first = await office.file(A);
  const [line, ...rest] = A.lineItems;
  const respelled = { ...A, identifier: '123-752-058', lineItems: [withGross(line, 100.3), ...rest] };
  expect(await office.file(respelled, { filer: 'multi', additional: true })).toEqual({ ...first, plan: [] });
  const byAccount = await office.file({ ...A, identifier: '123752058IPS001', identifierType: 'ACC' });
  expect(byAccount.filingId).toBe(first.filingId);
  expect(await office.requests()).toHaveLength(3);
});

test('a different return is stopped until it is called additional; A, B, then A files each once', async () => {
  await office.file(A);
  await expect(office.file(B)).rejects.toMatchObject({
    code: 'ALREADY_FILED',
    message: expect.stringMatching(/amendReturn.*additional: true/),
  });
  await office.file(B, { additional: true });
  await office.file(A);
  await office.file(B);
  expect(await office.held()).toEqual(summarise([...A.lineItems, ...B.lineItems]));
});

test('a filing in one environment, form or period does not stand for another', async () => {
  await office.file(A);
  await office.file({ ...A, periodEndDate: '2025-02-28' });
  await office.file({ ...A, identifier: SINGLE_FILER });
  office.client.environmentName = 'elsewhere.example';
  await office.mock.reset();
  await office.file(A);
  expect(await office.mock.listReturns()).toHaveLength(1);
  expect(await statuses()).toEqual(Array(4).fill('filed'));
});

test("one file's returns for a period do not stop each other, but a copy is refused", async () => {
  const options = { journal: office.journal };
  await expect(fileReturns(office.client, [A, B, A], options)).rejects.toThrow('is given twice');
  await fileReturns(office.client, [A, B], options);
  await fileReturns(office.client, [A, B], options);
  expect(await office.requests()).toHaveLength(2);
});

test('a return that the journal stops keeps those beside it from being sent', async () => {
  await office.file(A);
  const filing = fileReturns(office.client, [{ ...A, identifier: SINGLE_FILER }, B], { journal: office.journal });
  await expect(filing).rejects.toMatchObject({ code: 'ALREADY_FILED' });
  expect(await office.mock.listReturns()).toHaveLength(1);
});

test('a resume keeps the recorded plan, whatever the options now say', async () => {
  await office.fault({ kind: 'rate-limit', skip: 1 });
  await expect(office.file(A)).rejects.toMatchObject({
    code: 'OUTCOME_UNKNOWN',
    message: expect.stringContaining('1 of the 3 parts'),
  });
  await expect(office.file(B)).rejects.toMatchObject({ code: 'FILING_CONFLICT' });
  const { plan } = await office.file(A, { filer: 'multi', partSize: 2 });
  expect(plan).toEqual([3, 1].map((lineCount) => ({ action: 'add', lineCount })));
  expect(await office.held()).toEqual(summarise(A.lineItems));
});

test('a failure before anything is filed says so, and a refusal does not block the corrected return', async () => {
  await office.fault({ kind: 'rate-limit' });
  await expect(office.file(A)).rejects.toMatchObject({ code: 'RATE_LIMITED' });
  await office.fault({ kind: 'code', code: 989 });
  await expect(office.file(A)).rejects.toMatchObject({ code: 'REFUSED' });
  await office.file(B);
  expect(await office.held()).toEqual(summarise(B.lineItems));
});

test('a refusal of a later part names the line in the whole return, and amend finishes the job', async () => {
  const description = '[LineItemSequence: 2, LineItemReferenceID: R4, LineItemLineNumber: ]';
  await office.fault({ kind: 'code', code: 989, description, skip: 1 });
  const error = await office.file(A).catch((thrown) => thrown);
  expect(error).toMatchObject({ code: 'REFUSED', problems: [{ lineIndex: 4, referenceId: 'R4' }] });
  expect(error.message).toMatch(/lineItems\[4\].*IR holds 1 of the 3 parts/s);

  const corrected = ips([0, 1, 2, 3, 5, 6]);
  expect(await office.amend(corrected)).toMatchObject({ added: 3, updated: 0, deleted: 0 });
  await expect(office.file(A)).rejects.toMatchObject({ code: 'ALREADY_FILED' });
  expect(await statuses()).toEqual(['superseded', 'filed']);
  expect(await office.held()).toEqual(summarise(corrected.lineItems));
});

test('a single filer wrongly called multi is put right by amend', async () => {
  const single = { ...A, identifier: SINGLE_FILER };
  await expect(office.file(single, { filer: 'multi' })).rejects.toMatchObject({ problems: [{ code: 107 }] });
  await office.amend(single);
  expect((await office.file(single)).plan).toEqual([]);
  expect(await office.held()).toEqual(summarise(A.lineItems));
});

test('after amend, filing either the old or the corrected return sends nothing', async () => {
  await office.file(A);
  await office.amend(B);
  const sent = (await office.requests()).length;
  expect((await office.file(A)).warnings).toMatchObject([{ message: expect.stringContaining('amended since') }]);
  expect(await office.file(B, { additional: true })).toMatchObject({ plan: [], warnings: [] });
  expect(await office.requests()).toHaveLength(sent);
});

test('replacing with A, then B, then A again leaves A', async () => {
  await office.file(ips([99]));
  const amendment = { ...WHY, reverseReplace: true };
  for (const taxReturn of [A, B, A]) await office.file({ ...taxReturn, amendment });
  expect(await office.held()).toEqual(summarise(A.lineItems));
});

test('an amendment that adds lines is sent once, with or without its key, whatever its details', async () => {
  const [{ submissionKey }] = (await office.file(A)).submissions;
  const adding = (indexes, amendment) => ({
    ...A,
    amendment: { ...WHY, ...amendment },
    lineItems: linesOf('IPS', indexes, { amendType: 'A' }),
  });
  await office.file(adding([7]));
  await office.file(adding([8]));
  expect((await office.file(adding([7], { submissionKey, details: 'Put another way' }))).plan).toEqual([]);

  await office.amend(A, { scope: 'filing' });
  await expect(office.file(adding([7]))).rejects.toMatchObject({ code: 'ALREADY_FILED' });
  await office.file(adding([7]), { additional: true });
  await office.file(adding([7]), { additional: true });
  expect(await office.held()).toEqual(summarise(linesOf('IPS', range(0, 8))));
});

test('a second filer waits, then reports the first one’s result', async () => {
  const other = new ReturnsClient(office.mock.clientOptions());
  const send = office.client.file.bind(office.client);
  let second;
  office.client.file = async (request) => {
    if (!second) {
      await new Promise((waits) => {
        const onProgress = ({ stage }) => stage === 'waiting-for-lock' && waits();
        second = fileReturns(other, [A], { journal: new FileJournal(office.stateDir), onProgress });
      });
    }
    return send(request);
  };
  const first = await office.file(A);
  expect(await second).toEqual([{ ...first, plan: [] }]);
  expect(await office.requests()).toHaveLength(3);
  await other.close();
});

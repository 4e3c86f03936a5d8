import { expect, test } from 'vitest';
import { withdrawReturn } from '../../src/filing/index.js';
import { getOverview } from '../../src/filing/overview.js';
import { ips, range, useOffice, WHY } from '../filing/office.js';
import { irdNumber, MULTI_FILERS, PIE_FILER, sampleReturn } from '../support/returns.js';
import { folderOf } from './filing-folder.js';

// The mock's day is 10 April 2025.
const office = useOffice();
const { run, json, configure } = folderOf(office);
const PAYER = MULTI_FILERS.IPS;
const JANUARY = ips([0], { periodEndDate: '2025-01-31' });

const overview = (options) => getOverview(office.client, { journal: office.journal, ...options });
const statuses = async (options) =>
  (await overview(options)).map(({ form, periodEndDate, status }) => `${form} ${periodEndDate} ${status}`);

test("by default it has the journal's payers and forms, from their first month to the last that has ended", async () => {
  const { submissions } = await office.file(JANUARY);
  const period = { form: 'IPS', identifier: PAYER };
  expect(await overview()).toEqual([
    {
      ...period,
      periodEndDate: '2025-01-31',
      dueDate: '2025-02-20',
      status: 'Late-processing',
      submissions: [
        expect.objectContaining({ submissionKey: submissions[0].submissionKey, receivedDate: '2025-04-10' }),
      ],
    },
    { ...period, periodEndDate: '2025-02-28', dueDate: '2025-03-20', status: 'Overdue', submissions: [] },
    { ...period, periodEndDate: '2025-03-31', dueDate: '2025-04-21', status: 'Expected', submissions: [] },
  ]);
});

test("a PIE's yearly forms have one period, and its certificates come from the journal", async () => {
  const { submissions } = await office.file(sampleReturn('PIE-CER'));
  const options = { identifiers: [PIE_FILER], forms: ['PIE-ANN', 'PIE-CER', 'PIE-PRD'], from: '2025-02' };
  expect(await statuses(options)).toEqual([
    'PIE-PRD 2025-02-28 Overdue',
    'PIE-PRD 2025-03-31 Expected',
    'PIE-CER 2025-03-31 Awaiting reconciliation',
    'PIE-ANN 2025-03-31 Expected',
  ]);
  await office.file(sampleReturn('PIE-ANN'));
  expect(await overview({ forms: ['PIE-CER'] })).toMatchObject([
    { status: 'Ontime-processing', submissions: [{ submissionKey: submissions[0].submissionKey }] },
  ]);
});

test('a period or a payer that IR refuses does not hide the others, but a bad sign-in is an error', async () => {
  const [opened, unknown] = [irdNumber(1), irdNumber(2)];
  await office.mock.seed({ accounts: [{ identifier: opened, accountType: 'IPS', firstPeriod: '2025-03-31' }] });
  expect(await overview({ forms: ['IPS'], identifiers: [opened, unknown], from: '2025-02' })).toMatchObject([
    { identifier: opened, status: 'No obligation' },
    { identifier: unknown, status: 'Refused', note: expect.stringContaining('code 4') },
    { identifier: opened, status: 'Expected' },
    { identifier: unknown, status: 'Refused' },
  ]);
  expect(await statuses({ identifiers: [opened], from: '2025-03' })).toEqual(['IPS 2025-03-31 Expected']);
  await expect(overview({ identifiers: [unknown], from: '2025-03' })).rejects.toMatchObject({ code: 'REFUSED' });
  await expect(overview({ identifiers: [opened], auth: 'stale' })).rejects.toMatchObject({ problems: [{ code: 1 }] });
});

test("a user with no rights learns nothing of a shared journal's payers", async () => {
  await office.file(JANUARY);
  await office.mock.seed({ logons: [{ logon: 'stranger' }] });
  const { accessToken: auth } = await office.mock.issueToken({ logon: 'stranger' });
  expect(await overview({ auth })).toEqual([]);
});

test('a draft is no return, and a return that is unfinished or withdrawn says so', async () => {
  await office.file(JANUARY);
  await withdrawReturn(office.client, JANUARY, { journal: office.journal, ...WHY });
  await office.mock.setStatus({ form: 'IPS', identifier: PAYER, periodEndDate: '2025-02-28', status: 'Draft' });
  await office.strand((options) => office.file(ips(range(0, 6)), options), { skip: 1, afterStoring: false });
  expect(await overview()).toMatchObject([
    { note: expect.stringContaining('withdrawn') },
    { status: 'Overdue (Draft)', submissions: [] },
    { status: 'Ontime-processing', note: expect.stringContaining('not finished') },
  ]);
});

test('it makes few calls at once, and no more after a failure', async () => {
  const counts = { open: 0, most: 0, all: 0 };
  office.client.retrieveStatus = async () => {
    counts.most = Math.max(counts.most, ++counts.open);
    const isLast = ++counts.all === 10;
    await new Promise(setImmediate);
    counts.open--;
    if (isLast) throw new Error('Down');
    return [];
  };
  await expect(overview({ forms: ['IPS'], identifiers: [PAYER], from: '1900-01', maxConcurrency: 3 })).rejects.toThrow(
    'Down',
  );
  await new Promise((resolve) => setTimeout(resolve, 50));
  expect(counts.most).toBe(3);
  expect(counts.all).toBeLessThan(16);
});

test.each([
  [{ from: '2025-13' }, /from must be a month/],
  [{ from: '2025-03', to: '2025-02' }, /is after the last/],
  [{ identifiers: ['12'] }, /must be an IRD number/],
])('%j is refused', (options, message) => expect(overview(options)).rejects.toThrow(message));

test('the command repeats its flags, and exits with 1 only when asked to', async () => {
  configure();
  const command = ['overview', '--form', 'ips', '--form', 'DWT', '--identifier', '132-145-202', '--to', '2025-03'];
  const [listed, failed] = await Promise.all([
    json([...command, '--from', '2025-02']),
    run([...command, '--from', '2025-02', '--fail-if-overdue']),
  ]);
  expect(listed.map(({ form, status }) => `${form} ${status}`).join()).toBe(
    'IPS Overdue,DWT Overdue,IPS Expected,DWT Expected',
  );
  expect(failed).toMatchObject({
    code: 1,
    stdout: expect.stringMatching(/Overdue: 2 periods. A month with no payments/),
  });
  expect((await run([...command, '--from', '2025-03', '--fail-if-overdue'])).code).toBe(0);
});

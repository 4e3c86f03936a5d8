import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { fileReturn, fileReturns, listFilings } from '../../src/filing/index.js';
import { ReturnsClient } from '../../src/index.js';
import { MULTI_FILERS, SINGLE_FILER, sampleLine, sampleReturn, WITHHOLDING_FORMS } from '../support/returns.js';
import { tempDir } from '../support/temp-dir.js';
import { heldLines, ips, linesOf, range, summarise, useOffice, WHY, withGross } from './office.js';

const office = useOffice();
const SEVEN = ips(range(0, 7));
const keysOf = ({ submissions }) => new Set(submissions.map(({ submissionKey }) => submissionKey));

test.each(WITHHOLDING_FORMS.flatMap((form) => [MULTI_FILERS[form], SINGLE_FILER].map((payer) => [form, payer])))(
  'the default plan files %s for %s as one submission',
  async (form, identifier) => {
    const taxReturn = sampleReturn(form, { identifier, lineCount: 7 });
    const result = await office.file(taxReturn);
    expect(result.submissions.map(({ lineCount }) => lineCount)).toEqual([3, 3, 1]);
    expect(result.plan.map(({ action }) => action)).toEqual(['original', 'add', 'add']);
    expect(await office.mock.listReturns()).toMatchObject([{ lineCount: 7, totals: result.totals }]);
    expect(result.totals.grossAmount).toBe('723.31');
    expect(await office.held()).toEqual(summarise(taxReturn.lineItems));
  },
);

test("a multi-filer's parts are separate originals, on their way together", async () => {
  const send = office.client.file.bind(office.client);
  const waiting = [];
  office.client.file = async (request) => {
    await new Promise((go) => waiting.push(go) === 3 && waiting.map((each) => each()));
    return send(request);
  };
  expect(keysOf(await office.file(SEVEN, { filer: 'multi' })).size).toBe(3);
  expect(await office.held()).toEqual(summarise(SEVEN.lineItems));
});

test('a one-shot iterable longer than a request goes in parts of 5,000, and leaves no temporary file', async () => {
  const folder = tempDir();
  vi.stubEnv('TMPDIR', folder);
  onTestFinished(() => vi.unstubAllEnvs());
  const lines = range(0, 5002).map((index) => sampleLine('IPS', index, { primaryName: `Tāne 😀 ${index}` }));
  async function* lineItems() {
    yield* lines;
    expect(readdirSync(folder)).toEqual([]);
  }
  const { submissions } = await office.file({ ...SEVEN, lineItems: lineItems() }, { partSize: undefined });
  expect(submissions.map(({ lineCount }) => lineCount)).toEqual([5000, 2]);
  expect(await office.held()).toEqual(summarise(lines));
});

test('nothing is sent if any line of any return is in error', async () => {
  const repeats = ips([0, 1, 2, 3, 4, 0], { identifier: SINGLE_FILER });
  const filing = fileReturns(office.client, [SEVEN, repeats], { journal: office.journal, partSize: 3 });
  await expect(filing).rejects.toMatchObject({ problems: [{ code: 998, path: '[1].lineItems[5].referenceId' }] });
  expect(await office.mock.listRequests()).toEqual([]);
  expect(await listFilings(office.journal)).toEqual([]);
});

test('an endless run of bad lines is refused', async () => {
  function* lineItems() {
    for (;;) yield {};
  }
  await expect(office.file({ ...SEVEN, lineItems: lineItems() })).rejects.toMatchObject({ code: 'INVALID_RETURN' });
});

test('a misspelt option is refused', async () => {
  await expect(office.file(SEVEN, { dryrun: true })).rejects.toThrow('dryrun is not a known name');
});

test('lines without a reference get their own, and identical lines both count', async () => {
  const lineItems = linesOf('IPS', [0, 0, 1, 1], { referenceId: undefined });
  await office.file({ ...SEVEN, lineItems });
  expect(new Set((await heldLines(office.mock)).map(({ referenceId }) => referenceId)).size).toBe(4);
  expect(await office.held()).toEqual(summarise(lineItems));
});

test('a dry run shows the plan, and neither sends nor records', async () => {
  const result = await office.file(SEVEN, { dryRun: true, filer: 'multi' });
  expect(result).toMatchObject({
    filingId: null,
    submissions: [],
    plan: [3, 3, 1].map((lineCount) => ({ lineCount })),
  });
  expect(await office.requests()).toEqual([]);
  expect(readdirSync(office.stateDir)).toEqual([]);
});

test("the journal holds no investor's details, nor an amendment's free text", async () => {
  await office.file(SEVEN);
  await office.amend(ips(range(1, 9)), { details: 'Investor 0 has left' });
  const folder = join(office.stateDir, 'journal');
  const text = readFileSync(join(folder, readdirSync(folder)[0]), 'utf8');
  expect(text).toContain('"correction"');
  expect(text).not.toMatch(new RegExp(`investor|ACC-|"R\\d|"${SEVEN.lineItems[0].primaryIRD}`, 'i'));
});

test('progress counts up to the whole, and a listener that throws does no harm', async () => {
  const seen = [];
  await office.file(SEVEN, {
    onProgress({ stage, linesDone, lineCount }) {
      if (stage === 'sending') seen.push(`${linesDone}/${lineCount}`);
      throw new Error('The listener failed');
    },
  });
  expect(seen).toEqual(['0/7', '3/7', '6/7', '7/7']);
});

test('a listener that throws while a long return is checked does no harm', async () => {
  const stages = [];
  const onProgress = ({ stage }) => {
    stages.push(stage);
    throw new Error('The listener failed');
  };
  expect(await office.file(ips(range(0, 2000)), { dryRun: true, onProgress })).toMatchObject({ lineCount: 2000 });
  expect(stages).toContain('checking');
});

test.each([
  ['a line', ips([], { lineItems: SEVEN.lineItems.with(4, withGross(SEVEN.lineItems[4], '1.005')) }), 'lineItems[4]'],
  ['figures', sampleReturn('PIE-PRD', { grossIncome: '1.005' }), ''],
])('with the checks off, part of a cent in %s is still refused', async (_name, taxReturn, path) => {
  const client = new ReturnsClient({ ...office.mock.clientOptions(), skipChecks: true });
  const filing = fileReturn(client, taxReturn, { journal: office.journal });
  await expect(filing).rejects.toMatchObject({ problems: [{ code: 21, path, mend: 'Round it yourself.' }] });
  await client.close();
  expect(await office.requests()).toEqual([]);
});

test('an amendment goes as given, in parts', async () => {
  const [{ submissionKey }] = (await office.file(SEVEN)).submissions;
  const [first] = SEVEN.lineItems;
  const lineItems = [
    { ...withGross(first, '999.00'), amendType: 'U' },
    ...linesOf('IPS', [1, 2], { amendType: 'D' }),
    ...linesOf('IPS', [7, 8], { amendType: 'A' }),
  ];
  const result = await office.file({ ...SEVEN, amendment: { ...WHY, submissionKey }, lineItems });
  expect(result.plan).toEqual([3, 2].map((lineCount) => ({ action: 'change', lineCount })));
  expect(await office.held()).toEqual(summarise([lineItems[0], ...linesOf('IPS', range(3, 9))]));
});

const replacement = (indexes, amendment) => ips(indexes, { amendment: { ...WHY, reverseReplace: true, ...amendment } });

test.each([
  ['a single filer', { identifier: SINGLE_FILER }, {}],
  ["a multi-filer's one submission", {}, {}],
  ["a multi-filer's separate originals", {}, { filer: 'multi' }],
])(
  'a long reverse/replace leaves only the new lines of %s, and a rerun sends nothing',
  async (_name, payer, options) => {
    await office.file({ ...SEVEN, ...payer }, options);
    const replacing = { ...replacement(range(4, 12)), ...payer };
    const result = await office.file(replacing, options);
    expect(await office.held()).toEqual(summarise(replacing.lineItems));
    const sent = (await office.requests()).length;
    expect(await office.file(replacing, options)).toEqual({ ...result, plan: [] });
    expect(await office.requests()).toHaveLength(sent);
  },
);

test("one of a filing's submissions can be replaced, but not by the whole return", async () => {
  const [{ submissionKey }] = (await office.file(SEVEN, { filer: 'multi' })).submissions;
  await expect(office.file(replacement(range(0, 8), { submissionKey }))).rejects.toThrow('reported twice');
  await office.file(replacement([0, 20], { submissionKey }));
  expect(await office.held()).toEqual(summarise(linesOf('IPS', [0, 20, 3, 4, 5, 6])));
});

test('an amendment with no key is not aimed at our filing when IR holds another too', async () => {
  await office.client.file(ips([50]));
  await office.file(SEVEN);
  await expect(office.file(replacement([9]))).rejects.toMatchObject({ problems: [{ code: 997 }] });
});

test("every call is made with the filing's own auth", async () => {
  await office.mock.seed({ logons: [{ logon: 'tama', owns: [SEVEN.identifier] }] });
  await office.file(SEVEN, { auth: (await office.mock.issueToken({ logon: 'tama' })).accessToken });
  expect((await office.mock.listRequests()).map(({ logon }) => logon)).toEqual(Array(4).fill('tama'));
});

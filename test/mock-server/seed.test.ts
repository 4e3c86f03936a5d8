import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { startMockServer } from '../../src/mock-server/index.js';
import { MOCK_NOW, startTestMock, useMock } from '../support/mock.js';
import { SINGLE_FILER, sampleLine, sampleReturn } from '../support/returns.js';
import { tempDir } from '../support/temp-dir.js';

const { mock, wire } = useMock();
const single = sampleReturn('IPS', { identifier: SINGLE_FILER });
const amendment = { reason: 'KEY', details: 'Corrected' };
const stateOf = async (target) => ({ ...(await target.snapshot()), now: (await target.getClock()).today });

test('a seeded return keeps its key, line numbers and date, is of any length, and can be amended', async () => {
  const { lineItems } = sampleReturn('IPS', { lineCount: 5001 });
  lineItems[1].lineNumber = '6000000000';
  const earlier = { ...single, identifier: '132-145-202', periodEndDate: '2025-01-31', submissionKey: 742_938_285 };
  await mock.seed({ returns: [{ ...earlier, receivedDate: '2025-03-01', lineItems }] });
  expect(await mock.listReturns()).toMatchObject([{ submissionKey: '742938285', lineCount: 5001, code: 'LPRCD' }]);

  const deletion = [sampleLine('IPS', 1, { amendType: 'D', lineNumber: '6000000000' })];
  expect((await wire.file({ ...single, periodEndDate: '2025-01-31', amendment, lineItems: deletion })).codes).toEqual([
    0,
  ]);
  await wire.file(single);
  expect(await mock.listReturns()).toMatchObject([{ lineCount: 5000 }, { lineCount: 1 }]);
});

test.each([
  [{ acounts: [] }, 'acounts is not a known name'],
  [{ version: 2 }, 'needs a newer ir-returns'],
  [{ accounts: [{ identifier: '123456789' }] }, 'accounts.0.identifier must be an IRD number'],
  [{ returns: [single, single] }, 'returns[1]: the period already has a return'],
  [{ returns: [{ ...single, amendment }] }, 'it is an amendment'],
  [{ returns: [{ ...single, lineItems: [null] }] }, 'returns[0]: lineItems[0]'],
  [{ returns: [{ ...single, lineItems: [sampleLine('IPS', 0, { primaryEmail: undefined })] }] }, '(code 989)'],
  [{ returns: [sampleReturn('PIE-CER'), sampleReturn('PIE-CER')] }, 'returns[1].lineItems[0]: another line'],
  [
    { returns: [1, 2].map(() => sampleReturn('IPS', { submissionKey: '5' })) },
    'another return has the same submissionKey',
  ],
  [{ accounts: [{ identifier: SINGLE_FILER, accountType: 'DWT' }], returns: [single] }, 'has no IPS account'],
])('an invalid seed is refused whole (%#)', async (seed, message) => {
  await wire.file(sampleReturn('RWT'));
  const before = await stateOf(mock);
  const failure = mock.seed({ now: '2025-06-01', logons: [{ logon: 'user' }], faults: [{ kind: 'drop' }], ...seed });
  await expect(failure).rejects.toMatchObject({ code: 'INVALID_OPTION', message: expect.stringContaining(message) });
  expect(await stateOf(mock)).toEqual(before);
  expect((await wire.file(sampleReturn('PIE-CER'))).codes).toEqual([0]);
});

test('a reset goes back to the starting seed, and the same requests then get the same keys', async () => {
  const seeded = await startTestMock({ seed: { now: MOCK_NOW, returns: [single] } });
  const start = await stateOf(seeded.mock);
  const first = await seeded.wire.file(sampleReturn('IPS'));
  await seeded.mock.seed({
    now: '2030-01-01',
    vendors: [{ provider: 'A', platform: 'B' }],
    faults: [{ kind: 'drop' }],
  });
  await seeded.mock.reset();
  expect(await stateOf(seeded.mock)).toEqual(start);
  expect(await seeded.mock.listRequests()).toEqual([]);
  expect((await seeded.wire.file(sampleReturn('IPS'))).body).toEqual(first.body);
});

test('a snapshot restores the state in another mock, even where the rules would now refuse it', async () => {
  const changes = { primaryDateOfBirth: '2025-01-01', primaryName: ' Mere  Tāne ', primaryPhone: ' ' };
  await wire.file({ ...single, lineItems: [sampleLine('IPS', 0, changes)] });
  const { key } = await wire.file(sampleReturn('AIL'));
  const deletion = [sampleLine('AIL', 0, { amendType: 'D' })];
  await wire.file(sampleReturn('AIL', { amendment: { ...amendment, submissionKey: key }, lineItems: deletion }));
  for (const form of ['DWT', 'PIE-CER', 'PIE-ANN']) await wire.file(sampleReturn(form));
  await mock.setStatus({ form: 'RWT', identifier: SINGLE_FILER, periodEndDate: '2025-03-31', status: 'Optional' });
  await mock.seed({ now: '2020-01-01', faults: [{ kind: 'drop', form: 'NRT', count: 2 }] });

  const other = await startTestMock();
  await other.wire.file(sampleReturn('RWT'));
  await other.mock.restore(JSON.parse(JSON.stringify(await mock.snapshot())));
  expect(await stateOf(other.mock)).toEqual(await stateOf(mock));
  expect(await other.mock.listReturns()).toEqual(await mock.listReturns());
  expect(await mock.listReturns()).toHaveLength(5);
  const next = sampleReturn('IPS', { periodEndDate: '2019-12-31' });
  const [here, there] = [await wire.file(next), await other.wire.file(next)];
  expect(await other.mock.getReturn(there.key)).toEqual(await mock.getReturn(here.key));
});

test('a seed is not a snapshot, and a failed restore changes nothing', async () => {
  await wire.file(single);
  await expect(mock.restore({})).rejects.toThrow('Invalid snapshot: version');
  const snapshot = await mock.snapshot();
  snapshot.returns[0].lineItems[0].incomeInformation[0].grossAmount = '1.005';
  await expect(mock.restore(snapshot)).rejects.toMatchObject({ code: 'INVALID_OPTION' });
  expect(await mock.listReturns()).toHaveLength(1);
});

test.each([
  ['UTF-8 with a byte-order mark', (json) => `\uFEFF${json}`],
  ['UTF-16', (json) => Buffer.from(`\uFEFF${json}`, 'utf16le')],
])('a seed file may be %s', async (_encoding, save) => {
  const seed = join(tempDir(), 'seed.json');
  writeFileSync(seed, save(JSON.stringify({ vendors: [{ provider: 'Pūtea', platform: 'B' }] })));
  expect((await startTestMock({ seed })).mock.clientOptions().software.provider).toBe('Pūtea');
});

test('a seed file that cannot be used is named, with the fault', async () => {
  const seed = join(tempDir(), 'seed.json');
  await expect(startMockServer({ seed })).rejects.toThrow(`${seed} cannot be read (ENOENT)`);
  writeFileSync(seed, '{\n"links": [],\n}');
  await expect(startMockServer({ seed })).rejects.toThrow(`${seed} is not valid JSON at line 3`);
  writeFileSync(seed, '{ "links": [{}] }');
  await expect(startMockServer({ seed })).rejects.toThrow(`${seed}: links.0.intermediary is required`);
});

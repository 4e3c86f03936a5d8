import { beforeEach, expect, test } from 'vitest';
import { listFilings } from '../../src/filing/index.js';
import { ips, range, useOffice } from '../filing/office.js';
import { SINGLE_FILER } from '../support/returns.js';
import { folderOf } from './filing-folder.js';

const office = useOffice();
const { run, json, configure } = folderOf(office);
const THREE = ips(range(0, 3));

beforeEach(() => configure());

test('verify exits 0 while IR agrees, and 1 once a return is filed again by hand', async () => {
  await office.file(THREE);
  await office.file({ ...THREE, identifier: SINGLE_FILER });
  expect(await json(['journal', 'verify'])).toMatchObject([{ ok: true }, { ok: true }]);

  const { submissionKey } = await office.client.file(THREE);
  const [all, other, listed] = await Promise.all([
    run(['journal', 'verify']),
    json(['journal', 'verify', '--identifier', SINGLE_FILER]),
    json(['journal', '--identifier', SINGLE_FILER, '--form', 'ips']),
  ]);
  expect(all).toMatchObject({ code: 1, stdout: expect.stringMatching(new RegExp(`double: .*${submissionKey}`)) });
  expect(other).toMatchObject([{ identifier: SINGLE_FILER, ok: true, lineCount: 3 }]);
  expect(listed).toMatchObject([{ identifier: SINGLE_FILER }]);
});

test('settle refuses what IR contradicts, unless told not to check', async () => {
  await office.strand((options) => office.file(THREE, options), { afterStoring: true });
  const [{ filingId }] = await listFilings(office.journal);
  const settle = ['journal', 'settle', filingId, '--not-filed'];
  expect(await run(settle)).toMatchObject({ code: 1, stderr: expect.stringContaining('--no-check') });
  expect(await listFilings(office.journal)).toMatchObject([{ status: 'unknown' }]);
  expect(await json([...settle, '--no-check'])).toMatchObject({ parts: [{ status: 'not-filed' }] });

  // The wrong settlement does not file it twice.
  await office.file(THREE);
  expect(await office.held()).toHaveLength(3);
});

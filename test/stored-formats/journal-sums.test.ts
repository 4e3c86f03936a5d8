import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { linesOf, range, useOffice } from '../filing/office.js';
import { SINGLE_FILER, sampleReturn, WITHHOLDING_FORMS } from '../support/returns.js';

const office = useOffice();
const SAMPLE = new URL('fixtures/journal-v2.jsonl', import.meta.url);
const parse = (text) =>
  text
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

/** What a later run works out again, and compares with the journal. */
const sumsOf = ({ version, type, form, digest, unordered, addedReferences, before, after }) => ({
  version,
  type,
  form,
  digest,
  unordered,
  addedReferences,
  before,
  after,
});

test('the sums and hashes in a journal of version 2 keep their values', async () => {
  const holders = [{ name: 'Tāne Example' }, { name: 'Ana Example' }];
  const returns = [
    ...WITHHOLDING_FORMS.map((form) => sampleReturn(form, { lineCount: 2 })),
    sampleReturn('PIE-CER', { lineCount: 2 }),
    sampleReturn('PIE-PRD'),
  ];
  for (const taxReturn of returns) await office.file(taxReturn);
  const single = (lineItems) => sampleReturn('IPS', { identifier: SINGLE_FILER, lineItems });
  await office.file(single(linesOf('IPS', range(0, 4))));
  // Its reference is in use, so another is derived from its sums.
  await office.file(single(linesOf('IPS', [9], { referenceId: 'R0', accountHolders: holders })), { additional: true });

  const text = [...returns, single([])]
    .map(({ form, identifier, periodEndDate }) => `loopback_${form}_${identifier}_${periodEndDate}.jsonl`)
    .map((name) => readFileSync(join(office.stateDir, 'journal', name), 'utf8'))
    .join('');
  expect(parse(text).map(sumsOf)).toEqual(parse(readFileSync(SAMPLE, 'utf8')).map(sumsOf));
});

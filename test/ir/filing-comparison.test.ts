import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { toRetrievedReturn } from '../../src/client/results.js';
import { decodeResponse } from '../../src/contract/decode.js';
import { Comparison } from '../../src/filing/comparison.js';
import { fingerprintLine } from '../../src/filing/fingerprint.js';
import { irPath } from '../support/ir-files.js';

/** A retrieved line as its payer might have filed it, with everything that IR's samples leave out or respell. */
function asFiled({ lineNumber: _given, ...line }) {
  const withCents = ({ incomeType: _filled, ...income }) => ({
    ...income,
    grossAmount: income.grossAmount.replace(/^\d+$/, '$&.00'),
  });
  return {
    ...line,
    primaryCountry: 'NZ',
    numberShares: '100',
    paymentDate: '2019-11-15',
    accountHolders: line.accountHolders.toReversed(),
    incomeInformation: line.incomeInformation.map(withCents),
  };
}

test.each([
  ['IPS', 'IPS/IPSRetrieveReturnResponse.xml'],
  ['AIL', 'AIL/AILRetrieveReturnResponse.xml'],
  ['DWT', 'DWT/DWTRetrieveReturnResponse.xml'],
  ['PIE-CER', 'PIE/CERRetrieveReturnResponse.xml'],
])("IR's retrieved %s is recognised as what was filed, and not when a cent differs", (form, file) => {
  const { payload } = decodeResponse('RetrieveReturn', readFileSync(irPath('messages', file), 'utf8'));
  const held = toRetrievedReturn(payload, { form });
  const sent = { form, lineItems: held.lineItems.map(asFiled) };
  const comparison = new Comparison(form);
  for (const line of held.lineItems) comparison.observe(line);
  const meaningsOf = ({ lineItems }) =>
    lineItems.map((line, index) => fingerprintLine(line, index, comparison).valuesHash);
  expect(meaningsOf(sent)).toEqual(meaningsOf(held));
  sent.lineItems[0].incomeInformation[0].grossAmount = sent.lineItems[0].incomeInformation[0].grossAmount.replace(
    /.$/,
    '9',
  );
  expect(meaningsOf(sent)[0]).not.toBe(meaningsOf(held)[0]);
});

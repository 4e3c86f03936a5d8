import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createReceipt, listFilings, verifyReceipt } from '../../src/filing/index.js';
import { IrReturnsError } from '../../src/index.js';
import { receiptKey } from '../support/receipt-key.js';
import { ips, range, useOffice } from './office.js';

const office = useOffice();
const [ours, theirs] = await Promise.all([receiptKey(), receiptKey()]);
const SEVEN = ips(range(0, 7));

async function receiptBy(signer) {
  const { filingId } = await office.file(SEVEN);
  return createReceipt(office.journal, filingId, signer && { tls: office.mock.clientOptions().tls, ...signer });
}

test('a signed receipt verifies, and states what the journal has', async () => {
  await office.fault({ kind: 'drop', afterStoring: true });
  const xml = await receiptBy(ours);
  const [{ status: _status, ...filing }] = await listFilings(office.journal);
  const stated = { ...filing, filedAt: filing.parts[2].filedAt };
  expect(await verifyReceipt(xml, ours.cert)).toEqual(stated);
  expect(await verifyReceipt(`\uFEFF${xml.replaceAll('\n', '\r\n')}`, Buffer.from(ours.cert))).toEqual(stated);
  expect(xml).toContain('<grossAmount>723.31</grossAmount>');
});

test('only the named certificate counts, not the one in the receipt', async () => {
  await expect(verifyReceipt(await receiptBy(theirs), ours.cert)).rejects.toThrow(
    "not made with that certificate's key",
  );
  await expect(verifyReceipt(await receiptBy(undefined), ours.cert)).rejects.toThrow('it is not signed');
});

test.each([
  ['a changed total', (xml) => xml.replace('723.31', '723.32'), 'changed since it was signed'],
  ['a part removed', (xml) => xml.replace(/<part>.*?<\/part>/s, ''), 'changed since it was signed'],
  ['a second signature', (xml) => xml.replace(/<Signature.*<\/Signature>/s, '$&$&'), 'more than one signature'],
  ['a DOCTYPE', (xml) => xml.replace('<receipt', '<!DOCTYPE receipt><receipt'), 'DOCTYPE'],
  ['a newer version', (xml) => xml.replace('version="1">', 'version="2">'), 'upgrade'],
  ['too much text', (xml) => xml + ' '.repeat(4_000_000), 'over 4 MB'],
])('a receipt with %s is refused', async (_name, change, reason) => {
  await expect(verifyReceipt(change(await receiptBy(ours)), ours.cert)).rejects.toThrow(reason);
});

test('whatever is done to a receipt, it states what was signed or is refused', async () => {
  const xml = await receiptBy(ours);
  const stated = await verifyReceipt(xml, ours.cert);
  const unsigned = '<lineCount xmlns="urn:ir-returns:receipt">1</lineCount>';
  expect(await verifyReceipt(xml.replace('</Signature>', `<Object>${unsigned}</Object>$&`), ours.cert)).toEqual(stated);
  const edit = async (at, cut, text) => {
    const outcome = await verifyReceipt(xml.slice(0, at) + text + xml.slice(at + cut), ours.cert).catch(
      (error) => error,
    );
    if (!(outcome instanceof IrReturnsError)) expect(outcome).toEqual(stated);
  };
  const text = fc.constantFrom('', '9', '<', '<!---->', '<a/>', '&#0;', unsigned);
  await fc.assert(fc.asyncProperty(fc.nat(xml.length), fc.nat(3), text, edit), { seed: 5, numRuns: 150 });
});

test('the mutual TLS key, a short key and a mismatched pair are refused', async () => {
  const pfx = readFileSync(new URL('../client/fixtures/modern.pfx', import.meta.url));
  await expect(receiptBy({ ...ours, tls: ours })).rejects.toThrow('is the mutual TLS key');
  await expect(receiptBy({ ...ours, tls: { pfx, passphrase: 'kiwi-fruit' } })).resolves.toContain('<SignatureValue>');
  await expect(receiptBy({ ...ours, tls: {} })).resolves.toContain('<SignatureValue>');
  await expect(receiptBy(await receiptKey(1024))).rejects.toThrow('at least 2048 bits');
  await expect(receiptBy({ key: ours.key, cert: theirs.cert })).rejects.toThrow("not the signing certificate's key");
});

test('an unfinished filing has no receipt', async () => {
  await office.strand((options) => office.file(SEVEN, options), { afterStoring: true });
  const [{ filingId }] = await listFilings(office.journal);
  await expect(createReceipt(office.journal, filingId)).rejects.toThrow('Only a finished filing');
});

import * as v from 'valibot';
import { InputError, StateError } from '../../common/errors.js';
import { parseOptions } from '../../common/options.js';
import { findFiling } from '../journal/filings.js';
import type { Journal } from '../journal/journal.js';
import { type Receipt, readReceipt, writeReceipt } from './document.js';
import { type ReceiptSigning, sign, signedContent } from './signature.js';

/** @internal Room for 10,000 parts. */
export const MAX_RECEIPT_BYTES = 4_000_000;

const pem = v.union([v.string(), v.instance(Buffer)]);
const SIGNING = v.optional(v.strictObject({ key: pem, cert: pem, tls: v.looseObject({}) }));

/** An XML receipt for a finished filing, signed if `signing` is given. It is your own record: IR does not sign it. */
export async function createReceipt(journal: Journal, filingId: string, signing?: ReceiptSigning): Promise<string> {
  parseOptions(SIGNING, signing, "The receipt's signing");
  const { status, parts, ...filing } = await findFiling(journal, filingId);
  if (status !== 'filed') {
    throw new StateError('FILING_CONFLICT', `Filing ${filingId} is ${status}. Only a finished filing has a receipt.`);
  }
  const times = parts.flatMap(({ filedAt }) => filedAt ?? []).sort();
  const xml = writeReceipt({ ...filing, filedAt: times.at(-1) ?? filing.startedAt, parts });
  return signing ? sign(xml, signing) : xml;
}

/** What a signed receipt states. Throws InputError unless the key of `cert`, a PEM certificate, signed it as it is. */
export async function verifyReceipt(receipt: string, cert: string | Buffer): Promise<Receipt> {
  const xml = parseOptions(v.string(), receipt, 'The receipt').replace(/^\uFEFF/, '');
  if (xml.length > MAX_RECEIPT_BYTES)
    throw new InputError('LIMIT_EXCEEDED', 'This is over 4 MB, which is too large to be a receipt.');
  // Only to refuse anything that is not a receipt, before a more lenient parser sees it.
  readReceipt(xml);
  return readReceipt(await signedContent(xml, cert));
}

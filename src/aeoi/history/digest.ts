import { createHash } from 'node:crypto';
import type { Element } from '../element.js';
import type { Entry } from '../record-index.js';

// Stored histories hold these digests: changing what goes into one needs a new version of the format.

/** What CRS 3.0 makes a record say when it was first sent under 2.0, which had no such element. */
const NOT_REPORTED = new Map([
  ['SelfCert', ['CRS900', 'CRS1000']],
  ['CtrlgPersonType', ['CRS800']],
  ['AccountType', ['CRS1100']],
  ['DDProcedure', ['CRS1200']],
]);

/** The separators are control characters, which XML 1.0 text cannot hold. */
function contentOf({ name, attributes, text, children }: Element): string {
  if (name === 'DocSpec' || NOT_REPORTED.get(name)?.includes(text)) return '';
  let content = `\x01${name}`;
  for (const key in attributes) content += `\x02${key}=${attributes[key]}`;
  content += `\x03${text}`;
  for (const inner of children) content += contentOf(inner);
  return `${content}\x04`;
}

export function digestOfText(text: string): string {
  return createHash('sha256').update(text).digest().toString('base64url', 0, 16);
}

/** A digest of what a record says, apart from its DocSpec. Prefixes, layout and the version do not count. */
export function digestOf(record: Element): string {
  return digestOfText(contentOf(record));
}

/** Tells whether two files are the same disclosure. */
export function digestOfFile(header: Element, entries: Iterable<Entry>): string {
  const hash = createHash('sha256').update(contentOf(header));
  for (const { action, docRefId, corrDocRefId, corrMessageRefId, digest } of entries) {
    hash.update(JSON.stringify([action, docRefId, corrDocRefId, corrMessageRefId, digest]));
  }
  return hash.digest().toString('base64url', 0, 16);
}

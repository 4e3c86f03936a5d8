import { children, childValue } from '../element.js';
import type { Scan } from '../scan.js';
import type { DisclosureOutcome } from '../types.js';
import { digestOfFile } from './digest.js';
import type { Submission } from './file.js';

/**
 * What a history would keep of a file. Undefined if it has no valid MessageRefId, or is in HMRC's combined schema. Its
 * digest is right only if every record's digest was made.
 */
export function submissionOf(
  { context, checked }: Scan,
  authority: string,
  outcome: DisclosureOutcome,
): Submission | undefined {
  const messageRefId = childValue(context?.header, 'MessageRefId');
  if (!context?.header || !checked || checked.profile.regime === 'combined' || messageRefId === undefined) {
    return undefined;
  }
  const { header, period, institution, inFile } = context;
  return {
    authority,
    regime: checked.profile.regime,
    messageRefId,
    corrMessageRefIds: children(header, 'CorrMessageRefId').flatMap((id) => (id.faulty ? [] : [id.text])),
    outcome,
    digest: digestOfFile(header, checked.records.byDocRefId.values()),
    institution: inFile.count('ReportingFI') === 1 ? institution?.number : undefined,
    sender: childValue(header, 'SendingCompanyIN'),
    destination: childValue(header, 'ReceivingCountry'),
    period: period?.slice(0, 10),
    messageType: childValue(header, 'MessageTypeIndic'),
    timestamp: childValue(header, 'Timestamp'),
  };
}

/** A Timestamp as milliseconds. One with no zone is taken as UTC, so that the machine's own does not matter. */
export function timeOf(timestamp: string | undefined): number {
  const text = timestamp?.trim() ?? '';
  return Date.parse(/(?:Z|[+-]\d\d:\d\d)$/.test(text) ? text : `${text}Z`);
}

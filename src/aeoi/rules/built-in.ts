import type { Rule } from './rule.js';

type Table = Record<string, readonly [severity: Rule['severity'], description: string]>;

/** Rules of the file as XML, which hold whatever the authority. */
export const FILE_RULES = {
  'file-too-large': ['error', 'The file, once unpacked, is over the size limit'],
  encoding: ['error', 'The bytes are not in the declared encoding, or that encoding is unknown'],
  'unreadable-xml': ['error', 'The XML is not well-formed, or has a DOCTYPE or an entity'],
  'limit-exceeded': ['error', 'The check stopped at one of its own limits'],
  'not-a-disclosure': ['error', 'The file is not CRS or FATCA XML, in a version that the authority takes'],
  'damaged-archive': ['error', 'The gzip or zip file cannot be unpacked'],
  'schema-element': ['error', 'An element is unknown, missing, repeated, out of order or in the wrong namespace'],
  'schema-attribute': ['error', 'An attribute is unknown, missing or not valid'],
  'schema-value': ['error', 'A value does not fit its type, its length or its list of codes'],
} as const satisfies Table;

/** Rules that compare ids, within the file and with the history. FATCA's void data counts as a deletion. */
const ID_RULES = {
  'doc-ref-id-repeated': ['error', 'Two records of the file have the same DocRefId'],
  'corr-doc-ref-id-repeated': ['error', 'Two records of the file replace the same earlier record'],
  'corr-doc-ref-id-same-file': ['error', 'A CorrDocRefId names a record of this same file'],

  'message-ref-id-reused': ['error', 'An accepted file has this MessageRefId'],
  'message-replaces-file': ['warning', 'An accepted file has this MessageRefId, so this one replaces all of it'],
  'message-ref-id-repeated': ['error', 'Two files that are checked together have one MessageRefId'],
  'doc-ref-id-reused': ['error', 'An accepted file has this DocRefId, and the record is not a resend'],
  'id-in-rejected-file': ['warning', 'A rejected file had this MessageRefId or DocRefId'],
  'correction-unknown': ['error', 'CorrDocRefId names no record of an accepted file'],
  'correction-superseded': ['error', 'CorrDocRefId names a record that was already corrected or deleted'],
  'correction-of-deletion': ['error', 'CorrDocRefId names the deletion of a record that cannot be used again'],
  'correction-wrong-element': ['error', 'CorrDocRefId names a record of another kind'],
  'correction-other-period': ['error', 'CorrDocRefId names a record of another reporting period'],
  'correction-other-institution': ['error', "CorrDocRefId names another institution's record"],
  'correction-unchanged': ['error', 'A correction changes nothing, and is not needed to go with another that does'],
  'deletion-changed': ['error', 'A deletion differs from the record that it deletes'],
  'resend-unknown': ['error', 'A resent ReportingFI is in no accepted file'],
  'resend-changed': ['error', 'A resent ReportingFI differs from the accepted record'],
  'resend-superseded': ['error', 'A resent ReportingFI has since been corrected or deleted'],
  'resend-other-period': ['error', 'A resent ReportingFI was first sent for another reporting period'],
  'corr-message-ref-id-unknown': ['error', 'CorrMessageRefId names no accepted file'],
  'corr-message-ref-id-mismatch': ['error', 'CorrMessageRefId is not the file that holds the record being replaced'],
  'corr-message-ref-id-reused': ['warning', 'An accepted file has already named this CorrMessageRefId'],
} as const satisfies Table;

const BUILT_IN = { ...FILE_RULES, ...ID_RULES };

export type BuiltInId = keyof typeof BUILT_IN;

/** Rules that the engine applies itself, for a profile that lists them. */
export function builtIn(...ids: BuiltInId[]): Rule[] {
  return ids.map((id) => ({
    builtIn: id,
    // Programs know this fault by the wider rule's id. It stands apart so that an authority can give it a code.
    id: id === 'damaged-archive' ? 'not-a-disclosure' : id,
    severity: BUILT_IN[id][0],
    description: BUILT_IN[id][1],
  }));
}

export const SCHEMA_VALID: Rule[] = builtIn('schema-element', 'schema-attribute', 'schema-value');

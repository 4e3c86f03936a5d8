import type { RuleCodes, RuleId } from '../rules/catalogue.js';

// IR publishes no error numbers, so a rule's code is the heading under which IR states it.

function under(heading: string | null, ...rules: RuleId[]): RuleCodes {
  return Object.fromEntries(rules.map((rule) => [rule, heading]));
}

const SCHEMA_RULES: RuleId[] = ['schema-element', 'schema-attribute', 'schema-value'];

export const FILE_CODES = under('Maximum file size', 'file-too-large', 'file-near-limit');

const BOTH: RuleCodes = {
  ...FILE_CODES,
  ...under('Virus scan and security threats', 'active-content'),
  ...under('Invalid sending company', 'sending-company'),
  ...under('Incorrect transmitting or receiving country', 'transmitting-country', 'receiving-country'),
  ...under('Missing contact information', 'contact-missing'),
  ...under('Reporting period', 'reporting-period'),
  ...under('Missing or incorrect message reference IDs', 'message-ref-id-format', 'message-ref-id-reused'),
  ...under('Reporting group elements provided incorrectly', 'reporting-fi-repeated'),
  ...under(
    'Missing or incorrect document reference IDs',
    'doc-ref-id-format',
    'doc-ref-id-repeated',
    'doc-ref-id-reused',
  ),
  ...under('Mismatch between document type indicators', 'doc-type-mix'),
  ...under('Document type indicators used incorrectly', 'correction-unchanged', 'deletion-changed'),
  ...under('Incomplete address information', 'address-incomplete'),
  ...under('Birth information provided incorrectly', 'birth-date-too-early'),
  ...under('Incorrect account number types', 'account-number-format'),
  ...under('Reporting financial institution details', 'reporting-fi-country', 'institution-number'),
  // IR states these under several headings, or under none.
  ...under(null, 'barred-element', 'comment-content', 'test-data', 'id-in-rejected-file'),
};

const CORR_DOC_REF_ID_RULES: RuleId[] = [
  'corr-doc-ref-id-missing',
  'corr-doc-ref-id-unexpected',
  'corr-doc-ref-id-repeated',
  'corr-doc-ref-id-same-file',
  'correction-unknown',
  'correction-superseded',
  'correction-of-deletion',
  'correction-wrong-element',
];

export const CRS_CODES: RuleCodes = {
  ...BOTH,
  ...under('CRS schema', ...SCHEMA_RULES),
  ...under('Latin Alphabet', 'barred-character'),
  ...under('Invalid sending company', 'sending-company-unconfirmed'),
  ...under('Missing or incorrect message reference IDs', 'message-ref-id-unconfirmed'),
  ...under('Mismatch between message type and document type indicators', 'doc-type-message-type'),
  ...under("Incorrect 'nil report' message type indicator", 'nil-report-has-accounts'),
  ...under('Reporting group elements provided incorrectly', 'reporting-fi-missing', 'reporting-group-repeated'),
  ...under('Missing or incorrect document reference IDs', 'resend-not-allowed', 'resend-unknown', 'resend-superseded'),
  ...under('Missing or incorrect corresponding document reference IDs', ...CORR_DOC_REF_ID_RULES),
  ...under('Document type indicators used incorrectly', 'resend-changed'),
  ...under('Incorrect name type', 'barred-attribute'),
  ...under(
    'Undocumented accounts reported incorrectly',
    'undocumented-country',
    'undocumented-organisation',
    'undocumented-new-account',
  ),
  ...under('Incorrect TIN', 'tin-issuer-missing', 'tin-domestic'),
  ...under('Incorrect or missing controlling person information', 'owners-missing', 'owners-unexpected'),
  ...under('Incorrect account balance', 'balance-negative', 'closed-account-balance'),
  ...under('Combinations of DocTypeIndics allowed', 'resend-alone'),
  ...under('Deleting an entire disclosure', 'deletion-leaves-accounts'),
};

export const FATCA_CODES: RuleCodes = {
  ...BOTH,
  ...under('FATCA schema', ...SCHEMA_RULES),
  ...under('Missing or incorrect document reference IDs', 'doc-ref-id-characters'),
  ...under('Corresponding document reference ID provided incorrectly', ...CORR_DOC_REF_ID_RULES),
  ...under(
    'Corresponding message reference ID provided incorrectly',
    'corr-message-ref-id-missing',
    'corr-message-ref-id-unexpected',
    'corr-message-ref-id-repeated',
    'corr-message-ref-id-same-file',
    'corr-message-ref-id-unknown',
    'corr-message-ref-id-mismatch',
    'corr-message-ref-id-reused',
  ),
  ...under('Incorrect TIN', 'tin-format', 'tin-generic', 'tin-missing', 'birth-date-missing'),
  ...under('Birth information provided incorrectly', 'birth-date-unexpected'),
  ...under('Resident country codes', 'reportable-country'),
  ...under('Filer category', 'filer-category-missing', 'filer-category-unexpected', 'filer-category-value'),
  ...under('Incorrect or missing substantial owner information', 'holder-type', 'owners-missing', 'owners-unexpected'),
  ...under('Unused attributes', 'barred-attribute'),
};

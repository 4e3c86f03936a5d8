export { disclosureRules } from './authorities.js';
export { checkDisclosure, checkDisclosures } from './check.js';
export { recordDisclosure } from './record.js';
export type {
  CheckDisclosureOptions,
  DisclosureAuthority,
  DisclosureOutcome,
  DisclosureProblem,
  DisclosureRegime,
  DisclosureReport,
  DisclosureRuleList,
  DisclosureSource,
  DisclosureSummary,
  RecordDisclosureOptions,
  RecordedDisclosure,
} from './types.js';

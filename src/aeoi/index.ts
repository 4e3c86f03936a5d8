export { checkDisclosure } from './check.js';
export { recordDisclosure } from './record.js';
export type {
  CheckDisclosureOptions,
  DisclosureOutcome,
  DisclosureProblem,
  DisclosureReport,
  DisclosureSource,
  RecordDisclosureOptions,
  RecordedDisclosure,
} from './types.js';

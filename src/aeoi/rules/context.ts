import type { Element } from '../element.js';
import type { ProblemList } from '../problem-list.js';
import type { RegimeProfile } from '../profiles/profile.js';

/** What a rule may know beside the element before it. */
export interface Context {
  profile: RegimeProfile;
  problems: ProblemList;
  /** MessageSpec. */
  header?: Element;
  /** The ReportingPeriod, if it is a date. */
  period?: string;
  /** Of the latest ReportingFI: its number and its DocTypeIndic, where they are valid. */
  institution?: { number?: string; docType?: string };
}

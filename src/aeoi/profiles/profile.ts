import type { RuleCodes } from '../rules/catalogue.js';
import type { Regime } from '../schema/recognise.js';

export interface IdFormat {
  /** Follows "Write" in a mend. */
  description: string;
  /** `institution` is the reporting institution's number, if it has a valid one. */
  accepts(id: string, institution?: string): boolean;
  /** For an id that `accepts` refuses: true if only the authority's records can tell. */
  mayAccept?(id: string): boolean;
}

interface BarredCharacters {
  pattern: RegExp;
  /** What is allowed; it follows "Use only". */
  allowed: string;
}

interface BarredElement {
  /** Barred only as a child of this element. */
  parent?: string;
  /** Barred only for periods that end before this date. */
  before?: string;
}

interface BarredAttribute {
  /** Barred only with these values. */
  values?: readonly string[];
  before?: string;
}

/** For each value of one indicator, the DocTypeIndic values that may go with it. */
type DocTypeMixes = Readonly<Record<string, readonly string[]>>;

/** One authority's choices for CRS or for FATCA. A rule whose setting is left out finds nothing. */
export interface RegimeProfile {
  codes: RuleCodes;

  transmittingCountry: string;
  receivingCountry: string;
  institutionCountry: string;
  /** `MM-DD`. */
  periodEnd: string;

  sendingCompany: IdFormat;
  institutionNumber: IdFormat;
  /** The records that must carry such a number. */
  numberedInstitutions: readonly string[];
  messageRefId: IdFormat;
  docRefId: IdFormat;
  barredInDocRefId?: BarredCharacters;

  docTypesByMessageType?: DocTypeMixes;
  /** By the DocTypeIndic of the ReportingFI. */
  docTypesByInstitution: DocTypeMixes;
  /** The records that may be sent again unchanged. */
  resendable: readonly string[];

  /** Matches a hyperlink or a script. */
  activeContent: RegExp;
  barredCharacters?: BarredCharacters;
  barredElements: Readonly<Record<string, BarredElement>>;
  barredAttributes: Readonly<Record<string, BarredAttribute>>;
  /** The children of AddressFix that must be filled. */
  addressParts: readonly string[];
  earliestBirthDate: string;

  filerCategories?: { requiredFrom: string; ReportingFI: readonly string[]; Sponsor: readonly string[] };
  /** The AcctHolderType values that have controlling persons or substantial owners. */
  holderTypesWithOwners: readonly string[];
  barredHolderTypes?: readonly string[];
  /** The residence that marks an undocumented account. */
  undocumentedCountry?: string;
  /** The residence that makes an account reportable. */
  reportableCountry?: string;

  /** The format of the tax numbers that the authority itself issues. */
  domesticTin?: { country: string; format: IdFormat };
  /** The tax number that every individual must have, or stand in for. */
  individualTin?: { country: string; format: IdFormat; placeholder: string; generic: RegExp };
}

/** All that differs from one tax authority to the next. The rules hold none of it. */
export interface Profile extends Record<Regime, RegimeProfile> {
  maxFileBytes: number;
  /** Lower than `maxFileBytes` where the authority's limit can be read in two ways. */
  safeFileBytes: number;
  /** For faults found before the regime is known. */
  codes: RuleCodes;
}

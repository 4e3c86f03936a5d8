import type { ReturnQuery, TaxReturn } from '../../returns/types.js';
import type { STATUS_CODES } from '../state/statuses.js';
import type { Fault } from './fault.js';

/** Ways in which IR may behave, where its documents do not say. Times are by the mock's clock. */
export interface Behaviour {
  /** For this long after a File request is accepted, reads show the period as it stood before. Default: 0. */
  listingDelayMs?: number;
  /** For this long after a File request is accepted, amendments to its submission are refused. Default: 0. */
  processingMs?: number;
  /** The code of that refusal. Default: 108. */
  processingCode?: 108 | 144;
  /** Reverse/replace is answered with a new key, and the old one gets code 986. */
  newKeyOnReplace?: boolean;
  /** Retrieved returns lose what IR's samples lose, such as `primaryCountry` and a dividend's shares and dates. */
  lossyRetrieval?: boolean;
}

/** What IR knows before a test starts. Every part is optional. */
export interface Seed {
  version?: 1;
  /** Sets the clock: an instant with its offset, or a date. */
  now?: string | Date;
  /** Changes the settings that it names. */
  behaviour?: Behaviour;
  /** Once there is one, other software gets code 5. */
  vendors?: readonly SeedVendor[];
  /** OAuth2 clients, beside the built-in two. */
  clients?: readonly SeedClient[];
  /** Once there is one, no other logon but the built-in one can sign in. */
  logons?: readonly SeedLogon[];
  /** Once there is one, other accounts get code 4. */
  accounts?: readonly SeedAccount[];
  links?: readonly SeedLink[];
  /** Originals that were filed earlier, of any length. */
  returns?: readonly SeedReturn[];
  statuses?: readonly StatusSetting[];
  faults?: readonly Fault[];
}

/** Registered software. */
export interface SeedVendor {
  provider: string;
  platform: string;
  /** The common name enrolled for the cloud endpoint. Default: the mock's own client's, or any from `clientCa`. */
  commonName?: string;
}

/** A registered OAuth2 client. */
export interface SeedClient {
  clientId: string;
  clientSecret: string;
  redirectUris: readonly string[];
  /** A desktop client gets no refresh token. Default: cloud. */
  endpoint?: 'cloud' | 'desktop';
}

/** Access to a customer's accounts. */
export interface SeedAccess {
  /** The customer's IRD number. */
  identifier: string;
  /** Such as IPS or PIE. Default: all. */
  accountType?: string;
  /** Default: file, which includes reading. */
  rights?: 'file' | 'read';
}

/** A myIR user. */
export interface SeedLogon {
  logon: string;
  /** The IRD numbers that the logon owns. */
  owns?: readonly string[];
  /** What other customers have granted to the logon. */
  grants?: readonly SeedAccess[];
}

/** A customer's delegation to an intermediary, which passes to the logons that own or are granted the intermediary. */
export interface SeedLink extends SeedAccess {
  /** The intermediary's IRD number. */
  intermediary: string;
}

/** A payer's tax account. */
export interface SeedAccount {
  /** The payer's IRD number. */
  identifier: string;
  /** Such as IPS or PIE. Default: all. */
  accountType?: string;
  /** Whether a period takes one original or many. Default: single. */
  filer?: 'single' | 'multi';
  custodian?: boolean;
  /** Earlier periods get code 104. */
  firstPeriod?: string;
  /** Later periods get code 104. */
  lastPeriod?: string;
}

/** A return as `client.file` takes it. Its `submissionKey` and each `lineNumber` are kept if given. */
export type SeedReturn = TaxReturn & {
  /** Default: the clock's date. */
  receivedDate?: string;
  /** Amendments get code 144 until the day after it was received (`overnight`), or they and reads get 145 (`error`). */
  hold?: 'overnight' | 'error';
  /** A PIE return that came by upload, so that amending it gets code 1011 and retrieving it 1012. */
  filedElsewhere?: boolean;
  /** Default: 0. */
  amendmentCount?: number;
  /** An instant before which amendments get the `processingCode`. */
  lockedUntil?: string;
  /** What reads show in its place until each instant, oldest first. Without `shown`, it is not listed. */
  earlier?: readonly { until: string; shown?: TaxReturn }[];
};

/** A status in IR's build packs. */
export type StatusName = keyof typeof STATUS_CODES;

/** A status for one submission or, without a key, for the whole period, filed or not. */
export interface StatusSetting extends ReturnQuery {
  /** Null removes the override, so that the status follows the clock again. */
  status: StatusName | null;
}

/** All that `restore` needs, as plain JSON. */
export interface Snapshot extends Required<Omit<Seed, 'behaviour'>> {
  now: string;
  /** Absent if none was set. */
  behaviour?: Behaviour;
  /** The next keys and line numbers are worked out from these. */
  counters: { filings: number; lineNumber: number };
}

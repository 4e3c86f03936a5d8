export { startMockServer } from './server.js';
export type {
  ClockReading,
  HeldReturn,
  HeldReturnSummary,
  IssuedCertificate,
  IssuedToken,
  MockControls,
  ReceivedRequest,
  RequestFilter,
  RequestSummary,
  ReturnFilter,
  TokenRequest,
} from './types/controls.js';
export type { Fault, InjectedFault, OAuthOperation } from './types/fault.js';
export type {
  Behaviour,
  Seed,
  SeedAccess,
  SeedAccount,
  SeedClient,
  SeedLink,
  SeedLogon,
  SeedReturn,
  SeedVendor,
  Snapshot,
  StatusName,
  StatusSetting,
} from './types/seed.js';
export type { MockClientOptions, MockConnection, MockServer, MockServerOptions } from './types/server.js';

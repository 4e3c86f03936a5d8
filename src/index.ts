export type { Auth, TokenProvider } from './client/auth.js';
export type { Endpoint, Environment } from './client/environment.js';
export { FileTokenStore } from './client/oauth/file-token-store.js';
export { OAuthClient } from './client/oauth/oauth-client.js';
export { MemoryTokenStore, type TokenStore, type Tokens } from './client/oauth/token-store.js';
export type { AuthorizationRequest, Introspection, OAuthClientOptions } from './client/oauth/types.js';
export type { CallOptions, Exchange, Logger, ReturnsClientOptions, TlsOptions } from './client/options.js';
export type { FileResult, ReturnStatus } from './client/results.js';
export { ReturnsClient } from './client/returns-client.js';
export {
  AuthError,
  ConfigurationError,
  InputError,
  IrReturnsError,
  OutcomeUnknownError,
  RefusedError,
  StateError,
  TransportError,
  ValidationError,
} from './common/errors.js';
export type { Problem } from './common/problem.js';
export { type CheckResult, checkReturn } from './returns/check.js';
export type { FormName } from './returns/forms/index.js';
export { RESPONSE_CODES, type ResponseCode, type ResponseCodeMeaning } from './returns/response-codes.js';
export type { CheckOptions } from './returns/return-checker.js';
export type {
  Amendment,
  AmendReason,
  IdentifierType,
  RetrievedReturn,
  ReturnHeader,
  ReturnQuery,
  Software,
  TaxReturn,
  Totals,
} from './returns/types.js';

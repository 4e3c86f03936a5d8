export type { Auth, TokenProvider } from './client/auth.js';
export type { Endpoint, Environment } from './client/environment.js';
export type { AttemptFields, CallFields, ClientEvent } from './client/events.js';
export { FileTokenStore } from './client/oauth/file-token-store.js';
export { OAuthClient } from './client/oauth/oauth-client.js';
export {
  MemoryTokenStore,
  type RefreshIntent,
  type TokenLock,
  type TokenStore,
  type Tokens,
} from './client/oauth/token-store.js';
export type { AuthorizationRequest, Introspection, OAuthClientOptions } from './client/oauth/types.js';
export type {
  CallOptions,
  ConnectionOptions,
  Exchange,
  Logger,
  ReturnsClientOptions,
  SharedClientOptions,
  TlsOptions,
} from './client/options.js';
export type { FileResult, ReturnStatus } from './client/results.js';
export { ReturnsClient } from './client/returns-client.js';
export {
  type AnyIrReturnsError,
  AuthError,
  ConfigurationError,
  type ErrorCode,
  InputError,
  IrReturnsError,
  OutcomeUnknownError,
  RefusedError,
  StateError,
  TransportError,
  ValidationError,
} from './common/errors.js';
export type { DecimalLike, Nullable } from './common/nullable.js';
export type { Problem } from './common/problem.js';
export type { OperationName } from './contract/encode.js';
export type {
  AilIncomeType,
  AilLineItemType,
  DwtIncomeType,
  DwtLineItemType,
  Income,
  IpsLineItemType,
  NrtIncomeType,
  NrtLineItemType,
  PieaFormFieldsType,
  PiecAccountHolderType,
  PiecIncomeType,
  PiecLineItemType,
  PiepFormFieldsType,
  Recipient,
  RwtIncomeType,
  RwtLineItemType,
} from './contract/generated/types.js';
export { type CheckResult, checkReturn } from './returns/check.js';
export type { AilIncome, AilLine } from './returns/forms/ail.js';
export type { DwtIncome, DwtLine } from './returns/forms/dwt.js';
export type { FormContents, FormName, WithLines } from './returns/forms/index.js';
export type { IpsIncome, IpsLine } from './returns/forms/ips.js';
export type { NrtIncome, NrtLine } from './returns/forms/nrt.js';
export type { PieAnnualFigures, PieCertificate, PiePeriodicFigures } from './returns/forms/pie.js';
export type { RwtIncome, RwtLine } from './returns/forms/rwt.js';

export { RESPONSE_CODES, type ResponseCode, type ResponseCodeMeaning } from './returns/response-codes.js';
export type { CheckOptions } from './returns/return-checker.js';
export type {
  Amendment,
  AmendReason,
  IdentifierType,
  Numeric,
  QueryInput,
  RetrievedReturn,
  ReturnHeader,
  ReturnInput,
  ReturnPeriod,
  ReturnQuery,
  Software,
  TaxReturn,
  Totals,
} from './returns/types.js';

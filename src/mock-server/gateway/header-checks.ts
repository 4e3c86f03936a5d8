import { irdNumberOf } from '../../common/ird-number.js';
import type { OperationName } from '../../contract/encode.js';
import type * as Xsd from '../../contract/generated/types.js';
import { FORM_NAMES, FORMS, type FormName } from '../../returns/forms/index.js';
import { checkPeriod, isValidPeriod } from '../../returns/header-rules.js';
import { IDENTIFIER_TYPES, type IdentifierType } from '../../returns/types.js';
import { bearerToken, type Tokens } from '../oauth/tokens.js';
import { RIGHTS } from '../state/registry.js';
import type { State } from '../state/state.js';
import type { Period } from '../state/submission.js';
import { CLIENT_COMMON_NAME } from '../tls/certificates.js';
import type { ClientCertificate } from '../tls/client-trust.js';
import { ResponseCodeError, responseCodeError } from './errors.js';

/** The checks that every operation shares, in IR's order. */

/** The account types that some gateway service handles. */
const ACCOUNT_TYPES = 'AIL AIP BPA MPO CRS DWT FAT FBT GMD GSD GST INC IIT ITN IPS NRT PIE PRS PSO EMP RLT RWT'.split(
  ' ',
);

export interface Caller {
  logon: string;
  /** Absent on the desktop endpoint. */
  certificate: ClientCertificate | undefined;
}

export interface Call {
  operation: OperationName;
  header: Xsd.FormInfoRequestType;
  /** For a File request, the form whose payload it is. */
  form: FormName | undefined;
}

export function authenticate(authorization: string | undefined, tokens: Tokens): string {
  if (!authorization || /^Bearer$/i.test(authorization)) throw responseCodeError(2);
  const token = tokens.active(bearerToken(authorization) ?? '');
  if (token?.kind !== 'access') throw responseCodeError(1);
  return token.grant.logon;
}

function checkVendor({ softwareProviderData }: Call['header'], { certificate }: Caller, { registry }: State): void {
  const vendor = registry.vendor(softwareProviderData.softwareProvider, softwareProviderData.softwarePlatform);
  if (!vendor) throw responseCodeError(5);
  const enrolled = vendor.commonName ?? (certificate?.isOurs ? CLIENT_COMMON_NAME : certificate?.commonName);
  if (certificate && certificate.commonName !== enrolled) {
    throw responseCodeError(5, "The client certificate's common name is not the one that the vendor enrolled");
  }
}

/** The forms that a request is about: one, but for a read that leaves the minor type open. */
export function formsNamedBy({ header, form }: Call): FormName[] {
  const accountType = header.accountType ?? header.majorFormType;
  return (form ? [form] : FORM_NAMES).filter((name) => {
    const { accountType: own, minorFormType } = FORMS[name];
    return own === accountType && minorFormType === (header.minorFormType ?? minorFormType);
  });
}

function checkFormTypes(call: Call): FormName[] {
  const { accountType, majorFormType, identifier } = call.header;
  if (accountType && !ACCOUNT_TYPES.includes(accountType)) throw responseCodeError(7);
  const served = (call.form ? [call.form] : FORM_NAMES).map((name) => FORMS[name].accountType);
  if (accountType ? !served.includes(accountType) : !majorFormType) throw responseCodeError(102);
  const named = accountType ?? (majorFormType as string);
  const [, typeInAccountId = named] = /^\d{9}([A-Z]{3})\d{3}$/.exec(identifier.value) ?? [];
  if (identifier.IdentifierValueType === 'ACC' && typeInAccountId !== named) throw responseCodeError(102);
  if ((majorFormType ?? named) !== named || !served.includes(named)) throw responseCodeError(106);

  const forms = formsNamedBy(call).filter((name) => call.operation !== 'RetrieveStatus' || !FORMS[name].unlisted);
  const isOpen = call.operation === 'RetrieveReturn' && forms.length > 1 && !call.header.submissionKey;
  if (forms.length === 0 || isOpen) throw responseCodeError(140);
  return forms;
}

/** Gives the periods that the caller may work on: one for each form that the request is about. */
export function checkHeader(call: Call, caller: Caller, state: State): [Period, ...Period[]] {
  const { header, operation } = call;
  checkVendor(header, caller, state);
  const forms = checkFormTypes(call);

  const form = forms[0] as FormName;
  const { periodEndDate } = header;
  const { today } = state.clock;
  const identifierType = header.identifier.IdentifierValueType as IdentifierType;
  if (!IDENTIFIER_TYPES.includes(identifierType))
    throw responseCodeError(4, 'The identifier type is not IRD, ACCIRD or ACC');
  const named = { form, identifier: header.identifier.value, identifierType, periodEndDate };
  const [problem] = checkPeriod(named, today);
  if (problem && problem.code !== 104) throw new ResponseCodeError([problem]);

  const identifier = irdNumberOf(named);
  const { accountType } = FORMS[form];
  const account = state.registry.account(identifier, accountType);
  if (!account) throw responseCodeError(4, `The seed gives this payer no ${accountType} account`);
  const rights = state.registry.rights(caller.logon, identifier, accountType);
  if (rights === RIGHTS.none)
    throw responseCodeError(4, 'The logon does not own this account, and has no grant or link to it');
  if (rights < RIGHTS.file && operation === 'File') throw responseCodeError(3);

  const { firstPeriod = periodEndDate, lastPeriod = periodEndDate } = account;
  if (periodEndDate < firstPeriod || periodEndDate > lastPeriod) throw responseCodeError(104);
  const [first, ...rest] = forms
    .filter((name) => isValidPeriod(FORMS[name], periodEndDate, today))
    .map((name) => ({ form: name, identifier, periodEndDate }));
  if (!first) throw problem ? new ResponseCodeError([problem]) : responseCodeError(104);
  return [first, ...rest];
}

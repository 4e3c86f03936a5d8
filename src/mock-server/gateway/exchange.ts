import type { Problem } from '../../common/problem.js';
import { copyOfText } from '../../common/text.js';
import type * as Xsd from '../../contract/generated/types.js';
import type { Answer } from '../answer.js';
import { answerWithFaults } from '../apply-faults.js';
import { MAX_STATUS_MESSAGES } from '../limits.js';
import type { Tokens } from '../oauth/tokens.js';
import type { State } from '../state/state.js';
import type { ClientCertificate } from '../tls/client-trust.js';
import type { RequestSummary } from '../types/controls.js';
import { errorAnswer, relatedTo, responseCodeAnswer, retrievedAnswer, successAnswer } from './answers.js';
import { ResponseCodeError } from './errors.js';
import { file } from './file.js';
import { authenticate, checkHeader, formsNamedBy } from './header-checks.js';
import type { SoapRequest } from './read-request.js';
import { retrieveReturn } from './retrieve-return.js';
import { retrieveStatus } from './retrieve-status.js';

/** One SOAP request, from the moment that it has been read. */
export interface Exchange {
  request: SoapRequest;
  authorization: string | undefined;
  /** Absent on the desktop endpoint. */
  certificate: ClientCertificate | undefined;
  summary: RequestSummary;
  state: State;
  tokens: Tokens;
}

function summarise({ request: { operation, form, payload }, summary }: Exchange): void {
  summary.operation = operation;
  summary.form = form;
  if (payload instanceof ResponseCodeError) return;
  const { header, file } = payload;
  const forms = formsNamedBy({ operation, header, form });
  summary.form ??= forms.length === 1 ? forms[0] : undefined;
  summary.identifier = copyOfText(header.identifier.value);
  summary.periodEndDate = header.periodEndDate;
  summary.submissionKey = header.submissionKey;
  if (!file) return;
  const { lineItems, submissionKey } = file.fileBody.formFields as Partial<Xsd.IpsFormFieldsType>;
  summary.isAmended = file.fileBody.standardFields.amendmentRequest.isAmended;
  summary.lineCount = lineItems?.length ?? 0;
  summary.submissionKey = summary.isAmended ? submissionKey : undefined;
}

function perform({ request, authorization, certificate, summary, state, tokens }: Exchange): Answer {
  const { operation, form, payload } = request;
  const logon = authenticate(authorization, tokens);
  summary.logon = logon;
  if (payload instanceof ResponseCodeError) throw payload;
  const { header } = payload;
  const periods = checkHeader({ operation, header, form }, { logon, certificate }, state);
  if (payload.file) {
    const filed = file(payload.file, periods[0], state);
    summary.stored = true;
    summary.submissionKey = filed.submissionKey;
    return successAnswer(operation, filed);
  }
  return operation === 'RetrieveStatus'
    ? successAnswer(operation, retrieveStatus(header.submissionKey, periods, state))
    : retrievedAnswer(retrieveReturn(header.submissionKey, periods, state));
}

function forLog(problem: Problem): Problem {
  return problem.referenceId ? { ...problem, referenceId: copyOfText(problem.referenceId) } : problem;
}

function carryOut(exchange: Exchange): Answer {
  try {
    return perform(exchange);
  } catch (error) {
    if (!(error instanceof ResponseCodeError)) throw error;
    exchange.summary.problems = error.problems.slice(0, MAX_STATUS_MESSAGES).map(forLog);
    return responseCodeAnswer(exchange.request.operation, exchange.summary.problems);
  }
}

/** Undefined means that the connection is to be dropped. */
export async function answerExchange(exchange: Exchange): Promise<Answer | undefined> {
  const { request, summary, state } = exchange;
  summarise(exchange);
  const answer = await answerWithFaults(summary, state, {
    carryOut: () => carryOut(exchange),
    errorFor: (fault) => errorAnswer(fault, request.operation),
  });
  return answer && relatedTo(request.messageId, answer);
}

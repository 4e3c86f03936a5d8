import { parseOptions } from '../common/options.js';
import type { ResponsePayloads } from '../contract/decode.js';
import { encodeRequest, type OperationName } from '../contract/encode.js';
import { prepareQuery, prepareReturn } from '../returns/check.js';
import type { FormName } from '../returns/forms/index.js';
import { encodeFileRequest, toFormInfoRequest } from '../returns/payloads.js';
import type { CheckerOptions } from '../returns/return-checker.js';
import type { RetrievedReturn, ReturnQuery, TaxReturn } from '../returns/types.js';
import { environmentNameOf } from './environment.js';
import { Gateway } from './gateway.js';
import { CALL_OPTIONS, CLIENT_OPTIONS } from './option-schemas.js';
import type { CallOptions, ReturnsClientOptions } from './options.js';
import { quietly } from './quietly.js';
import { type FileResult, type ReturnStatus, toFileResult, toRetrievedReturn, toStatuses } from './results.js';
import { WorkInHand } from './work-in-hand.js';

/** Files and reads returns through IR's Return Service. Keep one for the life of the program. */
export class ReturnsClient {
  /** `production`, `test`, `loopback`, or the host of another service. */
  readonly environmentName: string;
  /** The longest wait for one attempt. */
  readonly timeoutMs: number;
  readonly #options: ReturnsClientOptions;
  readonly #gateway: Gateway;
  readonly #calls = new WorkInHand();

  /** Throws ConfigurationError if an option or the TLS credentials cannot be used. It connects at the first call. */
  constructor(options: ReturnsClientOptions) {
    this.#options = parseOptions(CLIENT_OPTIONS, options, "ReturnsClient's options") as ReturnsClientOptions;
    this.#gateway = new Gateway(this.#options);
    this.environmentName = environmentNameOf(options.environment);
    this.timeoutMs = this.#gateway.transport.timeoutMs;
  }

  /**
   * Checks and files an original or an amendment, as one request. After OutcomeUnknownError IR may hold the return;
   * after any other error it took nothing.
   */
  async file(taxReturn: TaxReturn, options?: CallOptions): Promise<FileResult> {
    const { software, logger } = this.#options;
    const prepared = prepareReturn(taxReturn, this.checkOptions(options));
    for (const { path, message } of prepared.warnings) quietly(() => logger?.warn({ path }, message));
    return toFileResult(await this.#call('File', encodeFileRequest(prepared.taxReturn, software), options));
  }

  /** The status of each of the period's submissions, or of the one that `submissionKey` names. */
  async retrieveStatus(query: ReturnQuery, options?: CallOptions): Promise<ReturnStatus[]> {
    const { xml } = this.#prepareRead('RetrieveStatus', query);
    return toStatuses(await this.#call('RetrieveStatus', xml, options));
  }

  /** One submission as IR holds it, in the shape that `file` takes. A multi-filer must give `submissionKey`. */
  async retrieveReturn<F extends FormName>(query: ReturnQuery<F>, options?: CallOptions): Promise<RetrievedReturn<F>> {
    const { checked, xml } = this.#prepareRead('RetrieveReturn', query);
    return toRetrievedReturn(await this.#call('RetrieveReturn', xml, options), checked) as RetrievedReturn<F>;
  }

  /** Waits for the calls in progress, then closes the connections. */
  async close(): Promise<void> {
    await this.#calls.finished();
    await this.#gateway.transport.close();
  }

  /** @internal Makes `close` wait for work of many calls, such as a filing. */
  closeAfter<Result>(work: Promise<Result>): Promise<Result> {
    return this.#calls.add(work);
  }

  /** @internal How this client checks a return, for code that checks one ahead of it. */
  checkOptions(call?: Pick<CallOptions, 'custodian'>): CheckerOptions {
    const { custodian, skipChecks, now } = this.#options;
    return { custodian: call?.custodian ?? custodian, skipChecks, now: now?.() };
  }

  #prepareRead(
    operation: Exclude<OperationName, 'File'>,
    query: ReturnQuery,
  ): { checked: ReturnQuery<FormName, string>; xml: string } {
    const checked = prepareQuery(query, operation, this.checkOptions());
    return { checked, xml: encodeRequest(operation, toFormInfoRequest(checked, this.#options.software)) };
  }

  #call<Name extends OperationName>(
    operation: Name,
    xml: string,
    options: CallOptions = {},
  ): Promise<ResponsePayloads[Name]> {
    parseOptions(CALL_OPTIONS, options, "The call's options");
    return this.#calls.add(this.#gateway.call(operation, xml, options));
  }
}

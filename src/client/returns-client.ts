import type { Nullable } from '../common/nullable.js';
import { parseOptions } from '../common/options.js';
import type { ResponsePayloads } from '../contract/decode.js';
import { encodeRequest, type OperationName } from '../contract/encode.js';
import type { LineReplacer } from '../contract/record-decoder.js';
import { prepareQuery, prepareReturn } from '../returns/check.js';
import type { EncodedLines } from '../returns/encoded-lines.js';
import type { FormName } from '../returns/forms/index.js';
import { encodeFileRequestBytes, toFormInfoRequest } from '../returns/payloads.js';
import type { CheckerOptions } from '../returns/return-checker.js';
import type {
  CheckedReturn,
  QueryInput,
  RetrievedReturn,
  ReturnInput,
  ReturnPeriod,
  ReturnQuery,
} from '../returns/types.js';
import { environmentNameOf } from './environment.js';
import { announce, type CallFields, newCall } from './events.js';
import { Gateway } from './gateway.js';
import { CALL_OPTIONS, CLIENT_OPTIONS, TLS } from './option-schemas.js';
import type { CallOptions, SharedClientOptions, TlsOptions } from './options.js';
import { PendingCalls } from './pending-calls.js';
import { type FileResult, type ReturnStatus, toFileResult, toRetrievedReturn, toStatuses } from './results.js';

function parseCallOptions(options: Nullable<CallOptions> | null | undefined): CallOptions {
  return parseOptions(CALL_OPTIONS, options ?? {}, "The call's options") as CallOptions;
}

function callFor<Name extends OperationName>(
  operation: Name,
  { form, identifier, periodEndDate }: ReturnPeriod<FormName, string>,
  { filingId, context }: CallOptions,
): CallFields & { operation: Name } {
  return { ...newCall(operation, { form, identifier, periodEndDate, filingId, context }), operation };
}

/** Files and reads returns through IR's Return Service. Keep one for the life of the program. */
export class ReturnsClient {
  /** `production`, `test`, `loopback`, or the host of another service. */
  readonly environmentName: string;
  /** The longest wait for one attempt. */
  readonly timeoutMs: number;
  readonly #options: SharedClientOptions;
  readonly #gateway: Gateway;
  readonly #calls = new PendingCalls();

  /** Throws ConfigurationError if an option or the TLS credentials cannot be used. It connects at the first call. */
  constructor(options: Nullable<SharedClientOptions>) {
    this.#options = parseOptions(CLIENT_OPTIONS, options, "ReturnsClient's options") as SharedClientOptions;
    this.#gateway = new Gateway(this.#options);
    this.environmentName = environmentNameOf(this.#options.environment);
    this.timeoutMs = this.#gateway.transport.timeoutMs;
  }

  /**
   * Checks and files an original or an amendment, as one request. After OutcomeUnknownError IR may hold the return;
   * after any other error it took nothing.
   */
  async file(taxReturn: ReturnInput, options?: Nullable<CallOptions> | null): Promise<FileResult> {
    return this.#file(taxReturn, options);
  }

  /** @internal As `file`, for a header and the lines that go with it. */
  async fileEncoded(header: CheckedReturn, lines: EncodedLines, options: CallOptions): Promise<FileResult> {
    return this.#file(header, options, lines);
  }

  /** The status of each of the period's submissions, or of the one that `submissionKey` names. */
  retrieveStatus(query: QueryInput, options?: Nullable<CallOptions> | null): Promise<ReturnStatus[]> {
    return this.#read('RetrieveStatus', query, options, toStatuses);
  }

  /** One submission as IR holds it, in the shape that `file` takes. A multi-filer must give `submissionKey`. */
  retrieveReturn<F extends FormName>(
    query: QueryInput<F>,
    options?: Nullable<CallOptions> | null,
  ): Promise<RetrievedReturn<F>> {
    return this.#read('RetrieveReturn', query, options, toRetrievedReturn) as Promise<RetrievedReturn<F>>;
  }

  /** @internal As `retrieveReturn`, with what `replaceLine` gives in place of each line. */
  retrieveReplacingLines(query: QueryInput, options: CallOptions, replaceLine: LineReplacer): Promise<RetrievedReturn> {
    return this.#read('RetrieveReturn', query, options, toRetrievedReturn, replaceLine);
  }

  /**
   * Replaces the whole `tls` option, as when the certificate is renewed. Requests in flight finish with the old one.
   * Throws ConfigurationError, and changes nothing, if the new one cannot be used.
   */
  setTls(tls: Nullable<TlsOptions>): void {
    this.#gateway.transport.setTls(parseOptions(TLS, tls, 'The new tls') as TlsOptions);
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

  #file(input: object, options: Nullable<CallOptions> | null | undefined, lines?: EncodedLines): Promise<FileResult> {
    const { software, logger } = this.#options;
    const callOptions = parseCallOptions(options);
    const { taxReturn, warnings } = prepareReturn(input, this.checkOptions(callOptions), { headerOnly: !!lines });
    const call = callFor('File', taxReturn, callOptions);
    for (const { path, message } of warnings) {
      announce(logger, 'warn', { event: 'check-warning', ...call, path, warning: message }, message);
    }
    const post = (xml: Buffer): Promise<FileResult> =>
      this.#gateway.call({ call, xml, interpret: toFileResult }, callOptions);
    return this.#calls.add(lines?.send(taxReturn, software, post) ?? post(encodeFileRequestBytes(taxReturn, software)));
  }

  async #read<Name extends Exclude<OperationName, 'File'>, Result>(
    operation: Name,
    query: QueryInput,
    options: Nullable<CallOptions> | null | undefined,
    toResult: (payload: ResponsePayloads[Name], query: ReturnQuery<FormName, string>) => Result,
    replaceLine?: LineReplacer,
  ): Promise<Result> {
    const callOptions = parseCallOptions(options);
    const checked = prepareQuery(query, operation, this.checkOptions());
    const xml = encodeRequest(operation, toFormInfoRequest(checked, this.#options.software));
    const call = callFor(operation, checked, callOptions);
    const interpret = (payload: ResponsePayloads[Name]): Result => toResult(payload, checked);
    return this.#calls.add(this.#gateway.call({ call, xml, interpret, replaceLine }, callOptions));
  }
}

const OWN_METHODS = { file: ReturnsClient.prototype.file, retrieveReturn: ReturnsClient.prototype.retrieveReturn };

/** True if a subclass, a wrapper or a test's spy stands in for the method. It must then see every return whole. */
export function isWrapped(client: ReturnsClient, method: keyof typeof OWN_METHODS): boolean {
  return client[method] !== OWN_METHODS[method];
}

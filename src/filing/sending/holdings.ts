import type { CallOptions } from '../../client/options.js';
import type { ReturnsClient } from '../../client/returns-client.js';
import { InputError, RefusedError } from '../../common/errors.js';
import { FORMS, type FormName } from '../../returns/forms/index.js';
import { inputTables } from '../../returns/input-tables.js';
import type { CheckedHeader, CheckedReturn, ReturnPeriod } from '../../returns/types.js';
import { isUnfiled } from '../../returns/unfiled.js';

/** A retrieval has at most this many bodies, each of one request's lines. */
const MAX_BODIES = 100;
const UNKNOWN_ERROR = -1;
const NO_RETURN = 103;
const KEY_REQUIRED = 980;

/** A submission of this many lines cannot be read whole. */
export function retrievalLimit(form: FormName): number {
  return MAX_BODIES * inputTables(form).maxLines;
}

export function isRefusal(error: unknown, ...codes: number[]): error is RefusedError {
  return error instanceof RefusedError && error.problems.some(({ code }) => codes.includes(code as number));
}

async function unlessRefused<Result>(asking: Promise<Result>, ...codes: number[]): Promise<Result | undefined> {
  try {
    return await asking;
  } catch (error) {
    if (isRefusal(error, ...codes)) return undefined;
    throw error;
  }
}

/** Asks IR what it holds for one period. */
export class Holdings {
  readonly #period: ReturnPeriod<FormName, string>;
  readonly #client: ReturnsClient;
  readonly #call: CallOptions;

  constructor(client: ReturnsClient, header: CheckedHeader, { signal, auth }: CallOptions) {
    const { form, identifier, identifierType, periodEndDate } = header;
    this.#period = { form, identifier, identifierType, periodEndDate };
    this.#client = client;
    this.#call = { signal, auth };
  }

  /** The keys of the period's submissions. */
  async keys(): Promise<string[]> {
    const statuses = await this.#submitted(this.#period.form);
    const keys = statuses.flatMap(({ submissionKey }) => submissionKey ?? []);
    if (keys.length < statuses.length) {
      // IR's schema lets a status go without its key. A single filer's return needs none to be retrieved.
      const only = await unlessRefused(this.retrieve(undefined), NO_RETURN, KEY_REQUIRED);
      if (only?.submissionKey) keys.push(only.submissionKey);
    }
    return [...new Set(keys)];
  }

  /** True once IR holds the form after which this one takes no more originals. */
  async isClosed(): Promise<boolean> {
    const { closedBy } = FORMS[this.#period.form];
    return closedBy !== undefined && (await this.#submitted(closedBy as FormName)).length > 0;
  }

  /** `linesSent` is the journal's count, which explains a failure to retrieve a very long submission. */
  async retrieve(submissionKey: string | undefined, linesSent = 0): Promise<CheckedReturn> {
    const query = { ...this.#period, submissionKey };
    const most = retrievalLimit(query.form);
    const tooLong = (cause?: unknown): InputError => {
      const fault = `IR gives back at most ${most.toLocaleString('en')} lines, so this submission cannot be read whole`;
      const mend = 'File an amendment that lists the changes, or a reverse/replace.';
      return new InputError('LIMIT_EXCEEDED', `${fault}. ${mend}`, { cause });
    };
    const held: CheckedReturn = await this.#client.retrieveReturn(query, this.#call).catch((error) => {
      throw linesSent > most && isRefusal(error, UNKNOWN_ERROR) ? tooLong(error) : error;
    });
    // IR does not say what it does with a longer one, so a full answer may have been cut short.
    if (held.lineItems && held.lineItems.length >= most) throw tooLong();
    return held;
  }

  async #submitted(form: FormName): Promise<{ submissionKey?: string }[]> {
    const asking = this.#client.retrieveStatus({ ...this.#period, form }, this.#call);
    const { minorFormType: wanted } = FORMS[form];
    return ((await unlessRefused(asking, NO_RETURN)) ?? []).filter(
      (entry) => (entry.minorFormType ?? wanted) === wanted && !isUnfiled(entry),
    );
  }
}

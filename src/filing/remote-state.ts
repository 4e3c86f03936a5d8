import type { CallOptions } from '../client/options.js';
import { isWrapped, type ReturnsClient } from '../client/returns-client.js';
import { InputError, RefusedError } from '../common/errors.js';
import { FORMS, type FormName } from '../returns/forms/index.js';
import { inputTables } from '../returns/input-tables.js';
import { totalsOf } from '../returns/totals.js';
import type { CheckedHeader, CheckedReturn, ReturnPeriod, Totals } from '../returns/types.js';
import { isUnfiled } from '../returns/unfiled.js';
import { Comparison } from './comparison.js';
import { type Checksum, checksumOf, type Fingerprint, fingerprintLine } from './fingerprint.js';
import type { SpooledLines } from './input/line-spool.js';
import type { History } from './journal/history.js';
import { LineSummaries } from './line-summaries.js';

/** A retrieval has at most this many bodies, each of one request's lines. */
const MAX_BODIES = 100;
const TRIES_AT_UNKNOWN_ERROR = 3;
/** Used as the key of a submission that IR lists without one. */
const NO_KEY = '(no key given)';
const UNWANTED_LINE = {};

export const CODES = {
  unknownError: -1,
  noReturn: 103,
  duplicateReturn: 107,
  keyRequired: 980,
  noSuchKey: 986,
  referenceInUse: 993,
  noSuchLine: 994,
  inError: 999,
  locked: [108, 144],
  unreadable: [145, 1012],
} as const;

/** A submission of this many lines cannot be read whole. */
export function retrievalLimit(form: FormName): number {
  return MAX_BODIES * inputTables(form).maxLines;
}

export function isRefusal(error: unknown, ...codes: number[]): error is RefusedError {
  return error instanceof RefusedError && error.problems.some(({ code }) => codes.includes(code as number));
}

/** One submission as IR shows it. */
export interface IrSubmission {
  key: string;
  /** Empty if it was not read. */
  lines: Fingerprint[];
  /** Absent if it was not read. */
  checksum?: Checksum;
  totals?: Totals;
  /** The figures of a form that has no lines. */
  figures?: CheckedReturn;
  /** Why it could not be read. */
  failure?: Error;
  /** True if that failure may be a passing one. */
  mayBeReadLater?: boolean;
}

interface Reading {
  /** Keys to retrieve although neither IR lists them nor the journal has them. */
  alsoKeys?: (string | undefined)[];
  /** True for a submission that need not be retrieved. */
  skips?: (key: string) => boolean;
  onProgress?: (lineCount: number) => void;
}

/** What IR holds for one period, as of the last `read`. Every call that only asks IR is made here. */
export class RemoteState {
  readonly comparison: Comparison;
  submissions: IrSubmission[] = [];
  /** The keys that the status call gave. Certificates are never listed. */
  listedKeys: string[] = [];
  /** True if IR lists a submission that it does not yet give back. */
  isIncomplete = false;
  /** True once IR holds the form after which this one takes no more originals. */
  isClosed = false;
  /** Where copies of the retrieved lines go, if they are wanted. */
  copies: SpooledLines | undefined;
  readonly period: ReturnPeriod<FormName, string>;
  readonly #client: ReturnsClient;
  readonly #call: CallOptions;
  /** Kept between readings, so that waiting for one submission does not retrieve all the others again. */
  readonly #retrieved = new Map<string, IrSubmission>();

  constructor(client: ReturnsClient, header: CheckedHeader, call: CallOptions) {
    const { form, identifier, identifierType, periodEndDate } = header;
    this.period = { form, identifier, identifierType, periodEndDate };
    this.#client = client;
    this.#call = call;
    this.comparison = new Comparison(form);
  }

  get(key: string | undefined): IrSubmission | undefined {
    return this.submissions.find((submission) => submission.key === key);
  }

  /** The submissions that the journal does not have, leaving out any known to be empty. */
  notInJournal(history: History): IrSubmission[] {
    const known = new Set(history.keysOf(...history.live));
    return this.submissions.filter(({ key, checksum }) => !known.has(key) && checksum?.lineCount !== 0);
  }

  /** Makes the next `read` retrieve these again. */
  forget(keys: readonly (string | undefined)[]): void {
    for (const key of keys) this.#retrieved.delete(key as string);
  }

  /** In place of a reading, when IR cannot be asked: assumes that IR holds what the journal says. */
  assume(history: History): void {
    this.listedKeys = history.keysOf(...history.live);
    this.submissions = this.listedKeys.map((key) => ({ key, lines: [] }));
  }

  async read(history: History, { alsoKeys = [], skips, onProgress }: Reading = {}): Promise<void> {
    const { closedBy, unlisted } = FORMS[this.period.form];
    if (closedBy) this.isClosed = (await this.#statuses(closedBy as FormName)).length > 0;
    const listed = unlisted ? [] : await this.#listKeys();
    // IR may go on listing a submission that a reverse/replace has retired.
    this.listedKeys = listed.filter((key) => history.currentKey(key) === key);
    this.isIncomplete = false;

    const given = alsoKeys.flatMap((key) => (key ? history.currentKey(key) : []));
    const submissions: IrSubmission[] = [];
    for (const key of new Set([...this.listedKeys, ...history.keysOf(...history.live), ...given])) {
      const isListed = this.listedKeys.includes(key);
      if (skips?.(key)) {
        if (isListed || unlisted) submissions.push({ key, lines: [] });
        continue;
      }
      onProgress?.(submissions.reduce((sum, { lines }) => sum + lines.length, 0));
      const submission = this.#retrieved.get(key) ?? (await this.#readOne(key, history));
      if (submission) submissions.push(submission);
      if (submission?.checksum) this.#retrieved.set(key, submission);
      this.isIncomplete ||= isListed && !submission;
    }
    this.submissions = submissions;
  }

  /** The key of a single filer's return. No call says which kind a payer is, but a multi-filer must give a key. */
  async askSingleFilersKey(): Promise<{ key?: string; isMultiFiler: boolean }> {
    try {
      return { key: (await this.#retrieve(undefined)).submissionKey, isMultiFiler: false };
    } catch (error) {
      if (!isRefusal(error, CODES.keyRequired, CODES.noReturn, ...CODES.unreadable)) throw error;
      return { isMultiFiler: isRefusal(error, CODES.keyRequired) };
    }
  }

  /** Throws IR's own refusal of a submission that it does not show. */
  async throwNotFound(key: string | undefined): Promise<never> {
    await this.#retrieve(key).catch((error) => {
      // IR asks a multi-filer for a key even when it has none to give.
      if (key === undefined && isRefusal(error, CODES.keyRequired, CODES.noReturn)) {
        const { form, identifier, periodEndDate } = this.period;
        const cause = `IR lists no ${form} return for ${identifier} in the period that ends on ${periodEndDate}`;
        error.message = `${cause}, so there is nothing to correct or withdraw. Check the payer and the period, or file the return as an original.`;
      }
      throw error;
    });
    throw new InputError('UNREADABLE_INPUT', 'What IR holds changed while it was being read. Run again.');
  }

  async #listKeys(): Promise<string[]> {
    const statuses = await this.#statuses(this.period.form);
    const keys = statuses.flatMap(({ submissionKey }) => submissionKey ?? []);
    // IR's schema lets a status go without its key.
    if (keys.length < statuses.length) keys.push((await this.askSingleFilersKey()).key ?? NO_KEY);
    return [...new Set(keys)];
  }

  async #statuses(form: FormName): Promise<{ submissionKey?: string }[]> {
    const { minorFormType: wanted } = FORMS[form];
    const statuses = await this.#client.retrieveStatus({ ...this.period, form }, this.#call).catch((error) => {
      if (!isRefusal(error, CODES.noReturn)) throw error;
      return [];
    });
    return statuses.filter((entry) => (entry.minorFormType ?? wanted) === wanted && !isUnfiled(entry));
  }

  /** Only `summaries` can read the lines of what it gives. */
  #retrieve(submissionKey: string | undefined, summaries?: LineSummaries): Promise<CheckedReturn> {
    const query = { ...this.period, submissionKey };
    if (isWrapped(this.#client, 'retrieveReturn')) return this.#client.retrieveReturn(query, this.#call);
    return this.#client.retrieveReplacingLines(query, this.#call, summaries?.replaceLine ?? (() => UNWANTED_LINE));
  }

  /** Undefined if IR does not show it. */
  async #readOne(key: string, history: History, tries = 1): Promise<IrSubmission | undefined> {
    const most = retrievalLimit(this.period.form);
    const unread = (failure: Error): IrSubmission => ({ key, lines: [], failure });
    const tooLong = (cause?: unknown): IrSubmission => {
      const fault = `IR returns at most ${most.toLocaleString('en')} lines of a submission, so submission ${key} cannot be retrieved in full`;
      const mend = 'To correct it, file an amendment that lists the changes, or a reverse/replace.';
      return unread(new InputError('LIMIT_EXCEEDED', `${fault}. ${mend}`, { cause }));
    };
    if (key === NO_KEY) return unread(new InputError('UNREADABLE_INPUT', 'IR lists a submission without its key.'));

    const summaries = new LineSummaries(this.period, this.comparison, this.copies);
    let retrieved: CheckedReturn;
    try {
      retrieved = await this.#retrieve(key, summaries);
    } catch (error) {
      if (isRefusal(error, CODES.noReturn, CODES.noSuchKey)) return undefined;
      if (isRefusal(error, ...CODES.unreadable)) return unread(error);
      if (!isRefusal(error, CODES.unknownError)) throw error;
      // Code -1 is either a temporary failure, or how IR refuses a submission that is too long.
      const linesSent = history.linesUnder(key);
      if (most > 0 && linesSent > most) return tooLong(error);
      if (linesSent > 0) throw error;
      if (tries < TRIES_AT_UNKNOWN_ERROR) return this.#readOne(key, history, tries + 1);
      return { ...unread(error), mayBeReadLater: true };
    }
    // IR does not say what it does with a longer one, so a full answer may have been cut short.
    if (retrieved.lineItems && retrieved.lineItems.length >= most) return tooLong();

    const read = retrieved.lineItems ? summaries.finish(retrieved.lineItems) : this.#readFigures(retrieved);
    return { key, ...read, checksum: checksumOf(read.lines.map(({ baseHash }) => baseHash)) };
  }

  #readFigures(figures: CheckedReturn): Pick<IrSubmission, 'lines' | 'totals' | 'figures'> {
    this.comparison.observe(figures);
    return { lines: [fingerprintLine(figures, 0, this.comparison)], totals: totalsOf(figures), figures };
  }
}

/** For a period as the journal has it. Version 1 did not record the identifier's type. */
export function remoteStateOf(
  client: ReturnsClient,
  period: ReturnPeriod<FormName, string>,
  call: CallOptions,
): RemoteState {
  const { identifierType = period.identifier.length > 9 ? 'ACC' : undefined } = period;
  return new RemoteState(client, { ...period, identifierType }, call);
}

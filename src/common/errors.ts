import { describeProblem, type Problem } from './problem.js';

/** Every error that this package throws. Comparing `code` narrows it to one class. */
export type AnyIrReturnsError =
  | ValidationError
  | RefusedError
  | ConfigurationError
  | AuthError
  | TransportError
  | OutcomeUnknownError
  | InputError
  | StateError;

/** Every `code` that an error of this package has. */
export type ErrorCode = AnyIrReturnsError['code'];

/** The type of an error class's instances. For the base class, it is the union that `code` narrows. */
type InstanceOf<Class extends { prototype: unknown }> = IrReturnsError extends Class['prototype']
  ? AnyIrReturnsError | IrReturnsError<never>
  : Class['prototype'];

/** The mark of each class below, which its instances carry whichever copy of the package made them. */
const MARKS = new Map<unknown, symbol>();

/** The base of every error that this package throws. `code` is stable; `message` is for people. */
export class IrReturnsError<Code extends string = ErrorCode> extends Error {
  readonly code: Code;
  /** False if IR may have acted on the request, so that sending it again could file a return twice. */
  safeToRepeat = true;
  /** The HTTP status, if an answer came. */
  declare httpStatus?: number;
  /** The wait that the answer's Retry-After asked for. */
  declare retryAfterMs?: number;
  /** IR's id for the request, if its answer had one. Quote it to IR's technical support. */
  declare gatewayId?: string;
  /** The underlying error, if any. */
  declare cause?: unknown;
  /** From `ir-returns/filing`: the filing that the error stopped, once the journal has it. */
  declare filingId?: string;
  /** From `ir-returns/filing`: the numbers, from 1, of that filing's parts that IR holds. */
  declare partsHeld?: number[];
  /** From `ir-returns/filing`: the numbers of its parts that IR may or may not hold. */
  declare partsUnknown?: number[];

  /** A program's own subclass may bring its own codes. */
  constructor(code: ErrorCode extends Code ? string : Code, message: string, options?: { cause?: unknown }) {
    super(message, options);
    this.name = new.target.name;
    this.code = code as Code;
  }

  /** Holds for an error from another copy of the package too, as a bundler or a test runner may load. */
  static override [Symbol.hasInstance]<Class extends { prototype: unknown }>(
    this: Class,
    value: unknown,
  ): value is InstanceOf<Class> {
    // biome-ignore-start lint/complexity/noThisInStatic: `this` is the subclass that was asked about
    const mark = MARKS.get(this);
    return mark ? mark in Object(value) : Function.prototype[Symbol.hasInstance].call(this, value);
    // biome-ignore-end lint/complexity/noThisInStatic: as above
  }
}

const PROBLEMS_IN_MESSAGE = 10;

function listProblems(heading: string, problems: readonly Problem[]): string {
  const lines = problems.slice(0, PROBLEMS_IN_MESSAGE).map(describeProblem);
  if (problems.length > lines.length) lines.push(`and ${problems.length - lines.length} more`);
  return [heading, ...lines].join('\n  ');
}

/** The local checks found errors. Nothing was sent. */
export class ValidationError extends IrReturnsError<'INVALID_RETURN'> {
  readonly problems: readonly Problem[];

  constructor(problems: readonly Problem[]) {
    super('INVALID_RETURN', listProblems('The local checks found errors, so nothing was sent:', problems));
    this.problems = problems;
  }
}

/** IR responded with one or more error codes, and stored nothing from the request. */
export class RefusedError extends IrReturnsError<'REFUSED'> {
  readonly problems: readonly Problem[];

  constructor(problems: readonly Problem[]) {
    super('REFUSED', listProblems('IR refused the request:', problems));
    this.problems = problems;
  }
}

/** An option, a credential or a stored file cannot be used. */
export class ConfigurationError extends IrReturnsError<
  'INVALID_OPTION' | 'INVALID_TLS_CREDENTIALS' | 'UNREADABLE_STATE'
> {}

/** There is no usable OAuth2 token. */
export class AuthError extends IrReturnsError<'SIGN_IN_REQUIRED' | 'SIGN_IN_FAILED' | 'CLIENT_REJECTED'> {}

/** The call got no usable response, and it is certain that it filed nothing. */
export class TransportError extends IrReturnsError<
  | 'UNREACHABLE'
  | 'TLS_FAILED'
  | 'TIMED_OUT'
  | 'ABORTED'
  | 'CONNECTION_LOST'
  | 'RATE_LIMITED'
  | 'SOAP_FAULT'
  | 'HTTP_ERROR'
  | 'BAD_RESPONSE'
> {}

/** A return was sent and IR may hold it. Find out before sending it again. */
export class OutcomeUnknownError extends IrReturnsError<'OUTCOME_UNKNOWN'> {
  override safeToRepeat = false;

  constructor(message: string, options?: { cause?: unknown }) {
    super('OUTCOME_UNKNOWN', message, options);
  }
}

/** A file or document cannot be read, or a return cannot be written in the format asked for. */
export class InputError extends IrReturnsError<'UNREADABLE_INPUT' | 'LIMIT_EXCEEDED' | 'CANNOT_CONVERT'> {}

/** The journal or the token store stopped the work, to keep a return from being filed twice or lost. */
export class StateError extends IrReturnsError<'ALREADY_FILED' | 'FILING_CONFLICT' | 'LOCKED' | 'STORAGE_FAILED'> {}

const CLASSES = {
  IrReturnsError,
  ValidationError,
  RefusedError,
  ConfigurationError,
  AuthError,
  TransportError,
  OutcomeUnknownError,
  InputError,
  StateError,
};
for (const [name, errorClass] of Object.entries(CLASSES)) {
  const mark = Symbol.for(`ir-returns.${name}`);
  MARKS.set(errorClass, mark);
  Object.defineProperty(errorClass.prototype, mark, { value: true });
  // A bundler may have renamed the class.
  Object.defineProperty(errorClass, 'name', { value: name });
}

/** The `code` of a Node or library error, such as `ENOENT`. */
export function errorCode(error: unknown): string | undefined {
  const code = (error as { code?: unknown } | null | undefined)?.code;
  return typeof code === 'string' ? code : undefined;
}

/** The error for a file that could not be used. `action` completes "Cannot …", and names the file. */
export function storageFailed(
  action: string,
  cause: unknown,
  advice = 'Check that the disk has room and that this user may use the folder, then run again.',
): IrReturnsError {
  if (cause instanceof IrReturnsError) return cause;
  return new StateError('STORAGE_FAILED', `Cannot ${action} (${errorCode(cause)}). ${advice}`, { cause });
}

import {
  AuthError,
  ConfigurationError,
  IrReturnsError,
  OutcomeUnknownError,
  RefusedError,
  StateError,
  TransportError,
} from '../common/errors.js';
import { note, printJson } from './output.js';

export const EXIT = { done: 0, refused: 1, usage: 2, unreachable: 3, outcomeUnknown: 4, crashed: 70 } as const;

export const EXIT_CODE_HELP = `
Exit codes:
  0   done
  1   IR refused the request, or the local checks found errors
  2   a problem with the command line, the config or the sign-in
  3   could not reach IR; nothing was filed
  4   the outcome is unknown, or only part was filed; run the same command again
  70  a bug in ir-returns; a filing may be partly done, so run the command again`;

/** IR's codes for a token that is invalid, missing or expired. */
const SIGN_IN_CODES: readonly (number | null)[] = [1, 2, 6];

export function exitCodeOf(error: IrReturnsError): number {
  if (error instanceof OutcomeUnknownError) return EXIT.outcomeUnknown;
  // Another process took the filing over, so only running again can tell what IR holds.
  if (error instanceof StateError && error.code === 'LOCKED' && error.filingId) return EXIT.outcomeUnknown;
  if (error instanceof TransportError) return EXIT.unreachable;
  if (error instanceof ConfigurationError || error instanceof AuthError) return EXIT.usage;
  if (error instanceof StateError && error.code === 'STORAGE_FAILED') return EXIT.usage;
  if (error instanceof RefusedError && error.problems.some(({ code }) => SIGN_IN_CODES.includes(code))) {
    return EXIT.usage;
  }
  return EXIT.refused;
}

/** Explains an error that ended a command, and gives the exit code. */
export function reportFailure(error: unknown, { json }: { json: boolean }): number {
  if (!(error instanceof IrReturnsError)) {
    note(`ir-returns failed unexpectedly. Please report this:\n${error instanceof Error ? error.stack : error}`);
    return EXIT.crashed;
  }
  note(error.message);
  if (json) {
    const problems = 'problems' in error ? error.problems : undefined;
    const { code, message, filingId, partsHeld, partsUnknown, httpStatus, retryAfterMs, gatewayId } = error;
    const facts = { httpStatus, retryAfterMs, gatewayId };
    printJson({ error: { code, message, problems, filingId, partsHeld, partsUnknown, ...facts } });
  }
  return exitCodeOf(error);
}

import { ConfigurationError, IrReturnsError } from '../../common/errors.js';

const CHECK_NAMES = ['config', 'key', 'expiry', 'chain', 'common-name', 'handshake', 'token', 'call'] as const;
type CheckName = (typeof CHECK_NAMES)[number];

export interface Finding {
  result: 'passed' | 'warning' | 'failed' | 'skipped';
  /** What was found and, for a failure or a warning, how to fix it. */
  message: string;
}

export const passed = (message: string): Finding => ({ result: 'passed', message });
export const warning = (message: string): Finding => ({ result: 'warning', message });
export const skipped = (message: string): Finding => ({ result: 'skipped', message });

export function certificateError(message: string): ConfigurationError {
  return new ConfigurationError('INVALID_TLS_CREDENTIALS', message);
}

/** Gathers the checks' findings. A check fails by throwing one of our errors. */
export class Report {
  readonly checks: (Finding & { name: CheckName })[] = [];
  firstFailure: IrReturnsError | undefined;
  readonly #onFinding: (name: CheckName, finding: Finding) => void;

  constructor(onFinding: (name: CheckName, finding: Finding) => void) {
    this.#onFinding = onFinding;
  }

  /** False if the check failed. */
  async run(name: CheckName, check: () => Finding | Promise<Finding>): Promise<boolean> {
    let finding: Finding;
    try {
      finding = await check();
    } catch (error) {
      if (!(error instanceof IrReturnsError)) throw error;
      this.firstFailure ??= error;
      finding = { result: 'failed', message: error.message };
    }
    this.#add(name, finding);
    return finding.result !== 'failed';
  }

  /** Skips every check that has not run, up to and including `last`. */
  skipThrough(last: CheckName, reason: string): void {
    for (const name of CHECK_NAMES.slice(this.checks.length, CHECK_NAMES.indexOf(last) + 1))
      this.#add(name, skipped(reason));
  }

  #add(name: CheckName, finding: Finding): void {
    this.checks.push({ name, ...finding });
    this.#onFinding(name, finding);
  }
}

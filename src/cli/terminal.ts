import { appendFileSync, fstatSync, openSync, statSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { isatty, ReadStream } from 'node:tty';
import { ConfigurationError, errorCode } from '../common/errors.js';
import { printable } from './output.js';

const [KEYBOARD, SCREEN] =
  process.platform === 'win32' ? ['\\\\.\\CONIN$', '\\\\.\\CONOUT$'] : ['/dev/tty', '/dev/tty'];

/** True for `-`, and for its other names, such as /dev/stdin. */
function isStandardInput(file: string): boolean {
  try {
    const [named, input] = file === '-' ? [] : [statSync(file), fstatSync(0)];
    return named?.dev === input?.dev && named?.ino === input?.ino;
  } catch {
    return false;
  }
}

function opening<Result>(open: () => Result): Result {
  try {
    return open();
  } catch (cause) {
    const message = `The config says to ask before sending, but the terminal cannot be opened (${errorCode(cause)}). Nothing was sent. Add --yes to send without being asked.`;
    throw new ConfigurationError('INVALID_OPTION', message, { cause });
  }
}

/** The person at the keyboard, who is reached even when the command's input or output goes through a pipe. */
export class Terminal {
  readonly #isInputTaken: boolean;

  private constructor(isInputTaken: boolean) {
    this.#isInputTaken = isInputTaken;
  }

  /** Undefined if nobody is there, as under cron. `file` is the command's input. */
  static find(file?: string): Terminal | undefined {
    const isInputTaken = file !== undefined && isStandardInput(file);
    return isatty(0) || (isInputTaken && (isatty(1) || isatty(2))) ? new Terminal(isInputTaken) : undefined;
  }

  write(text: string): void {
    if (isatty(2)) process.stderr.write(printable(text));
    else opening(() => appendFileSync(SCREEN, printable(text), { flag: 'r+' }));
  }

  /** Only y or yes agrees. The end of input does not, and nor does `signal`. */
  async agrees(question: string, signal: AbortSignal): Promise<boolean> {
    if (signal.aborted) return false;
    const input = this.#isInputTaken ? opening(() => new ReadStream(openSync(KEYBOARD, 'r'))) : process.stdin;
    this.write(`${question} [y/N] `);
    const lines = createInterface({ input, signal });
    const answer = await new Promise<string | undefined>((resolve) =>
      lines.once('line', resolve).once('close', resolve),
    );
    lines.close();
    input.destroy();
    if (answer === undefined) this.write('\n');
    return /^y(?:es)?$/i.test(answer?.trim() ?? '');
  }
}

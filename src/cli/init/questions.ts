import { createInterface, type Interface } from 'node:readline';
import { ConfigurationError } from '../../common/errors.js';

export interface Question {
  /** As commander names it: `clientId` for --client-id. */
  flag: string;
  prompt: string;
  choices?: readonly string[];
  /** Without one, an answer is required. */
  fallback?: string;
}

/**
 * Takes each answer from its flag, or asks. Nothing is asked until a required answer is missing, so a script that gives
 * those is never left waiting.
 */
export class Questions {
  readonly #flags: Record<string, unknown>;
  #terminal: Interface | undefined;
  #lines: AsyncIterator<string> | undefined;

  constructor(flags: object) {
    this.#flags = { ...flags };
  }

  /** True once a person has been asked something. Answers from a pipe are a script's. */
  get isInteractive(): boolean {
    return this.#terminal !== undefined && process.stdin.isTTY === true;
  }

  async answer({ flag, prompt, choices, fallback }: Question): Promise<string> {
    const given = this.#flags[flag];
    if (typeof given === 'string') return given;
    if (fallback !== undefined && !this.#terminal) return fallback;

    for (;;) {
      const line = await this.#ask(
        `${prompt}${choices ? ` (${choices.join(', ')})` : ''}${fallback ? ` [${fallback}]` : ''}: `,
      );
      const answer = line?.trim() || fallback;
      if (answer !== undefined && (!choices || choices.includes(answer))) return answer;
      // Asking a pipe again would take the next question's answer for this one.
      if (line === undefined || !process.stdin.isTTY) {
        const name = flag.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
        throw new ConfigurationError(
          'INVALID_OPTION',
          `\nNothing was written. Answer the question, or give --${name}.`,
        );
      }
    }
  }

  close(): void {
    if (!this.#terminal) return;
    this.#terminal.close();
    process.stdin.destroy();
  }

  async #ask(prompt: string): Promise<string | undefined> {
    // The prompt is written apart from readline, which may have reached the end of piped answers already.
    this.#terminal ??= createInterface({ input: process.stdin });
    this.#lines ??= this.#terminal[Symbol.asyncIterator]();
    process.stderr.write(prompt);
    return (await this.#lines.next()).value;
  }
}

import { InputError } from '../common/errors.js';
import type { Problem } from '../common/problem.js';
import { formatCount } from '../common/text.js';

/** What a format could not hold as it stood: one warning for each field and cause, however many lines have it. */
export class ConversionProblems {
  readonly #found = new Map<string, { problem: Problem; count: number }>();
  /** The place that is being written, such as `lineItems[2]`. */
  place = '';

  warn(field: string, message: string, mend: string): void {
    const known = this.#found.get(message);
    if (known) known.count++;
    else {
      const problem = { severity: 'warning', code: null, message, mend, path: this.#pathTo(field) } as const;
      this.#found.set(message, { problem, count: 1 });
    }
  }

  refuse(field: string, message: string, mend: string): never {
    throw new InputError('CANNOT_CONVERT', `${this.#pathTo(field) ?? 'The return'}: ${message}. ${mend}`);
  }

  /** Each names the first place that had it. */
  get warnings(): Problem[] {
    return [...this.#found.values()].map(({ problem, count }) =>
      count === 1 ? problem : { ...problem, message: `${problem.message} (${formatCount(count)} times)` },
    );
  }

  #pathTo(field: string): string | undefined {
    return [this.place, field].filter(Boolean).join('.') || undefined;
  }
}

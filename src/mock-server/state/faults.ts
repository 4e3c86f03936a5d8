import type { RequestSummary } from '../types/controls.js';
import type { Fault, InjectedFault } from '../types/fault.js';

type Target = Pick<RequestSummary, 'kind' | 'operation' | 'form' | 'identifier'>;

function matches({ operation, form, identifier }: Fault, request: Target): boolean {
  return (
    (operation ? operation === request.operation : request.kind === 'gateway') &&
    (!form || form === request.form) &&
    (!identifier || request.identifier?.startsWith(identifier) === true)
  );
}

/** The faults that have not been used up, in the order in which they were injected. */
export class Faults {
  readonly #waiting = new Set<InjectedFault>();
  #lastId = 0;

  inject(fault: Fault): InjectedFault {
    const { skip = 0, count = 1, afterStoring = fault.kind === 'truncate' } = fault;
    const injected = { id: ++this.#lastId, ...fault, skip, count, afterStoring };
    this.#waiting.add(injected);
    return { ...injected };
  }

  list(): InjectedFault[] {
    return Array.from(this.#waiting, (fault) => ({ ...fault }));
  }

  remove(id: number): InjectedFault | undefined {
    const fault = [...this.#waiting].find((waiting) => waiting.id === id);
    if (fault) this.#waiting.delete(fault);
    return fault;
  }

  clear(): void {
    this.#waiting.clear();
  }

  /** The first matching fault with nothing left to skip. Every other match counts the request as skipped. */
  take(request: Target): InjectedFault | undefined {
    let chosen: InjectedFault | undefined;
    for (const fault of this.#waiting) {
      if (!matches(fault, request)) continue;
      if (fault.skip > 0) fault.skip--;
      else chosen ??= fault;
    }
    if (chosen && chosen.count !== 'always' && --chosen.count === 0) this.#waiting.delete(chosen);
    return chosen;
  }
}

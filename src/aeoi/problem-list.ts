import { isError } from '../common/problem.js';
import { copyOfText } from '../common/text.js';
import { docRefIdOf, type Element, pathOf } from './element.js';
import { MAX_PROBLEMS } from './limits.js';
import type { BuiltInId } from './rules/built-in.js';
import { type Faults, listOf, type Rule } from './rules/rule.js';
import type { DisclosureProblem, DisclosureReport } from './types.js';

export interface Place {
  line: number;
  path?: string;
  docRefId?: string;
}

export function placeOf(element: Element): Place {
  return { line: element.line, path: pathOf(element), docRefId: docRefIdOf(element) };
}

/** A fault after which the rest of the file cannot be read. It ends as a problem, and never reaches the caller. */
export class FatalFault extends Error {
  readonly rule: BuiltInId;
  readonly mend: string;
  /** Given only if it is not the line where reading stopped. */
  readonly line: number | undefined;

  constructor(rule: BuiltInId, message: string, mend: string, line?: number) {
    super(message);
    this.rule = rule;
    this.mend = mend;
    this.line = line;
  }
}

/** `A`, `A or B`, `A, B or C`. */
export function anyOf(names: readonly string[]): string {
  return names.length > 1 ? `${names.slice(0, -1).join(', ')} or ${names.at(-1)}` : names.join('');
}

export function figure(count: number): string {
  return count.toLocaleString('en-NZ');
}

/** Collects the problems of a profile's rules, in bounded memory. */
export class ProblemList {
  /** Replaced once the file's schema is known. */
  rules: readonly Rule[];
  /** For each rule that was broken: how often, and its latest problem. */
  readonly broken = new Map<Rule, { count: number; last?: DisclosureProblem }>();
  readonly #file: string | undefined;
  readonly #problems: DisclosureProblem[] = [];

  constructor(rules: readonly Rule[], file: string | undefined) {
    this.rules = rules;
    this.#file = file;
  }

  /** Reports a built-in rule, if the profile lists it. */
  add(id: BuiltInId, at: Element | Place, message: string, mend: string): void {
    const rule = this.rules.find(({ builtIn }) => builtIn === id);
    if (rule) this.addFaults(rule, { at, message, mend });
  }

  /** `place` is for a fault that has none of its own. */
  addFaults(rule: Rule, faults: Faults, place: Element | Place = { line: 1 }): void {
    for (const { at = place, message, mend } of listOf(faults)) {
      if ('faulty' in at) {
        if (at.faulty || (rule.isFallback && at.reported)) continue;
        at.reported = true;
      }
      const seen = this.broken.get(rule) ?? { count: 0 };
      this.broken.set(rule, seen);
      if (++seen.count > MAX_PROBLEMS) continue;

      const { line, path, docRefId } = 'faulty' in at ? placeOf(at) : at;
      for (const authorityCode of rule.codes ?? [undefined]) {
        seen.last = {
          severity: rule.severity,
          code: rule.id,
          message: copyOfText(message),
          mend: copyOfText(mend),
          ...(authorityCode && { authorityCode }),
          ...(docRefId && { docRefId: copyOfText(docRefId) }),
          location: { ...(this.#file && { file: this.#file }), row: line, ...(path && { field: path }) },
        };
        this.#problems.push(seen.last);
      }
    }
  }

  report(): DisclosureReport {
    for (const { count, last } of this.broken.values()) {
      if (last && count > MAX_PROBLEMS) last.message += ` Not listed: ${count - MAX_PROBLEMS} more of the same rule.`;
    }
    const problems = this.#problems.toSorted((a, b) => a.location.row - b.location.row);
    return { ok: !problems.some(isError), problems };
  }
}

/** A fault at an element that the schema refused is dropped, unless it is given as a place. */
export const evenIfFaulty = (element: Element): Element | Place => (element.faulty ? placeOf(element) : element);

import { isError } from '../common/problem.js';
import { detached, docRefIdOf, type Element, pathOf } from './element.js';
import { MAX_PROBLEMS } from './limits.js';
import { FILE_RULES, RULES, type RuleCodes, type RuleId } from './rules/catalogue.js';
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
  readonly rule: RuleId;
  readonly mend: string;
  /** Given only if it is not the line where reading stopped. */
  readonly line: number | undefined;

  constructor(rule: RuleId, message: string, mend: string, line?: number) {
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

/** Collects the problems of the rules that a profile applies, in bounded memory. */
export class ProblemList {
  /** Replaced once the file is known to be CRS or FATCA. */
  codes: RuleCodes;
  readonly #file: string | undefined;
  readonly #problems: DisclosureProblem[] = [];
  readonly #counts = new Map<string, number>();

  constructor(codes: RuleCodes, file: string | undefined) {
    this.codes = codes;
    this.#file = file;
  }

  add(rule: RuleId, at: Element | Place, message: string, mend: string): void {
    const authorityCode = this.codes[rule];
    if (authorityCode === undefined && !(rule in FILE_RULES)) return;
    if ('faulty' in at && at.faulty) return;
    const count = (this.#counts.get(rule) ?? 0) + 1;
    this.#counts.set(rule, count);
    if (count > MAX_PROBLEMS) return;

    const { line, path, docRefId } = 'faulty' in at ? placeOf(at) : at;
    this.#problems.push({
      severity: RULES[rule],
      code: rule,
      message: detached(message),
      mend: detached(mend),
      ...(authorityCode && { authorityCode }),
      ...(docRefId && { docRefId: detached(docRefId) }),
      location: { ...(this.#file && { file: this.#file }), row: line, ...(path && { field: path }) },
    });
  }

  report(): DisclosureReport {
    for (const [rule, count] of this.#counts) {
      const last = count > MAX_PROBLEMS && this.#problems.findLast(({ code }) => code === rule);
      if (last) last.message += ` Not listed: ${count - MAX_PROBLEMS} more of the same rule.`;
    }
    const problems = this.#problems.toSorted((a, b) => a.location.row - b.location.row);
    return { ok: !problems.some(isError), problems };
  }
}

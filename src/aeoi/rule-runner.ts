import { docTypeOf } from './doc-type.js';
import { attributeOf, type Element } from './element.js';
import type { ProblemList } from './problem-list.js';
import type { Profile } from './profiles/profile.js';
import type { Context } from './rules/context.js';
import { Tally } from './rules/context.js';
import { listOf, type Rule } from './rules/rule.js';
import type { Comment, DisclosureHandler } from './schema/validator.js';

/** The elements that hold one institution's records. */
const BODIES = ['CrsBody', 'FATCA', 'FIReturn'];

/** A rule, with the names that must stand above an element for the rule to apply, the nearest first. */
interface Target {
  rule: Rule;
  above: readonly string[];
  /** The rule is on `*`. */
  isForAnyValue: boolean;
}

/** The rules for one name: all of them, and those that are left for an element with no value or a plain one. */
interface Targets {
  all: Target[];
  named: Target[];
}

/** Kept from one file to the next, since finding them takes longer than checking a small file. */
const knownTargets = new WeakMap<Profile, Map<string, Targets>>();

/** Most values are words, or digits in groups, in which no rule on characters could find a fault. */
const PLAIN = /^(?:[A-Za-z\d][A-Za-z\d ]*|\d+(?:[.-]\d+)+)$/;

function standsUnder(element: Element, above: readonly string[]): boolean {
  let { parent } = element;
  for (const name of above) {
    if (parent?.name !== name) return false;
    parent = parent.parent;
  }
  return true;
}

/** Final rules come first, as they may end the checking, and fallbacks last. */
const turnOf = ({ rule }: Target): number => (rule.isFinal ? 0 : rule.isFallback ? 2 : 1);

/** Takes a disclosure's parts, as they are read, to the profile's rules for each. */
export class RuleRunner implements DisclosureHandler {
  readonly #profile: Profile;
  readonly #context: Context;
  readonly #problems: ProblemList;
  readonly #onRecord: (record: Element) => void;
  readonly #targetsByName: Map<string, Targets>;
  /** MessageSpec waits here for the ReportingFI, whose number its id may hold. */
  #uncheckedHeader: Element | undefined;

  constructor(profile: Profile, context: Context, problems: ProblemList, onRecord: (record: Element) => void) {
    this.#profile = profile;
    this.#context = context;
    this.#problems = problems;
    this.#onRecord = onRecord;
    this.#targetsByName = knownTargets.get(profile) ?? new Map();
    knownTargets.set(profile, this.#targetsByName);
  }

  container(element: Element): void {
    if (BODIES.includes(element.name)) this.#context.inBody = new Tally();
    this.#count(element);
    this.#checkElement(element);
  }

  endContainer({ name }: Element): void {
    if (!BODIES.includes(name)) return;
    for (const rule of this.#profile.rules) this.#problems.addFaults(rule, rule.checkBody?.(this.#context));
  }

  comment({ kind, text, line }: Comment): void {
    for (const rule of this.#profile.rules) this.#problems.addFaults(rule, rule.checkComment?.(text, kind), { line });
  }

  spaceReference(line: number): void {
    for (const rule of this.#profile.rules) this.#problems.addFaults(rule, rule.atSpaceReference, { line });
  }

  part(element: Element): void {
    const context = this.#context;
    this.#count(element);
    const period = element.name === 'MessageSpec' ? element.children : [element];
    context.period ??= period.find(({ name, faulty }) => name === 'ReportingPeriod' && !faulty)?.text;
    if (element.name === 'MessageSpec') {
      this.checkHeader();
      context.header = this.#uncheckedHeader = element;
      return;
    }
    if (element.name === 'ReportingFI') {
      context.institution = {
        element,
        number: this.#profile.institutionNumber(element, context),
        docType: docTypeOf(element),
      };
    }
    this.checkHeader();
    if (this.#checkElement(element)) this.#onRecord(element);
  }

  /** Checks the header if it is still waiting. Call this when reading stops, for whatever reason. */
  checkHeader(): void {
    const header = this.#uncheckedHeader;
    this.#uncheckedHeader = undefined;
    if (header) this.#checkElement(header);
  }

  /** Call this only if the whole file was read. */
  end(): void {
    this.checkHeader();
    for (const rule of this.#profile.rules) this.#problems.addFaults(rule, rule.checkFile?.(this.#context));
  }

  #count(element: Element): void {
    this.#context.inFile.add(element);
    this.#context.inBody.add(element);
  }

  /** Applies the rules to an element and to all within it. False if a final rule rejected the element. */
  #checkElement(element: Element): boolean {
    if (element.faulty && element.children.length === 0) return false;
    const { all, named } = this.#targetsFor(element.name);
    for (const { rule, above } of element.written === '' || PLAIN.test(element.written) ? named : all) {
      const faults = standsUnder(element, above) && rule.check?.(element, this.#context);
      if (!faults) continue;
      this.#problems.addFaults(rule, faults, element);
      if (rule.isFinal && rule.severity === 'error' && listOf(faults).length > 0) return false;
    }
    for (const name in element.attributes) this.#checkElement(attributeOf(element, name) as Element);
    for (const inner of element.children) this.#checkElement(inner);
    return true;
  }

  #targetsFor(name: string): Targets {
    let targets = this.#targetsByName.get(name);
    if (!targets) {
      const all = this.#profile.rules
        .flatMap((rule) =>
          (rule.on ?? []).flatMap((path) => {
            const [last, ...above] = path.split('/').reverse();
            return last === name || last === '*' ? { rule, above, isForAnyValue: last === '*' } : [];
          }),
        )
        .sort((a, b) => turnOf(a) - turnOf(b));
      targets = { all, named: all.filter(({ isForAnyValue }) => !isForAnyValue) };
      this.#targetsByName.set(name, targets);
    }
    return targets;
  }
}

import type { Element } from '../element.js';
import type { AcceptedHistory } from '../history/accepted.js';
import type { Place } from '../problem-list.js';
import type { Context } from './context.js';

/** What a rule found. Neither text may quote an account holder's details. */
export interface Fault {
  /** Without it: the element that was checked, or the file's first line. */
  at?: Element | Place;
  message: string;
  mend: string;
}

/** One fault, several, or none. Anything falsy is none, so a check can be written `isWrong && { … }`. */
export type Faults = Fault | readonly Faults[] | undefined | false | null | '';

/** One rule of one authority. */
export interface Rule {
  /** A problem's `code`. It is public, and never changes. Rules of one kind share it. */
  id: string;
  /** The engine applies such a rule itself. Listing it in a profile turns it on, under that authority's codes. */
  builtIn?: string;
  severity: 'error' | 'warning';
  /** The authority's own codes. A fault is reported once under each. */
  codes?: readonly string[];
  /** When the rule is broken, as `aeoi rules` lists it: one or more sentences, with no last full stop. */
  description: string;

  /**
   * The elements that `check` is given, by the end of their paths: `TIN`, `AccountHolder/Individual/TIN`, `@nameType`
   * or `Name/@nameType`. `*` is for rules on characters: it is every value, of an element or an attribute, that is more
   * than plain words or numbers. A path starts no higher than its record or MessageSpec. An element that holds records,
   * such as ReportingGroup, is given without its children.
   */
  on?: readonly string[];
  check?(element: Element, context: Context): Faults;
  /** After an error, no other rule looks at the element or into it. */
  isFinal?: boolean;
  /** It passes over an element that another rule has already reported. */
  isFallback?: boolean;
  /** It is one of the warnings that every profile has, and not from the authority's guide. */
  isCommon?: boolean;

  /** For each comment and processing instruction. It is called before the header has been checked. */
  checkComment?(text: string, kind: 'comment' | 'processing instruction'): Faults;
  /** The fault in a reference, such as `&#13;`, that stands between elements. */
  atSpaceReference?: Fault;
  /** At the end of each CrsBody, FATCA or FIReturn. */
  checkBody?(context: Context): Faults;
  /** At the end of a file that was read whole. */
  checkFile?(context: Context): Faults;
  /** After that, if there is a history or an earlier file in the same check. Either may lack some files. */
  checkHistory?(history: AcceptedHistory, context: Context): Faults | Promise<Faults>;
  /** A part of each record, whose digest the history keeps under this name. Neither may change once released. */
  remembers?: { name: string; of(record: Element): string | undefined };
}

/** Profiles nest their lists freely. */
export type Rules = Rule | readonly Rules[];

export function flatten(rules: Rules): Rule[] {
  return 'id' in rules ? [rules] : rules.flatMap(flatten);
}

/** Gives rules the authority's own code, or codes. */
export function under(code: string | readonly string[], ...rules: Rules[]): Rule[] {
  return flatten(rules).map((rule) => ({ ...rule, codes: [code].flat() }));
}

/** For what a guide advises, or leaves in doubt. */
export function asWarning(...rules: Rules[]): Rule[] {
  return flatten(rules).map((rule) => ({ ...rule, severity: 'warning' }));
}

export function withId(id: string, ...rules: Rules[]): Rule[] {
  return flatten(rules).map((rule) => ({ ...rule, id }));
}

/** For a rule on elements whose usual advice is not what the guide asks for. */
export function withMend(mend: string, rule: Rule): Rule {
  return {
    ...rule,
    check: (element, context) => listOf(rule.check?.(element, context)).map((fault) => ({ ...fault, mend })),
  };
}

/** Adds a sentence to the description, such as why the rule is only a warning. */
export function withNote(note: string, ...rules: Rules[]): Rule[] {
  return flatten(rules).map((rule) => ({ ...rule, description: `${rule.description}. ${note}` }));
}

export interface Condition {
  /** Follows "This applies": "to periods that end before 2017-03-31". */
  description: string;
  /** There is an element only for a rule's `check`. */
  holds(context: Context, element?: Element): boolean;
}

/** A message that already has a condition gains the second in the same sentence. */
function withCondition(message: string, description: string): string {
  return message.includes(' This applies ')
    ? `${message.slice(0, -1)}, and ${description}.`
    : `${message} This applies ${description}.`;
}

/** Limits rules to the files, or the elements, for which a condition holds. It does nothing to a built-in rule. */
export function only({ description, holds }: Condition, ...rules: Rules[]): Rule[] {
  const note = `This applies ${description}`;
  const noted = (faults: Faults): Faults =>
    listOf(faults).map((fault) => ({ ...fault, message: withCondition(fault.message, description) }));
  return withNote(note, rules).map(({ check, checkBody, checkFile, checkHistory, ...rule }) => ({
    ...rule,
    check: check && ((element, context) => holds(context, element) && noted(check(element, context))),
    checkBody: checkBody && ((context) => holds(context) && noted(checkBody(context))),
    checkFile: checkFile && ((context) => holds(context) && noted(checkFile(context))),
    checkHistory:
      checkHistory && (async (history, context) => holds(context) && noted(await checkHistory(history, context))),
  }));
}

export function listOf(faults: Faults): Fault[] {
  if (!faults) return [];
  if ('message' in faults) return [faults];
  return faults.some(Boolean) ? faults.flatMap(listOf) : [];
}

import type { Element } from '../element.js';
import type { FileFacts } from '../input/bytes.js';
import type { SchemaName } from '../schema/schemas.js';
import { isBefore } from '../schema/values.js';
import type { Condition } from './rule.js';

/** Counts records, headers and the elements that hold them, by name, and keeps the first of each. */
export class Tally {
  readonly #seen = new Map<string, { first: Element; count: number }>();

  add(element: Element): void {
    const seen = this.#seen.get(element.name);
    if (seen) seen.count++;
    else this.#seen.set(element.name, { first: element, count: 1 });
  }

  count(name: string): number {
    return this.#seen.get(name)?.count ?? 0;
  }

  first(name: string): Element | undefined {
    return this.#seen.get(name)?.first;
  }
}

/** What a rule may know beside the element before it. */
export interface Context {
  /** Its sizes are final only for `checkFile`. */
  file: FileFacts;
  schema: SchemaName;
  /** The day of sending, as `YYYY-MM-DD`. */
  today: string;
  /** MessageSpec. Its own rules wait for the first ReportingFI, so that they can use `institution`. */
  header?: Element;
  /** The ReportingPeriod, if it is valid. */
  period?: string;
  /** The latest ReportingFI, with its number and its DocTypeIndic where they are valid. */
  institution?: { element: Element; number?: string; docType?: string };
  /** What has been read so far, with the record that is being checked: of the whole file, and of the latest body. */
  inFile: Tally;
  inBody: Tally;
  /** The files before this one in the same check, if no history can hold them. */
  filesBefore: readonly Context[];
  /** For `remembered`. */
  memory: Map<unknown, unknown>;
}

/** What a rule keeps while one file is read. Pass text that it keeps through `copyOfText`. */
export function remembered<Value>({ memory }: Context, create: () => Value): Value {
  if (!memory.has(create)) memory.set(create, create());
  return memory.get(create) as Value;
}

/** Of a valid date, whose year may be negative or long. */
export function yearOf(date: string): number {
  return Number.parseInt(date, 10);
}

export function periodsBefore(date: string): Condition {
  return {
    description: `to periods that end before ${date}`,
    holds: ({ period }) => period !== undefined && isBefore(period, date),
  };
}

export function periodsFrom(date: string): Condition {
  return {
    description: `to periods that end on ${date} or later`,
    holds: ({ period }) => period !== undefined && !isBefore(period, date),
  };
}

export function sentFrom(date: string): Condition {
  return { description: `to files sent on ${date} or later`, holds: ({ today }) => today >= date };
}

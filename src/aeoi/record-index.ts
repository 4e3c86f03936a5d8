import { copyOfText } from '../common/text.js';
import { type Action, actionOf, replacesEarlier } from './doc-type.js';
import { child, childValue, type Element } from './element.js';
import { digestOf, digestOfText } from './history/digest.js';
import { MAX_RECORDS } from './limits.js';
import { FatalFault, figure, type Place, type ProblemList } from './problem-list.js';
import type { Rule } from './rules/rule.js';

/** All that is kept of a record once it has been checked. */
export interface Entry {
  element: string;
  action: Action;
  docRefId: string;
  corrDocRefId?: string;
  corrMessageRefId?: string;
  digest?: string;
  /** Digests of the parts that the profile's rules remember, by name. */
  parts?: Record<string, string>;
}

export interface IndexedEntry extends Entry {
  /** The line of its DocRefId. */
  line: number;
  /** Its place among the file's records, from 0. */
  index: number;
}

export function placeOfEntry({ element, line, docRefId }: IndexedEntry): Place {
  return { line, path: `${element}/DocSpec`, docRefId };
}

/** A set of a file's entries. A `Set` of the largest file's would take tens of megabytes. */
export class EntrySet {
  readonly #members: Uint8Array;

  constructor(records: RecordIndex) {
    this.#members = new Uint8Array(records.byDocRefId.size);
  }

  add({ index }: IndexedEntry): void {
    this.#members[index] = 1;
  }

  has({ index }: IndexedEntry): boolean {
    return this.#members[index] === 1;
  }
}

/** The ids of one file's records. It finds those that clash, and is what the history is compared with. */
export class RecordIndex {
  readonly byDocRefId = new Map<string, IndexedEntry>();
  readonly byCorrDocRefId = new Map<string, IndexedEntry>();
  /** The first record to name each CorrMessageRefId. */
  readonly byCorrMessageRefId = new Map<string, IndexedEntry>();
  readonly #parts: NonNullable<Rule['remembers']>[];
  readonly #problems: ProblemList;
  readonly #needsDigests: boolean;

  constructor(rules: readonly Rule[], problems: ProblemList, needsDigests: boolean) {
    this.#parts = rules.flatMap(({ remembers }) => remembers ?? []);
    this.#problems = problems;
    this.#needsDigests = needsDigests;
  }

  add(record: Element): void {
    const spec = child(record, 'DocSpec');
    const id = child(spec, 'DocRefId');
    const action = actionOf(record);
    if (!id || id.faulty || !action) return;
    const twin = this.byDocRefId.get(id.text);
    if (twin) {
      const mend = 'Give every record an id of its own.';
      this.#problems.add('doc-ref-id-repeated', id, `This DocRefId is also on line ${twin.line}.`, mend);
      return;
    }
    if (this.byDocRefId.size === MAX_RECORDS) {
      const message = `The file has more than ${figure(MAX_RECORDS)} records.`;
      throw new FatalFault('limit-exceeded', message, 'Split it among several disclosures.');
    }

    const entry: IndexedEntry = {
      element: record.name,
      action,
      docRefId: copyOfText(id.text),
      corrDocRefId: undefined,
      corrMessageRefId: undefined,
      digest: this.#needsDigests ? digestOf(record) : undefined,
      line: id.line,
      index: this.byDocRefId.size,
    };
    if (entry.digest && this.#parts.length > 0) entry.parts = this.#partsOf(record);
    this.byDocRefId.set(entry.docRefId, entry);
    if (replacesEarlier(action)) this.#addReferences(entry, spec);
    const corrector = this.byCorrDocRefId.get(entry.docRefId) ?? entry;
    const target = this.byDocRefId.get(corrector.corrDocRefId ?? '');
    if (target) {
      const message = `CorrDocRefId names the record on line ${target.line} of this same file.`;
      const mend = 'Name the record as it was last accepted, and give its replacement a new DocRefId.';
      this.#problems.add('corr-doc-ref-id-same-file', placeOfEntry(corrector), message, mend);
    }
  }

  #partsOf(record: Element): Record<string, string> {
    const parts: Record<string, string> = {};
    for (const { name, of } of this.#parts) {
      const text = of(record);
      if (text !== undefined) parts[name] = digestOfText(text);
    }
    return parts;
  }

  #addReferences(entry: IndexedEntry, spec: Element | undefined): void {
    const message = childValue(spec, 'CorrMessageRefId');
    if (message !== undefined) {
      // Most records name the same file, so they share one string.
      const first = this.byCorrMessageRefId.get(message);
      entry.corrMessageRefId = first?.corrMessageRefId ?? copyOfText(message);
      if (!first) this.byCorrMessageRefId.set(entry.corrMessageRefId, entry);
    }

    const target = child(spec, 'CorrDocRefId');
    if (!target || target.faulty) return;
    const rival = this.byCorrDocRefId.get(target.text);
    if (rival) {
      const fault = `The record on line ${rival.line} has the same CorrDocRefId.`;
      this.#problems.add('corr-doc-ref-id-repeated', target, fault, 'Correct or delete a record only once in a file.');
      return;
    }
    entry.corrDocRefId = copyOfText(target.text);
    this.byCorrDocRefId.set(entry.corrDocRefId, entry);
  }
}

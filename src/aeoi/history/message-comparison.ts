import { child, children, type Element } from '../element.js';
import type { Place, ProblemList } from '../problem-list.js';
import { type Entry, placeOfEntry, type RecordIndex } from '../record-index.js';
import type { Submission } from './file.js';

const NAME_THE_LATEST = 'Name the file in which the record was last accepted.';

/** The rules that compare a file's MessageRefId and CorrMessageRefIds with the history. */
export class MessageComparison {
  readonly #records: RecordIndex;
  readonly #problems: ProblemList;
  readonly #id: Element | undefined;
  readonly #inHeader: Map<string, Element>;
  readonly #accepted = new Set<string>();
  readonly #rejected = new Set<string>();
  /** The files that hold a record which this one replaces. */
  readonly #holders = new Set<string>();
  /** For each file that was corrected before, the file that did so. */
  readonly #correctedBy = new Map<string, string>();

  constructor(header: Element | undefined, records: RecordIndex, problems: ProblemList) {
    this.#records = records;
    this.#problems = problems;
    this.#id = child(header, 'MessageRefId');
    this.#inHeader = new Map(children(header, 'CorrMessageRefId').map((id) => [id.text, id]));
  }

  seeSubmission({ messageRefId, corrMessageRefIds, outcome }: Submission): void {
    (outcome === 'accepted' ? this.#accepted : this.#rejected).add(messageRefId);
    if (outcome === 'accepted') for (const id of corrMessageRefIds) this.#correctedBy.set(id, messageRefId);
  }

  seeAccepted({ docRefId, corrMessageRefId }: Entry, { messageRefId }: Submission): void {
    if (corrMessageRefId) this.#correctedBy.set(corrMessageRefId, messageRefId);
    const entry = this.#records.byCorrDocRefId.get(docRefId);
    if (!entry) return;
    this.#holders.add(messageRefId);
    const isNamed =
      entry.corrMessageRefId === undefined
        ? this.#inHeader.size === 0 || this.#inHeader.has(messageRefId)
        : entry.corrMessageRefId === messageRefId;
    if (!isNamed) {
      const message = 'CorrMessageRefId does not name the file that holds the record being replaced.';
      this.#problems.add('corr-message-ref-id-mismatch', placeOfEntry(entry), message, `Write ${messageRefId}.`);
    }
  }

  end(): void {
    const id = this.#id;
    const mend = 'Give every upload a new MessageRefId.';
    if (id && this.#accepted.has(id.text)) {
      this.#problems.add('message-ref-id-reused', id, 'An earlier file has this MessageRefId.', mend);
    } else if (id && this.#rejected.has(id.text)) {
      this.#problems.add('id-in-rejected-file', id, 'A rejected file had this MessageRefId, so it may be spent.', mend);
    }

    for (const [named, element] of this.#inHeader) {
      this.#checkNamed(named, element);
      if (this.#accepted.has(named) && this.#holders.size > 0 && !this.#holders.has(named)) {
        const message = 'CorrMessageRefId names a file that holds none of the records being replaced.';
        this.#problems.add('corr-message-ref-id-mismatch', element, message, NAME_THE_LATEST);
      }
    }
    for (const [named, entry] of this.#records.byCorrMessageRefId) {
      if (!this.#inHeader.has(named)) this.#checkNamed(named, placeOfEntry(entry));
    }
  }

  #checkNamed(named: string, at: Element | Place): void {
    const corrector = this.#correctedBy.get(named);
    if (!this.#accepted.has(named)) {
      const mend = `${NAME_THE_LATEST} If the history lacks that file, record it.`;
      this.#problems.add('corr-message-ref-id-unknown', at, 'CorrMessageRefId names no accepted file.', mend);
    } else if (corrector) {
      const mend = `${NAME_THE_LATEST} If you have, the authority may still refuse an id that was named before: ask it what to write.`;
      this.#problems.add(
        'corr-message-ref-id-reused',
        at,
        `The earlier file ${corrector} had this CorrMessageRefId too.`,
        mend,
      );
    }
  }
}

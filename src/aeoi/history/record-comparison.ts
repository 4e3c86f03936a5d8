import type { ProblemList } from '../problem-list.js';
import { type Entry, EntrySet, type IndexedEntry, placeOfEntry, type RecordIndex } from '../record-index.js';
import type { BuiltInId } from '../rules/built-in.js';
import type { Submission } from './file.js';

const NEW_ID = 'Give the record a DocRefId that has never been used.';
const RECORD_IT = 'If the history lacks the file that held it, record that file.';

const isInstitution = ({ element }: Entry): boolean => element === 'ReportingFI' || element === 'Sponsor';

/** The rules that compare a file's records with the history. */
export class RecordComparison {
  readonly #records: RecordIndex;
  readonly #file: Submission;
  readonly #isReplacement: boolean;
  readonly #problems: ProblemList;
  /** Records whose own id is in an accepted file, or in a rejected one. */
  readonly #accepted: EntrySet;
  readonly #rejected: EntrySet;
  /** Corrections and deletions whose earlier record has been found. */
  readonly #matched: EntrySet;
  readonly #unchanged: EntrySet;
  readonly #changed = { institution: false, anything: false };

  constructor(file: Submission, records: RecordIndex, problems: ProblemList, isReplacement: boolean) {
    this.#isReplacement = isReplacement;
    this.#records = records;
    this.#file = file;
    this.#problems = problems;
    this.#accepted = new EntrySet(records);
    this.#rejected = new EntrySet(records);
    this.#matched = new EntrySet(records);
    this.#unchanged = new EntrySet(records);
  }

  seeRejected({ docRefId, action }: Entry): void {
    const entry = this.#records.byDocRefId.get(docRefId);
    if (entry && action !== 'resent') this.#rejected.add(entry);
  }

  seeAccepted(earlier: Entry, file: Submission): void {
    const { messageRefId } = file;
    const { byDocRefId, byCorrDocRefId } = this.#records;
    // A resent record stands in the history many times, and is compared once.
    const namesake = byDocRefId.get(earlier.docRefId);
    // A later part may have resent the institution of the file that this one replaces.
    const isOwnRecord = this.#isReplacement && namesake?.action === 'new' && earlier.action === 'resent';
    if (namesake && !isOwnRecord && !this.#accepted.has(namesake)) this.#compareNamesake(namesake, earlier, file);
    const replacement = byCorrDocRefId.get(earlier.docRefId);
    if (replacement && !this.#matched.has(replacement)) this.#compareReplacement(replacement, earlier, file);

    if (earlier.corrDocRefId === undefined) return;
    const replaced = `was already ${earlier.action} in ${messageRefId}.`;
    const mend = earlier.action === 'deleted' ? 'Send it as new data.' : `Its next DocRefId was ${earlier.docRefId}.`;
    const rival = byCorrDocRefId.get(earlier.corrDocRefId);
    if (rival) {
      const message = `The record that CorrDocRefId names ${replaced}`;
      this.#add('correction-superseded', rival, message, `Only a record's latest form can be replaced. ${mend}`);
    }
    const resent = byDocRefId.get(earlier.corrDocRefId);
    if (resent?.action === 'resent') {
      this.#add('resend-superseded', resent, `The resent record ${replaced}`, `Resend only its latest form. ${mend}`);
    }
  }

  end(): void {
    for (const entry of this.#records.byDocRefId.values()) {
      if (entry.corrDocRefId !== undefined && !this.#matched.has(entry)) {
        const mend = `Give the DocRefId under which the record was last accepted. ${RECORD_IT}`;
        this.#add('correction-unknown', entry, 'CorrDocRefId names no record of an accepted file.', mend);
      }
      if (this.#unchanged.has(entry) && !this.#isCarriedAlong(entry)) {
        const mend = this.#canResend(entry) ? 'Resend it under its old DocRefId' : 'Leave it out';
        this.#add('correction-unchanged', entry, 'The correction changes nothing.', `${mend}, or make the change.`);
      }
      if (this.#accepted.has(entry)) continue;
      if (entry.action === 'resent') {
        const mend = `Keep the DocRefId under which it was last accepted. ${RECORD_IT}`;
        this.#add('resend-unknown', entry, 'The resent record is in no accepted file.', mend);
      } else if (this.#rejected.has(entry)) {
        this.#add('id-in-rejected-file', entry, 'A rejected file had this DocRefId, so it may be spent.', NEW_ID);
      }
    }
  }

  #compareNamesake(entry: IndexedEntry, earlier: Entry, file: Submission): void {
    const { messageRefId } = file;
    this.#accepted.add(entry);
    if (entry.action !== 'resent') {
      const mend =
        earlier.action === 'resent'
          ? 'That file only resends it. If this one was sent first, give it first. Otherwise, give it a DocRefId that has never been used.'
          : 'If this is the same record, leave it out or correct it. Otherwise, give it a DocRefId that has never been used.';
      this.#add('doc-ref-id-reused', entry, `This DocRefId was used in ${messageRefId}.`, mend);
    } else if (earlier.action === 'deleted') {
      this.#add(
        'resend-superseded',
        entry,
        `The resent record was deleted in ${messageRefId}.`,
        'Send it as new data.',
      );
    } else if (entry.digest !== earlier.digest) {
      const mend = 'Resend it exactly as it was, or mark it as corrected, with a new DocRefId.';
      this.#add('resend-changed', entry, `The resent record differs from the one in ${messageRefId}.`, mend);
    }
    if (entry.action === 'resent' && this.#differs('period', file)) {
      const message = `The resent record is from ${messageRefId}, whose period ends on ${file.period}.`;
      this.#add('resend-other-period', entry, message, 'Send the institution as new data in each period.');
    }
  }

  #compareReplacement(entry: IndexedEntry, earlier: Entry, file: Submission): void {
    this.#matched.add(entry);
    if (this.#differs('period', file)) {
      const message = `CorrDocRefId names a record of ${file.messageRefId}, whose period ends on ${file.period}.`;
      const mend = "Name this period's record, or correct that period in a file of its own.";
      this.#add('correction-other-period', entry, message, mend);
    }
    if (this.#differs('institution', file)) {
      const message = `CorrDocRefId names a record of ${file.messageRefId}, which is institution ${file.institution}'s.`;
      const mend = "Name this institution's record, or correct that one in a file of its own.";
      this.#add('correction-other-institution', entry, message, mend);
    }
    const hasChanged = entry.digest !== earlier.digest;
    if (entry.element !== earlier.element) {
      const message = `This ${entry.element} cannot replace the ${earlier.element} that CorrDocRefId names.`;
      this.#add('correction-wrong-element', entry, message, `Give the DocRefId of the earlier ${entry.element}.`);
    } else if (earlier.action === 'deleted' && (!isInstitution(entry) || this.#canResend(entry))) {
      // An institution that cannot be resent is voided with any one of its accounts, and lives on for the rest.
      this.#add('correction-of-deletion', entry, 'CorrDocRefId names a deletion.', 'Send the record as new data.');
    } else if (entry.action === 'deleted') {
      const mend = 'Repeat it exactly as it was last accepted, apart from its DocSpec.';
      if (hasChanged) this.#add('deletion-changed', entry, 'The deleted record differs from the one it deletes.', mend);
    } else if (hasChanged) {
      this.#changed.anything = true;
      this.#changed.institution ||= isInstitution(entry);
    } else {
      this.#unchanged.add(entry);
    }
  }

  /** Where nothing can be resent, an institution and its reports are corrected together, whichever has changed. */
  #isCarriedAlong(entry: IndexedEntry): boolean {
    if (this.#file.regime === 'CRS') return false;
    return isInstitution(entry) ? this.#changed.anything : this.#changed.institution;
  }

  /** What a history does not know is not held against a file. */
  #differs(field: 'period' | 'institution', earlier: Submission): boolean {
    const [before, now] = [earlier[field], this.#file[field]];
    return before !== undefined && now !== undefined && before !== now;
  }

  #canResend({ element }: Entry): boolean {
    return this.#file.regime === 'CRS' && element === 'ReportingFI';
  }

  #add(rule: BuiltInId, entry: IndexedEntry, message: string, mend: string): void {
    this.#problems.add(rule, placeOfEntry(entry), message, mend);
  }
}

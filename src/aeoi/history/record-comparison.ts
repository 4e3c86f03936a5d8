import { type Entry, EntrySet, type Ledger, type LedgerEntry, placeOfEntry } from '../ledger.js';
import type { RuleId } from '../rules/catalogue.js';
import type { Context } from '../rules/context.js';
import type { Submission } from './file.js';

const NEW_ID = 'Give the record a DocRefId that has never been used.';
const RECORD_IT = 'If the history lacks the file that held it, record that file.';

const isInstitution = ({ element }: Entry): boolean => element === 'ReportingFI' || element === 'Sponsor';

/** The rules that compare a file's records with the history. */
export class RecordComparison {
  readonly #ledger: Ledger;
  readonly #context: Context;
  /** Records whose own id is in an accepted file, or in a rejected one. */
  readonly #accepted: EntrySet;
  readonly #rejected: EntrySet;
  /** Corrections and deletions whose earlier record has been found. */
  readonly #matched: EntrySet;
  readonly #unchanged: EntrySet;
  readonly #changed = { institution: false, anything: false };

  constructor(ledger: Ledger, context: Context) {
    this.#ledger = ledger;
    this.#context = context;
    this.#accepted = new EntrySet(ledger);
    this.#rejected = new EntrySet(ledger);
    this.#matched = new EntrySet(ledger);
    this.#unchanged = new EntrySet(ledger);
  }

  seeRejected({ docRefId, action }: Entry): void {
    const entry = this.#ledger.byDocRefId.get(docRefId);
    if (entry && action !== 'resent') this.#rejected.add(entry);
  }

  seeAccepted(earlier: Entry, { messageRefId }: Submission): void {
    const { byDocRefId, byCorrDocRefId } = this.#ledger;
    // A resent record stands in the history many times, and is compared once.
    const namesake = byDocRefId.get(earlier.docRefId);
    if (namesake && !this.#accepted.has(namesake)) this.#compareNamesake(namesake, earlier, messageRefId);
    const replacement = byCorrDocRefId.get(earlier.docRefId);
    if (replacement && !this.#matched.has(replacement)) this.#compareReplacement(replacement, earlier);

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
    for (const entry of this.#ledger.byDocRefId.values()) {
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

  #compareNamesake(entry: LedgerEntry, earlier: Entry, messageRefId: string): void {
    this.#accepted.add(entry);
    if (entry.action !== 'resent') {
      this.#add('doc-ref-id-reused', entry, `This DocRefId was used in ${messageRefId}.`, NEW_ID);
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
  }

  #compareReplacement(entry: LedgerEntry, earlier: Entry): void {
    this.#matched.add(entry);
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
  #isCarriedAlong(entry: LedgerEntry): boolean {
    if (this.#context.profile.resendable.length > 0) return false;
    return isInstitution(entry) ? this.#changed.anything : this.#changed.institution;
  }

  #canResend({ element }: Entry): boolean {
    return this.#context.profile.resendable.includes(element);
  }

  #add(rule: RuleId, entry: LedgerEntry, message: string, mend: string): void {
    this.#context.problems.add(rule, placeOfEntry(entry), message, mend);
  }
}

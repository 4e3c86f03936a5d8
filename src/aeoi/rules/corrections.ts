import type { Element } from '../element.js';
import type { AcceptedHistory } from '../history/accepted.js';
import { type Entry, placeOfEntry } from '../record-index.js';
import type { Fault, Faults, Rule } from './rule.js';

// Rules that read the history themselves. Those that only compare ids are built in.

const IDS_IN_MESSAGE = 3;

export const DELETE_AND_SEND_AGAIN = 'Delete the earlier record, then send this one as new data.';

/** `A, B, C and 4 more`. */
export function someOf(ids: ReadonlySet<string>): string {
  const more = ids.size > IDS_IN_MESSAGE ? ` and ${ids.size - IDS_IN_MESSAGE} more` : '';
  return `${[...ids].slice(0, IDS_IN_MESSAGE).join(', ')}${more}`;
}

/** The digests of the files that hold an institution's record, in this form or in any earlier one. */
export async function filesUnder(docRefId: string, history: AcceptedHistory): Promise<Set<string>> {
  const institutions: { entry: Entry; file: string }[] = [];
  await history.eachRecord((entry, { digest }) => {
    if (entry.element === 'ReportingFI') institutions.push({ entry, file: digest });
  });
  const forms = new Set([docRefId]);
  const files = new Set<string>();
  for (const form of forms) {
    for (const { entry, file } of institutions.filter((it) => it.entry.docRefId === form)) {
      files.add(file);
      if (entry.corrDocRefId) forms.add(entry.corrDocRefId);
    }
  }
  return files;
}

export const INSTITUTION_DELETED_LAST: Rule = {
  id: 'deletion-leaves-accounts',
  severity: 'error',
  description: 'The ReportingFI is deleted while accounts still stand under it',
  async checkHistory(history) {
    const faults: Faults[] = [];
    for (const entry of history.current.byCorrDocRefId.values()) {
      if (entry.element !== 'ReportingFI' || entry.action !== 'deleted') continue;
      const files = await filesUnder(entry.corrDocRefId as string, history);
      const left = await history.standing(
        ({ element }, { digest }) => element === 'AccountReport' && files.has(digest),
      );
      const message = `The ReportingFI is deleted while it still has accounts: ${someOf(left)}.`;
      const mend = 'Delete those too, or resend the ReportingFI instead of deleting it.';
      faults.push(left.size > 0 && { at: placeOfEntry(entry), message, mend });
    }
    return faults;
  },
};

/** A fault at each correction for which the two digests that `digestsOf` picks are both known, and differ. */
export async function changedByCorrections(
  { current, eachRecord }: AcceptedHistory,
  message: string,
  digestsOf: (before: Entry['parts'], after: Entry['parts']) => (string | undefined)[],
): Promise<Fault[]> {
  const faults: Fault[] = [];
  if (current.byCorrDocRefId.size === 0) return faults;
  await eachRecord(({ docRefId, parts }) => {
    const entry = current.byCorrDocRefId.get(docRefId);
    if (entry?.action !== 'corrected') return;
    const [before, after] = digestsOf(parts, entry.parts);
    if (before && after && before !== after)
      faults.push({ at: placeOfEntry(entry), message, mend: DELETE_AND_SEND_AGAIN });
  });
  return faults;
}

/** A part of a record that a correction may not change. `name` is stored in histories; `what` follows "changes". */
export function keptByCorrections(name: string, what: string, of: (record: Element) => string | undefined): Rule {
  return {
    id: 'correction-not-allowed',
    severity: 'error',
    description: `A correction changes ${what}`,
    remembers: { name, of },
    checkHistory: (history) =>
      changedByCorrections(history, `The correction changes ${what}.`, (before, after) => [
        before?.[name],
        after?.[name],
      ]),
  };
}

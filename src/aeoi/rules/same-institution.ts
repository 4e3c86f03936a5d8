import { RepeatFinder } from '../../common/repeat-finder.js';
import { actionOf } from '../doc-type.js';
import { child, childValue, type Element } from '../element.js';
import type { Submission } from '../history/file.js';
import { type IndexedEntry, placeOfEntry } from '../record-index.js';
import { remembered } from './context.js';
import { someOf } from './corrections.js';
import type { Rule } from './rule.js';

// Rules that tie the ReportingFI to the file's sender, and to its earlier files.

export const SENDER_IS_INSTITUTION: Rule = {
  id: 'sending-company-mismatch',
  severity: 'error',
  description: "SendingCompanyIN is not the same as the ReportingFI's IN",
  on: ['SendingCompanyIN'],
  check({ text }, { institution }) {
    const number = institution?.number ?? childValue(institution?.element, 'IN');
    const mend = "Write the institution's own number in both, even if someone else sends the file.";
    return number && number !== text && { message: "SendingCompanyIN is not the ReportingFI's IN.", mend };
  },
};

/** Whether two files are known to be one institution's, for one period and one receiving country. */
export function isSameReport(file: Submission, other: Submission): boolean {
  const fields = ['institution', 'period', 'destination'] as const;
  return fields.every((field) => file[field] !== undefined && file[field] === other[field]);
}

export const INSTITUTION_NEW_ONLY_ONCE: Rule = {
  id: 'institution-not-resent',
  severity: 'error',
  description: 'The ReportingFI is new (OECD1), though an accepted file already has it for this period',
  async checkHistory({ file, files, current, standing }, { institution }) {
    const entry = current.byDocRefId.get(childValue(child(institution?.element, 'DocSpec'), 'DocRefId') ?? '');
    if (entry?.action !== 'new' || !files.some((earlier) => isSameReport(earlier, file))) return;
    const ids = await standing(
      ({ element, action }, earlier) => element === 'ReportingFI' && action !== 'resent' && isSameReport(earlier, file),
    );
    const message = 'The ReportingFI is sent as new data a second time for this period.';
    const mend = `Resend it as OECD0, under the DocRefId that it already has: ${someOf(ids)}.`;
    return ids.size > 0 && { at: placeOfEntry(entry), message, mend };
  },
};

export const ACCOUNTS_REPORTED_ONCE: Rule = {
  id: 'accounts-repeated',
  severity: 'error',
  description: 'A new account is the same, apart from its DocRefId, as one that already stands for this period',
  async checkHistory({ file, files, current, standing }) {
    if (!files.some((earlier) => isSameReport(earlier, file))) return undefined;
    const byDigest = new Map<string | undefined, IndexedEntry>();
    for (const entry of current.byDocRefId.values()) {
      if (entry.element === 'AccountReport' && entry.action === 'new') byDigest.set(entry.digest, entry);
    }
    const repeats = new Map<string, IndexedEntry>();
    const ids = await standing(({ digest, docRefId }, earlier) => {
      const twin = byDigest.get(digest);
      // A reused id has a rule of its own.
      const isRepeat = twin !== undefined && !current.byDocRefId.has(docRefId) && isSameReport(earlier, file);
      if (isRepeat) repeats.set(docRefId, twin);
      return isRepeat;
    });
    const [id = ''] = ids;
    const first = repeats.get(id);
    const message = `The file reports again, under new ids, accounts that were already accepted: ${someOf(ids)}.`;
    const mend = 'Leave them out, or they will be reported twice. To change an account, send a correction.';
    return first && { at: placeOfEntry(first), message, mend };
  },
};

const newFinder = (): RepeatFinder => new RepeatFinder();

function addContent(finder: RepeatFinder, { name, attributes, text, children }: Element): void {
  if (name === 'DocSpec') return;
  finder.add(text);
  for (const key in attributes) finder.add(attributes[key]);
  for (const inner of children) addContent(finder, inner);
}

/** It does not use the records' digests, which are too slow to make for every file. */
export const NO_ACCOUNT_TWICE: Rule = {
  id: 'account-twice-in-file',
  severity: 'error',
  description: 'A new account is the same, apart from its DocRefId, as an earlier one of that institution in the file',
  on: ['AccountReport'],
  check(account, context) {
    if (actionOf(account) !== 'new') return undefined;
    const { institution } = context;
    const finder = remembered(context, newFinder);
    finder.add(institution?.number ?? String(institution?.element.line));
    addContent(finder, account);
    const message = 'An earlier AccountReport in this file says exactly the same, apart from its DocRefId.';
    return finder.endList() && { message, mend: 'Remove one of them, unless they really are two accounts.' };
  },
};

export const NIL_REPORT_FOLLOWS_NO_ACCOUNTS: Rule = {
  id: 'nil-report-after-accounts',
  severity: 'error',
  description: 'A nil report is sent while accounts of that institution and period stand',
  async checkHistory({ file, standing }, { header, inFile }) {
    const nilReport = inFile.first('NilReport');
    if (nilReport ? actionOf(nilReport) !== 'new' : file.messageType !== 'CRS703') return undefined;
    // A nil file may name its institution only as the sender.
    const report = { ...file, institution: file.institution ?? file.sender };
    const ids = await standing(({ element }, earlier) => element === 'AccountReport' && isSameReport(earlier, report));
    const message = `This is a nil report, but accounts were already reported for this period: ${someOf(ids)}.`;
    const mend = 'Check the period. To withdraw the accounts, delete them in a correction.';
    return ids.size > 0 && { at: nilReport ?? child(header, 'MessageTypeIndic'), message, mend };
  },
};

import { child, childValue } from '../element.js';
import type { Submission } from '../history/file.js';
import { placeOfEntry } from '../record-index.js';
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

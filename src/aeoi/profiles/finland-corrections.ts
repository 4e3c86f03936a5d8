import { child, childValue } from '../element.js';
import { timeOf } from '../history/submission.js';
import type { Place } from '../problem-list.js';
import { placeOfEntry } from '../record-index.js';
import { type Context, yearOf } from '../rules/context.js';
import { someOf } from '../rules/corrections.js';
import { isCorrectingFile, isFiler } from '../rules/fatca.js';
import type { Fault, Rule } from '../rules/rule.js';

// Finland's own rules on when and how a file is replaced or corrected.

const dayAfterPeriod = (period: string, years: number, day: string): string => `${yearOf(period) + years}-${day}`;
const lastDayForNewData = (period: string): string => dayAfterPeriod(period, 1, '07-31');

export function mayReplaceFile(context: Context): boolean {
  const { period, today } = context;
  return !isCorrectingFile(context) && (!period || today <= lastDayForNewData(period));
}

/** The ReportingFI's DocTypeIndic is that of the whole file. */
const FILE_TYPE = ['ReportingFI/DocSpec/DocTypeIndic'];

export const DATE_RULES: Rule[] = [
  {
    id: 'timestamp-year',
    severity: 'error',
    description: 'Timestamp is not in the year of sending',
    on: ['Timestamp'],
    check: ({ text }, { today }) =>
      yearOf(text) !== yearOf(today) && {
        message: `Timestamp is not in the year of sending, ${yearOf(today)}.`,
        mend: 'Stamp the file again. If you will send it in another year, give that day with --as-of.',
      },
  },
  {
    id: 'new-data-too-late',
    severity: 'warning',
    description:
      'New data (FATCA1) is sent after 31 July of the year after the period. The portal then takes it only by arrangement',
    on: FILE_TYPE,
    check: (_type, context) =>
      context.period &&
      !isCorrectingFile(context) &&
      !mayReplaceFile(context) && {
        message: `After ${lastDayForNewData(context.period)}, the portal takes new data only by arrangement.`,
        mend: 'Agree a day for it with the Tax Administration.',
      },
  },
  {
    id: 'correction-too-early',
    severity: 'error',
    description: 'A correction (FATCA2, FATCA3 or FATCA4) is sent before 1 September of the year after the period',
    on: FILE_TYPE,
    check(_type, context) {
      const first = context.period && isCorrectingFile(context) && dayAfterPeriod(context.period, 1, '09-01');
      const mend = 'Wait until then or, up to 31 July, send the whole file again as FATCA1 under its old MessageRefId.';
      return first && context.today < first && { message: `Corrections for this period open on ${first}.`, mend };
    },
  },
  {
    id: 'correction-too-late',
    severity: 'error',
    description:
      "A correction is sent more than six years after the period, which is how we read the guide's 1+5 years",
    on: FILE_TYPE,
    check(_type, context) {
      const last = context.period && isCorrectingFile(context) && dayAfterPeriod(context.period, 6, '12-31');
      const mend = 'Check ReportingPeriod, or ask the Tax Administration what to do.';
      return last && context.today > last && { message: `Corrections for this period closed on ${last}.`, mend };
    },
  },
];

const namedInHeader = ({ header }: Context): string | undefined => childValue(header, 'CorrMessageRefId');

export const CORRECTION_RULES: Rule[] = [
  {
    id: 'corr-message-ref-id-missing',
    severity: 'error',
    description: 'The header of a correction has no CorrMessageRefId',
    on: ['MessageSpec'],
    check: (header, context) =>
      isCorrectingFile(context) &&
      !child(header, 'CorrMessageRefId') && {
        message: 'The header of a correction has no CorrMessageRefId.',
        mend: 'Add it after MessageRefId, with the MessageRefId of the file that you are correcting.',
      },
  },
  {
    id: 'corr-message-ref-id-differs',
    severity: 'error',
    description: "A record's CorrMessageRefId is not the header's",
    on: ['DocSpec/CorrMessageRefId'],
    check: ({ text }, context) =>
      text !== (namedInHeader(context) ?? text) && {
        message: "This CorrMessageRefId is not the header's.",
        mend: 'Correct each earlier file in a file of its own.',
      },
  },
  {
    id: 'sponsor-missing',
    severity: 'error',
    description: 'A correction has no Sponsor, though the file that it corrects had one',
    async checkHistory({ eachRecord }, context) {
      const named = namedInHeader(context);
      if (!named || context.inFile.count('Sponsor') > 0) return undefined;
      let hadSponsor = false;
      await eachRecord(({ element }, { messageRefId }) => {
        hadSponsor ||= element === 'Sponsor' && messageRefId === named;
      });
      const message = `There is no Sponsor, though ${named} had one.`;
      return hadSponsor && { at: context.institution?.element, message, mend: 'Add it first in ReportingGroup.' };
    },
  },
  {
    id: 'correction-leaves-accounts',
    severity: 'error',
    description:
      'A correction changes the ReportingFI or the Sponsor, but lacks some accounts of the file that it corrects',
    async checkHistory({ current, eachRecord, standing }) {
      if (current.byCorrDocRefId.size === 0) return undefined;
      const changes: { at: Place; element: string; file: string }[] = [];
      await eachRecord((earlier, { digest }) => {
        const entry = isFiler(earlier) ? current.byCorrDocRefId.get(earlier.docRefId) : undefined;
        if (entry?.action !== 'corrected' || entry.element === 'Intermediary' || entry.digest === earlier.digest)
          return;
        changes.push({ at: placeOfEntry(entry), element: entry.element, file: digest });
      });
      const [change] = changes;
      if (!change) return undefined;
      const left = await standing(({ element }, { digest }) => element === 'AccountReport' && digest === change.file);
      const message = `The ${change.element} is changed, but these accounts are not sent again: ${someOf(left)}.`;
      return left.size > 0 && { at: change.at, message, mend: 'Add them, even if they have not changed.' };
    },
  },
  {
    id: 'doc-ref-id-reused',
    severity: 'error',
    description: 'A file has a DocRefId of the file that it replaces, or of one that was replaced before',
    async checkHistory({ current, eachDroppedRecord }) {
      const faults: Fault[] = [];
      const mend = 'Give every record a new DocRefId, even in a file that keeps its MessageRefId.';
      await eachDroppedRecord(({ docRefId }) => {
        const entry = current.byDocRefId.get(docRefId);
        if (entry) faults.push({ at: placeOfEntry(entry), message: 'A replaced file has this DocRefId.', mend });
      });
      return faults;
    },
  },
  {
    id: 'timestamp-not-later',
    severity: 'error',
    description: 'A file is not stamped later than the one that it replaces',
    checkHistory: ({ file, replaced }, { header }) =>
      replaced.some(({ timestamp }) => timeOf(file.timestamp) <= timeOf(timestamp)) && {
        at: child(header, 'Timestamp'),
        message: 'Timestamp is not later than that of the file that this one replaces.',
        mend: 'Write the time at which this file was made.',
      },
  },
  {
    id: 'institution-number-changed',
    severity: 'warning',
    description: 'An accepted file for this business id and year gave the ReportingFI another GIIN',
    checkHistory({ file: { sender, period, institution }, files, replaced }, context) {
      if (!institution || isCorrectingFile(context)) return undefined;
      const other = [...files, ...replaced].find(
        (it) => it.sender === sender && it.period === period && (it.institution ?? institution) !== institution,
      );
      const message = `${other?.messageRefId} reported this business id and year under the GIIN ${other?.institution}.`;
      const at = child(context.institution?.element, 'TIN');
      return other && { at, message, mend: 'Check that the business id and the GIIN belong to the same institution.' };
    },
  },
];

import { child } from '../element.js';
import { timeOf } from '../history/submission.js';
import { figure } from '../problem-list.js';
import { placeOfEntry } from '../record-index.js';
import { type Context, yearOf } from '../rules/context.js';
import { fileName } from '../rules/file.js';
import { hasLuhnCheckDigit } from '../rules/number-formats.js';
import type { Rule } from '../rules/rule.js';
import { isSameReport } from '../rules/same-institution.js';

// The rules that only Sweden has.

/** Ten digits. The third is at least 2, which sets it apart from a person's number. */
export const isOrganisationNumber = (digits: string): boolean =>
  /^\d\d[2-9]\d{7}$/.test(digits) && hasLuhnCheckDigit(digits);

/** Skatteverket passes the year's reports on after 31 August. The guide gives that day for 2024, and no other year. */
export function isBeforeExchange({ period, today }: Context): boolean {
  return period !== undefined && today <= `${yearOf(period) + 1}-08-31`;
}

export const FILE_NAME: Rule = fileName(
  "with CRS_ first, then the period's year and the institution's name, and .xml last, such as CRS_2025_Exempelbanken.xml",
  (name, { period }) => {
    const middle = /^CRS_(.+)\.xml$/.exec(name)?.[1] ?? '';
    return /\p{L}/u.test(middle) && middle.includes(period?.slice(0, 4) ?? '');
  },
);

const WEB_SERVICE_BYTES = 40_000_000;

export const FITS_WEB_SERVICE: Rule = {
  id: 'file-near-limit',
  severity: 'warning',
  description: `The file has ${figure(WEB_SERVICE_BYTES)} bytes or more. The web service stops at about 40 MB; the guide gives no limit for e-transport`,
  checkFile: ({ file }) =>
    file.xmlBytes >= WEB_SERVICE_BYTES && {
      message: "The file is 40 MB or more, which is too large for Skatteverket's web service.",
      mend: 'Send it by e-transport, or split it, resending the ReportingFI as OECD0 in each later file.',
    },
};

export const NO_GUARD_CHARACTERS: Rule = {
  id: 'control-character',
  severity: 'error',
  description: 'A value has the control character U+0090 or U+0096',
  on: ['*'],
  check: ({ text }) =>
    /[\x90\x96]/.test(text) && {
      message: 'A value holds the invisible control character U+0090 or U+0096.',
      mend: 'Write the character that was meant. It was probably read in the wrong encoding.',
    },
};

export const POSTAL_ADDRESS_GIVEN: Rule = {
  id: 'address-incomplete',
  severity: 'warning',
  description: 'AddressFix has no PostCode, or has neither Street nor POB. The guide only advises them',
  on: ['AddressFix'],
  check: (address) =>
    [['PostCode'], ['Street', 'POB']].map(
      (names) =>
        !names.some((name) => child(address, name)) && {
          message: `The address has no ${names.join(' or ')}.`,
          mend: 'Add it, if the address has one.',
        },
    ),
};

/** A coordination number adds 60 to the day, and has 00 for a month or a day that is not known. */
const PERSONAL_NUMBER = /^\d\d(?:0\d|1[0-2])(?:[0-26-8]\d|[39][01])[-+]\d{4}$/;

export const SWEDISH_NUMBERS: Rule[] = [
  {
    id: 'tin-domestic',
    severity: 'error',
    description:
      'A TIN that SE issued is not a personal or coordination number, as YYMMDD-NNNN or YYMMDD+NNNN with a valid check digit',
    on: ['Individual/TIN'],
    isFallback: true,
    check: ({ text, attributes }) =>
      attributes.issuedBy === 'SE' &&
      !(PERSONAL_NUMBER.test(text) && hasLuhnCheckDigit(text.replace(/[-+]/, ''))) && {
        message: 'TIN is not a valid Swedish personal or coordination number.',
        mend: 'Check it, and write it as YYMMDD-NNNN or YYMMDD+NNNN, without the century. Or correct issuedBy.',
      },
  },
  {
    id: 'tin-domestic',
    severity: 'error',
    description:
      "An organisation's IN that SE issued, with no INType or with TIN, is not a valid organisation number, as NNNNNN-NNNN",
    on: ['Organisation/IN'],
    isFallback: true,
    check: ({ text, attributes: { issuedBy, INType = 'TIN' } }) =>
      issuedBy === 'SE' &&
      INType === 'TIN' &&
      !(text[6] === '-' && isOrganisationNumber(text.replace('-', ''))) && {
        message: 'IN is not a valid Swedish organisation number.',
        mend: 'Check it, and write it as NNNNNN-NNNN, without 16 before it. Or correct issuedBy.',
      },
  },
];

export const CORRECTED_ONLY_AFTER_EXCHANGE: Rule = {
  id: 'correction-too-early',
  severity: 'warning',
  description:
    'A CRS702 message is sent by 31 August of the year after its period, while a file is still corrected by replacing it. The guide gives that day only for 2024',
  on: ['MessageTypeIndic'],
  check: ({ text }, context) =>
    text === 'CRS702' &&
    isBeforeExchange(context) && {
      message: "CRS702 is not used until Skatteverket has passed the year's reports on, after 31 August.",
      mend: 'Send the whole corrected report as CRS701, with its first MessageRefId. If you will send this file later, give that day with --as-of.',
    },
};

/** The built-in rule's mend, a new id, would have a replacement that comes too late filed as a second report. */
export const MESSAGE_REF_ID_IS_NEW: Rule = {
  id: 'message-ref-id-reused',
  severity: 'error',
  description: 'An accepted file has this MessageRefId, and this file cannot replace it',
  checkHistory: ({ file, files }, { header }) =>
    files.some(({ messageRefId }) => messageRefId === file.messageRefId) && {
      at: child(header, 'MessageRefId'),
      message:
        'An earlier file has this MessageRefId. Only a CRS701 file can replace it, until 31 August of the year after its period.',
      mend: 'Send only what has changed, under a new MessageRefId: corrections and deletions as CRS702, and new accounts in another file, as CRS701.',
    },
};

export const REPLACEMENT_KEEPS_INSTITUTION: Rule = {
  id: 'replacement-drops-institution',
  severity: 'error',
  description: "A replacement changes the ReportingFI's DocRefId, which another part of the report resends",
  async checkHistory({ current, eachReplacedRecord, standing }) {
    const institution = [...current.byDocRefId.values()].find(({ element }) => element === 'ReportingFI');
    let before: string | undefined;
    await eachReplacedRecord(({ element, action, docRefId }) => {
      if (element === 'ReportingFI' && action === 'new') before = docRefId;
    });
    if (!institution || !before || before === institution.docRefId) return undefined;
    const resent = await standing(({ docRefId }) => docRefId === before);
    const message = 'The ReportingFI has a new DocRefId, but another part of the report still uses the old one.';
    return resent.size > 0 && { at: placeOfEntry(institution), message, mend: `Keep ${before}.` };
  },
};

export const TIMESTAMP_IS_LATEST: Rule = {
  id: 'timestamp-not-later',
  severity: 'warning',
  description:
    "Timestamp is not later than that of the institution's accepted files for the period. The guide only advises it",
  checkHistory({ file, files, replaced }, { header }) {
    const rival = [...replaced, ...files].find(
      (earlier) => isSameReport(earlier, file) && timeOf(earlier.timestamp) >= timeOf(file.timestamp),
    );
    return (
      rival && {
        at: child(header, 'Timestamp'),
        message: `Timestamp is not later than that of the accepted file ${rival.messageRefId}.`,
        mend: 'Write the time at which this file was made.',
      }
    );
  },
};

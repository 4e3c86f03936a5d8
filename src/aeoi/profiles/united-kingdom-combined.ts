import { copyOfText } from '../../common/text.js';
import { childValue, find } from '../element.js';
import { SPLIT_THE_FILE } from '../input/bytes.js';
import { figure } from '../problem-list.js';
import { builtIn } from '../rules/built-in.js';
import { barredSequences } from '../rules/content.js';
import { type Context, periodsFrom, remembered, yearOf } from '../rules/context.js';
import { barred, formatted, matching } from '../rules/elements.js';
import { fileName, NO_BYTE_ORDER_MARK, nearSizeLimit, packedAs } from '../rules/file.js';
import { periodNotInFuture } from '../rules/header.js';
import { idTemplate } from '../rules/id-template.js';
import { asWarning, only, type Rule, type Rules, under, withId, withNote } from '../rules/rule.js';
import { MEBIBYTE, type Profile, ruleList } from './profile.js';
import { ACCOUNT_RULES } from './united-kingdom-combined-accounts.js';
import { ACTION_RULES, categoryOf } from './united-kingdom-combined-actions.js';
import { BARRED_SEQUENCES, barredCharacters, CHANGEOVER, MARKUP_CHARACTERS } from './united-kingdom-rules.js';

// HMRC's own schema, which holds CRS and FATCA accounts together. A rule's code is the ERROR_FIELD in HMRC's email.

export const MAX_XML_MEGABYTES = 500;
const MAX_UPLOAD_MEGABYTES = 25;

const SENT_BEFORE_CHANGEOVER: Rule = {
  id: 'schema-withdrawn',
  severity: 'error',
  description: `The file is sent on ${CHANGEOVER} or later, when HMRC no longer takes its combined schema`,
  checkFile: ({ today }) =>
    today >= CHANGEOVER && {
      message: `HMRC does not take its combined schema from ${CHANGEOVER}, and the day of sending is ${today}.`,
      mend: 'Report CRS accounts in a CRS 3.0 file, and US accounts in a FATCA 2.0 file.',
    },
};

const mendUpload = ({ file }: Context): string =>
  file.packing === 'zip' ? SPLIT_THE_FILE : 'Upload it as a zip archive.';

const [DECIMAL_LIMIT, BINARY_LIMIT] = [MAX_UPLOAD_MEGABYTES * 1_000_000, MAX_UPLOAD_MEGABYTES * MEBIBYTE];
const NEAR_XML_LIMIT = nearSizeLimit(MAX_XML_MEGABYTES);

const SIZE_RULES: Rules = [
  builtIn('file-too-large'),
  {
    id: 'file-too-large',
    severity: 'error',
    description: `The upload, zipped or not, is over ${MAX_UPLOAD_MEGABYTES} MB (${figure(BINARY_LIMIT)} bytes)`,
    checkFile: (context) =>
      context.file.bytes > BINARY_LIMIT && {
        message: `The upload is over the limit of ${figure(BINARY_LIMIT)} bytes.`,
        mend: mendUpload(context),
      },
  },
  {
    ...NEAR_XML_LIMIT,
    description: `The upload is over ${MAX_UPLOAD_MEGABYTES} MB, or its XML over ${MAX_XML_MEGABYTES} MB, if those are decimal megabytes`,
    checkFile(context) {
      const { bytes } = context.file;
      const message = `The upload is over ${figure(DECIMAL_LIMIT)} bytes, which may be too large.`;
      const isNear = bytes > DECIMAL_LIMIT && bytes <= BINARY_LIMIT;
      return [isNear && { message, mend: mendUpload(context) }, NEAR_XML_LIMIT.checkFile?.(context)];
    },
  },
];

const SCHEMA_VERSION: Rule = {
  id: 'version-mismatch',
  severity: 'error',
  description: 'The SchemaVersion attribute is not 2.0',
  on: ['@SchemaVersion'],
  check: ({ text }) =>
    Number(text) !== 2 && { message: 'The SchemaVersion attribute is not 2.0.', mend: 'Write SchemaVersion="2.0".' },
};

const fields = {
  user: ({ inFile }: Context) => childValue(inFile.first('MessageData'), 'AEOIUserId'),
  register: ({ inBody }: Context) => inBody.first('FIRegisterId')?.text,
};

const MESSAGE_REF = idTemplate(
  String.raw`{user}\d{16}`,
  'the AEOIUserId, the time of writing as YYYYMMDDhhmmss, and a serial number of 2 digits',
  { fields },
);

/** One program writes them all, so a warning for every account would add nothing. */
function advisedReference(record: string, path: string, template: string, description: string): Rule {
  const name = path.replace(/.*\//, '');
  const format = idTemplate(template, description, { fields });
  return {
    id: 'doc-ref-id-format',
    severity: 'warning',
    description: `A new ${name} is not ${description}. Only the first in each FIReturn is looked at`,
    checkBody(context) {
      const at = find(context.inBody.first(record), path);
      if (!at || childValue(at.parent, 'Action') !== 'New' || format.accepts(at.text, context)) return undefined;
      return { at, message: `${name} does not have the form that HMRC advises.`, mend: `Write ${description}.` };
    },
  };
}

const ADVICE: Rules = withNote(
  'HMRC only advises this',
  asWarning(
    fileName(`with ${MESSAGE_REF.description}`, (name, context) =>
      MESSAGE_REF.accepts(name.replace(/\.(?:xml|zip)$/i, ''), context),
    ),
    withId('message-ref-id-format', formatted('MessageRef', MESSAGE_REF)),
    advisedReference(
      'FIReturnAction',
      'FIReturnRef',
      String.raw`{register}{year}1231\d{3}`,
      'the FIRegisterId, the period as YYYYMMDD, and a serial number of 3 digits',
    ),
    advisedReference(
      'AccountData',
      'AccountAction/AccountRef',
      String.raw`{register}.{1,12}\d{3}`,
      'the FIRegisterId, up to 12 characters of the account number or name, and a serial number of 3 digits',
    ),
    formatted('XMLTimeStamp', matching(/^[^.]*$/, 'a time in whole seconds')),
  ),
);

/** Whether the file withdraws an earlier one, after which the guide does not say which references are free. */
const withdrawsFile = (context: Context): boolean =>
  ['SubmissionReplacement', 'SubmissionVoid'].includes(categoryOf(context) ?? '');

function notRepeated(name: string, voiding: string): Rules {
  const newLines = (): Map<string, number> => new Map();
  const inFile: Rule = {
    id: 'doc-ref-id-repeated',
    severity: 'error',
    description: `The file has the same ${name} twice, counting any that it voids`,
    on: [name, `${voiding}/VoidReference`],
    check({ text, line }, context) {
      const lines = remembered(context, newLines);
      const earlier = lines.get(text);
      if (earlier === undefined) lines.set(copyOfText(text), line);
      const mend = `Give each its own reference${name === 'AccountRef' ? ', even the holders of a joint account' : ''}.`;
      return earlier !== undefined && { message: `This ${name} is also on line ${earlier}.`, mend };
    },
  };
  const acrossFiles: Rule = {
    id: 'doc-ref-id-reused',
    severity: 'error',
    description: `A new ${name} is in an earlier file of the same check, and no replacement or void has come since`,
    on: [name],
    check({ text, parent }, context) {
      const { filesBefore } = context;
      if (filesBefore.length === 0 || childValue(parent, 'Action') !== 'New' || withdrawsFile(context)) return false;
      const standing = filesBefore.slice(Math.max(0, filesBefore.findLastIndex(withdrawsFile)));
      const mend = 'Give new data a new reference. To change what was sent, use the Action Variation.';
      const isUsed = standing.some((earlier) => remembered(earlier, newLines).has(text));
      return isUsed && { message: `An earlier file has this ${name}.`, mend };
    },
  };
  return [inFile, acrossFiles];
}

const newMessageRefs = (): Set<string> => new Set();

const MESSAGE_REF_NOT_REUSED: Rule = {
  id: 'message-ref-id-reused',
  severity: 'error',
  description: 'An earlier file of the same check has this MessageRef',
  on: ['MessageRef'],
  check({ text }, context) {
    remembered(context, newMessageRefs).add(copyOfText(text));
    const isUsed = context.filesBefore.some((earlier) => remembered(earlier, newMessageRefs).has(text));
    return isUsed && { message: 'An earlier file has this MessageRef.', mend: 'Give every upload a new MessageRef.' };
  },
};

const MESSAGE_REF_IS_NEW: Rule = {
  id: 'corr-message-ref-id-same-file',
  severity: 'error',
  description: 'The MessageRef is that of the message to replace or void',
  on: ['ReplacedMessageRef', 'VoidMessageRef'],
  check: ({ name, text, parent }) =>
    text === childValue(parent, 'MessageRef') && {
      message: `${name} is this file's own MessageRef.`,
      mend: 'Give this file a new MessageRef, and name the earlier file here.',
    },
};

/** The guide lists the last days for 2014 to 2016. Later years follow the same pattern. */
function inTime(category: string): Rule {
  return {
    id: 'correction-too-late',
    severity: 'error',
    description: `A ${category} is sent after 1 June of the fourth year after its period`,
    on: ['ReportingPeriod'],
    check({ text }, context) {
      const lastDay = `${yearOf(text) + 4}-06-01`;
      const message = `Corrections for this period closed on ${lastDay}.`;
      const mend = 'Check the year. If it is right, ask HMRC how to make the change.';
      return categoryOf(context) === category && context.today > lastDay && { message, mend };
    },
  };
}

const RULES: Rules = [
  SENT_BEFORE_CHANGEOVER,
  SIZE_RULES,
  packedAs('none', 'zip'),
  NO_BYTE_ORDER_MARK,
  SCHEMA_VERSION,
  barredCharacters(MARKUP_CHARACTERS, '*'),
  barredSequences(BARRED_SEQUENCES),
  ADVICE,
  under('MESSAGE_REF', MESSAGE_REF_IS_NEW, MESSAGE_REF_NOT_REUSED),
  under('Reporting Period', periodNotInFuture()),
  under(
    'INVALID_VARIATION_OVER_3YEARS',
    inTime('SubmissionVariation'),
    withNote(
      'The guide speaks of any correction, but its code only of variations',
      asWarning(inTime('SubmissionReplacement')),
    ),
  ),
  under('INVALID_ACTION', ACTION_RULES),
  under('FI_RETURN_REF', notRepeated('FIReturnRef', 'VoidFIReturn')),
  under('ACCOUNT_REF', notRepeated('AccountRef', 'VoidAccountData')),
  notRepeated('PoolReportRef', 'VoidPoolReport'),
  only(periodsFrom('2017-01-01'), barred('PoolReport')),
  ACCOUNT_RULES,
];

/** These common warnings need a history, or elements that this schema does not have. */
const UNSUITED = [
  'test-data',
  'nil-report-has-accounts',
  'corr-doc-ref-id-repeated',
  'correction-unknown',
  'correction-superseded',
  'correction-wrong-element',
  'correction-other-period',
  'correction-other-institution',
  'resend-other-period',
  'iban-national-form',
  'account-twice-in-file',
  'accounts-repeated',
  'nil-report-after-accounts',
  'timestamp-year',
];

export const COMBINED: Profile = {
  regime: 'combined',
  schemas: ['uk-aeoi-2.0'],
  institutionNumber: () => undefined,
  rules: ruleList(RULES, UNSUITED),
};

import { type Packing, SPLIT_THE_FILE } from '../input/bytes.js';
import { anyOf, figure } from '../problem-list.js';
import type { Context } from './context.js';
import type { Rule } from './rule.js';

// Rules on the file itself: its size, name, packing and encoding.

/** Guides do not say which megabyte they mean. An authority's `maxFileBytes` takes the larger, and this the smaller. */
export function nearSizeLimit(megabytes: number): Rule {
  const bytes = megabytes * 1_000_000;
  return {
    id: 'file-near-limit',
    severity: 'warning',
    description: `The file is over ${figure(bytes)} bytes, which is past the limit of ${megabytes} MB if those are decimal`,
    checkFile: ({ file }) =>
      file.xmlBytes > bytes && {
        message: `The file is over ${figure(bytes)} bytes, which may be too large.`,
        mend: SPLIT_THE_FILE,
      },
  };
}

export function atMostAccounts(limit: number): Rule {
  return {
    id: 'too-many-accounts',
    severity: 'error',
    description: `The file has more than ${figure(limit)} account reports`,
    on: ['AccountReport'],
    check: (_account, { inFile }) =>
      inFile.count('AccountReport') === limit + 1 && {
        message: `The file has more than ${figure(limit)} account reports.`,
        mend: 'Move this one, and those after it, to another file.',
      },
  };
}

/** Nothing is found if the name is unknown, as for standard input. `description` follows "Name it". */
export function fileName(description: string, accepts: (name: string, context: Context) => boolean): Rule {
  return {
    id: 'file-name',
    severity: 'error',
    description: `The file is not named ${description}`,
    checkFile: (context) =>
      context.file.name !== undefined &&
      !accepts(context.file.name, context) && {
        message: "The file's name has the wrong form.",
        mend: `Name it ${description}.`,
      },
  };
}

const PACKINGS = { none: 'plain XML', gzip: 'a gzip file', zip: 'a zip archive' };

export function packedAs(...packings: Packing[]): Rule {
  const allowed = anyOf(packings.map((packing) => PACKINGS[packing]));
  return {
    id: 'file-packing',
    severity: 'error',
    description: `The file is not ${allowed}`,
    checkFile: ({ file: { packing } }) =>
      !packings.includes(packing) && { message: `The file is ${PACKINGS[packing]}.`, mend: `Upload it as ${allowed}.` },
  };
}

export const SAVED_AS_UTF8: Rule = {
  id: 'not-utf-8',
  severity: 'error',
  description: 'The file is not in UTF-8',
  checkFile: ({ file: { encoding } }) =>
    !/^utf-?8$/i.test(encoding) && {
      message: `The file is in ${encoding}.`,
      mend: 'Save it as UTF-8, with encoding="UTF-8" in its first line.',
    },
};

const START_WITH_DECLARATION = 'Start it with <?xml version="1.0" encoding="UTF-8"?>.';

export const DECLARATION_GIVEN: Rule = {
  id: 'declaration-missing',
  severity: 'error',
  description: 'The file does not start with an XML declaration',
  checkFile: ({ file }) =>
    !file.hasDeclaration && { message: 'The file has no XML declaration.', mend: START_WITH_DECLARATION },
};

export const ENCODING_DECLARED: Rule = {
  id: 'encoding-not-declared',
  severity: 'error',
  description: 'The file does not start with an XML declaration that names its encoding',
  checkFile: ({ file }) =>
    !file.declaresEncoding && {
      message: 'The file does not declare its encoding.',
      mend: START_WITH_DECLARATION,
    },
};

export const NO_BYTE_ORDER_MARK: Rule = {
  id: 'byte-order-mark',
  severity: 'error',
  description: 'The file starts with a byte-order mark',
  checkFile: ({ file }) =>
    file.hasByteOrderMark && {
      message: 'The file starts with a byte-order mark (BOM).',
      mend: 'Save it as UTF-8 without a BOM.',
    },
};

import { labelOf } from '../element.js';
import { anyOf } from '../problem-list.js';
import { listPaths, type Paths } from './elements.js';
import type { Fault, Rule } from './rule.js';

// Rules on the characters of values and comments.

/** `U+0416`. The character itself may be invisible, or part of a name. */
function codePointOf(character: string): string {
  return `U+${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}`;
}

/** `pattern` matches one barred character. `allowed` follows "Use only". */
export function onlyCharacters(pattern: RegExp, allowed: string, paths: Paths = '*'): Rule {
  return {
    id: 'barred-character',
    severity: 'error',
    description: `${listPaths(paths)} has a character other than ${allowed}`,
    on: [paths].flat(),
    check(element) {
      const found = pattern.exec(element.text)?.[0];
      const mend = `Use only ${allowed}.`;
      return found && { message: `${labelOf(element)} holds the character ${codePointOf(found)}.`, mend };
    },
  };
}

const SPACE_REFERENCE: Fault = {
  message: 'A line end or a space between elements is written with &#, which is not allowed.',
  mend: 'Remove it. A &#13; or &#xD; at the end of each line comes from the program that wrote the file.',
};

/** Sequences such as `--`, looked for in values as they are written, so that `&#` is found too. */
export function barredSequences(sequences: readonly string[], paths: Paths = '*'): Rule {
  return {
    id: 'barred-sequence',
    severity: 'error',
    description: `${listPaths(paths)} is written with ${anyOf(sequences)}`,
    on: [paths].flat(),
    check(element) {
      const found = sequences.find((sequence) => element.written.includes(sequence));
      const mend = found === '&#' ? 'Write the character itself, not a reference to its number.' : 'Remove it.';
      return found && { message: `${labelOf(element)} holds ${found}, which is not allowed.`, mend };
    },
    ...(paths === '*' && sequences.includes('&#') && { atSpaceReference: SPACE_REFERENCE }),
  };
}

const ENTITIES = { '&': '&amp;', '<': '&lt;', "'": '&apos;', '"': '&quot;', '>': '&gt;' };
type Markup = keyof typeof ENTITIES;

export const ALL_MARKUP = Object.keys(ENTITIES) as Markup[];

/** XML lets these stand in a value (& and < only in CDATA), but some authorities want them escaped. */
export function escaped(characters: readonly Markup[], paths: Paths = '*'): Rule {
  const pattern = new RegExp(characters.join('|').replace('&', '&(?!#|(?:amp|lt|gt|apos|quot);)'));
  return {
    id: 'unescaped-character',
    severity: 'error',
    description: `${listPaths(paths)} has ${anyOf(characters)}, not escaped`,
    on: [paths].flat(),
    check(element) {
      const found = pattern.exec(element.written)?.[0] as Markup | undefined;
      const mend = found && `Write it as ${ENTITIES[found]}, and not inside a CDATA section.`;
      return mend && { message: `${labelOf(element)} holds ${found}, not escaped.`, mend };
    },
  };
}

/** `what` follows "holds". */
export function barredInComments(pattern: RegExp, what: string): Rule {
  return {
    id: 'comment-content',
    severity: 'warning',
    description: `A comment or a processing instruction holds ${what}, and the whole file may be scanned`,
    checkComment: (text, kind) =>
      pattern.test(text) && {
        message: `A ${kind} holds ${what}.`,
        mend: `Remove the ${kind}, in case the whole file is scanned.`,
      },
  };
}

export const ACTIVE_CONTENT =
  /\b(?:(?:https?|ftps?|file):\/\/|(?:javascript|vbscript|mailto):|www\.\w)|<\/?script\b|<a\s+href\b/i;

export const NO_ACTIVE_CONTENT: Rule = {
  id: 'active-content',
  severity: 'error',
  description: 'A value holds a hyperlink, a www. address or a script',
  on: ['*'],
  check: (element) =>
    ACTIVE_CONTENT.test(element.text) && {
      message: `${labelOf(element)} holds a hyperlink or a script.`,
      mend: 'Remove it: the file would be rejected as a security threat.',
    },
};

export const NO_CONTROL_CHARACTERS: Rule = {
  id: 'control-character',
  severity: 'error',
  description: 'A value has a control character from U+007F to U+009F, the sign of text read in the wrong encoding',
  on: ['*'],
  check(element) {
    const found = /[\x7F-\x9F]/.exec(element.text)?.[0];
    const mend = 'Write the character that was meant. It was probably read in the wrong encoding.';
    return found && { message: `${labelOf(element)} holds the control character ${codePointOf(found)}.`, mend };
  },
};

/** U+FFFD, or the two characters that Latin-1 makes of an accented letter's bytes in UTF-8. */
const GARBLED = /\uFFFD|[\xC3-\xC5][\xA1-\xAA\xAC\xAF-\xB3\xB5-\xBA\xBC-\xBF]/;

export const NO_GARBLED_TEXT: Rule = {
  id: 'garbled-text',
  severity: 'error',
  description: 'A value has U+FFFD, or a pair such as Ã© in place of é. Both come from reading in the wrong encoding',
  on: ['*'],
  check: (element) =>
    GARBLED.test(element.text) && {
      message: `${labelOf(element)} looks as if it was read in the wrong encoding.`,
      mend: "Write the letters that were meant, and check that the file's first line names the encoding that it has.",
    },
};

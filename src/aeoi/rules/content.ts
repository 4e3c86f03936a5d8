import type { Element } from '../element.js';
import { isBefore } from '../schema/values.js';
import type { Context } from './context.js';
import { checkAddress, checkBirthDate, checkIndividual, checkTaxNumber } from './party.js';

const CHECKS_BY_NAME = new Map([
  ['Address', checkAddress],
  ['BirthDate', checkBirthDate],
  ['Individual', checkIndividual],
  ['TIN', checkTaxNumber],
  ['IN', checkTaxNumber],
]);

/** `U+0416`. The character itself may be invisible, or part of a name. */
export function codePointOf(character: string): string {
  return `U+${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}`;
}

function checkText(text: string, element: Element, { profile, problems }: Context): void {
  if (profile.activeContent.test(text)) {
    const mend = 'Remove it: the file would be rejected as a security threat.';
    problems.add('active-content', element, `${element.name} holds a hyperlink or a script.`, mend);
  }
  const barred = profile.barredCharacters?.pattern.exec(text);
  if (barred) {
    const message = `${element.name} holds the character ${codePointOf(barred[0])}.`;
    problems.add('barred-character', element, message, `Use only ${profile.barredCharacters?.allowed}.`);
  }
}

/** How to say when a bar holds, or undefined if it does not hold for this file's period. */
function scopeOf({ before }: { before?: string }, { period }: Context): string | undefined {
  if (!before) return '';
  return period && isBefore(period, before) ? ` for a period that ends before ${before}` : undefined;
}

function checkAttribute(name: string, value: string, element: Element, context: Context): void {
  checkText(value, element, context);
  const bar = context.profile.barredAttributes[name];
  const scope = bar && (bar.values?.includes(value) ?? true) ? scopeOf(bar, context) : undefined;
  if (scope === undefined) return;
  const message = `The attribute ${bar?.values ? `${name}="${value}"` : name} must not be used${scope}.`;
  context.problems.add('barred-attribute', element, message, `Remove it from ${element.name}.`);
}

/** Reports an element that the authority bars, and says whether it did. */
export function checkBarred(element: Element, context: Context): boolean {
  const bar = context.profile.barredElements[element.name];
  const scope = bar && (!bar.parent || bar.parent === element.parent?.name) ? scopeOf(bar, context) : undefined;
  if (scope === undefined) return false;
  const message = `${element.name} must not be used${bar?.parent ? ` in ${bar.parent}` : ''}${scope}.`;
  context.problems.add('barred-element', element, message, 'Remove the element.');
  return true;
}

/** Applies the rules that hold wherever an element stands, to it and to all within it. */
export function checkContent(element: Element, context: Context): void {
  if (element.faulty && element.children.length === 0) return;
  if (element.text) checkText(element.text, element, context);
  for (const name in element.attributes) checkAttribute(name, element.attributes[name] as string, element, context);
  CHECKS_BY_NAME.get(element.name)?.(element, context);
  for (const inner of element.children) {
    if (!checkBarred(inner, context)) checkContent(inner, context);
  }
}

export function checkComment(text: string, line: number, { profile, problems }: Context): void {
  if (profile.activeContent.test(text) || profile.barredCharacters?.pattern.test(text)) {
    const message = 'A comment holds a hyperlink, a script or a character that would be rejected in a value.';
    problems.add('comment-content', { line }, message, 'Remove the comment, in case the whole file is scanned.');
  }
}

import { element, grouped, quiet } from './elements.js';

/** @typedef {{ line: number, column?: number }} Place Both count from 1. */

/** A browser takes seconds to lay out a whole 5,000-line request. */
const SHOWN_CHARACTERS = 100_000;
const CHARACTERS_BEFORE_A_PLACE = 2000;

/** @param {string} xml @param {Place} place */
function offsetOf(xml, { line, column = 1 }) {
  let offset = 0;
  for (let passed = 1; passed < line; passed++) offset = xml.indexOf('\n', offset) + 1 || xml.length;
  return Math.min(offset + column, xml.length) - 1;
}

/**
 * Shows XML under its own line numbers, with the places marked. Unless it is already laid out, each tag that follows
 * another gets a row of its own, with no number.
 * @param {string} xml
 * @param {Place[]} places
 */
export function numberedXml(xml, places) {
  // Where all is one line, a line's number points at nothing.
  const useful = places.filter(({ column }) => column || xml.trimEnd().includes('\n'));
  const marks = useful.map((place) => offsetOf(xml, place));
  const [firstMark = 0] = marks;
  const start = firstMark < SHOWN_CHARACTERS ? 0 : firstMark - CHARACTERS_BEFORE_A_PLACE;
  const shown = xml.slice(start, start + SHOWN_CHARACTERS);
  const isLaidOut = />\s*\n\s+</.test(shown);

  const pre = element('pre', { tabIndex: 0, className: 'numbered' });
  let [offset, line, depth, startsLine] = [start, xml.slice(0, start).split('\n').length, 0, true];
  for (const piece of shown.split(isLaidOut ? /(?<=\n)/ : /(?<=\n)|(?<=>)(?=<)/)) {
    const text = piece.replace(/\r?\n$/, '');
    if (text.startsWith('</')) depth = Math.max(0, depth - 1);
    const isMarked = marks.some((mark) => mark >= offset && mark < offset + piece.length);
    const row = element(isMarked ? 'mark' : 'span', {}, '  '.repeat(isLaidOut ? 0 : Math.min(depth, 20)), text);
    row.dataset.line = startsLine ? `${line}` : '';
    pre.append(row);
    if (/^<[^?!/]/.test(text) && !/<\/|\/>$/.test(text)) depth++;
    offset += piece.length;
    startsLine = piece.endsWith('\n');
    if (startsLine) line++;
  }
  const which = start === 0 ? `The first ${grouped(SHOWN_CHARACTERS)} characters are` : 'The part around the mark is';
  return [pre, shown.length < xml.length && quiet(`${which} shown.`)];
}

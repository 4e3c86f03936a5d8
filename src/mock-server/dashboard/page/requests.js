/** @import { ReceivedRequest, RequestSummary } from '../../types/controls.js' */
import { element, facts, grouped, inNewZealand, quiet, table } from './elements.js';

/** A browser takes seconds to lay out a whole 5,000-line request. */
const SHOWN_CHARACTERS = 100_000;

/** @param {RequestSummary} request */
function outcomeOf({ outcome, fault, stored, problems: [first, ...others] }) {
  const reason = first && [first.code, first.message, others.length > 0 && `(and ${others.length} more)`];
  const detail = outcome === 'faulted' ? [fault, stored && '(after storing)'] : reason;
  const text = detail ? `${outcome}: ${detail.filter(Boolean).join(' ')}` : outcome;
  return element('span', { className: outcome }, text);
}

/** @param {RequestSummary[]} requests Newest first. */
export function requestList(requests) {
  if (requests.length === 0) return quiet('No request has come.');
  return table(
    [
      ['No.', (request) => request.id, 'figure'],
      ['Time', (request) => inNewZealand(request.receivedAt, { timeStyle: 'medium' })],
      ['Operation', (request) => request.operation],
      ['Form', (request) => request.form],
      ['Payer', (request) => request.identifier],
      ['Outcome', outcomeOf, 'prose'],
    ],
    requests,
    (request) => `requests/${request.id}`,
  );
}

/**
 * Puts each tag that follows another on a line of its own. XML that is already laid out is left alone.
 * @param {string} xml
 */
function indented(xml) {
  if (/>\s*\n\s+</.test(xml)) return xml;
  let depth = 0;
  const lines = xml.split(/(?<=>)(?=<)/).map((piece) => {
    if (piece.startsWith('</')) depth = Math.max(0, depth - 1);
    const line = '  '.repeat(Math.min(depth, 20)) + piece;
    if (!/^<[?!]|<\/|\/>$/.test(piece)) depth++;
    return line;
  });
  return lines.join('\n');
}

/** @param {string} name @param {string} xml */
function download(name, xml) {
  const href = URL.createObjectURL(new Blob([xml], { type: 'application/octet-stream' }));
  element('a', { href, download: name }).click();
  URL.revokeObjectURL(href);
}

/** @param {string} heading @param {string} fileName @param {string | undefined} xml */
function body(heading, fileName, xml) {
  if (xml === undefined) return element('div', {}, element('h3', {}, heading), quiet('The log holds none.'));
  return element(
    'div',
    {},
    element('h3', {}, heading),
    element('pre', { tabIndex: 0 }, indented(xml.slice(0, SHOWN_CHARACTERS))),
    xml.length > SHOWN_CHARACTERS && quiet(`The first ${grouped(SHOWN_CHARACTERS)} characters are shown.`),
    element('button', { onclick: () => download(fileName, xml) }, `Download ${heading.toLowerCase()}`),
  );
}

/** @param {RequestSummary['problems'][number]} problem */
function reason({ code, message, mend, path, lineIndex, referenceId }) {
  const line = lineIndex === undefined ? undefined : `Line ${lineIndex + 1}`;
  const place = [path ?? line, referenceId].filter(Boolean).join(', ');
  return element(
    'div',
    { className: 'problem' },
    element('p', {}, code !== null && element('strong', {}, `${code} `), message),
    place !== '' && quiet(place),
    quiet(mend),
  );
}

/** @param {ReceivedRequest} request */
export function requestDetails(request) {
  return element(
    'div',
    {},
    element('h2', {}, `Request ${request.id}: ${request.operation ?? 'unreadable'}`),
    facts({
      Outcome: element('span', { className: request.outcome }, request.outcome),
      Fault: request.fault,
      HTTP: request.httpStatus,
      Endpoint: request.endpoint,
      Logon: request.logon,
      Period: request.periodEndDate,
      Lines: request.lineCount,
      Key: request.submissionKey,
    }),
    ...request.problems.map(reason),
    body('Request', `request-${request.id}.xml`, request.requestXml),
    body('Response', `response-${request.id}.xml`, request.responseXml),
  );
}

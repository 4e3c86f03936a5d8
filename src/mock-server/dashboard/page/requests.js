/** @import { ReceivedRequest, RequestSummary } from '../../types/controls.js' */
/** @import { Place } from './xml.js' */
import { element, facts, inNewZealand, quiet, table } from './elements.js';
import { numberedXml } from './xml.js';

/** @param {RequestSummary} request */
function outcomeOf({ outcome, fault, stored, problems: [first, ...others] }) {
  const reason = first && [first.code, first.message, others.length > 0 && `(and ${others.length} more)`];
  const detail = outcome === 'faulted' ? [fault, stored && '(after storing)'] : reason;
  const text = detail ? `${outcome}: ${detail.filter(Boolean).join(' ')}` : outcome;
  return element('span', { className: outcome }, text);
}

/** @param {RequestSummary} request */
function nameOf({ operation, kind, method, path }) {
  if (kind === 'handshake') return 'TLS handshake';
  return operation ?? (kind === 'wsdl' ? 'WSDL' : method && kind === 'other' ? `${method} ${path}` : 'unreadable');
}

/** @param {RequestSummary[]} requests Newest first. */
export function requestList(requests) {
  if (requests.length === 0) return quiet('No requests have arrived yet.');
  return table(
    [
      ['No.', (request) => request.id, 'figure'],
      ['Time', (request) => inNewZealand(request.receivedAt, { timeStyle: 'medium' })],
      ['Operation', nameOf, 'reference'],
      ['Form', (request) => request.form],
      ['Payer', (request) => request.identifier],
      ['Outcome', outcomeOf, 'prose'],
    ],
    requests,
    (request) => `requests/${request.id}`,
  );
}

/** @param {string} name @param {string} xml */
function download(name, xml) {
  const href = URL.createObjectURL(new Blob([xml], { type: 'application/octet-stream' }));
  element('a', { href, download: name }).click();
  URL.revokeObjectURL(href);
}

/** @param {string} heading @param {string} fileName @param {string | undefined} xml @param {Place[]} [places] */
function body(heading, fileName, xml, places = []) {
  if (xml === undefined)
    return element('div', {}, element('h3', {}, heading), quiet('The log does not hold this XML.'));
  return element(
    'div',
    {},
    element('h3', {}, heading),
    ...numberedXml(xml, places),
    element('button', { onclick: () => download(fileName, xml) }, `Download ${heading.toLowerCase()}`),
  );
}

/** @param {RequestSummary['problems'][number]} problem @returns {Place[]} */
function placeOf({ message }) {
  const [, line, column] = /(?:^Line|well-formed at line) (\d+)(?:, column (\d+))?/.exec(message) ?? [];
  return line ? [{ line: Number(line), column: column ? Number(column) : undefined }] : [];
}

/** @param {Record<string, string>} headers */
function headerList(headers) {
  const lines = Object.entries(headers).map(([name, value]) => `${name}: ${value}`);
  return element('details', {}, element('summary', {}, 'Headers'), element('pre', {}, lines.join('\n')));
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
    element('h2', {}, `Request ${request.id}: ${nameOf(request)}`),
    facts({
      Outcome: element('span', { className: request.outcome }, request.outcome),
      Fault: request.fault,
      HTTP: request.httpStatus,
      Endpoint: request.endpoint,
      Path: request.path,
      Certificate: request.commonName,
      Logon: request.logon,
      Period: request.periodEndDate,
      Lines: request.lineCount,
      Key: request.submissionKey,
    }),
    ...request.problems.map(reason),
    request.headers && headerList(request.headers),
    request.kind === 'gateway' &&
      body('Request', `request-${request.id}.xml`, request.requestXml, request.problems.flatMap(placeOf)),
    request.kind === 'gateway' && body('Response', `response-${request.id}.xml`, request.responseXml),
  );
}

import { formatCount } from '../common/text.js';
import { checkAmendment } from '../returns/header-rules.js';
import { inputTables } from '../returns/input-tables.js';
import { encodeFileRequest } from '../returns/payloads.js';
import type { Software } from '../returns/types.js';
import type { ConversionProblems } from './conversion-problems.js';
import type { StoredReturn } from './line-store.js';

const NO_SOFTWARE = { provider: 'unregistered', platform: 'unregistered', release: 'unregistered' };

/** The SOAP request that files each return, one to a line. */
export function* writeXml(
  returns: readonly StoredReturn[],
  problems: ConversionProblems,
  software?: Software,
): Generator<string> {
  if (!software) {
    const message =
      "The software's registered names are not known, so the request has placeholders that IR would refuse";
    problems.warn('software', message, 'Give them in the config file, or as the software option.');
  }
  if (returns.length > 1) {
    problems.warn('', 'A request holds one return, so there is one request on each line', 'Send each by itself.');
  }
  for (const [index, { header, lineCount, lines }] of returns.entries()) {
    problems.place = returns.length > 1 ? `[${index}]` : '';
    const { maxLines } = inputTables(header.form);
    if (lineCount > maxLines) {
      const message = `There are ${formatCount(lineCount)} lines, and one request holds ${formatCount(maxLines)}`;
      problems.refuse('lineItems', message, '`ir-returns file --dry-run` shows the parts in which it would be sent.');
    }
    if (maxLines > 0 && lineCount === 0) problems.refuse('lineItems', 'A request needs a line', 'Add one.');
    if (checkAmendment(header).some(({ code }) => code === 109)) {
      problems.refuse('amendment', 'The request needs a valid reason and details', 'Give --reason and --details.');
    }
    if (header.submissionKey && !header.amendment) {
      problems.warn('submissionKey', 'An original has no submission key, so it is left out', 'Use JSON to keep it.');
    }
    const taxReturn = maxLines > 0 ? { ...header, lineItems: [...lines()] } : header;
    yield `${encodeFileRequest(taxReturn, software ?? NO_SOFTWARE)}\n`;
  }
}

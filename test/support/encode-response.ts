import { writeBody, writeEnd, writeStart } from '../../src/mock-server/gateway/write-answer.js';

export { writeFault as encodeFault } from '../../src/mock-server/gateway/write-answer.js';

/** An answer with this payload, as the mock would write it. A retrieved return needs `schema`. */
export function encodeResponse(operation, { statusMessage, responseBody = [] }, schema) {
  const bodies = [responseBody].flat().map((body) => writeBody(operation, body, schema));
  return writeStart(operation, statusMessage) + bodies.join('') + writeEnd(operation);
}

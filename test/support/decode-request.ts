import { startMessage } from '../../src/contract/decode.js';
import { OPERATIONS } from '../../src/contract/generated/tables.js';

/** A request's payload, as the decoder of responses reads it. A File request needs its form's schema. */
export function decodeRequest(operation, xml, schema) {
  const message = OPERATIONS[operation].request;
  const decoding = startMessage(message, message.payload ?? schema.fileRequest);
  decoding.write(xml);
  return decoding.end().payload;
}

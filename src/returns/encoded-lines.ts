import { TextBuilder } from '../common/text-builder.js';
import { lineWriter } from '../contract/encode.js';
import type { LineItem } from './forms/form.js';
import { FORMS, type FormName } from './forms/index.js';
import { writeFileRequest } from './payloads.js';
import type { CheckedReturn, Software } from './types.js';

/** A new buffer for each part would outlive the young generation, and cost a full collection every other part. */
const spares: TextBuilder[] = [];
/** One for the next part's lines, and one for its request. */
const MAX_SPARES = 2;

function borrow(): TextBuilder {
  return spares.pop() ?? new TextBuilder();
}

function giveBack(builder: TextBuilder): void {
  if (spares.length < MAX_SPARES) spares.push(builder);
}

/** Checked lines, encoded while the part before them is on its way. They serve for one request. */
export class EncodedLines {
  readonly #write: (line: LineItem, xml: TextBuilder) => void;
  readonly #xml = borrow();

  constructor(form: FormName) {
    this.#write = lineWriter(FORMS[form].schema);
  }

  add(line: LineItem): void {
    this.#write(line, this.#xml);
  }

  /** Gives `post` the whole request. Call it once: the buffers then go to other lines. */
  async send<Result>(
    header: CheckedReturn,
    software: Software,
    post: (request: Buffer) => Promise<Result>,
  ): Promise<Result> {
    const request = borrow();
    writeFileRequest(header, software, this.#xml.take(), request);
    giveBack(this.#xml);
    const result = await post(request.take());
    // Not after a failure, when a socket may still be reading from it.
    giveBack(request);
    return result;
  }
}

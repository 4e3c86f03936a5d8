import { TextBuilder } from '../common/text-builder.js';
import { lineWriter } from '../contract/encode.js';
import type { LineItem } from './forms/form.js';
import { FORMS, type FormName } from './forms/index.js';
import { encodeFileRequestBytes } from './payloads.js';
import type { CheckedReturn, Software } from './types.js';

/** A new buffer for each part would outlive the young generation, and cost a full collection every other part. */
let spare: TextBuilder | undefined;

/** Checked lines, encoded while the part before them is on its way. They serve for one request. */
export class EncodedLines {
  readonly #write: (line: LineItem, xml: TextBuilder) => void;
  readonly #xml = spare ?? new TextBuilder();

  constructor(form: FormName) {
    this.#write = lineWriter(FORMS[form].schema);
    spare = undefined;
  }

  add(line: LineItem): void {
    this.#write(line, this.#xml);
  }

  /** The whole request. Call it once: the buffer then goes to other lines. */
  finish(header: CheckedReturn, software: Software): Buffer {
    const request = encodeFileRequestBytes(header, software, this.#xml.take());
    spare = this.#xml;
    return request;
  }
}

import { InputError } from '../../common/errors.js';
import { type XmlHandler, XmlReader } from '../../contract/xml-reader.js';
import { FatalFault } from '../problem-list.js';

const BARE_AMPERSAND = /&(?!#?\w+;)/g;

/**
 * Reads XML, and turns what the parser refuses into a fault with a mend. The commonest is a bare `&`, after which the
 * parser reads on to the next `;` and fails far from the cause.
 */
export class XmlInput {
  readonly reader: XmlReader;
  /** The line of a bare `&`, until the parser shows that it was harmless, as it is in a comment. */
  #ampersandLine: number | undefined;

  constructor(handler: Required<XmlHandler>) {
    this.reader = new XmlReader({
      open: (namespace, name, attributes) => {
        this.#ampersandLine = undefined;
        handler.open(namespace, name, attributes);
      },
      text: (text) => {
        this.#ampersandLine = undefined;
        handler.text(text);
      },
      comment: (text) => {
        this.#ampersandLine = undefined;
        handler.comment(text);
      },
      close: handler.close,
    });
  }

  write(text: string): void {
    this.#translating(() => {
      let start = 0;
      for (const { index } of text.matchAll(BARE_AMPERSAND)) {
        this.reader.write(text.slice(start, index + 1));
        this.#ampersandLine ??= this.reader.line;
        start = index + 1;
      }
      this.reader.write(text.slice(start));
    });
  }

  end(): void {
    this.#translating(() => this.reader.end());
  }

  #translating(read: () => void): void {
    try {
      read();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      if (this.#ampersandLine) {
        throw new FatalFault('unreadable-xml', 'The line has a bare &.', 'Write it as &amp;.', this.#ampersandLine);
      }
      throw error.code === 'LIMIT_EXCEEDED'
        ? new FatalFault('limit-exceeded', error.message, 'Look for a runaway value or element there.')
        : new FatalFault('unreadable-xml', error.message, 'Mend the XML there, or export the file again.');
    }
  }
}

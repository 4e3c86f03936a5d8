import { InputError } from '../../common/errors.js';
import { type XmlHandler, XmlReader } from '../../contract/xml-reader.js';
import { BARE_AMPERSAND, TEXT_OUTSIDE_ROOT } from '../../contract/xml-syntax.js';
import { FatalFault } from '../problem-list.js';

/** Reads XML, and turns what the reader refuses into a fault with advice. The commonest is a bare `&`. */
export class XmlInput {
  readonly reader: XmlReader;

  constructor(handler: XmlHandler) {
    this.reader = new XmlReader(handler);
  }

  write(text: string): void {
    this.#translating(() => this.reader.write(text));
  }

  end(): void {
    this.#translating(() => this.reader.end());
  }

  #translating(read: () => void): void {
    try {
      read();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      if (error.message.includes(BARE_AMPERSAND)) {
        throw new FatalFault('unreadable-xml', 'The line has a bare &.', 'Write it as &amp;.', this.reader.line);
      }
      if (error.message.includes(TEXT_OUTSIDE_ROOT)) {
        const mend = 'If this is the XML file that you would upload, remove that text. No other kind of file is read.';
        throw new FatalFault('unreadable-xml', error.message, mend);
      }
      throw error.code === 'LIMIT_EXCEEDED'
        ? new FatalFault('limit-exceeded', error.message, 'Look for a runaway value or element there.')
        : new FatalFault('unreadable-xml', error.message, 'Fix the XML there, or export the file again.');
    }
  }
}

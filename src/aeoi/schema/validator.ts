import { NO_ATTRIBUTES } from '../../contract/xml-syntax.js';
import type { Element } from '../element.js';
import { XmlInput } from '../input/xml.js';
import { MAX_PROBLEMS, MAX_RECORD_LENGTH } from '../limits.js';
import { FatalFault, figure, type ProblemList, placeOf } from '../problem-list.js';
import type { BuiltInId } from '../rules/built-in.js';
import { readAttributes, XSI_NAMESPACE } from './attributes.js';
import { ChildOrder, type OnFault } from './children.js';
import type { ElementModel, ValueType } from './model.js';
import type { Root } from './recognise.js';
import { describeType, readValue } from './values.js';

export interface DisclosureHandler {
  /** The start of an element that holds records, such as ReportingGroup. */
  container(element: Element): void;
  endContainer(element: Element): void;
  /** MessageSpec or a record, whole, whether or not it is valid. */
  part(element: Element): void;
  comment(comment: Comment): void;
  /** White space between elements that is written as a reference, such as `&#13;`. */
  spaceReference(line: number): void;
}

export interface Comment {
  kind: 'comment' | 'processing instruction';
  text: string;
  line: number;
}

/** Chooses the schema, and who is given the file's parts, once the root element is known. */
type Start = (root: Root) => { schema: ElementModel; handler: DisclosureHandler };

/** Beside the root, the elements that hold records. The last two are in HMRC's combined schema. */
const CONTAINERS = new Set(['CRS_OECD', 'CrsBody', 'FATCA', 'ReportingGroup', 'Submission', 'FIReturn']);
const NOT_SPACE = /[^ \t\n\r]/;

interface Frame {
  element: Element;
  isContainer: boolean;
  value: ValueType | undefined;
  order: ChildOrder | undefined;
  hasStrayText: boolean;
}

/** Validates a file against its schema as the text arrives, holding one record at a time. */
export class SchemaValidator {
  /** How many schema errors there have been. */
  faultCount = 0;
  readonly #problems: ProblemList;
  readonly #start: Start;
  #handler: DisclosureHandler | undefined;
  readonly #frames: Frame[] = [];
  /** How deep the reader is inside an element that the schema does not know. */
  #unknownDepth = 0;
  #sinceLastRecord = 0;
  /** Faults wait for the end of their record, because an institution's DocRefId comes last. */
  #waiting: { rule: BuiltInId; element: Element; line: number; message: string; mend: string }[] = [];
  #earlyComments: Comment[] = [];
  readonly #input: XmlInput = new XmlInput({
    open: (namespace, name, attributes, written) => this.#open(namespace, name, attributes, written),
    text: (text, written) => this.#text(text, written ?? text),
    close: () => this.#close(),
    comment: (text) => this.#comment({ kind: 'comment', text, line: this.line }),
    instruction: (text) => this.#comment({ kind: 'processing instruction', text, line: this.line }),
  });

  constructor(problems: ProblemList, start: Start) {
    this.#problems = problems;
    this.#start = start;
  }

  get line(): number {
    return this.#input.reader.line;
  }

  /** The innermost element that is open. */
  get current(): Element | undefined {
    return this.#frames.at(-1)?.element;
  }

  write(text: string): void {
    this.#sinceLastRecord += text.length;
    this.#input.write(text);
    if (this.#sinceLastRecord > MAX_RECORD_LENGTH) {
      const message = `One record runs to more than ${figure(MAX_RECORD_LENGTH)} characters.`;
      throw new FatalFault('limit-exceeded', message, 'Look for a runaway value or a repeated element.');
    }
  }

  end(): void {
    this.#input.end();
  }

  /** Reports the faults that are waiting. */
  flush(): void {
    for (const { rule, element, line, message, mend } of this.#waiting) {
      this.#problems.add(rule, { ...placeOf(element), line }, message, mend);
    }
    this.#waiting = [];
  }

  #fault(rule: BuiltInId, message: string, mend: string): void {
    if (++this.faultCount > MAX_PROBLEMS) {
      const stopped = `The check stopped here, after ${figure(MAX_PROBLEMS)} schema errors.`;
      throw new FatalFault('limit-exceeded', stopped, 'Fix those, then check again.');
    }
    const element = this.current as Element;
    element.faulty = true;
    this.#waiting.push({ rule, element, line: this.line, message, mend });
  }

  readonly #onElementFault: OnFault = (message, mend) => this.#fault('schema-element', message, mend);
  readonly #onAttributeFault: OnFault = (message, mend) => this.#fault('schema-attribute', message, mend);

  #open(namespace: string, name: string, attributes: Record<string, string>, written = NO_ATTRIBUTES): void {
    if (this.#unknownDepth > 0) {
      this.#unknownDepth++;
      return;
    }
    const above = this.#frames.at(-1);
    if (above?.value) {
      this.#onElementFault(`${above.element.name} cannot hold elements.`, 'Give text only, writing < as &lt;.');
    }
    const model = above
      ? above.order?.accept(namespace, name, this.#onElementFault)
      : this.#openRoot(namespace, name, attributes);
    if (!model) {
      this.#unknownDepth = 1;
      return;
    }

    const { value, children } = model.type;
    const parent = above?.isContainer ? undefined : above?.element;
    const element: Element = {
      name: model.name,
      line: this.line,
      parent,
      attributes,
      writtenAttributes: written === NO_ATTRIBUTES ? attributes : { ...attributes, ...written },
      children: [],
      text: '',
      written: '',
      faulty: false,
      reported: false,
    };
    const isContainer = !above || (!parent && CONTAINERS.has(name));
    const order = children && new ChildOrder(model.name, children);
    this.#frames.push({ element, isContainer, value, order, hasStrayText: false });
    element.attributes = readAttributes(attributes, model, this.#input.reader, this.#onAttributeFault);
    parent?.children.push(element);
    if (isContainer) this.#handler?.container(element);
  }

  #openRoot(namespace: string, name: string, attributes: Record<string, string>): ElementModel {
    const schemaLocation = this.#input.reader.attribute(attributes, XSI_NAMESPACE, 'schemaLocation');
    const { schema, handler } = this.#start({ namespace, name, version: attributes.version, schemaLocation });
    this.#handler = handler;
    for (const comment of this.#earlyComments.splice(0)) handler.comment(comment);
    return schema;
  }

  #comment(comment: Comment): void {
    if (this.#handler) this.#handler.comment(comment);
    else this.#earlyComments.push(comment);
  }

  #text(text: string, written: string): void {
    const frame = this.#frames.at(-1);
    if (!frame || this.#unknownDepth > 0) return;
    if (frame.value) {
      frame.element.text += text;
      frame.element.written += written;
    } else if (NOT_SPACE.test(text) && !frame.hasStrayText) {
      frame.hasStrayText = true;
      this.#onElementFault(`${frame.element.name} cannot hold text.`, 'Remove the text, or put it in its element.');
    } else if (written !== text && !frame.hasStrayText) {
      // The reader stands after the text, whose own line ends follow the reference.
      this.#handler?.spaceReference(this.line - written.slice(written.indexOf('&')).split('\n').length + 1);
    }
  }

  #close(): void {
    const { element, isContainer, value, order } = this.#frames.at(-1) as Frame;
    if (this.#unknownDepth > 0) {
      this.#unknownDepth--;
      if (isContainer) this.#sinceLastRecord = 0;
      return;
    }
    order?.end(this.#onElementFault);
    if (value) this.#closeValue(element, value);
    this.#frames.pop();
    if (element.parent) return;
    this.flush();
    this.#sinceLastRecord = 0;
    if (isContainer) this.#handler?.endContainer(element);
    else this.#handler?.part(element);
  }

  #closeValue(element: Element, type: ValueType): void {
    const value = readValue(element.text, type);
    if (value !== undefined) element.text = value;
    else if (element.text === '') {
      const mend = `Write ${describeType(type)}, or leave the element out if it is optional.`;
      this.#fault('schema-value', `${element.name} is empty.`, mend);
    } else this.#fault('schema-value', `The value of ${element.name} is not valid.`, `Write ${describeType(type)}.`);
  }
}

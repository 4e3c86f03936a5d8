/**
 * An element of the header or of one record. Those above the records have no parent and keep no children. A rule is
 * given an attribute in this form too, with a name that starts with `@`.
 */
export interface Element {
  name: string;
  line: number;
  parent: Element | undefined;
  /** Only those that the schema declares, in its order. */
  attributes: Readonly<Record<string, string | undefined>>;
  /** As they stand in the file. */
  writtenAttributes: Element['attributes'];
  children: Element[];
  /** The value. Amounts and booleans are in their shortest form, so equal values have equal text. */
  text: string;
  /** The value as it stands in the file, with its references unexpanded. */
  written: string;
  /** A schema error was found here, which rules should not report again in other words. */
  faulty: boolean;
  /** A rule has reported it. */
  reported: boolean;
}

export function child(parent: Element | undefined, name: string): Element | undefined {
  return parent?.children.find((element) => element.name === name);
}

export function children(parent: Element | undefined, name: string): Element[] {
  return parent?.children.filter((element) => element.name === name) ?? [];
}

/** A child's value, if it has one that the schema allows. */
export function childValue(parent: Element | undefined, name: string): string | undefined {
  const element = child(parent, name);
  return element?.faulty ? undefined : element?.text;
}

/** Characters of no width count as spaces. */
export function isBlank(element: Element | undefined): boolean {
  return !element || !/[^\s\u200B-\u200D\u2060]/.test(element.text);
}

export const NO_ATTRIBUTES: Element['attributes'] = Object.freeze({});

/** The schemas declare few attributes, and a name that was joined afresh would be slow to look up. */
const attributeNames = new Map<string, string>();

function withAtSign(name: string): string {
  if (!attributeNames.has(name)) attributeNames.set(name, `@${name}`);
  return attributeNames.get(name) as string;
}

export function attributeOf(parent: Element, name: string): Element | undefined {
  const text = parent.attributes[name];
  if (text === undefined) return undefined;
  const { line, faulty, reported } = parent;
  return {
    name: withAtSign(name),
    line,
    parent,
    attributes: NO_ATTRIBUTES,
    writtenAttributes: NO_ATTRIBUTES,
    children: [],
    text,
    written: parent.writtenAttributes[name] ?? text,
    faulty,
    reported,
  };
}

/** The first element on a path such as `BirthInfo/BirthDate` or `TIN/@issuedBy`. */
export function find(parent: Element | undefined, path: string): Element | undefined {
  let found = parent;
  for (const step of path.split('/')) {
    found = found && (step.startsWith('@') ? attributeOf(found, step.slice(1)) : child(found, step));
  }
  return found;
}

/** Every element of a name, at any depth. */
export function descendants(parent: Element, name: string, found: Element[] = []): Element[] {
  for (const element of parent.children) {
    if (element.name === name) found.push(element);
    else descendants(element, name, found);
  }
  return found;
}

/** How a sentence starts that is about an element or an attribute. */
export function labelOf({ name, parent }: Element): string {
  return name.startsWith('@') ? `The ${name.slice(1)} attribute of ${parent?.name}` : name;
}

/** An attribute has its element's path. */
export function pathOf({ name, parent }: Element): string {
  if (!parent) return name;
  return name.startsWith('@') ? pathOf(parent) : `${pathOf(parent)}/${name}`;
}

/** The record, or the MessageSpec, that an element is part of. */
export function recordOf(element: Element): Element {
  return element.parent ? recordOf(element.parent) : element;
}

export function docRefIdOf(element: Element): string | undefined {
  return childValue(child(recordOf(element), 'DocSpec'), 'DocRefId');
}

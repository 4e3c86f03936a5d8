/** An element of the header or of one record. Those above the records have no parent and keep no children. */
export interface Element {
  name: string;
  line: number;
  parent: Element | undefined;
  /** Only those that the schema declares, in its order. */
  attributes: Readonly<Record<string, string | undefined>>;
  children: Element[];
  /** The value. Amounts and booleans are in their shortest form, so equal values have equal text. */
  text: string;
  /** A schema error was found here, which rules should not report again in other words. */
  faulty: boolean;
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

export function isBlank(element: Element | undefined): boolean {
  return !element?.text.trim();
}

export function pathOf({ name, parent }: Element): string {
  return parent ? `${pathOf(parent)}/${name}` : name;
}

/** The DocRefId of the record that an element is part of. */
export function docRefIdOf(element: Element): string | undefined {
  return element.parent ? docRefIdOf(element.parent) : childValue(child(element, 'DocSpec'), 'DocRefId');
}

/**
 * A copy to keep. V8 makes a substring a view, which would keep the whole chunk of the file alive. Going through bytes
 * also halves an ASCII id that was cut from text with macrons.
 */
export function detached(text: string): string {
  return Buffer.from(text).toString();
}

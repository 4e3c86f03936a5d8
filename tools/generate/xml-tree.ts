import { readFileSync } from 'node:fs';
import { SaxesParser } from 'saxes';
import type { QualifiedName } from '../../src/contract/model.js';

/** An element of a schema or WSDL. Names are local; prefixes matter only inside attribute values. */
export interface XmlNode {
  name: string;
  attributes: Record<string, string | undefined>;
  children: XmlNode[];
  text: string;
  prefixes: Record<string, string>;
  parent?: XmlNode;
}

export function readXmlTree(path: string): XmlNode {
  const document: XmlNode = { name: '', attributes: {}, children: [], text: '', prefixes: {} };
  let current = document;
  const parser = new SaxesParser({ xmlns: true, fileName: path });
  parser.on('opentag', (tag) => {
    const ordinary = Object.values(tag.attributes).filter(({ prefix }) => prefix !== 'xmlns');
    const node: XmlNode = {
      name: tag.local,
      attributes: Object.fromEntries(ordinary.map(({ local, value }) => [local, value])),
      children: [],
      text: '',
      prefixes: { ...current.prefixes, ...tag.ns },
      parent: current,
    };
    current.children.push(node);
    current = node;
  });
  parser.on('text', (text) => {
    current.text += text;
  });
  parser.on('closetag', () => {
    current = current.parent ?? document;
  });
  parser.write(readFileSync(path, 'utf8')).close();
  return document.children[0] as XmlNode;
}

export function childrenNamed(node: XmlNode | undefined, name: string): XmlNode[] {
  return node?.children.filter((child) => child.name === name) ?? [];
}

export function childNamed(node: XmlNode | undefined, name: string): XmlNode | undefined {
  return childrenNamed(node, name)[0];
}

export function requiredAttribute(node: XmlNode | undefined, name: string): string {
  const value = node?.attributes[name];
  if (value === undefined) throw new Error(`A <${node?.name}> lacks its ${name} attribute`);
  return value;
}

/** The name that an attribute such as `type="cmn:DateType"` refers to. */
export function referenceIn(node: XmlNode | undefined, attribute: string): QualifiedName {
  const [name = '', prefix = ''] = requiredAttribute(node, attribute).split(':').reverse();
  return { namespace: node?.prefixes[prefix] ?? '', name };
}

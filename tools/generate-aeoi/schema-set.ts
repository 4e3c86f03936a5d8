import { dirname, resolve } from 'node:path';
import type { QualifiedName } from '../../src/contract/model.js';
import { readXmlTree, referenceIn, requiredAttribute, type XmlNode } from '../generate/xml-tree.js';

export function schemaOf(node: XmlNode): XmlNode {
  return node.name === 'schema' || !node.parent ? node : schemaOf(node.parent);
}

export function namespaceOf(node: XmlNode): string {
  return requiredAttribute(schemaOf(node), 'targetNamespace');
}

/** The name that `text` refers to. In a schema with no namespace of its own, a bare name is in the includer's. */
export function nameIn(node: XmlNode, text: string): QualifiedName {
  const { namespace, name } = referenceIn({ ...node, attributes: { text } }, 'text');
  return { namespace: namespace || namespaceOf(node), name };
}

/** The top-level declarations of a schema and of all that it includes and imports. */
export function loadDeclarations(entryPath: string): XmlNode[] {
  const schemas = new Map<string, XmlNode>();
  const load = (path: string, includersNamespace?: string): void => {
    const schema = readXmlTree(path);
    schema.attributes.targetNamespace ??= includersNamespace;
    const key = `${namespaceOf(schema)} ${path}`;
    if (schemas.has(key)) return;
    schemas.set(key, schema);
    for (const { name, attributes } of schema.children) {
      if (!attributes.schemaLocation) continue;
      if (name !== 'include' && name !== 'import') throw new Error(`<${name}> in ${path} is not supported`);
      load(resolve(dirname(path), attributes.schemaLocation), name === 'include' ? namespaceOf(schema) : undefined);
    }
  };
  load(resolve(entryPath));
  return [...schemas.values()].flatMap(({ children }) => children);
}

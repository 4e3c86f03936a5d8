import { dirname, resolve } from 'node:path';
import type { QualifiedName } from '../../src/contract/model.js';
import { readXmlTree, referenceIn, requiredAttribute, type XmlNode } from '../generate/xml-tree.js';

export function schemaOf(node: XmlNode): XmlNode {
  return node.name === 'schema' || !node.parent ? node : schemaOf(node.parent);
}

export function namespaceOf(node: XmlNode): string {
  return requiredAttribute(schemaOf(node), 'targetNamespace');
}

/** Dropping a construct would give tables that accept the wrong thing, so each one stops the generator. */
export function unsupported(what: string, node: XmlNode): never {
  throw new Error(`${what} in ${namespaceOf(node)} is not supported; teach tools/generate-aeoi`);
}

/** A node's children other than annotations, once sure that it holds nothing we would overlook. */
export function partsOf(node: XmlNode, childNames: string[], attributeNames: string[]): XmlNode[] {
  const parts = node.children.filter(({ name }) => name !== 'annotation');
  for (const { name } of parts) {
    if (!childNames.includes(name)) unsupported(`<${name}> in <${node.name}>`, node);
  }
  for (const name of Object.keys(node.attributes)) {
    if (name !== 'id' && !attributeNames.includes(name)) unsupported(`${name}= on <${node.name}>`, node);
  }
  return parts;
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

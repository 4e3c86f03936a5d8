import type {
  AttributeModel,
  ElementModel,
  ElementType,
  Group,
  Particle,
  ValueType,
} from '../../src/aeoi/schema/model.js';
import { childNamed, childrenNamed, requiredAttribute, type XmlNode } from '../generate/xml-tree.js';
import { loadDeclarations, nameIn, namespaceOf, schemaOf } from './schema-set.js';

const XSD_NAMESPACE = 'http://www.w3.org/2001/XMLSchema';
const PLAIN_KINDS = ['string', 'token', 'decimal', 'integer', 'boolean', 'date', 'dateTime'] as const;
const GROUPS = ['sequence', 'choice', 'group'];

/** Dropping a construct would give tables that accept the wrong thing, so each one stops the generator. */
function unsupported(what: string, node: XmlNode): never {
  throw new Error(`${what} in ${namespaceOf(node)} is not supported; teach read-schema.ts`);
}

/** A node's children other than annotations, once sure that it holds nothing we would overlook. */
function partsOf(node: XmlNode, childNames: string[], attributeNames: string[]): XmlNode[] {
  const parts = node.children.filter(({ name }) => name !== 'annotation');
  for (const { name } of parts) {
    if (!childNames.includes(name)) unsupported(`<${name}> in <${node.name}>`, node);
  }
  for (const name of Object.keys(node.attributes)) {
    if (!attributeNames.includes(name)) unsupported(`${name}= on <${node.name}>`, node);
  }
  return parts;
}

/** One form for groups that mean the same: no group of one, and none directly inside its own kind. */
function grouped(group: Group['group'], members: Particle[]): Particle {
  const particles = members.flatMap((it) => ('group' in it && it.group === group ? it.particles : [it]));
  return particles.length === 1 ? (particles[0] as Particle) : { group, particles };
}

/** Our schemas list codes as a pattern of plain alternatives, which is shorter than an enumeration. */
function codesIn(facet: XmlNode): string[] {
  const value = requiredAttribute(facet, 'value');
  if (facet.name === 'enumeration') return [value];
  return /^[A-Z\d|]+$/.test(value) ? value.split('|') : unsupported(`The pattern ${value}`, facet);
}

const sorted = (codes: string[]): string[] => [...new Set(codes)].sort();

class SchemaReader {
  readonly #declarations: XmlNode[];

  constructor(entryPath: string) {
    this.#declarations = loadDeclarations(entryPath);
  }

  root(): ElementModel {
    const [root, other] = this.#declarations.filter(({ name }) => name === 'element');
    if (!root || other) throw new Error('The schemas must declare exactly one top-level element');
    return this.#element(root);
  }

  #declaration(from: XmlNode, reference: string, ...kinds: string[]): XmlNode {
    const { namespace, name } = nameIn(from, reference);
    const node = this.#declarations.find(
      (it) => kinds.includes(it.name) && it.attributes.name === name && namespaceOf(it) === namespace,
    );
    if (!node) throw new Error(`No schema declares ${name} in ${namespace}`);
    return node;
  }

  #namedType(from: XmlNode, reference: string): ElementType {
    const { namespace, name } = nameIn(from, reference);
    if (namespace !== XSD_NAMESPACE) return this.#type(this.#declaration(from, reference, 'simpleType', 'complexType'));
    if (name === 'positiveInteger') return { attributes: [], value: { kind: 'integer', minInclusive: '1' } };
    const kind = PLAIN_KINDS.find((plain) => plain === name) ?? unsupported(`xs:${name}`, from);
    return { attributes: [], value: { kind } };
  }

  #namedValue(from: XmlNode, reference: string): ValueType {
    return this.#namedType(from, reference).value ?? unsupported(`${reference} as a value`, from);
  }

  #type(node: XmlNode): ElementType {
    if (node.name === 'complexType') return this.#complexType(node);
    const [body = node] = partsOf(node, ['restriction', 'union'], ['name']);
    return { attributes: [], value: body.name === 'union' ? this.#union(body) : this.#restriction(body) };
  }

  #union(node: XmlNode): ValueType {
    partsOf(node, [], ['memberTypes']);
    const members = requiredAttribute(node, 'memberTypes').split(' ');
    const codes = members.flatMap((member) => {
      const type = this.#namedValue(node, member);
      return type.kind === 'string' && type.codes ? type.codes : unsupported('A union of more than codes', node);
    });
    return { kind: 'string', codes: sorted(codes) };
  }

  #restriction(node: XmlNode): ValueType {
    const type = { ...this.#namedValue(node, requiredAttribute(node, 'base')) };
    const counts = ['minLength', 'maxLength', 'fractionDigits'] as const;
    const bounds = ['minInclusive', 'maxInclusive'] as const;
    const facets = partsOf(node, [...counts, ...bounds, 'enumeration', 'pattern'], ['base']);
    const facetValue = (name: string): string | undefined => childNamed(node, name)?.attributes.value;
    for (const name of counts) if (facetValue(name)) type[name] = Number(facetValue(name));
    for (const name of bounds) if (facetValue(name)) type[name] = facetValue(name);
    if (type.minLength === 0) delete type.minLength;
    const codes = facets.filter(({ name }) => name === 'enumeration' || name === 'pattern').flatMap(codesIn);
    return codes.length > 0 ? { ...type, codes: sorted(codes) } : type;
  }

  #complexType(node: XmlNode): ElementType {
    const [first] = partsOf(node, [...GROUPS, 'attribute', 'simpleContent', 'complexContent'], ['name']);
    const [extension] = first?.name.endsWith('Content') ? partsOf(first, ['extension'], []) : [];
    const base = extension && this.#namedType(extension, requiredAttribute(extension, 'base'));
    const parts = extension ? partsOf(extension, [...GROUPS, 'attribute'], ['base']) : node.children;
    const particles = parts.filter(({ name }) => GROUPS.includes(name)).map((part) => this.#particle(part));
    const attributes = childrenNamed(extension ?? node, 'attribute').map((attribute) => this.#attribute(attribute));
    return {
      ...(node.attributes.name && { name: { namespace: namespaceOf(node), name: node.attributes.name } }),
      attributes: [...(base?.attributes ?? []), ...attributes],
      ...(base?.value
        ? { value: base.value }
        : { children: grouped('sequence', base?.children ? [base.children, ...particles] : particles) }),
    };
  }

  #particle(node: XmlNode): Particle {
    if (node.name === 'element') return this.#element(node);
    if (node.name === 'group') {
      partsOf(node, [], ['ref']);
      const declaration = this.#declaration(node, requiredAttribute(node, 'ref'), 'group');
      return this.#particle(partsOf(declaration, ['sequence', 'choice'], ['name'])[0] as XmlNode);
    }
    const members = partsOf(node, [...GROUPS, 'element'], []).map((part) => this.#particle(part));
    return grouped(node.name as Group['group'], members);
  }

  #element(node: XmlNode): ElementModel {
    const [inline] = partsOf(node, ['simpleType', 'complexType'], ['name', 'type', 'minOccurs', 'maxOccurs', 'fixed']);
    if (schemaOf(node).attributes.elementFormDefault !== 'qualified') unsupported('An unqualified element', node);
    const { minOccurs = '1', maxOccurs = '1', fixed } = node.attributes;
    if (Number(minOccurs) > 1) unsupported('minOccurs above 1', node);
    const type = inline ? this.#type(inline) : this.#namedType(node, requiredAttribute(node, 'type'));
    return {
      name: requiredAttribute(node, 'name'),
      namespace: namespaceOf(node),
      type: fixed && type.value ? { ...type, value: { ...type.value, fixed } } : type,
      minOccurs: Number(minOccurs),
      maxOccurs: maxOccurs === 'unbounded' ? Number.POSITIVE_INFINITY : Number(maxOccurs),
    };
  }

  #attribute(node: XmlNode): AttributeModel {
    partsOf(node, [], ['name', 'type', 'use']);
    if (schemaOf(node).attributes.attributeFormDefault === 'qualified') unsupported('A qualified attribute', node);
    if (node.attributes.use === 'prohibited') unsupported('A prohibited attribute', node);
    return {
      name: requiredAttribute(node, 'name'),
      type: node.attributes.type ? this.#namedValue(node, node.attributes.type) : { kind: 'string' },
      required: node.attributes.use === 'required',
    };
  }
}

/** The model of a schema's one top-level element. Schemas that accept the same files give equal models. */
export function readSchema(entryPath: string): ElementModel {
  return new SchemaReader(entryPath).root();
}

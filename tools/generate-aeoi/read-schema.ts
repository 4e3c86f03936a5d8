import type {
  AttributeModel,
  ElementModel,
  ElementType,
  Group,
  Particle,
  ValueType,
} from '../../src/aeoi/schema/model.js';
import { childrenNamed, requiredAttribute, type XmlNode } from '../generate/xml-tree.js';
import { loadDeclarations, nameIn, namespaceOf, partsOf, schemaOf, unsupported } from './schema-set.js';
import { BUILT_IN, restricted, sorted } from './value-types.js';

const XSD_NAMESPACE = 'http://www.w3.org/2001/XMLSchema';
const GROUPS = ['sequence', 'choice', 'group'];

/** One form for groups that mean the same: no group of one, and none directly inside its own kind. */
function grouped(group: Group['group'], members: Particle[]): Particle {
  const particles = members.flatMap((it) => ('group' in it && it.group === group ? it.particles : [it]));
  return particles.length === 1 ? (particles[0] as Particle) : { group, particles };
}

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
    return { attributes: [], value: BUILT_IN[name] ?? unsupported(`xs:${name}`, from) };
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
    return restricted(this.#namedValue(node, requiredAttribute(node, 'base')), node);
  }

  #complexType(node: XmlNode): ElementType {
    const [first] = partsOf(node, [...GROUPS, 'attribute', 'simpleContent', 'complexContent'], ['name']);
    const name = node.attributes.name && { name: { namespace: namespaceOf(node), name: node.attributes.name } };
    const derivations = first?.name === 'simpleContent' ? ['extension', 'restriction'] : ['extension'];
    const [derived] = first?.name.endsWith('Content') ? partsOf(first, derivations, []) : [];
    const base = derived && this.#namedType(derived, requiredAttribute(derived, 'base'));
    if (base && derived.name === 'restriction') {
      return { ...name, attributes: base.attributes, value: this.#restriction(derived) };
    }
    const parts = derived ? partsOf(derived, [...GROUPS, 'attribute'], ['base']) : node.children;
    const particles = parts.filter(({ name }) => GROUPS.includes(name)).map((part) => this.#particle(part));
    const attributes = childrenNamed(derived ?? node, 'attribute').map((attribute) => this.#attribute(attribute));
    return {
      ...name,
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

import type { Field, QualifiedName, RecordType, ValueType } from '../../src/contract/model.js';
import { childNamed, childrenNamed, referenceIn, requiredAttribute, type XmlNode } from './xml-tree.js';

const XSD_NAMESPACE = 'http://www.w3.org/2001/XMLSchema';

const BUILT_IN_TYPES: Record<string, ValueType> = {
  string: { kind: 'string' },
  normalizedString: { kind: 'string', whiteSpace: 'replace' },
  token: { kind: 'string', whiteSpace: 'collapse' },
  decimal: { kind: 'decimal' },
  integer: { kind: 'integer' },
  date: { kind: 'date' },
  boolean: { kind: 'boolean' },
};

function schemaOf(node: XmlNode): XmlNode {
  return node.name === 'schema' || !node.parent ? node : schemaOf(node.parent);
}

/** Dropping a construct would give tables that accept or write the wrong thing, so each one stops the generator. */
function unsupported(what: string, node: XmlNode): never {
  throw new Error(`${what} in ${schemaOf(node).attributes.targetNamespace} is not supported; teach xsd-reader.ts`);
}

function allowOnly(node: XmlNode, childNames: string[], attributeNames: string[]): void {
  for (const { name } of node.children) {
    if (name !== 'annotation' && !childNames.includes(name)) unsupported(`<${name}> in <${node.name}>`, node);
  }
  for (const name of Object.keys(node.attributes)) {
    if (!attributeNames.includes(name)) unsupported(`${name}= on <${node.name}>`, node);
  }
}

/** Resolves the declarations of a set of schemas, on demand, so that only the types in use are read. */
export class XsdReader {
  /** Kept apart from the model, so that two contracts compare equal whatever their comments. */
  readonly descriptions = new Map<Field | RecordType, string>();
  readonly #schemas: XmlNode[];
  readonly #types = new Map<XmlNode, Field['type']>();

  constructor(schemas: XmlNode[]) {
    this.#schemas = schemas;
  }

  element(name: QualifiedName): Field {
    return this.#readElement(this.#declaration(name, 'element'));
  }

  /** The types of a namespace that extend an abstract type, by that type's name. */
  concreteTypes(namespace: string): Record<string, RecordType> {
    const found: Record<string, RecordType> = {};
    for (const node of this.#declarations(namespace)) {
      const extension = childNamed(childNamed(node, 'complexContent'), 'extension');
      const base = extension && this.#namedType(referenceIn(extension, 'base'));
      if (base?.kind === 'record' && base.abstract) found[base.name] = this.#readType(node) as RecordType;
    }
    return found;
  }

  #declarations(namespace: string): XmlNode[] {
    return this.#schemas
      .filter((schema) => schema.attributes.targetNamespace === namespace)
      .flatMap((schema) => schema.children);
  }

  #declaration({ namespace, name }: QualifiedName, ...kinds: string[]): XmlNode {
    const node = this.#declarations(namespace).find((it) => kinds.includes(it.name) && it.attributes.name === name);
    if (!node) throw new Error(`No schema in the folder declares ${name} in ${namespace}`);
    return node;
  }

  #namedType(name: QualifiedName): Field['type'] {
    if (name.namespace !== XSD_NAMESPACE) return this.#readType(this.#declaration(name, 'simpleType', 'complexType'));
    const type = BUILT_IN_TYPES[name.name];
    if (!type) throw new Error(`xs:${name.name} is not supported; teach xsd-reader.ts`);
    return type;
  }

  #readType(node: XmlNode): Field['type'] {
    const type =
      this.#types.get(node) ?? (node.name === 'simpleType' ? this.#readSimpleType(node) : this.#readComplexType(node));
    this.#types.set(node, type);
    return type;
  }

  #readSimpleType(node: XmlNode): ValueType {
    const restriction = childNamed(node, 'restriction') ?? unsupported('A list or union', node);
    const { name: _baseName, ...type } = this.#namedType(referenceIn(restriction, 'base')) as ValueType;
    const choices = childrenNamed(restriction, 'enumeration').map((facet) => requiredAttribute(facet, 'value'));
    if (choices.length > 0) type.enumeration = choices;
    for (const facet of restriction.children) {
      const { name } = facet;
      if (name === 'annotation' || name === 'enumeration') continue;
      const value = requiredAttribute(facet, 'value');
      if (name === 'length') type.minLength = type.maxLength = Number(value);
      else if (name === 'minLength' || name === 'maxLength' || name === 'fractionDigits') type[name] = Number(value);
      else if (name === 'minInclusive' || name === 'minExclusive' || name === 'maxInclusive') type[name] = value;
      else if (name === 'pattern' && !type.pattern) type.pattern = value;
      else unsupported(`The facet ${name}`, node);
    }
    return node.attributes.name ? { name: node.attributes.name, ...type } : type;
  }

  #readComplexType(node: XmlNode): RecordType {
    allowOnly(node, ['sequence', 'choice', 'complexContent', 'simpleContent'], ['name', 'abstract']);
    const content = childNamed(node, 'complexContent') ?? childNamed(node, 'simpleContent');
    const fields: Field[] = [];
    let body = node;
    if (content) {
      body = childNamed(content, 'extension') ?? unsupported('A complex restriction', node);
      allowOnly(body, ['sequence', 'attribute'], ['base']);
      const base = this.#namedType(referenceIn(body, 'base'));
      if (base.kind === 'record') fields.push(...base.fields);
      else fields.push({ name: 'value', namespace: '', type: base, minOccurs: 1, maxOccurs: 1, place: 'text' });
    }
    const group = childNamed(body, 'sequence') ?? childNamed(body, 'choice');
    // The one choice is the WSDL's, among the forms' payloads.
    if (group?.name === 'choice' && node.attributes.name) unsupported('A choice', node);
    if (group) allowOnly(group, ['element'], []);
    fields.push(...childrenNamed(group, 'element').map((element) => this.#readElement(element)));
    fields.push(...childrenNamed(body, 'attribute').map((attribute) => this.#readAttribute(attribute)));

    return this.#described(node, {
      kind: 'record',
      name: node.attributes.name ?? '',
      namespace: requiredAttribute(schemaOf(node), 'targetNamespace'),
      ...(node.attributes.abstract === 'true' && { abstract: true }),
      fields,
    });
  }

  #readElement(node: XmlNode): Field {
    if (node.attributes.ref) return this.element(referenceIn(node, 'ref'));
    allowOnly(node, ['simpleType', 'complexType'], ['name', 'type', 'minOccurs', 'maxOccurs', 'nillable']);
    const schema = schemaOf(node);
    if (schema.attributes.elementFormDefault !== 'qualified') unsupported('An unqualified element', node);
    const inline = childNamed(node, 'simpleType') ?? childNamed(node, 'complexType');
    const { minOccurs = '1', maxOccurs = '1', nillable } = node.attributes;
    return this.#described(node, {
      name: requiredAttribute(node, 'name'),
      namespace: requiredAttribute(schema, 'targetNamespace'),
      type: inline ? this.#readType(inline) : this.#namedType(referenceIn(node, 'type')),
      minOccurs: Number(minOccurs),
      maxOccurs: maxOccurs === 'unbounded' ? Number.POSITIVE_INFINITY : Number(maxOccurs),
      ...(nillable === 'true' && { nillable: true }),
    });
  }

  #readAttribute(node: XmlNode): Field {
    allowOnly(node, [], ['name', 'type', 'use']);
    return {
      name: requiredAttribute(node, 'name'),
      namespace: '',
      type: this.#namedType(referenceIn(node, 'type')),
      minOccurs: node.attributes.use === 'required' ? 1 : 0,
      maxOccurs: 1,
      place: 'attribute',
    };
  }

  #described<Item extends Field | RecordType>(node: XmlNode, item: Item): Item {
    const text = childNamed(childNamed(node, 'annotation'), 'documentation')?.text.replace(/\s+/g, ' ').trim();
    if (text) this.descriptions.set(item, text);
    return item;
  }
}

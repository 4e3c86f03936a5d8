import type { QualifiedName } from '../../contract/model.js';

/** The shape of the tables that `npm run generate` writes from xsd/aeoi. */

/** An XSD simple type, with the facets of all its ancestors merged. */
export interface ValueType {
  kind: 'string' | 'normalizedString' | 'token' | 'decimal' | 'integer' | 'boolean' | 'date' | 'dateTime';
  minLength?: number;
  maxLength?: number;
  /** Every value allowed, sorted. */
  codes?: readonly string[];
  /** Runs of digits and capitals, such as `[A-Z]{3}[0-9]{10}`, which the whole value must match. */
  pattern?: string;
  minInclusive?: string;
  minExclusive?: string;
  maxInclusive?: string;
  totalDigits?: number;
  fractionDigits?: number;
  /** The one value allowed, which an empty element also has. */
  fixed?: string;
}

export interface AttributeModel {
  name: string;
  type: ValueType;
  required: boolean;
}

/** What an element holds: a value or child elements, never both. */
export interface ElementType {
  /** The name of a complex type that has one, which `xsi:type` may repeat. */
  name?: QualifiedName;
  attributes: readonly AttributeModel[];
  value?: ValueType;
  children?: Particle;
}

export interface ElementModel extends QualifiedName {
  type: ElementType;
  minOccurs: number;
  maxOccurs: number;
  /** Known only from a guide, so it may be in any namespace and have any attributes. */
  lenient?: true;
}

export interface Group {
  group: 'sequence' | 'choice';
  particles: readonly Particle[];
  /** On a type's outermost group: children with other names are passed over. */
  open?: true;
}

export type Particle = ElementModel | Group;

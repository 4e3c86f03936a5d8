import type { QualifiedName } from '../../contract/model.js';

/** The shape of the tables that `npm run generate` writes from xsd/aeoi. */

/** An XSD simple type, with the facets of all its ancestors merged. */
export interface ValueType {
  kind: 'string' | 'token' | 'decimal' | 'integer' | 'boolean' | 'date' | 'dateTime';
  minLength?: number;
  maxLength?: number;
  /** Every value allowed, sorted. */
  codes?: readonly string[];
  minInclusive?: string;
  maxInclusive?: string;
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
}

export interface Group {
  group: 'sequence' | 'choice';
  particles: readonly Particle[];
}

export type Particle = ElementModel | Group;

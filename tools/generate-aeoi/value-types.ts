import type { ValueType } from '../../src/aeoi/schema/model.js';
import { childNamed, childrenNamed, requiredAttribute, type XmlNode } from '../generate/xml-tree.js';
import { partsOf, unsupported } from './schema-set.js';

const TEXT_KINDS = ['string', 'normalizedString', 'token'] as const;
const PLAIN_KINDS = [...TEXT_KINDS, 'decimal', 'integer', 'boolean', 'date', 'dateTime'] as const;

export const BUILT_IN: Record<string, ValueType> = {
  ...Object.fromEntries(PLAIN_KINDS.map((kind) => [kind, { kind }])),
  byte: { kind: 'integer', minInclusive: '-128', maxInclusive: '127' },
  nonNegativeInteger: { kind: 'integer', minInclusive: '0' },
  positiveInteger: { kind: 'integer', minInclusive: '1' },
};

const COUNTS = ['minLength', 'maxLength', 'totalDigits', 'fractionDigits'] as const;
const BOUNDS = ['minInclusive', 'minExclusive', 'maxInclusive'] as const;

/** Our schemas list codes as a pattern of plain alternatives, which is shorter than an enumeration. */
const ALTERNATIVES = /^[A-Za-z\d/|]+$/;
/** The patterns that mean the same in JavaScript, and that `describeType` can put into words. */
const RUNS = /^(?:\[(?:A-Z|0-9)\]\{\d+\}|[\d-])+$/;

export const sorted = (codes: string[]): string[] => [...new Set(codes)].sort();

function listedIn(restriction: XmlNode, base: ValueType): Pick<ValueType, 'codes' | 'pattern'> {
  const valuesOf = (facet: string): string[] =>
    childrenNamed(restriction, facet).map((it) => requiredAttribute(it, 'value'));
  const [codes, patterns] = [valuesOf('enumeration'), valuesOf('pattern')];
  const [pattern, another] = patterns;
  if (pattern === undefined) return codes.length > 0 ? { codes: sorted(codes) } : {};
  if (codes.length === 0 && !base.pattern && TEXT_KINDS.some((kind) => kind === base.kind)) {
    if (patterns.every((it) => ALTERNATIVES.test(it))) return { codes: sorted(patterns.join('|').split('|')) };
    if (another === undefined && RUNS.test(pattern)) return { pattern };
  }
  return unsupported(`The pattern ${pattern}`, restriction);
}

/** The base type with the facets of an `xs:restriction`. */
export function restricted(base: ValueType, restriction: XmlNode): ValueType {
  partsOf(restriction, [...COUNTS, ...BOUNDS, 'length', 'enumeration', 'pattern'], ['base']);
  const facet = (name: string): string | undefined => childNamed(restriction, name)?.attributes.value;
  const type = { ...base };
  for (const name of COUNTS) {
    const count = facet(name) ?? (name.endsWith('Length') ? facet('length') : undefined);
    if (count) type[name] = Number(count);
  }
  for (const name of BOUNDS) if (facet(name)) type[name] = facet(name);
  if (type.minLength === 0) delete type.minLength;
  return { ...type, ...listedIn(restriction, base) };
}

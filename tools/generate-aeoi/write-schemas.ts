import type { ElementModel, ElementType, Particle, ValueType } from '../../src/aeoi/schema/model.js';

/** The source of a module that exports the models. What the versions have in common is written once. */
export function writeSchemas(roots: Record<string, ElementModel>): string {
  const constants = new Map<string, string>();
  const declarations: string[] = [];

  const constant = (hint: string, type: string, source: string): string => {
    let name = constants.get(source);
    if (!name) {
      name = `${hint}_${constants.size}`;
      constants.set(source, name);
      declarations.push(`const ${name}: ${type} = ${source};`);
    }
    return name;
  };

  const value = (hint: string, { codes, ...facets }: ValueType): string => {
    const fields = Object.entries(facets).map(([name, facet]) => `${name}: ${JSON.stringify(facet)}`);
    if (codes) fields.push(`codes: ${JSON.stringify(codes.join('|'))}.split('|')`);
    return constant(hint, 'ValueType', `{ ${fields.join(', ')} }`);
  };

  const elementType = (hint: string, type: ElementType): string => {
    const attributes = type.attributes.map(
      (it) => `{ name: '${it.name}', type: ${value(it.name, it.type)}, required: ${it.required} }`,
    );
    const fields = [
      type.name && `name: ${JSON.stringify(type.name)}`,
      `attributes: [${attributes.join(', ')}]`,
      type.value && `value: ${value(hint, type.value)}`,
      type.children && `children: ${particle(type.children, '')}`,
    ];
    return constant(hint, 'ElementType', `{ ${fields.filter(Boolean).join(', ')} }`);
  };

  const particle = (it: Particle, indent: string): string => {
    if ('group' in it) {
      const members = it.particles.map((member) => `${indent}  ${particle(member, `${indent}  `)},\n`);
      return `{ group: '${it.group}', particles: [\n${members.join('')}${indent}] }`;
    }
    const namespace = constant('namespace', 'string', `'${it.namespace}'`);
    return `element('${it.name}', ${namespace}, ${elementType(it.name, it.type)}, ${it.minOccurs}, ${it.maxOccurs})`;
  };

  const entries = Object.entries(roots).map(([name, root]) => `  '${name}': ${particle(root, '')},`);
  return [
    "import type { ElementModel, ElementType, ValueType } from '../schema/model.js';\n",
    'const element = (name: string, namespace: string, type: ElementType, minOccurs: number, maxOccurs: number): ElementModel =>',
    '  ({ name, namespace, type, minOccurs, maxOccurs });\n',
    ...declarations,
    '\nexport const SCHEMAS = {',
    ...entries,
    '} satisfies Record<string, ElementModel>;',
  ].join('\n');
}

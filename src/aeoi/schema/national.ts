import { SCHEMAS } from '../generated/schemas.js';
import type { ElementModel, ElementType, Particle, ValueType } from './model.js';

// Three authorities' formats whose schemas we do not have. Each is built from what its guide says.

type Change = (element: ElementModel) => ElementModel;

function changeEach(particle: Particle, change: Change): Particle {
  if (!('group' in particle)) return change(particle);
  return { ...particle, particles: particle.particles.map((member) => changeEach(member, change)) };
}

/** A copy of the element, with a change to each child. */
function withChildren(element: ElementModel, change: Change): ElementModel {
  const { type } = element;
  return { ...element, type: { ...type, children: type.children && changeEach(type.children, change) } };
}

/** Changes the children that are named, and leaves the others. */
function changing(changes: Record<string, Change>): Change {
  return (element) => withChildren(element, (child) => changes[child.name]?.(child) ?? child);
}

function withCodes(element: ElementModel, codes: string[]): ElementModel {
  return { ...element, type: { attributes: [], value: { kind: 'string', codes: codes.sort() } } };
}

const optional: Change = (element) => ({ ...element, minOccurs: 0 });

function lenient(name: string, content: Pick<ElementType, 'value' | 'children'>): ElementModel {
  return { name, namespace: '', type: { attributes: [], ...content }, minOccurs: 1, maxOccurs: 1, lenient: true };
}

/** Slovenia takes the institution's name and address from its own register, and marks its replies FURS4. */
export const SLOVENIAN_CRS: ElementModel = changing({
  MessageSpec: changing({
    MessageTypeIndic: (element) => withCodes(element, [...(element.type.value?.codes ?? []), 'FURS4']),
  }),
  CrsBody: changing({ ReportingFI: changing({ Name: optional, Address: optional }) }),
})(SCHEMAS['crs-1.0']);

function croatianHeader(): ElementModel {
  const { children } = SCHEMAS['crs-1.0'].type;
  const [header] = children && 'group' in children ? children.particles : [];
  const nil = changing({ MessageTypeIndic: (element) => ({ ...withCodes(element, ['CRS703']), minOccurs: 1 }) });
  return withChildren({ ...nil(header as ElementModel), lenient: true }, (child) => ({ ...child, lenient: true }));
}

/** Croatia's nil file has the header of CRS 1.0. The guide's one example misspells a namespace, so any will do. */
export const CROATIAN_NIL: ElementModel = lenient('CRS_DAC2', {
  children: {
    group: 'sequence',
    particles: [
      croatianHeader(),
      lenient('ZeroDataBody', { children: lenient('Detail', { value: { kind: 'token', codes: ['NoInformation'] } }) }),
    ],
  },
});

const SOME_TEXT: ValueType = { kind: 'token', minLength: 1 };

function austrianElement(name: string, particles: Particle[]): ElementModel {
  return lenient(name, { children: { group: 'sequence', particles, open: true } });
}

/** Austria's guide names only the main elements of its wrapper, and no namespace. */
export const AUSTRIAN_WRAPPER: ElementModel = austrianElement('Crs_National', [
  austrianElement(
    'Info_Daten',
    ['Fastnr_Fon_Tn', 'Fastnr_Fi', 'Vers'].map((name) => lenient(name, { value: SOME_TEXT })),
  ),
  SCHEMAS['crs-2.0'],
]);

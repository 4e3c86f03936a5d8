import type { ElementModel, Particle } from './model.js';

/** A point among an element's children: just after `element`, or at the start. */
export interface Position {
  element?: ElementModel;
  /** Where each child that may come next leads. A repeat of `element` is not listed. */
  next: Map<string, Position>;
  canEnd: boolean;
}

export interface ContentModel {
  start: Position;
  /** Every child that the type has anywhere. */
  elements: Map<string, ElementModel>;
}

const models = new Map<Particle, ContentModel>();

/** Links the particle on to the positions that may precede it, and gives those that may end it. */
function link(particle: Particle, before: Position[], elements: ContentModel['elements']): Position[] {
  if (!('group' in particle)) {
    const position: Position = { element: particle, next: new Map(), canEnd: false };
    elements.set(particle.name, particle);
    for (const { next } of before) next.set(particle.name, position);
    return particle.minOccurs === 0 ? [...before, position] : [position];
  }
  if (particle.group === 'choice') return particle.particles.flatMap((member) => link(member, before, elements));
  return particle.particles.reduce((ends, member) => link(member, ends, elements), before);
}

/** The automaton of a type's children. XSD makes each next child unambiguous, so it never has to go back. */
export function contentModelOf(particle: Particle): ContentModel {
  let model = models.get(particle);
  if (!model) {
    model = { start: { next: new Map(), canEnd: false }, elements: new Map() };
    for (const end of link(particle, [model.start], model.elements)) end.canEnd = true;
    models.set(particle, model);
  }
  return model;
}

/** The fewest children that lead to a goal. Each step lists the names of which any one would do. */
export function shortestWay(
  from: Position,
  isGoal: (position: Position) => boolean,
): { steps: string[][]; goal: Position } | undefined {
  if (isGoal(from)) return { steps: [], goal: from };
  const ways = [...from.next].flatMap(([name, position]) => {
    const way = shortestWay(position, isGoal);
    return way ? [{ name, ...way }] : [];
  });
  const fewest = Math.min(...ways.map(({ steps }) => steps.length));
  const best = ways.filter(({ steps }) => steps.length === fewest);
  return best[0] && { steps: [best.map(({ name }) => name), ...best[0].steps], goal: best[0].goal };
}

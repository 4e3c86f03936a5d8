import { nearestName } from '../../common/nearest-name.js';
import { anyOf } from '../problem-list.js';
import { type ContentModel, contentModelOf, type Position, shortestWay } from './content-model.js';
import type { ElementModel, Particle } from './model.js';

export type OnFault = (message: string, mend: string) => void;

const describeSteps = (steps: string[][]): string => steps.map(anyOf).join(', then ');

/** Follows one element's children through its content model, and carries on sensibly after a fault. */
export class ChildOrder {
  readonly #parent: string;
  readonly #model: ContentModel;
  readonly #isOpen: boolean;
  #position: Position;
  #repeats = 0;

  constructor(parent: string, particle: Particle) {
    this.#parent = parent;
    this.#model = contentModelOf(particle);
    this.#isOpen = 'open' in particle;
    this.#position = this.#model.start;
  }

  /** Takes the next child, and gives its model unless the parent has no child of that name. */
  accept(namespace: string, name: string, onFault: OnFault): ElementModel | undefined {
    const element = this.#advance(name) ?? this.#recover(name, onFault);
    if (element && element.namespace !== namespace && !element.lenient) {
      onFault(`${name} is in the wrong namespace.`, `Give it the prefix that stands for ${element.namespace}.`);
    }
    return element;
  }

  end(onFault: OnFault): void {
    if (this.#position.canEnd) return;
    const missing = describeSteps(shortestWay(this.#position, ({ canEnd }) => canEnd)?.steps ?? []);
    onFault(`${this.#parent} ends too soon.`, `Add ${missing}.`);
  }

  #advance(name: string): ElementModel | undefined {
    const { element, next } = this.#position;
    if (element?.name === name && this.#repeats < element.maxOccurs) {
      this.#repeats++;
      return element;
    }
    const position = next.get(name);
    if (!position) return undefined;
    this.#position = position;
    this.#repeats = 1;
    return position.element;
  }

  #recover(name: string, onFault: OnFault): ElementModel | undefined {
    const { elements } = this.#model;
    const known = elements.get(name);
    if (!known) {
      if (this.#isOpen) return undefined;
      const meant = nearestName(name, elements.keys());
      const mend = meant ? `Rename it ${meant}, or remove it.` : 'Remove it, or move it to where it belongs.';
      onFault(`${this.#parent} has no element called ${name.slice(0, 64)}.`, mend);
      return undefined;
    }
    const previous = this.#position.element;
    const way = shortestWay(this.#position, ({ next }) => next.has(name));
    if (way) {
      const missing = describeSteps(way.steps);
      onFault(`${name} comes too soon in ${this.#parent}.`, `Put ${missing} before it.`);
      this.#position = way.goal;
      return this.#advance(name);
    }
    if (previous?.name === name) {
      onFault(`${this.#parent} has more than ${previous.maxOccurs} ${name}.`, 'Remove this one.');
    } else {
      const mend = `Move or remove it. The schema's order is ${[...elements.keys()].join(', ')}.`;
      onFault(`${name} cannot follow ${previous?.name} in ${this.#parent}.`, mend);
    }
    return known;
  }
}

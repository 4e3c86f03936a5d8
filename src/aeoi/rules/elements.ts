import { type Element, find, isBlank, labelOf } from '../element.js';
import { anyOf } from '../problem-list.js';
import type { Context } from './context.js';
import type { Rule } from './rule.js';

// Rules that can be put on any element or attribute. Their paths are those of a rule's `on`.

export type Paths = string | readonly string[];

export interface Format {
  /** Follows "Write". */
  description: string;
  accepts(text: string, context: Context, element: Element): boolean;
}

/** To start a description: `A, B or the c attribute of D`. */
export function listPaths(paths: Paths): string {
  const inWords = (path: string): string =>
    path === '*'
      ? 'a value'
      : path.replace(/^@(.*)/, 'the $1 attribute').replace(/(.*)\/@(.*)/, 'the $2 attribute of $1');
  return anyOf([paths].flat().map(inWords)).replace(/^(?:a|the) /, (word) =>
    word.replace(/./, (it) => it.toUpperCase()),
  );
}

/** The elements, or else the attributes, must not be used. */
export function barred(...paths: string[]): Rule {
  return {
    id: paths.every((path) => path.includes('@')) ? 'barred-attribute' : 'barred-element',
    severity: 'error',
    description: `${listPaths(paths)} is used`,
    on: paths,
    isFinal: true,
    check: (element) => ({ message: `${labelOf(element)} must not be used.`, mend: 'Remove it.' }),
  };
}

/** Each parent must have each of `inside`: a child, a path such as `BirthInfo/BirthDate`, or `@attribute`. */
export function required(parents: Paths, inside: Paths, mend = 'Add it, with a value.'): Rule {
  const paths = [inside].flat();
  const nameOf = (path: string): string => path.replace(/@(.*)/, '$1 attribute');
  return {
    id: 'value-missing',
    severity: 'error',
    description: `${listPaths(parents)} has no ${anyOf(paths.map(nameOf))}`,
    on: [parents].flat(),
    check: (parent) =>
      paths.map((path) => {
        const found = find(parent, path);
        const isGiven = found && (found.children.length > 0 || !isBlank(found));
        return !isGiven && { at: found ?? parent, message: `${parent.name} has no ${nameOf(path)}.`, mend };
      }),
  };
}

export function atMostOne(parents: Paths, name: string, mend = 'Keep only one.'): Rule {
  return {
    id: 'element-repeated',
    severity: 'error',
    description: `${listPaths(parents)} has more than one ${name}`,
    on: [parents].flat(),
    check(parent) {
      const at = parent.children.filter((it) => it.name === name)[1];
      return at && { at, message: `${parent.name} has more than one ${name}.`, mend };
    },
  };
}

export function notBlank(...paths: string[]): Rule {
  return {
    id: 'blank-value',
    severity: 'error',
    description: `${listPaths(paths)} is empty, or only spaces`,
    on: paths,
    check: (element) =>
      element.children.length === 0 &&
      isBlank(element) && {
        message: `${labelOf(element)} is blank.`,
        mend: 'Fill it in. Only an optional element may be left out instead.',
      },
  };
}

export function oneOf(paths: Paths, values: readonly string[], mend = `Write ${anyOf(values)}.`): Rule {
  return {
    id: 'value-not-allowed',
    severity: 'error',
    description: `${listPaths(paths)} is not ${anyOf(values)}`,
    on: [paths].flat(),
    check: (element) =>
      !values.includes(element.text) && { message: `${labelOf(element)} is not ${anyOf(values)}.`, mend },
  };
}

export function noneOf(paths: Paths, values: readonly string[], mend: string): Rule {
  return {
    id: 'value-not-allowed',
    severity: 'error',
    description: `${listPaths(paths)} is ${anyOf(values)}`,
    on: [paths].flat(),
    check: (element) =>
      values.includes(element.text) && { message: `${labelOf(element)} must not be ${anyOf(values)}.`, mend },
  };
}

export function formatted(paths: Paths, { description, accepts }: Format): Rule {
  return {
    id: 'value-format',
    severity: 'error',
    description: `${listPaths(paths)} is not ${description}`,
    on: [paths].flat(),
    check: (element, context) =>
      !accepts(element.text, context, element) && {
        message: `${labelOf(element)} has the wrong form.`,
        mend: `Write ${description}.`,
      },
  };
}

/** A format that a pattern decides. The pattern has its own anchors. */
export function matching(pattern: RegExp, description: string): Format {
  return { description, accepts: (text) => pattern.test(text) };
}

import { interned, XML_NAMESPACE } from './xml-syntax.js';

type Namespaces = ReadonlyMap<string, string>;

const OUTERMOST: Namespaces = new Map().set('', '').set('xml', XML_NAMESPACE);
const MAX_KNOWN = 500;
const LONGEST_KNOWN = 1000;

/** What declarations make of the namespaces in force. Shared, because each short document repeats the last one's. */
const known = new Map<Namespaces, Map<string, Namespaces>>();

function withDeclarations(outer: Namespaces, declarations: string): Namespaces {
  const found = known.get(outer)?.get(declarations);
  if (found) return found;
  const inner = new Map(outer);
  const words = declarations.split('\0');
  for (let at = 1; at < words.length; at += 2)
    inner.set(interned(words[at - 1] as string), interned(words[at] as string));

  if (known.size === 0 || known.size >= MAX_KNOWN) {
    known.clear();
    known.set(OUTERMOST, new Map());
  }
  const siblings = declarations.length <= LONGEST_KNOWN ? known.get(outer) : undefined;
  if (siblings) {
    siblings.set(interned(declarations), inner);
    known.set(inner, new Map());
  }
  return inner;
}

/** The namespace prefixes in force at an element. The default namespace is under ''. */
export class Scope {
  readonly namespaces: Namespaces;
  /** The last answers are kept, because IR makes the same declaration on one child after another. */
  #lastDeclarations = '';
  #lastInner: Scope = this;
  #lastPrefix: string | undefined;
  #lastNamespace: string | undefined;

  constructor(namespaces = OUTERMOST) {
    this.namespaces = namespaces;
  }

  namespaceOf(prefix: string): string | undefined {
    if (prefix !== this.#lastPrefix) {
      this.#lastPrefix = prefix;
      this.#lastNamespace = this.namespaces.get(prefix);
    }
    return this.#lastNamespace;
  }

  /** The scope of a child that makes these declarations, given as in `Tag`. */
  inner(declarations: string): Scope {
    if (declarations !== this.#lastDeclarations) {
      this.#lastDeclarations = declarations;
      this.#lastInner = new Scope(withDeclarations(this.namespaces, declarations));
    }
    return this.#lastInner;
  }
}

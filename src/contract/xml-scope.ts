import { interned, XML_NAMESPACE } from './xml-syntax.js';

/** The namespace prefixes in force at an element. The default namespace is under ''. */
export class Scope {
  readonly namespaces: ReadonlyMap<string, string>;
  /** The last answers are kept, because IR makes the same declaration on one child after another. */
  #lastDeclarations = '';
  #lastInner: Scope = this;
  #lastPrefix: string | undefined;
  #lastNamespace: string | undefined;

  constructor(namespaces = new Map<string, string>().set('', '').set('xml', XML_NAMESPACE)) {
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
      this.#lastInner = this.#with(declarations);
    }
    return this.#lastInner;
  }

  #with(declarations: string): Scope {
    const namespaces = new Map(this.namespaces);
    const words = declarations.split('\0');
    for (let at = 1; at < words.length; at += 2) namespaces.set(words[at - 1] as string, interned(words[at] as string));
    return new Scope(namespaces);
  }
}

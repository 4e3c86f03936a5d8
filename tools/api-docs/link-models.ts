/** A declaration in API Extractor's JSON. Its reference is `package!Name:kind`, with `!~` if it is not exported. */
export interface Declaration {
  name: string;
  canonicalReference: string;
  docComment: string;
}

/** The JSON of one entry point. */
export interface Model {
  members: [{ members: Declaration[] }];
}

const UNEXPORTED = /[\w-]+!~(\w+:\w+)/g;
const NOT_IMPORTABLE = '/**\n * Not exported: it is shown because an export is built on it.\n *';

const isExported = ({ canonicalReference }: Declaration): boolean => !canonicalReference.includes('!~');

export const exportsOf = (model: Model): Declaration[] => model.members[0].members.filter(isExported);

/**
 * Each model has its own copy of the types that it takes from another entry point. This points it to the original, and
 * keeps only those other unexported types that its exports are built on.
 */
export function linkModels(models: Model[]): void {
  const references = models.flatMap(exportsOf).map(({ canonicalReference }) => canonicalReference);
  const originalOf = (copy: string, name: string): string =>
    references.find((reference) => reference.endsWith(`!${name}`)) ?? copy;

  for (const model of models) {
    const kept = new Set(exportsOf(model));
    const linked: Declaration[] = [];
    // A set's loop also visits what is added during it.
    for (const declaration of kept) {
      const json = JSON.stringify(declaration).replace(UNEXPORTED, originalOf);
      for (const other of model.members[0].members) {
        if (json.includes(`"${other.canonicalReference}"`)) kept.add(other);
      }
      const copy: Declaration = JSON.parse(json);
      if (!isExported(copy)) copy.docComment = NOT_IMPORTABLE + (copy.docComment.slice('/**'.length) || '/');
      linked.push(copy);
    }
    model.members[0].members = linked;
  }
}

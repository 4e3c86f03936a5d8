import { SCHEMAS } from '../generated/schemas.js';
import { FatalFault } from '../problem-list.js';
import type { ElementModel } from './model.js';

export type Regime = 'CRS' | 'FATCA';

/** What a root element says about the version of its file. */
interface Root {
  namespace: string;
  name: string;
  version: string | undefined;
  schemaLocation: string | undefined;
}

/** Both FATCA versions have one namespace. The later allows all that the earlier does, so it serves in doubt. */
function fatcaSchema({ version, schemaLocation }: Root): ElementModel {
  return SCHEMAS[version === '2.0' && !schemaLocation?.includes('2.0.1') ? 'fatca-2.0' : 'fatca-2.0.1'];
}

export function recognise(root: Root): { regime: Regime; schema: ElementModel } {
  const named = [SCHEMAS['crs-2.0'], SCHEMAS['crs-3.0'], fatcaSchema(root)].filter(({ name }) => name === root.name);
  const schema = named.find(({ namespace }) => namespace === root.namespace);
  if (schema) return { regime: schema.name === 'CRS_OECD' ? 'CRS' : 'FATCA', schema };
  if (named.length === 0) {
    const message = `The root element is ${root.name.slice(0, 64)}, not CRS_OECD or FATCA_OECD.`;
    throw new FatalFault('not-a-disclosure', message, 'Give a CRS or FATCA file, with no envelope around it.');
  }
  const mend = `Write the file to a current schema, in ${named.map(({ namespace }) => namespace).join(' or ')}.`;
  throw new FatalFault('not-a-disclosure', `${root.name} is not in the namespace of a supported version.`, mend);
}

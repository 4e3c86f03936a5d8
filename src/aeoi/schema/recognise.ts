import { FatalFault } from '../problem-list.js';
import { SCHEMAS, type SchemaName } from './schemas.js';

export const SCHEMA_TITLES: Readonly<Record<SchemaName, string>> = {
  'crs-1.0': 'CRS 1.0',
  'crs-2.0': 'CRS 2.0',
  'crs-3.0': 'CRS 3.0',
  'fatca-1.1': 'FATCA 1.1',
  'fatca-2.0': 'FATCA 2.0',
  'fatca-2.0.1': 'FATCA 2.0.1',
  'at-national': "CRS 2.0 inside Austria's Crs_National",
  'crs-1.0-si': "CRS 1.0 in Slovenia's form",
  'hr-nil': "Croatia's nil file",
  'uk-aeoi-2.0': "HMRC's combined schema 2.0",
};

/** What a root element says about the version of its file. */
export interface Root {
  namespace: string;
  name: string;
  version: string | undefined;
  schemaLocation: string | undefined;
}

/** No schema of these is published, so their namespaces are not known for certain. */
const KNOWN_BY_NAME: readonly SchemaName[] = ['at-national', 'hr-nil'];

/** The schemas that a file may be written to, the likeliest first. */
export function recognise(root: Root): [SchemaName, ...SchemaName[]] {
  const named = (Object.keys(SCHEMA_TITLES) as SchemaName[]).filter((name) => SCHEMAS[name].name === root.name);
  const fitting = named.filter((name) => KNOWN_BY_NAME.includes(name) || SCHEMAS[name].namespace === root.namespace);
  // FATCA 2.0 and 2.0.1 have one namespace. The later allows all that the earlier does, so it serves in doubt.
  const isFatca20 = root.version === '2.0' && !root.schemaLocation?.includes('2.0.1');
  const [first, ...others] = fitting.includes('fatca-2.0') && !isFatca20 ? fitting.toReversed() : fitting;
  if (first) return [first, ...others];

  if (named.length === 0) {
    const message = `The root element is ${root.name.slice(0, 64)}, not CRS_OECD or FATCA_OECD.`;
    throw new FatalFault('not-a-disclosure', message, 'Give a CRS or FATCA file, with no envelope around it.');
  }
  const where = root.namespace ? `the namespace ${root.namespace.slice(0, 100)}` : 'no namespace';
  const known = [...new Set(named.map((name) => SCHEMAS[name].namespace))].join(', ');
  const mend = `Write the file to a version that the authority takes. The known namespaces are ${known}.`;
  throw new FatalFault('not-a-disclosure', `${root.name} is in ${where}, which is no supported version's.`, mend);
}

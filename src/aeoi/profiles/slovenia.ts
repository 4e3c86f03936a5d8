import { type Authority, DEFAULT_MAX_FILE_BYTES, ruleList } from './profile.js';

export const SLOVENIA: Authority = {
  name: 'Slovenia',
  country: 'SI',
  guides: 'None yet: only the schema is checked',
  maxFileBytes: DEFAULT_MAX_FILE_BYTES,
  profiles: [
    { regime: 'CRS', schemas: ['crs-1.0-si'], institutionNumber: () => undefined, rules: ruleList([]) },
    { regime: 'FATCA', schemas: ['fatca-2.0', 'fatca-2.0.1'], institutionNumber: () => undefined, rules: ruleList([]) },
  ],
  notChecked: [],
};

import { type Authority, DEFAULT_MAX_FILE_BYTES, ruleList } from './profile.js';

export const UNITED_KINGDOM: Authority = {
  name: 'United Kingdom',
  country: 'GB',
  guides: 'None yet: only the schema is checked',
  maxFileBytes: DEFAULT_MAX_FILE_BYTES,
  profiles: [
    { regime: 'CRS', schemas: ['crs-3.0'], institutionNumber: () => undefined, rules: ruleList([]) },
    { regime: 'FATCA', schemas: ['fatca-2.0', 'fatca-2.0.1'], institutionNumber: () => undefined, rules: ruleList([]) },
    { regime: 'combined', schemas: ['uk-aeoi-2.0'], institutionNumber: () => undefined, rules: ruleList([]) },
  ],
  notChecked: [],
};

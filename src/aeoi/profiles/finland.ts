import { type Authority, DEFAULT_MAX_FILE_BYTES, ruleList } from './profile.js';

export const FINLAND: Authority = {
  name: 'Finland',
  country: 'FI',
  guides: 'None yet: only the schema is checked',
  maxFileBytes: DEFAULT_MAX_FILE_BYTES,
  profiles: [
    { regime: 'FATCA', schemas: ['fatca-2.0', 'fatca-2.0.1'], institutionNumber: () => undefined, rules: ruleList([]) },
  ],
  notChecked: [],
};

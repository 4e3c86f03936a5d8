import { type Authority, DEFAULT_MAX_FILE_BYTES, ruleList } from './profile.js';

export const UNITED_STATES: Authority = {
  name: 'United States',
  country: 'US',
  guides: 'None yet: only the schema is checked',
  maxFileBytes: DEFAULT_MAX_FILE_BYTES,
  profiles: [{ regime: 'FATCA', schemas: ['fatca-1.1'], institutionNumber: () => undefined, rules: ruleList([]) }],
  notChecked: [],
};

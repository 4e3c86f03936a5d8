import { type Authority, DEFAULT_MAX_FILE_BYTES, ruleList } from './profile.js';

export const CROATIA: Authority = {
  name: 'Croatia',
  country: 'HR',
  guides: 'None yet: only the schema is checked',
  maxFileBytes: DEFAULT_MAX_FILE_BYTES,
  profiles: [
    { regime: 'CRS', schemas: ['crs-1.0'], institutionNumber: () => undefined, rules: ruleList([]) },
    { regime: 'CRS', schemas: ['hr-nil'], institutionNumber: () => undefined, rules: ruleList([]) },
  ],
  notChecked: [],
};

import { type Authority, DEFAULT_MAX_FILE_BYTES, ruleList } from './profile.js';

export const INDONESIA: Authority = {
  name: 'Indonesia',
  country: 'ID',
  guides: 'None yet: only the schema is checked',
  maxFileBytes: DEFAULT_MAX_FILE_BYTES,
  profiles: [{ regime: 'CRS', schemas: ['crs-2.0'], institutionNumber: () => undefined, rules: ruleList([]) }],
  notChecked: [],
};

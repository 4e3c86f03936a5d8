import { type Authority, DEFAULT_MAX_FILE_BYTES, ruleList } from './profile.js';

export const AUSTRIA: Authority = {
  name: 'Austria, Federal Ministry of Finance',
  country: 'AT',
  guides: 'None yet: only the schema is checked',
  maxFileBytes: DEFAULT_MAX_FILE_BYTES,
  profiles: [{ regime: 'CRS', schemas: ['at-national'], institutionNumber: () => undefined, rules: ruleList([]) }],
  notChecked: [],
};

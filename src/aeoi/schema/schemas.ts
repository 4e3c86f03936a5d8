import { SCHEMAS as GENERATED } from '../generated/schemas.js';
import type { ElementModel } from './model.js';
import { AUSTRIAN_WRAPPER, CROATIAN_NIL, SLOVENIAN_CRS } from './national.js';

/** The root element of every format that can be checked. */
export const SCHEMAS = {
  ...GENERATED,
  'crs-1.0-si': SLOVENIAN_CRS,
  'hr-nil': CROATIAN_NIL,
  'at-national': AUSTRIAN_WRAPPER,
} satisfies Record<string, ElementModel>;

export type SchemaName = keyof typeof SCHEMAS;

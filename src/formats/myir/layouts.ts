import type { FormLayout } from './layout.js';
import { PIE_LAYOUTS } from './pie-layouts.js';
import { WITHHOLDING_LAYOUTS } from './withholding-layouts.js';

export const LAYOUTS: readonly FormLayout[] = [...WITHHOLDING_LAYOUTS, ...PIE_LAYOUTS];

/** What a row is, by its first cell. IPS and RWT share those of their lines and holders: the header tells them apart. */
export const INDICATORS: ReadonlyMap<string, { role: 'header' | 'line' | 'holder'; layout: FormLayout }> = new Map(
  LAYOUTS.flatMap((layout) =>
    (['header', 'line', 'holder'] as const).flatMap((role) => {
      const indicator = layout[role]?.indicator;
      return indicator ? [[indicator, { role, layout }] as const] : [];
    }),
  ),
);

const ANY_INDICATOR = [...INDICATORS.keys()].join('|');
const FIRST_RECORD = new RegExp(`(?:^|[,;|\\t])[ "]*(?:${ANY_INDICATOR})[ "\\u00a0]*(?:\\t*([,;|])|\\t)`, 'im');

/** A record's start inside a cell, which shows that a stray quotation mark has swallowed rows. */
export const SWALLOWED_RECORD = new RegExp(`[\\r\\n][ "]*(?:${ANY_INDICATOR})[ "]*[,;|\\t]`, 'i');

/** What follows the first record's indicator, if there is a record. */
export function recordSeparator(start: string): string | undefined {
  const match = FIRST_RECORD.exec(start);
  return match ? (match[1] ?? '\t') : undefined;
}

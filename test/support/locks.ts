import { readdirSync, utimesSync } from 'node:fs';
import { join } from 'node:path';

/** Makes each lock in the folder look as if it was last renewed at `date`. */
export function lapseLocks(folder, date = new Date(0)) {
  for (const name of readdirSync(folder)) if (name.endsWith('.lock')) utimesSync(join(folder, name), date, date);
}

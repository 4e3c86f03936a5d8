import { existsSync } from 'node:fs';
import { join } from 'node:path';

/** A path inside the folder of IR's files that `npm run test:ir` was given. */
export function irPath(...parts) {
  if (!process.env.IR_SDK_DIR) throw new Error('Run this suite with: npm run test:ir -- FOLDER');
  const path = join(process.env.IR_SDK_DIR, ...parts);
  // That command has found every listed file, so this one is not listed.
  if (!existsSync(path))
    throw new Error(`${path} is missing. List it, with its source, in tools/ir-files/expected.json.`);
  return path;
}

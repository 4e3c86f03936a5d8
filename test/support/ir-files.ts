import { join } from 'node:path';

/** A path inside the folder of IR's files that `npm run test:ir` was given. */
export function irPath(...parts) {
  if (!process.env.IR_SDK_DIR) throw new Error('Run this suite with: npm run test:ir -- FOLDER');
  return join(process.env.IR_SDK_DIR, ...parts);
}

import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';

const [folder, ...vitestArguments] = process.argv.slice(2);
if (!folder || !existsSync(join(folder, 'schemas', 'ReturnCommon.v2.xsd'))) {
  console.error(
    `IR's files were not found${folder ? ` in ${folder}` : ''}. Usage: npm run test:ir -- FOLDER\n` +
      'CONTRIBUTING.md says what the folder holds and where to get it.',
  );
  process.exit(2);
}

const { status } = spawnSync(
  process.execPath,
  ['node_modules/vitest/vitest.mjs', 'run', '--project', 'ir', ...vitestArguments],
  { stdio: 'inherit', env: { ...process.env, IR_SDK_DIR: resolve(folder) } },
);
process.exit(status ?? 1);

import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const TSC = fileURLToPath(new URL('../../node_modules/typescript/bin/tsc', import.meta.url));
const STRICT = ['--noEmit', '--strict', '--module', 'nodenext', '--target', 'es2023', '--types', 'node'];

/** What the compiler says about the files, as a user's strict project would see them. Empty when they compile. */
export function typeErrors(files, { cwd, flags = ['--skipLibCheck'] } = {}) {
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [TSC, '--ignoreConfig', ...STRICT, ...flags, ...files],
    { cwd, encoding: 'utf8' },
  );
  return status === 0 ? '' : `Exit ${status}\n${stdout}${stderr}`;
}

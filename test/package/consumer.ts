import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';

export const MANIFEST = JSON.parse(readFileSync('package.json', 'utf8'));

/** Runs a program to its end. npm stays offline: `npm ci` has left all that it needs in the cache. */
export function run(program, args, { cwd, env } = {}) {
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(npm_config_(loglevel|local_prefix)|VITEST)/i.test(name),
  );
  const options = { cwd, env: { ...Object.fromEntries(inherited), npm_config_offline: 'true', ...env } };
  return new Promise((resolve) => {
    execFile(program, args, options, (error, stdout, stderr) =>
      resolve({ code: error ? error.code : 0, stdout, stderr }),
    );
  });
}

/** Installs into an empty project outside the checkout, refusing any dependency that wants a newer Node. */
export async function installInNewProject(source) {
  const project = mkdtempSync(join(tmpdir(), 'ir-returns-consumer-'));
  const dependencies = { '@types/node': MANIFEST.devDependencies['@types/node'] };
  const manifest = { name: 'consumer', private: true, type: 'module', dependencies };
  writeFileSync(join(project, 'package.json'), JSON.stringify(manifest));
  // Our lock steers npm to the cached versions. It drops whatever the package does not depend on.
  const lock = JSON.parse(readFileSync('package-lock.json', 'utf8'));
  const needed = Object.entries(lock.packages).filter(
    ([path, { dev }]) => !dev || /@types\/node$|undici-types$/.test(path),
  );
  const packagesLocked = { ...Object.fromEntries(needed), '': manifest };
  writeFileSync(
    join(project, 'package-lock.json'),
    JSON.stringify({ ...lock, name: manifest.name, packages: packagesLocked }),
  );

  const flags = ['--engine-strict', '--no-audit', '--no-fund'];
  const { code, stderr } = await run('npm', ['install', ...flags, source], { cwd: project });
  if (code !== 0) throw new Error(`npm install failed:\n${stderr}`);
  return project;
}

/** Starts a server for the current test, and waits for its first output. */
export async function startServer(program, args, options) {
  const child = spawn(program, args, { stdio: ['ignore', 'pipe', 'ignore'], ...options });
  const exited = once(child, 'exit').then(([code]) => code);
  const stop = () => {
    child.kill('SIGTERM');
    return exited;
  };
  onTestFinished(stop);
  const failed = exited.then((code) => Promise.reject(new Error(`${args.join(' ')} exited with ${code}`)));
  const [output] = await Promise.race([once(child.stdout, 'data'), failed]);
  return { output: String(output), stop };
}

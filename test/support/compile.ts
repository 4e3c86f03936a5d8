import { cpSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { build } from 'esbuild';

/**
 * Compiles src/ once for all the processes that the tests start, since tsx would cost each of them a second. The copy
 * lies beside src/, so that it finds the schemas and node_modules.
 */
export default async function compile(project) {
  const outdir = resolve(mkdtempSync('.test-build-'));
  const sources = () => readdirSync('src', { recursive: true }).filter((path) => path.endsWith('.ts'));
  const write = async () => {
    cpSync('src', outdir, { recursive: true, filter: (path) => !path.endsWith('.ts') });
    await build({ entryPoints: sources().map((path) => join('src', path)), outdir, outbase: 'src', target: 'node20' });
  };
  await write();
  project.onTestsRerun(write);
  project.provide('compiledSource', outdir);
  return () => rmSync(outdir, { recursive: true, force: true });
}

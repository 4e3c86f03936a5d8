import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';

/** Schemas, pages and the list of commands are found from where each module lies in src/. */
const keepPlaces = {
  name: 'keep-places',
  setup(bundler) {
    bundler.onLoad({ filter: /\.ts$/ }, ({ path }) => ({
      contents: readFileSync(path, 'utf8')
        .replaceAll('import.meta.url', JSON.stringify(pathToFileURL(path)))
        // Left as it is, this would be taken for a pattern, and match no source file.
        .replace(/import\((`\.\/commands\/.*?`)\)/, 'import(String($1))'),
      loader: 'ts',
    }));
  },
};

/**
 * Bundles the command line once for the hundreds of processes that the tests start, each of which would otherwise spend
 * most of its time loading modules. test/package runs the command as it is published.
 */
export default async function compile(project) {
  const outdir = resolve(mkdtempSync('.test-build-'));
  const commands = readdirSync('src/cli/commands').map((file) => join('src/cli/commands', file));
  const write = () =>
    build({
      entryPoints: ['src/cli/main.ts', ...commands],
      outdir,
      outbase: 'src',
      bundle: true,
      splitting: true,
      format: 'esm',
      platform: 'node',
      target: 'node20',
      // A bundle would lose the named exports of these, which are imported only when they are needed.
      external: ['libxml2-wasm', 'pg', 'pino', 'tar-stream', 'xml-crypto', '@xmldom/xmldom'],
      banner: { js: "const require = (await import('node:module')).createRequire(import.meta.url);" },
      plugins: [keepPlaces],
    });
  await write();
  project.onTestsRerun(write);
  project.provide('compiledSource', outdir);
  return () => rmSync(outdir, { recursive: true, force: true });
}

import { execFileSync } from 'node:child_process';
import { chmodSync, cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, posix, relative, resolve } from 'node:path';
import { type BuildOptions, build, type Metafile, type Plugin } from 'esbuild';

/**
 * dist/ is ESM, which Node loads for `import` and `require` alike. dist/cjs is for loaders that cannot, such as Jest's.
 * It also holds the only declarations, because ESM can import CommonJS types but not the reverse.
 */

const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
/** `index.js`, `filing/index.js` and so on. */
const ENTRIES = Object.values<{ default?: string }>(manifest.exports).flatMap((target) =>
  target.default ? [posix.relative('dist', target.default)] : [],
);
const COMMONJS = {
  bundle: true,
  platform: 'node',
  target: 'node20',
  metafile: true,
  supported: { 'dynamic-import': false },
  logLevel: 'warning',
} as const satisfies BuildOptions;
const THIS_FILE_URL = 'require("node:url").pathToFileURL(__filename)';

function pathFrom(file: string, target: string): string {
  return `./${posix.relative(posix.dirname(file), target)}`;
}

function hasCommonJs(name: string): boolean {
  const { type, main, exports } = JSON.parse(readFileSync(`node_modules/${name}/package.json`, 'utf8'));
  return (type !== 'module' && !main?.endsWith('.mjs')) || JSON.stringify(exports ?? '').includes('"require"');
}

/** libxml2-wasm awaits at its top level, which CommonJS cannot, so it becomes the body of an async function. */
async function buildLibxml(): Promise<Metafile> {
  const contents = `import * as library from 'libxml2-wasm';
    import * as bindings from 'libxml2-wasm/lib/libxml2.mjs';
    loaded = { 'libxml2-wasm': library, 'libxml2-wasm/lib/libxml2.mjs': bindings };`;
  const { metafile } = await build({
    ...COMMONJS,
    stdin: { contents, resolveDir: '.' },
    format: 'esm',
    outfile: 'dist/cjs/libxml.js',
    define: { 'import.meta.url': 'fileUrl' },
    banner: { js: `const fileUrl = ${THIS_FILE_URL}.href;\nmodule.exports = (async (loaded) => {` },
    footer: { js: 'return loaded;\n})();' },
  });
  return metafile;
}

const forCommonJs: Plugin = {
  name: 'for-commonjs',
  setup(bundler) {
    bundler.onResolve({ filter: /^libxml2-wasm/ }, ({ path }) => ({ path, namespace: 'libxml' }));
    // `import()` waits for a module that exports `then`.
    bundler.onLoad({ filter: /./, namespace: 'libxml' }, ({ path }) => ({
      contents: `export const then = (done, fail) => require('./libxml.js').then((all) => done(all['${path}']), fail);`,
    }));
    bundler.onResolve({ filter: /./, namespace: 'libxml' }, ({ path }) => ({ path, external: true }));
    // Schemas and pages are found from where each module lies in dist/.
    bundler.onLoad({ filter: /\.js$/ }, ({ path }) => {
      const place = relative(resolve('dist'), path).replaceAll('\\', '/');
      if (place.startsWith('..')) return undefined;
      const url = `new URL('../${place}', ${THIS_FILE_URL}).href`;
      return { contents: readFileSync(path, 'utf8').replaceAll('import.meta.url', url) };
    });
  },
};

/** One file, so that the entry points share their classes. Each is evaluated only when it is required. */
async function buildCommonJs(): Promise<Metafile> {
  const loaders = ENTRIES.map((entry) => `exports['${entry}'] = () => require('./${entry}');`);
  const { metafile } = await build({
    ...COMMONJS,
    stdin: { contents: loaders.join('\n'), resolveDir: 'dist' },
    format: 'cjs',
    outfile: 'dist/cjs/all.js',
    keepNames: true,
    // The dependencies that are only ESM are copied in.
    external: [...Object.keys(manifest.dependencies).filter(hasCommonJs), ...Object.keys(manifest.peerDependencies)],
    plugins: [forCommonJs],
  });
  return metafile;
}

function licencesOf(builds: Metafile[]): string {
  const inputs = builds.flatMap(({ inputs }) => Object.keys(inputs));
  const folders = new Set(inputs.flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []));
  const notices = [...folders].sort().map((folder) => {
    const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
    const files = readdirSync(folder).filter((file) => /^(licen[cs]e|notice)/i.test(file));
    const texts = files.map((file) => readFileSync(join(folder, file), 'utf8'));
    return [`${name} ${version} (${license})`, ...texts].join('\n\n');
  });
  return notices.join('\n\n-----\n\n');
}

rmSync('dist', { recursive: true, force: true });
execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', '-p', 'tsconfig.build.json'], { stdio: 'inherit' });
// The compiler leaves pages, styles and browser scripts behind.
cpSync('src', 'dist', { recursive: true, filter: (path) => !path.endsWith('.ts') });
chmodSync('dist/cli/main.js', 0o755);

writeFileSync('dist/cjs/THIRD-PARTY.txt', licencesOf([await buildLibxml(), await buildCommonJs()]));
writeFileSync('dist/cjs/package.json', '{ "type": "commonjs" }\n');
for (const entry of ENTRIES) {
  const [esm, cjs] = [`dist/${entry}`, `dist/cjs/${entry}`];
  writeFileSync(cjs, `module.exports = require('${pathFrom(cjs, 'dist/cjs/all.js')}')['${entry}']();\n`);
  writeFileSync(esm.replace(/js$/, 'd.ts'), `export * from '${pathFrom(esm, cjs)}';\n`);
  writeFileSync(esm, `import '${pathFrom(esm, 'dist/common/bundled-require.js')}';\n${readFileSync(esm, 'utf8')}`);
}

import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ENTRY_POINTS, type EntryPoint, extract, packageNameOf } from './extract.js';
import { exportsOf, linkModels, type Model } from './link-models.js';

// Writes the API reference from the build's declarations. TypeDoc does not run on TypeScript 7.

const OUTPUT = 'api-reference';
const DOCUMENTER = resolve('node_modules/@microsoft/api-documenter/bin/api-documenter');

const scratch = mkdtempSync(join(tmpdir(), 'ir-returns-api-'));
const modelPathOf = (entry: EntryPoint): string => join(scratch, `${packageNameOf(entry)}.api.json`);

function modelOf(entry: EntryPoint): Model {
  extract(entry, { docModel: { enabled: true, apiJsonFilePath: modelPathOf(entry), includeForgottenExports: true } });
  return JSON.parse(readFileSync(modelPathOf(entry), 'utf8'));
}

function writePages(): void {
  const settings = { outputTarget: 'markdown', newlineKind: 'lf', showInheritedMembers: true };
  writeFileSync(join(scratch, 'api-documenter.json'), JSON.stringify(settings));
  execFileSync(process.execPath, [DOCUMENTER, 'generate', '-i', '.', '-o', resolve(OUTPUT)], { cwd: scratch });
  // Headings and links should show what a program imports.
  for (const name of readdirSync(OUTPUT)) {
    const page = readFileSync(join(OUTPUT, name), 'utf8');
    writeFileSync(join(OUTPUT, name), page.replace(/(?<=\[|^## )ir-returns-/gm, 'ir-returns/'));
  }
}

/** What the reference fails to show of an entry point. */
async function gapsIn(entry: EntryPoint, model: Model): Promise<string[]> {
  const declarations = exportsOf(model);
  const values = Object.keys(await import(pathToFileURL(entry.types.replace(/\.d\.ts$/, '.js')).href));
  const undeclared = values.filter((value) => !declarations.some(({ name }) => name === value));
  const gaps = undeclared.map((name) => `${name} has no declaration`);
  for (const { name, docComment } of declarations) {
    if (!docComment) gaps.push(`${name} has no doc comment`);
    // Two names that differ only in case would share a page.
    const page = join(OUTPUT, `${packageNameOf(entry)}.${name.toLowerCase()}.md`);
    const heading = existsSync(page) ? /^## ([\w\\]+)/m.exec(readFileSync(page, 'utf8'))?.[1] : undefined;
    if (heading?.replaceAll('\\', '') !== name) gaps.push(`${name} has no page`);
  }
  return gaps.map((gap) => `${entry.specifier}: ${gap}`);
}

try {
  const models = new Map(ENTRY_POINTS.map((entry) => [entry, modelOf(entry)]));
  linkModels([...models.values()]);
  for (const [entry, model] of models) writeFileSync(modelPathOf(entry), JSON.stringify(model));
  writePages();

  const gaps = (await Promise.all([...models].map(([entry, model]) => gapsIn(entry, model)))).flat();
  if (gaps.length > 0) {
    console.error(`The API reference is not complete:\n${gaps.join('\n')}`);
    process.exitCode = 1;
  } else {
    for (const [{ specifier }, model] of models) console.log(`${specifier}: ${exportsOf(model).length} exports`);
    console.log(`The API reference starts at ${OUTPUT}/index.md.`);
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}

import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';

const BANNER = '// Written by `npm run generate`. Change the schemas, not this file.\n\n';

/** Writes a generated file. With `check`, it writes nothing and fails the process if the file is stale. */
export function emit(path: string, content: string, { check = false }: { check?: boolean }): void {
  const text = `${path.endsWith('.ts') ? BANNER : ''}${content}\n`;
  if (existsSync(path) && readFileSync(path, 'utf8') === text) return;
  if (check) {
    console.error(`${path} is stale. Run: npm run generate`);
    process.exitCode = 1;
    return;
  }
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
  console.log(`Wrote ${path}`);
}

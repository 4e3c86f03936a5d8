import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Builds and packs the package once for the whole suite. */
export default function pack(project) {
  const folder = mkdtempSync(join(tmpdir(), 'ir-returns-pack-'));
  execFileSync('npm', ['pack', '--offline', '--pack-destination', folder], { stdio: 'pipe' });
  project.provide('tarball', join(folder, readdirSync(folder)[0]));
  return () => rmSync(folder, { recursive: true, force: true });
}

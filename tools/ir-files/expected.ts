import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** Files of one origin that the tests in test/ir read. */
interface Source {
  from: string;
  /** Each path in the folder of IR's files, with its `digestOf`. */
  files: Record<string, string>;
}

export interface ExpectedFiles {
  gateway: Source;
  upload: Source;
  /** The CRS and FATCA files, which lie beside that folder. */
  aeoi: { from: string; folder: string; files: string[] }[];
}

export const EXPECTED: ExpectedFiles = JSON.parse(readFileSync(new URL('expected.json', import.meta.url), 'utf8'));

/** Leaves out white space and a byte-order mark, since git and Word may change them. */
export function digestOf(content: Buffer): string {
  const bare = content.toString('latin1').replace(/^\xEF\xBB\xBF|[ \t\r\n]/g, '');
  return createHash('sha256').update(bare, 'latin1').digest('hex').slice(0, 16);
}

function describeMissing(folder: string, files: string[], from: string): string[] {
  const missing = files.filter((file) => !existsSync(join(folder, file)));
  if (missing.length === 0) return [];
  const names =
    missing.length > 10 ? `${missing.slice(0, 3).join(', ')} and ${missing.length - 3} more` : missing.join(', ');
  return [`${folder} lacks ${names}.\n  From: ${from}`];
}

/** Says which of IR's files the folder lacks, and where they come from. */
export function missingIrFiles(folder: string): string[] {
  return [EXPECTED.gateway, EXPECTED.upload].flatMap(({ files, from }) =>
    describeMissing(folder, Object.keys(files), from),
  );
}

/** The same for the CRS and FATCA files, in `aeoi` beside the folder. */
export function missingAeoiFiles(irFolder: string): string[] {
  return EXPECTED.aeoi.flatMap(({ folder, files, from }) =>
    describeMissing(join(irFolder, '..', 'aeoi', folder), files, from),
  );
}

import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { digestOf, type ExpectedFiles } from './expected.js';
import { scenarioRowsOf } from './scenario-rows.js';

export interface Layout {
  written: number;
  /** With any of these, nothing was written. */
  errors: string[];
  warnings: string[];
}

type Repository = 'gateway' | 'upload';

/** The name in IR's repository of the file that `target` is made from. */
function sourceNameOf(target: string): string {
  if (dirname(target) !== 'scenarios') return basename(target);
  const form = basename(target, '.csv');
  return form === 'PIE'
    ? 'PIE Returns API Service - Test Report Template.docx'
    : `Investment Income Reporting - Tax Type - ${form} -  Test Scenarios Report Template.docx`;
}

/** Some sample messages have a line or two of prose above the XML. */
function withoutCaption(message: Buffer): Buffer {
  const start = message.indexOf('<');
  if (start < 0) throw new Error('it holds no XML');
  return message.toString('utf8', 0, start).trim() ? message.subarray(start) : message;
}

function contentFor(target: string, path: string): Buffer {
  const content = readFileSync(path);
  try {
    if (target.startsWith('scenarios/')) return scenarioRowsOf(content);
    return target.startsWith('messages/') ? withoutCaption(content) : content;
  } catch (error) {
    throw new Error(`${path} cannot be made into ${target}: ${(error as Error).message}.`);
  }
}

/** IR keeps release candidates beside its releases, under the same names, so a file is picked by its digest. */
function pick(target: string, digest: string, paths: string[]): { content: Buffer; warning?: string } {
  const candidates = paths.map((path) => ({ path, content: contentFor(target, path) }));
  const same = candidates.find(({ content }) => digestOf(content) === digest);
  if (same) return same;
  const [only, ...others] = candidates;
  if (!only) throw new Error(`No file is named "${sourceNameOf(target)}".`);
  if (others.length > 0) throw new Error(`None of these is the ${target} that the tests expect: ${paths.join(', ')}.`);
  return { ...only, warning: `${target}, made from ${only.path}, differs from what the tests were written against.` };
}

/** Copies the files that test/ir reads out of clones of IR's repositories, and into `folder`. It deletes nothing. */
export function layOut(
  clones: Record<Repository, string>,
  folder: string,
  expected: Pick<ExpectedFiles, Repository>,
): Layout {
  const errors: string[] = [];
  const warnings: string[] = [];
  const contents = new Map<string, Buffer>();
  for (const repository of ['gateway', 'upload'] as const) {
    const [clone, { from, files }] = [clones[repository], expected[repository]];
    if (!statSync(clone, { throwIfNoEntry: false })?.isDirectory()) {
      errors.push(`${clone} is not a folder. It should be a clone of ${from}.`);
      continue;
    }
    const paths = readdirSync(clone, { recursive: true, encoding: 'utf8' }).map((path) => join(clone, path));
    const faults: string[] = [];
    for (const [target, digest] of Object.entries(files)) {
      try {
        const named = paths.filter((path) => basename(path) === sourceNameOf(target));
        const { content, warning } = pick(target, digest, named);
        contents.set(join(folder, target), content);
        if (warning) warnings.push(warning);
      } catch (error) {
        faults.push((error as Error).message);
      }
    }
    const listed = faults.length > 10 ? [...faults.slice(0, 3), `And ${faults.length - 3} more.`] : faults;
    if (faults.length > 0) errors.push([`${clone} should be a clone of ${from}, but:`, ...listed].join('\n  '));
  }
  if (errors.length > 0) return { written: 0, errors, warnings };

  for (const [path, content] of contents) {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, content);
  }
  return { written: contents.size, errors, warnings };
}

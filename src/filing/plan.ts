import { StateError } from '../common/errors.js';
import { FORMS, type FormName } from '../returns/forms/index.js';
import { describePeriod } from './batch.js';
import { listsChanges, targetOf } from './input/staged-return.js';
import { type FilingState, History, keysOf, periodName, rootOf } from './journal/history.js';
import type { PartPlan } from './journal/records.js';
import { Comparison } from './meaning.js';
import type { Plan, Task } from './task.js';
import type { FilingOptions } from './types.js';

/** How a new filing is cut into requests. */

type Step = Omit<PartPlan, 'lineCount'>;

const FOLLOW_ON: Step = { action: 'add', followsFirst: true };

export function keysOfChain(chain: readonly FilingState[]): string[] {
  return [...new Set(chain.flatMap(keysOf))];
}

/** Certificates whose answer was lost are submissions too, though they have no key. */
function isSpread(chain: readonly FilingState[]): boolean {
  const keyless = chain.flatMap(({ parts }) => parts).filter((part) => part.status === 'filed' && !part.submissionKey);
  return keysOfChain(chain).length !== 1 || keyless.length > 0;
}

/** IR replaces one submission at a time and cannot empty one that way, so this goes as the differences instead. */
export function replacesSeveral({ staged: { header } }: Task, { chains }: History): boolean {
  const isKeyless = header.amendment?.reverseReplace === true && !targetOf(header);
  return isKeyless && chains.length === 1 && chains.every(isSpread);
}

function cut({ staged, partSize }: Task, first: Step, rest = first): PartPlan[] {
  const { length } = staged.lines;
  if (length === 0) return [{ ...first, lineCount: 0 }];
  return Array.from({ length: Math.ceil(length / partSize) }, (_, index) => ({
    ...(index === 0 ? first : rest),
    lineCount: Math.min(partSize, length - index * partSize),
  }));
}

/** The reconciliation closes the year, so it must not overtake certificates that are still to go. */
async function checkForerunner({ client, staged, options }: Task): Promise<void> {
  const form = FORMS[staged.period.form].follows as FormName | undefined;
  if (!form || options.dryRun) return;
  const { live } = await History.read(options.journal, periodName(client.environmentName, { ...staged.period, form }));
  const open = live.find(({ status }) => status === 'unknown' || status === 'unfinished');
  if (!open) return;
  const message = `${describePeriod(open)} must be filed first, and filing ${open.filingId} is not finished.`;
  throw new StateError('FILING_CONFLICT', `${message} Run that one again, then this.`);
}

export async function planOriginal(task: Task<FilingOptions>): Promise<Plan> {
  const { filer, additional } = task.options;
  const { originals } = FORMS[task.staged.period.form];
  await checkForerunner(task);
  if (await task.holdings.isClosed()) {
    if (additional) return { kind: 'original', amends: null, parts: cut(task, { action: 'add' }) };
    const cause = `The reconciliation has closed ${describePeriod(task.staged.period)}, so IR already holds certificates`;
    throw new StateError('ALREADY_FILED', `${cause}. To correct them, use amend. To add these, say --additional.`);
  }
  const areSeparate = originals === 'many' || filer === 'multi';
  return {
    kind: 'original',
    amends: null,
    parts: cut(task, { action: 'original' }, areSeparate ? undefined : FOLLOW_ON),
  };
}

/** The chain that an amendment with no key must mean: the journal's only one, if IR lists nothing else. */
export async function impliedChain({ staged, holdings }: Task, history: History): Promise<FilingState[] | undefined> {
  const [chain, ...others] = history.chains;
  if (!chain || others.length > 0) return undefined;
  if (FORMS[staged.period.form].unlisted) return listsChanges(staged.header) ? undefined : chain;
  const keys = keysOfChain(chain);
  return (await holdings.keys()).every((key) => keys.includes(key)) ? chain : undefined;
}

/** Putting a whole return in the place of one of its submissions would report the others' lines twice. */
async function checkReplacesOneAlone({ staged, holdings }: Task, target: string, chain: FilingState[]): Promise<void> {
  for (const key of keysOfChain(chain).filter((each) => each !== target)) {
    const { lineItems = [] } = await holdings.retrieve(key);
    const comparison = new Comparison(staged.period.form, lineItems);
    const references = new Set(lineItems.flatMap(({ referenceId }) => referenceId ?? []));
    const meanings = new Set(lineItems.map((line) => comparison.meaningOf(line)));
    await staged.lines.visit((line, index) => {
      if (!references.has(line.referenceId ?? '') && !meanings.has(comparison.meaningOf(line))) return;
      throw new StateError(
        'FILING_CONFLICT',
        `This would replace submission ${target} alone, but lineItems[${index}] is in submission ${key} of the same ` +
          'filing, and would be reported twice. To replace the whole filing, use amend.',
      );
    });
  }
}

export async function planAmendment(task: Task, history: History, implied: FilingState[] | undefined): Promise<Plan> {
  const { header, amendTypes } = task.staged;
  const target = targetOf(header) ?? (implied && !isSpread(implied) ? keysOfChain(implied)[0] : undefined);
  const chain = history.chains.find((each) => keysOfChain(each).includes(target as string));
  const amends = chain?.[0] ? rootOf(chain[0]) : null;
  if (listsChanges(header)) {
    const action = amendTypes.size === 1 && amendTypes.has('A') ? 'add' : 'change';
    return { kind: 'amendment', amends, parts: cut(task, { action, target }) };
  }
  if (chain && target) await checkReplacesOneAlone(task, target, chain);
  return { kind: 'amendment', amends, parts: cut(task, { action: 'replace', target }, FOLLOW_ON) };
}

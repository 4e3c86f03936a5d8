import type { Evidence } from '../conversation.js';
import type { Verdict } from '../verdicts.js';

/** One row's result, as `--json` prints it. */
export interface ScenarioResult extends Verdict {
  id: string;
  /** The template that the row is in; `PIE` for the three PIE forms. */
  form: string;
  title: string;
  expected: string;
  gatewayId?: string;
  /** Later documents reverse the outcome in IR's template. `note` says which. */
  overruled: boolean;
  note?: string;
}

export interface EvidencedResult extends ScenarioResult {
  evidence: readonly Evidence[];
}

export interface Report {
  form: string;
  /** Facts about the run, by their headings. */
  about: Record<string, string>;
  results: readonly EvidencedResult[];
}

export interface Totals {
  passed: number;
  failed: number;
  skipped: number;
  /** How many of `passed` follow our ruling against IR's template. */
  overruled: number;
}

export function tally(results: readonly ScenarioResult[]): Totals {
  const countOf = (wanted: Verdict['outcome']): number => results.filter(({ outcome }) => outcome === wanted).length;
  const overruled = results.filter((result) => result.outcome === 'pass' && result.overruled).length;
  return { passed: countOf('pass'), failed: countOf('fail'), skipped: countOf('skip'), overruled };
}

/** The sentences that keep an overruled pass from being read as agreement with IR's template. */
export function describeOverruled({ overruled }: Totals): string {
  const [verb, them] = overruled === 1 ? ['passes', 'it'] : ['pass', 'them'];
  return (
    `${overruled} of the passed rows ${verb} only because ir-returns overrules IR's template, ` +
    `which expects an outcome that IR's later documents contradict. The report marks ${them} "Overruled" and says why.`
  );
}

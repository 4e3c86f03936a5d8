import type { Verdict } from '../answers.js';
import type { Evidence } from '../conversation.js';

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

export function tally(results: readonly ScenarioResult[]): { passed: number; failed: number; skipped: number } {
  const countOf = (wanted: Verdict['outcome']): number => results.filter(({ outcome }) => outcome === wanted).length;
  return { passed: countOf('pass'), failed: countOf('fail'), skipped: countOf('skip') };
}

/** One line of the results. */
export interface Row {
  work: string;
  ours: string;
  baseline: string;
  result: string;
  target: string;
  isMet: boolean;
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)] as number;
}

export async function durationMs(work: () => unknown): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

type Sample = () => Promise<number>;

/** The median of each. They take turns, so that a busy spell on the machine falls on both. */
export async function compare(
  ours: Sample,
  baseline: Sample,
  { runs, warmUps = 0 }: { runs: number; warmUps?: number },
): Promise<[ours: number, baseline: number]> {
  const pairs: [number, number][] = [];
  for (let run = 0; run < warmUps + runs; run++) pairs.push([await ours(), await baseline()]);
  const kept = pairs.slice(warmUps);
  return [median(kept.map(([first]) => first)), median(kept.map(([, second]) => second))];
}

export function time(ms: number): string {
  return ms < 1000 ? `${Math.round(ms)} ms` : `${(ms / 1000).toFixed(1)} s`;
}

export function faster(work: string, [ours, baseline]: [number, number], name: string, times: number): Row {
  const result = `${(baseline / ours).toFixed(1)} times as fast`;
  const isMet = baseline / ours >= times;
  return { work, ours: time(ours), baseline: `${name}: ${time(baseline)}`, result, target: `at least ${times}`, isMet };
}

export function noLonger(work: string, [ours, baseline]: [number, number], name: string, times: number): Row {
  const result = `${(ours / baseline).toFixed(2)} times as long`;
  const isMet = ours / baseline <= times;
  return { work, ours: time(ours), baseline: `${name}: ${time(baseline)}`, result, target: `at most ${times}`, isMet };
}

/** Adds a bound on the highest peak memory of the runs. */
export function withinMemory(row: Row, peaksMb: readonly number[], limitMb: number): Row {
  const peakMb = Math.round(Math.max(...peaksMb));
  return {
    ...row,
    ours: `${row.ours}, ${peakMb} MB`,
    target: [row.target, `under ${limitMb} MB`].filter(Boolean).join('; '),
    isMet: row.isMet && peakMb < limitMb,
  };
}

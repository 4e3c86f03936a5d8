import { distance } from 'fastest-levenshtein';

const LONGEST_NAME = 64;

/** The known name that `name` is most likely a slip for, if any is close. */
export function nearestName(name: string, known: Iterable<string>): string | undefined {
  if (name.length > LONGEST_NAME) return undefined;
  const typed = name.toLowerCase();
  let nearest: string | undefined;
  let least = Number.POSITIVE_INFINITY;
  for (const candidate of known) {
    const lower = candidate.toLowerCase();
    const edits = distance(typed, lower);
    const isClose = edits <= Math.max(2, lower.length / 3) || (typed.length >= 3 && lower.includes(typed));
    if (isClose && edits < least) [nearest, least] = [candidate, edits];
  }
  return nearest;
}

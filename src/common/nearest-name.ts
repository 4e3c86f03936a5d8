import { distance } from 'fastest-levenshtein';

const LONGEST_NAME = 64;

function wordsOf(name: string): string[] {
  return (name.match(/[A-Z]+(?![a-z])|[A-Z]?[a-z]+|\d+/g) ?? []).map((word) => word.toLowerCase());
}

/** The two names less the words that both begin with, which must not make `primaryDOB` look like `primaryIRD`. */
function differingWords(typed: string[], known: string[]): [string[], string[]] {
  let shared = 0;
  while (shared < typed.length - 1 && shared < known.length - 1 && typed[shared] === known[shared]) shared++;
  return [typed.slice(shared), known.slice(shared)];
}

/** The known name that `name` is most likely a slip or an abbreviation for, if any is close. */
export function nearestName(name: string, known: Iterable<string>): string | undefined {
  if (name.length > LONGEST_NAME) return undefined;
  const typed = name.toLowerCase();
  let nearest: string | undefined;
  let least = Number.POSITIVE_INFINITY;
  for (const candidate of known) {
    const lower = candidate.toLowerCase();
    const [typedRest, knownRest] = differingWords(wordsOf(name), wordsOf(candidate));
    const isInitials = knownRest.length > 1 && typedRest.join('') === knownRest.map(([first]) => first).join('');
    const edits = isInitials ? 1 : distance(typed, lower);
    const isClose = edits <= Math.max(2, knownRest.join('').length / 3) || (typed.length >= 3 && lower.includes(typed));
    if (isClose && edits < least) [nearest, least] = [candidate, edits];
  }
  return nearest;
}

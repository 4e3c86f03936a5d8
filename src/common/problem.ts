/** One fault in a return, found by IR or by the local checks. It never quotes an investor's details. */
export interface Problem {
  /** An error stops the return from being filed; a warning does not. */
  severity: 'error' | 'warning';
  /** The response code that IR gave or would give; null where IR has none. */
  code: number | null;
  /** What is wrong. In a refusal, IR's own words. */
  message: string;
  /** What to do about it. */
  mend: string;
  /** The field, such as `lineItems[2].primaryIRD`. IR's refusals name no field. */
  path?: string;
  /** The line's index in `lineItems`, from 0. */
  lineIndex?: number;
  referenceId?: string;
  /** IR's number for the line. */
  lineNumber?: string;
  /** IR's detailed description. Not enumerable, because it may quote an investor's details. */
  readonly errorDescription?: string;
}

export function isError(problem: Pick<Problem, 'severity'>): boolean {
  return problem.severity === 'error';
}

export function describeProblem({ code, message, mend, path, lineIndex }: Problem): string {
  const place = path ?? (lineIndex === undefined ? undefined : `lineItems[${lineIndex}]`);
  const cause = message.replace(/\.$/, '');
  return `${place ? `${place}: ` : ''}${cause}${code === null ? '' : ` (code ${code})`}. ${mend}`;
}

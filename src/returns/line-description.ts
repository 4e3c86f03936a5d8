import type { Problem } from '../common/problem.js';

/** The `errorDescription` by which IR names the line at fault. Its sequence numbers count from 1. */

type LinePlace = Pick<Problem, 'lineIndex' | 'referenceId' | 'lineNumber'>;

/** The reference is the payer's own text and may hold commas and brackets, so it is matched from both ends. */
const DESCRIPTION = /\[LineItemSequence: ?(\d+), ?LineItemReferenceID: ?(.{0,100}), ?LineItemLineNumber: ?(\d*) ?\]/s;

export function describeLine({ lineIndex = 0, referenceId = '', lineNumber = '' }: LinePlace): string {
  return `[LineItemSequence: ${lineIndex + 1}, LineItemReferenceID: ${referenceId}, LineItemLineNumber: ${lineNumber}]`;
}

/** Empty if the description names no line. */
export function parseLineDescription(description: string): LinePlace {
  const [, sequence, referenceId, lineNumber] = DESCRIPTION.exec(description) ?? [];
  if (sequence === undefined) return {};
  return {
    lineIndex: Number(sequence) - 1,
    ...(referenceId && { referenceId }),
    ...(lineNumber && Number(lineNumber) !== 0 && { lineNumber }),
  };
}

const UNFILED_CODES = ['EXP', 'OVERDU', 'NRQD', 'EST', 'CONV', 'DRAFT'];
const UNFILED_WORDS = /^(?:expected|overdue|optional|default assessment|converted|draft)$/i;

/**
 * True for a status that describes a period with no return, or only a draft in myIR. A key does not tell: in IR's samples
 * a return that is only expected has one. The schema makes the code optional, so without one the words count.
 */
export function isUnfiled({ code, status = '' }: { code?: string; status?: string }): boolean {
  return code ? UNFILED_CODES.includes(code) : UNFILED_WORDS.test(status);
}

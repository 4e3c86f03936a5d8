/**
 * True for Expected and Overdue, which describe a period and not a submission. A key does not tell: in IR's samples a
 * return that is only expected has one. The schema makes the code optional, so without one the words count.
 */
export function isUnfiled({ code, status = '' }: { code?: string; status?: string }): boolean {
  return code ? code === 'EXP' || code === 'OVERDU' : /^(?:expected|overdue)$/i.test(status);
}

const OF_A_LINE = ['primaryCountry', 'numberShares', 'paymentDate', 'dividendDeclaredDate', 'bonusIssue'];
const OF_NRT_INTEREST = ['imputationCredits', 'creditRatio', 'australianDividend', 'australianExchangeRate'];

/** The fields of a line or an income that IR's sample requests have and its sample responses lack. */
export function notEchoed(record: { incomeType?: unknown }): readonly string[] {
  return record.incomeType === 'NRINT' ? OF_NRT_INTEREST : OF_A_LINE;
}

export { amendReturn, amendReturns, withdrawReturn } from './amend.js';
export { fileReturn, fileReturns } from './file.js';
export { FileJournal } from './journal/file-journal.js';
export { type FilingFilter, listFilings } from './journal/filings.js';
export type { Journal, JournalLock, PeriodFilter } from './journal/journal.js';
export { getOverview, type OverviewOptions, type PeriodOverview } from './overview.js';
export type { Receipt } from './receipt/document.js';
export { createReceipt, verifyReceipt } from './receipt/receipt.js';
export type { ReceiptSigning } from './receipt/signature.js';
export { type Settlement, settlePart } from './settle.js';
export type {
  AmendOptions,
  AmendResult,
  Change,
  Filing,
  FilingOptions,
  FilingPart,
  FilingProgress,
  FilingResult,
  LargeReturn,
  PlannedPart,
  Submission,
} from './types.js';
export { type Discrepancy, type Verification, type VerifyOptions, verifyJournal } from './verify.js';

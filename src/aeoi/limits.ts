/** Characters in one record, which is held whole. An account with a thousand controlling persons fits. */
export const MAX_RECORD_LENGTH = 4_000_000;

/** More than fit in the largest valid file, as no valid account report is under 400 bytes. */
export const MAX_RECORDS = 1_000_000;

/** Listed for one rule; the rest are counted. This many schema errors also end the reading. */
export const MAX_PROBLEMS = 1000;

import { type Authority, MEBIBYTE } from './profile.js';
import { COMBINED, MAX_XML_MEGABYTES } from './united-kingdom-combined.js';
import { CRS } from './united-kingdom-crs.js';
import { FATCA } from './united-kingdom-fatca.js';

export const UNITED_KINGDOM: Authority = {
  name: 'United Kingdom, HM Revenue & Customs (HMRC)',
  country: 'GB',
  guides:
    "The error messages of HMRC's service for CRS and FATCA reports from 1 January 2027, and its AEOI UK Submission User Guide for the combined schema 2.0 (21 May 2018)",
  maxFileBytes: MAX_XML_MEGABYTES * MEBIBYTE,
  profiles: [CRS, FATCA, COMBINED],
  notChecked: [
    'CRS and FATCA: SendingCompanyIN is the FI ID that HMRC gave this institution (CRS 10, FATCA 5).',
    "CRS and FATCA: the file is within the service's size limit. The messages state none, so reading stops at the combined schema's 500 MB.",
    'CRS and FATCA: no file of the other regime has used the MessageRefId (CRS 12, FATCA 9).',
    'CRS and FATCA: any rules with the numbers that the messages skip (CRS 2; FATCA 2, 6, 16, 33, 34 and 60).',
    'Combined schema: the AEOIUserId is registered (FATCA_USER_ID), and is that of whoever uploads the file (AUDIT_FATCA_USER_ID).',
    'Combined schema: that user registered each FIRegisterId (FI_REGISTER_ID).',
    "Combined schema: only an institution registered in Bermuda sends a PoolReport (INVALID_REG_COUNTRY_CODE), and Bermuda's returns are not in one file with the UK's.",
    'Combined schema, which the history does not cover: no file sent before this check, even a rejected one, had this MessageRef (MESSAGE_REF).',
    'Combined schema: the message to replace or void is one that HMRC accepted (REPLACED_MESSAGE_REF, VOID_MESSAGE_REF).',
    'Combined schema: a new FI return has a reference that was not sent before this check, and one to change or void has a known one (FI_RETURN_REF, VOID_FI_RETURN_REF).',
    'Combined schema: a new account has a reference that was not sent before this check, and one to change or void is known under the same FI return (ACCOUNT_REF, VOID_ACCOUNT_REF, INVALID_USER_ACCOUNT_REF).',
    'Combined schema: a new pool report has a reference that was not sent before this check, and one to change or void has a known one (POOL_REPORT_REF, VOID_POOL_REPORT_REF, INVALID_POOL_REPORT_REF).',
    'Combined schema: only the user who sent something changes or voids it (FATCA_USER_ID, INVALID_FATCA_USER_ID).',
    'Combined schema: a variation does not turn a Person into an Organisation, or the reverse (INVALID_ORGANISATION).',
    'Combined schema: a period has only one accepted NewSubmission.',
  ],
};

import { type Authority, DEFAULT_MAX_FILE_BYTES } from './profile.js';
import { CRS } from './slovenia-crs.js';
import { FATCA } from './slovenia-fatca.js';

// Neither guide gives its rules codes.

export const SLOVENIA: Authority = {
  name: 'Slovenia, Financial Administration (FURS)',
  country: 'SI',
  guides:
    'Instructions for reporting financial accounts (annex 20 to the rules on tax procedure, 2016), and instructions for delivering FATCA information (undated)',
  maxFileBytes: DEFAULT_MAX_FILE_BYTES,
  profiles: [CRS, FATCA],
  notChecked: [
    "MessageRefId and DocRefId have the forms in FURS's technical protocols, and the file keeps their other rules.",
    "A CRS file is valid under FURS's own schema. It is checked against CRS 1.0, with the changes that the guide describes.",
    'The file is sent through eDavki by 31 May (FATCA) or 30 June (CRS).',
    'AddressFix is used wherever the parts of an address are known, and whatever optional data you hold is given.',
    'Under CRS, a new account has a TIN or an IN, and a person has a date of birth. The file does not say which are new.',
    'Under CRS, a reportable passive entity with controlling persons is reported twice: as CRS103, and with them as CRS101.',
    'Under FATCA, AAAAAAAAA is only for an account held on 30 June 2014, whose TIN you have sought each year.',
    'The IRS asked for a FATCA2 correction, and a record is voided only for a wrong or missing TIN, name or date of birth.',
  ],
};

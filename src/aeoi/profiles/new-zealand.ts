import { isValidIrdNumber } from '../../common/ird-number.js';
import { CRS_CODES, FATCA_CODES, FILE_CODES } from './new-zealand-codes.js';
import type { IdFormat, Profile, RegimeProfile } from './profile.js';

const isIrdNumber = (id: string): boolean => /^\d{8,9}$/.test(id) && isValidIrdNumber(id.padStart(9, '0'));

/** IR does not publish the form of a Customer Identifier, so any other number may be one. */
const mayBeCustomerIdentifier = (id: string): boolean => /^\d+$/.test(id);

const IRD_NUMBER: IdFormat = { description: 'a valid IRD number, as 8 or 9 digits', accepts: isIrdNumber };

/** The number in `123752058.00001`, or '' if the id has another form. */
const numberBeforeDot = (id: string): string => /^(\d+)\.\s*\S/.exec(id)?.[1] ?? '';

const IRD_NUMBER_AND_ID: IdFormat = {
  description: "the ReportingFI's IRD number, a full stop and an id of your own, such as 123752058.00001",
  accepts(id, institution) {
    const number = numberBeforeDot(id);
    return number !== '' && (!institution || number.padStart(9, '0') === institution.padStart(9, '0'));
  },
};

const GIIN_LENGTH = 19;

/** A GIIN never has the letter O. */
const isGiin = (id: string): boolean => /^[A-NP-Z\d]{6}\.[A-NP-Z\d]{5}\.[A-NP-Z]{2}\.\d{3}$/.test(id);

const GIIN: IdFormat = { description: 'a GIIN, such as 98Q96B.00000.LE.554', accepts: isGiin };

const GIIN_AND_ID: IdFormat = {
  description: "the ReportingFI's GIIN, a full stop and an id of your own, such as 98Q96B.00000.LE.554.00001",
  accepts(id, institution) {
    const giin = id.slice(0, GIIN_LENGTH);
    return (institution ? giin === institution : isGiin(giin)) && /^\.\s*\S/.test(id.slice(GIIN_LENGTH));
  },
};

const ONLY_BIRTH_DATE = { City: { parent: 'BirthInfo' }, CitySubentity: {}, CountryInfo: {} };

const BOTH = {
  transmittingCountry: 'NZ',
  receivingCountry: 'NZ',
  institutionCountry: 'NZ',
  periodEnd: '03-31',
  activeContent: /\b(?:(?:https?|ftps?|file):\/\/|(?:javascript|vbscript|mailto):|www\.\w)|<\/?script\b|<a\s+href\b/i,
  addressParts: ['Street', 'City'],
  earliestBirthDate: '1900-01-01',
};

const CRS: RegimeProfile = {
  ...BOTH,
  codes: CRS_CODES,
  sendingCompany: {
    description: "the sender's IRD number or Customer Identifier, as digits",
    accepts: isIrdNumber,
    mayAccept: mayBeCustomerIdentifier,
  },
  institutionNumber: IRD_NUMBER,
  numberedInstitutions: ['ReportingFI'],
  messageRefId: {
    ...IRD_NUMBER_AND_ID,
    mayAccept: (id) => mayBeCustomerIdentifier(numberBeforeDot(id)) && !isIrdNumber(numberBeforeDot(id)),
  },
  docRefId: IRD_NUMBER_AND_ID,
  docTypesByMessageType: { CRS701: ['OECD1'], CRS702: ['OECD0', 'OECD2', 'OECD3'], CRS703: ['OECD0', 'OECD1'] },
  docTypesByInstitution: { OECD0: ['OECD2', 'OECD3'], OECD1: ['OECD1'], OECD2: ['OECD2', 'OECD3'], OECD3: ['OECD3'] },
  resendable: ['ReportingFI'],
  barredCharacters: {
    // Beside letters: Latin-1's signs, the ʻokina and its kin, accents, punctuation, currency signs, № and ™.
    pattern: /[^\t-\xFF\p{Script=Latin}\u02B0-\u036F\u2000-\u206F\p{Sc}№™]/u,
    allowed: 'the Latin alphabet, with any accents or macrons',
  },
  barredElements: {
    CorrMessageRefId: {},
    Sponsor: {},
    Intermediary: {},
    PoolReport: {},
    Nationality: {},
    ...ONLY_BIRTH_DATE,
  },
  barredAttributes: { nameType: { values: ['OECD201'] } },
  holderTypesWithOwners: ['CRS101'],
  undocumentedCountry: 'NZ',
  domesticTin: { country: 'NZ', format: IRD_NUMBER },
};

/** The first period under version 2 of the FATCA schema. */
const FATCA_2_PERIOD = '2017-03-31';

const FATCA: RegimeProfile = {
  ...BOTH,
  codes: FATCA_CODES,
  sendingCompany: GIIN,
  institutionNumber: GIIN,
  numberedInstitutions: ['ReportingFI', 'Sponsor'],
  messageRefId: GIIN_AND_ID,
  docRefId: GIIN_AND_ID,
  barredInDocRefId: { pattern: /[^A-Za-z\d.-]/u, allowed: 'letters, digits, full stops and dashes' },
  docTypesByInstitution: { FATCA1: ['FATCA1'], FATCA2: ['FATCA2'], FATCA3: ['FATCA3'], FATCA4: ['FATCA4'] },
  resendable: [],
  barredElements: {
    Intermediary: {},
    PoolReport: {},
    Nationality: {},
    PaymentTypeDesc: {},
    CARRef: {},
    AdditionalData: {},
    AccountClosed: { before: FATCA_2_PERIOD },
    ...ONLY_BIRTH_DATE,
  },
  barredAttributes: { nameType: {}, AcctNumberType: { before: FATCA_2_PERIOD } },
  filerCategories: { requiredFrom: FATCA_2_PERIOD, ReportingFI: ['FATCA602'], Sponsor: ['FATCA607', 'FATCA609'] },
  holderTypesWithOwners: ['FATCA102'],
  barredHolderTypes: ['FATCA101', 'FATCA105', 'FATCA106'],
  reportableCountry: 'US',
  individualTin: {
    country: 'US',
    format: {
      description: 'an SSN or ITIN, as 9 digits or as NNN-NN-NNNN',
      accepts: (id) => /^(?:\d{9}|\d{3}-\d{2}-\d{4})$/.test(id),
    },
    placeholder: 'AAAAAAAAA',
    // Blank, or one digit throughout.
    generic: /^(?:\s*|(\d)(?:-?\1)*)$/,
  },
};

/** Inland Revenue's choices, from its CRS and FATCA validations and its guide to CRS corrections. */
export const NEW_ZEALAND: Profile = {
  // IR says 350 MB, and not which megabyte it means.
  maxFileBytes: 350 * 1024 * 1024,
  safeFileBytes: 350_000_000,
  codes: FILE_CODES,
  CRS,
  FATCA,
};

import { edit, richer, whole } from '../disclosures.js';
import { breaks, swap, testAuthority } from '../profile-suite.js';
import {
  ALL_ACCOUNTS,
  born,
  correcting,
  docSpec,
  example,
  filer,
  firstAccountOnly,
  lastAccountOnly,
  pair,
  pool,
  renumbered,
  TIN,
  TIN_ELEMENT,
  textOf,
  values,
} from './fatca-files.js';

const numbered = (rule, xml, type, good, bad) =>
  swap(rule, xml, /<AccountNumber[^<]*/, ...[good, bad].map((it) => `<AccountNumber AcctNumberType="${type}">${it}`));

/** The rules that the two guides share. */
const bothCases = (xml, prefix, receiver, strength) => [
  breaks('version-missing', xml, /(?<=_OECD) version="[^"]*"/, ''),
  breaks('version-mismatch', xml, /(?<=_OECD version=")\d/, '3'),
  breaks('sending-company', xml, whole(`${prefix}SendingCompanyIN`), ''),
  values('transmitting-country', xml, 'TransmittingCountry', 'SI', 'HR'),
  values('receiving-country', xml, 'ReceivingCountry', receiver, 'AU'),
  breaks('contact-missing (warning)', xml, whole(`${prefix}Contact`), ''),
  values('reporting-period', xml, 'ReportingPeriod', '2024-12-31', '2025-12-30'),
  values('timestamp-format (warning)', xml, 'Timestamp', '2026-03-15T09:45:30', '2026-03-15T09:45:30.123'),
  values('blank-value', xml, 'FirstName', 'NFN', ' '),
  breaks('accounts-missing', xml, ALL_ACCOUNTS, ''),
  breaks('test-data', xml, /(?<=Indic>(?:OECD|FATCA))1/g, '11'),
  breaks('doc-ref-id-repeated', xml, 'A2-1', 'A1-1'),
  { ...breaks('message-ref-id-reused', renumbered(xml, 2), '-M2', '-M1'), history: [xml] },
  { ...breaks('doc-ref-id-reused', renumbered(xml, 2), 'A1-2', 'A1-1'), history: [xml] },
  numbered(`account-number-format${strength}`, xml, 'OECD601', 'SI56191000000123438', 'SI56191000000123439'),
  numbered(`account-number-format${strength}`, xml, 'OECD603', 'US0378331005', 'US0378331006'),
  values('amount-decimals', xml, 'PaymentAmnt', '1000.00', '1000.0'),
];

const FATCA = example('si/fatca');
const FATCA_NIL = example('si/fatca-nil');
const AMENDED = richer(firstAccountOnly(correcting(FATCA, 2)));
const VOIDED = correcting(FATCA, 2, 'FATCA3');
const NO_TIN = edit(FATCA, TIN_ELEMENT, '');
const NINE_AS = edit(FATCA, TIN, 'AAAAAAAAA');
const SPONSOR = filer('Sponsor', '7XK21C.00000.SP.705', '98Q96B.00000.LE.705.2025-SP-1', 'FATCA607');
const SPONSORED = edit(FATCA, whole('FilerCategory'), '', '<ReportingGroup>', `$&${SPONSOR}`);
const US_COMPANY = edit(
  FATCA,
  whole('SubstantialOwner'),
  '',
  'FATCA102',
  'FATCA104',
  '<sfa:Name>Primer',
  '<sfa:TIN>98-7654321</sfa:TIN>$&',
);
const forYear = (xml, year) => edit(xml, '2025-12-31', `${year}-12-31`);
const sent = { history: [FATCA] };

const FATCA_CASES = [
  ...bothCases(FATCA, 'sfa:', 'US', ' (warning)'),
  swap('version-format', FATCA, '"2.0"', '"2.0.1"', '"2"'),
  values('sending-company', FATCA, 'SendingCompanyIN', '$&', '12345679'),
  values(
    'sending-company-mismatch (warning)',
    SPONSORED,
    'SendingCompanyIN',
    '7XK21C.00000.SP.705',
    '5AB12C.00000.LE.705',
  ),
  values('institution-number', FATCA, 'TIN', '$&', '12345679'),
  breaks('institution-number', SPONSORED, '.SP.', '.LE.'),
  swap('institution-number', edit(SPONSORED, whole('sfa:TIN'), ''), 'FATCA607', 'FATCA609', '$&'),
  breaks('barred-element (warning)', FATCA, '</ReportingGroup>', `${pool('98Q96B.00000.LE.705.2025-P-1')}$&`),
  breaks('filer-category-missing', FATCA, whole('FilerCategory'), ''),
  values('filer-category-value', FATCA, 'FilerCategory', 'FATCA602', 'FATCA601'),
  values('filer-category-value', SPONSORED, 'FilerCategory', 'FATCA609', 'FATCA602'),
  breaks(
    'nil-report-has-accounts',
    FATCA,
    '</FATCA>',
    `<ReportingGroup><NilReport>${docSpec('98Q96B.00000.LE.705.NIL')}<NoAccountToReport>yes</NoAccountToReport></NilReport></ReportingGroup>$&`,
  ),
  breaks('nil-report-has-others (warning)', FATCA_NIL, '<ReportingGroup>', `$&${SPONSOR}`),

  pair('tin-missing', forYear(NO_TIN, 2016), forYear(NO_TIN, 2017)),
  pair('tin-missing', forYear(born(NINE_AS), 2019), forYear(born(NINE_AS), 2020)),
  pair('birth-date-missing', forYear(born(NINE_AS), 2017), forYear(NINE_AS, 2017)),
  pair('birth-date-unexpected', FATCA, born(FATCA)),
  swap('tin-format', FATCA, TIN, '987-65-4321', '98765432'),
  swap('tin-format', US_COMPANY, '98-7654321', '7XK21C.00000.LE.840', '12345679'),
  swap('tin-irs-code (warning)', FATCA, TIN, '222222223', '222222222'),
  swap('tin-irs-code (warning)', FATCA, TIN, '000-22-2112', '000-22-2111'),
  breaks('tin-missing (warning)', US_COMPANY, '<sfa:TIN>98-7654321</sfa:TIN>', ''),
  values('holder-type', US_COMPANY, 'AcctHolderType', 'FATCA103', 'FATCA105'),
  breaks('owners-missing', FATCA, whole('SubstantialOwner'), ''),
  breaks('owners-unexpected (warning)', FATCA, '</AccountHolder>', `$&${FATCA.match(whole('SubstantialOwner'))[0]}`),
  values('owners-unexpected', FATCA, 'AcctHolderType', 'FATCA101', 'FATCA103'),
  swap(
    'value-not-allowed',
    FATCA,
    '<AccountHolder>',
    '<AccountClosed>true</AccountClosed>$&',
    '<AccountClosed>false</AccountClosed>$&',
  ),

  breaks('doc-type-mix', AMENDED, 'FATCA4', 'FATCA3'),
  breaks('corr-doc-ref-id-missing', AMENDED, whole('CorrDocRefId'), ''),
  breaks('corr-message-ref-id-missing', AMENDED, whole('CorrMessageRefId'), ''),
  breaks('corr-doc-ref-id-unexpected', FATCA, '</DocRefId>', '$&<CorrDocRefId>1</CorrDocRefId>'),
  breaks('corr-message-ref-id-unexpected', FATCA, '</DocRefId>', '$&<CorrMessageRefId>1</CorrMessageRefId>'),
  {
    ...breaks(['corr-message-ref-id-unknown', 'corr-message-ref-id-mismatch (warning)'], AMENDED, /-M1/g, '-M9'),
    ...sent,
  },
  { ...breaks('correction-unknown', AMENDED, 'A1-1', 'A1-9'), ...sent },
  pair('correction-of-deletion', renumbered(FATCA, 3), correcting(VOIDED, 3), { history: [FATCA, VOIDED] }),
  pair('correction-superseded (warning)', correcting(AMENDED, 3), renumbered(AMENDED, 3), {
    history: [FATCA, AMENDED],
  }),
  { ...breaks('correction-not-allowed (warning)', AMENDED, '>Sample<', '>Sampler<'), ...sent },
];

const CRS = example('si/crs');
const CRS_NIL = example('si/crs-nil');
const corrected = (type) =>
  edit(
    firstAccountOnly(CRS),
    ...['CRS701', 'CRS702', '-M1', '-M2', 'OECD1', 'OECD0', 'OECD1', type],
    ...['A1-1</stf:DocRefId>', 'A1-2</stf:DocRefId><stf:CorrDocRefId>12345679.2025-A1-1</stf:CorrDocRefId>'],
  );
const CORRECTED = richer(corrected('OECD2'));
const CLOSED = edit(CRS, '<AccountNumber', '$& ClosedAccount="true"');
const UNDOCUMENTED = edit(
  CRS,
  ...['<AccountNumber', '$& UndocumentedAccount="true"', /Code>AU/g, 'Code>SI'],
  ...[whole('cfc:AddressFix'), '<cfc:AddressFree>nedokumentirani račun</cfc:AddressFree>'],
);
const BIRTH_COUNTRY = '<CountryInfo><CountryCode>AU</CountryCode></CountryInfo>';
const filed = { history: [CRS] };

const CRS_CASES = [
  ...bothCases(CRS, '', 'SI', ''),
  swap(['sending-company', 'institution-number'], CRS, /12345679/g, '10000020', '12345678'),
  swap(['sending-company', 'institution-number'], CRS, /12345679/g, '10000089', '10000071'),
  values('sending-company-mismatch', CRS, 'IN', '12345679', '10000089'),
  values('message-ref-id-format', CRS, 'MessageRefId', '123456791', 'SI12345679.1'),
  values('message-ref-id-format', CRS, 'MessageRefId', '12345679_A', '12345679'),
  breaks('value-missing', CRS, whole('MessageTypeIndic'), ''),
  values('value-not-allowed', CRS, 'MessageTypeIndic', 'CRS701', 'FURS4'),
  breaks('barred-element', CRS, '<Contact>', '<Warning>None</Warning>$&'),
  breaks('barred-element', CORRECTED, '<ReportingPeriod>', '<CorrMessageRefId>12345679.2025-M1</CorrMessageRefId>$&'),
  values('value-format (warning)', CRS, 'TIN', '123456782', '123 456 782'),

  breaks('reporting-fi-repeated', CRS, '</CrsBody>', `$&${renumbered(CRS, 2).match(whole('CrsBody'))[0]}`),
  breaks('reporting-group-repeated', CRS, '</AccountReport>', '$&</ReportingGroup><ReportingGroup>'),
  breaks('institution-number', CRS, 'issuedBy="SI"', 'issuedBy="HR"'),
  breaks('institution-number-type', CRS, ' issuedBy="SI"', ''),
  breaks('institution-number-type', CRS, '"TIN"', '"EIN"'),
  breaks('value-missing', CRS, whole('ResCountryCode'), ''),
  breaks('value-missing', CRS, /(?<=<Organisation>\s*)<Res.*/, ''),
  breaks('barred-element (warning)', CRS, '</IN>', '$&<Name>Vzorčna banka d.d.</Name>'),
  breaks(
    'barred-element (warning)',
    CRS,
    '<ReportingGroup>',
    `$&<Sponsor><Name>A</Name>${CRS.match(whole('Address'))[0]}${renumbered(CRS, 2).match(whole('DocSpec'))[0]}</Sponsor>`,
  ),
  pair('nil-report-has-accounts', CRS_NIL, edit(CRS, 'CRS701', 'CRS703')),

  breaks(['doc-type-message-type', 'resend-not-allowed (warning)'], CORRECTED, 'CRS702', 'CRS701'),
  breaks('resend-not-allowed (warning)', CRS, 'OECD1', 'OECD0'),
  breaks('doc-type-message-type', CRS, 'CRS701', 'CRS702'),
  breaks('resend-not-allowed', CORRECTED, 'OECD2', 'OECD0', whole('stf:CorrDocRefId'), ''),
  breaks('corr-doc-ref-id-missing', CORRECTED, whole('stf:CorrDocRefId'), ''),
  pair(
    'corr-doc-ref-id-unexpected',
    ...[CORRECTED, CRS].map((xml) => edit(xml, '</stf:DocRefId>', '$&<stf:CorrDocRefId>1</stf:CorrDocRefId>')),
  ),
  { ...breaks('correction-unknown', CORRECTED, 'A1-1', 'A1-9'), ...filed },
  { ...breaks('resend-changed', CORRECTED, textOf('ResCountryCode'), 'HR'), ...filed },
  { ...breaks('resend-unknown (warning)', CORRECTED, 'FI-1', 'FI-2'), ...filed },

  breaks('undocumented-country', UNDOCUMENTED, /(?<=<Individual>\s*<ResCountryCode>)SI/, 'AU'),
  values('undocumented-address', UNDOCUMENTED, 'CountryCode', 'SI', 'AU'),
  values('undocumented-address', UNDOCUMENTED, 'AddressFree', 'Nedokumentirani račun', 'undocumented'),
  breaks('account-number-type', CRS, ' AcctNumberType="OECD602"', ''),
  swap('account-number-type', CRS, ' AcctNumberType="OECD602">100200301', '>NANUM', ' AcctNumberType="OECD602">NANUM'),
  swap('birth-country-missing', CRS, '</BirthDate>', `$&<City>Hobart</City>${BIRTH_COUNTRY}`, '$&<City>Hobart</City>'),
  pair('amount-decimals', richer(CLOSED, '0'), richer(CRS, '0')),
  values('balance-negative', CRS, 'AccountBalance', '0.00', '-0.01'),
  values('closed-account-balance', CLOSED, 'AccountBalance', '0.00', '0.01'),
  breaks('tin-issuer-missing', CRS, ' issuedBy="AU"', ''),
  swap('barred-attribute', CRS, '<Name>', '<Name nameType="OECD202">', '<Name nameType="OECD201">'),
  values('birth-date-too-early', CRS, 'BirthDate', '1900-01-01', '1899-12-31'),
  values('birth-date-too-late', CRS, 'BirthDate', '2025-12-31', '2026-01-01'),
  breaks('owners-missing', CRS, whole('ControllingPerson'), ''),
  values('owners-unexpected', CRS, 'AcctHolderType', 'CRS101', 'CRS103'),
  breaks('value-missing', CRS, whole('CtrlgPersonType'), ''),
];

testAuthority('si', {
  defaults: { asOf: '2026-05-20' },
  examples: {
    CRS,
    CRS_NIL,
    'CRS second part': { xml: renumbered(CRS, 2), ...filed },
    'CRS correction': { xml: CORRECTED, ...filed },
    'CRS deletion': { xml: corrected('OECD3'), ...filed },
    FATCA,
    FATCA_NIL,
    SPONSORED,
    'overdrawn FATCA account': richer(FATCA, '-5.00'),
    'FATCA second part': { xml: renumbered(FATCA, 2), ...sent },
    'FATCA amendment': { xml: AMENDED, ...sent },
    "another account's amendment": { xml: richer(lastAccountOnly(correcting(FATCA, 3))), history: [FATCA, AMENDED] },
    'void of a record with no TIN': { xml: correcting(NO_TIN, 2, 'FATCA3'), history: [NO_TIN] },
  },
  cases: [...CRS_CASES, ...FATCA_CASES],
});

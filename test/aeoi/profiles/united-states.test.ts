import { edit, richer, whole } from '../disclosures.js';
import { breaks, swap, testAuthority } from '../profile-suite.js';
import {
  ALL_ACCOUNTS,
  born,
  correcting,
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
  withDetails,
} from './fatca-files.js';

const XML = example('us/fatca');
const GIIN = '98Q96B.00000.LE.152';
const SPONSOR = '7XK21C.00000.SP.152';
const SECOND = renumbered(XML, 2);
const AMENDED = richer(firstAccountOnly(correcting(XML, 2)));
const VOIDED = correcting(XML, 2, 'FATCA3');
const SPONSORED = edit(XML, '<ReportingGroup>', `$&${filer('Sponsor', SPONSOR, 'SP-1')}`);
const POOLED = edit(XML, ALL_ACCOUNTS, pool('P-1'));
const NO_TIN = edit(XML, TIN_ELEMENT, '');
const US_COMPANY = edit(XML, whole('SubstantialOwner'), '', 'FATCA102', 'FATCA104', 'CL">76543210-3', 'US">98-7654321');
const INTERMEDIATED = edit(XML, '<ReportingGroup>', `$&${filer('Intermediary', '66-1234567', 'IM-1')}`);
const sent = { history: [XML] };

const relayed = (xml) => edit(xml, textOf('SendingCompanyIN'), '000000.00000.TA.152');
const unused = (good, bad) => pair('barred-element (warning)', withDetails(XML, good), withDetails(XML, bad));

testAuthority('us', {
  defaults: { asOf: '2016-03-15' },
  examples: {
    XML,
    POOLED,
    'second part': { xml: SECOND, ...sent },
    amendment: { xml: AMENDED, ...sent },
    "another account's amendment": { xml: richer(lastAccountOnly(correcting(XML, 3))), history: [XML, AMENDED] },
    'void of a record with no TIN': { xml: correcting(NO_TIN, 2, 'FATCA3'), history: [NO_TIN] },
    'new data after a void': { xml: renumbered(XML, 3), history: [XML, VOIDED] },
    "sponsor's file": edit(SPONSORED, textOf('SendingCompanyIN'), SPONSOR),
    "another country's file": edit(XML, textOf('TransmittingCountry'), 'JP'),
  },
  cases: [
    breaks('version-missing', XML, ' version="1.1"', ''),
    swap('version-mismatch', XML, '"1.1"', '"1.0"', '"2.0"'),
    breaks('version-format', XML, '"1.1"', '"1"'),
    breaks('sending-company', XML, whole('sfa:SendingCompanyIN'), ''),
    values('sending-company', XML, 'SendingCompanyIN', GIIN, '98Q96B00000LE152'),
    values('sending-company-mismatch (warning)', XML, 'SendingCompanyIN', '98Q96B.00001.BR.032', SPONSOR),
    values('receiving-country', XML, 'ReceivingCountry', 'US', 'CL'),
    values('reporting-period', XML, 'ReportingPeriod', '2014-12-31', '2015-01-01'),
    values('timestamp-format (warning)', XML, 'Timestamp', '2016-03-15T09:45:30', '2016-03-15T09:45:30.5'),
    swap('barred-element (warning)', XML, '<sfa:MessageRefId>', '<sfa:Contact/>$&', '<sfa:Contact>Tax</sfa:Contact>$&'),
    swap(
      'barred-element (warning)',
      XML,
      '<sfa:LastName>',
      '<sfa:MiddleName>J</sfa:MiddleName>$&',
      '<sfa:NamePrefix>de</sfa:NamePrefix>$&',
    ),
    unused('', '<sfa:Nationality>US</sfa:Nationality>'),
    unused('<sfa:BirthInfo/>', '<sfa:BirthInfo><sfa:City>Salem</sfa:City></sfa:BirthInfo>'),
    breaks('barred-attribute (warning)', XML, '<sfa:Name>', '<sfa:Name nameType="OECD207">'),
    breaks('barred-attribute (warning)', XML, '<sfa:Address>', '<sfa:Address legalAddressType="OECD301">'),
    breaks(
      'barred-attribute (warning)',
      edit(XML, '<sfa:FirstName', '$& xnlNameType="Given"'),
      '<sfa:LastName',
      '$& xnlNameType="Family"',
    ),
    values('blank-value', XML, 'FirstName', 'NFN', ' '),
    values('blank-value', XML, 'AccountNumber', 'NANUM', ''),
    values('blank-value', XML, 'DocRefId', '1', ''),

    values('institution-number', XML, 'TIN', GIIN, '765432103'),
    swap('institution-number', SPONSORED, SPONSOR, SPONSOR, '765432103'),
    breaks('institution-number (warning)', SPONSORED, '.SP.', '.LE.'),
    values('institution-number (warning)', relayed(XML), 'TIN', GIIN, '765432103'),
    pair('tin-missing', edit(XML, ` issuedBy="US">${TIN}`, `>${TIN}`), NO_TIN),
    breaks('tin-missing', XML, 'US">987654322', 'CL">987654322'),
    pair('tin-missing', ...[relayed(XML), XML].map((xml) => edit(xml, /<sfa:TIN issuedBy="CL".*/, ''))),
    breaks('tin-missing', INTERMEDIATED, '<sfa:TIN issuedBy="US">66-1234567</sfa:TIN>', ''),
    breaks('tin-missing', US_COMPANY, 'US">98-7654321', 'CL">76543210-3'),
    breaks('blank-value', XML, TIN, ' '),
    swap('tin-format (warning)', XML, TIN, '987-65-4321', '98765432'),
    swap('tin-format (warning)', US_COMPANY, '98-7654321', '7XK21C.00000.LE.840', '76543210-3'),
    pair('birth-date-missing (warning)', relayed(born(NO_TIN)), relayed(NO_TIN)),
    pair('birth-date-unexpected (warning)', relayed(born(NO_TIN)), relayed(born(XML))),
    pair('birth-date-unexpected (warning)', XML, born(XML)),

    breaks('accounts-missing', XML, ALL_ACCOUNTS, ''),
    pair('barred-element (warning)', POOLED, relayed(POOLED)),
    breaks('owners-missing', XML, whole('SubstantialOwner'), ''),
    values(
      'owners-unexpected',
      edit(XML, 'CL">76543210-3', 'US">98-7654321'),
      'AcctHolderType',
      'FATCA105',
      'FATCA104',
    ),
    breaks('owners-unexpected (warning)', XML, '</AccountHolder>', `$&${XML.match(whole('SubstantialOwner'))[0]}`),
    values('owners-unexpected', XML, 'AcctHolderType', 'FATCA101', 'FATCA103'),
    values('amount-decimals', XML, 'PaymentAmnt', '1000.00', '1000'),

    breaks('test-data', XML, /(?<=>)FATCA1(?=<)/g, 'FATCA11'),
    breaks('doc-type-mix', AMENDED, 'FATCA4', 'FATCA2'),
    breaks('doc-ref-id-repeated', XML, 'A2-1', 'A1-1'),
    { ...breaks('message-ref-id-reused', SECOND, '-M2', '-M1'), ...sent },
    { ...breaks('doc-ref-id-reused', SECOND, 'A1-2', 'A1-1'), ...sent },
    swap(
      'corr-message-ref-id-missing',
      edit(AMENDED, whole('CorrMessageRefId'), ''),
      whole('sfa:CorrMessageRefId'),
      '$&',
      '',
    ),
    {
      ...breaks(['corr-message-ref-id-unknown', 'corr-message-ref-id-mismatch (warning)'], AMENDED, /-M1/g, '-M9'),
      ...sent,
    },
    { ...breaks('corr-message-ref-id-mismatch (warning)', AMENDED, /-M1/g, '-M5'), history: [XML, renumbered(XML, 5)] },
    { ...breaks('correction-unknown', AMENDED, 'A1-1', 'A1-9'), ...sent },
    pair('correction-of-deletion', renumbered(XML, 3), correcting(VOIDED, 3), { history: [XML, VOIDED] }),
    breaks('corr-doc-ref-id-missing (warning)', AMENDED, whole('CorrDocRefId'), ''),
    breaks('corr-doc-ref-id-unexpected (warning)', XML, '</DocRefId>', '$&<CorrDocRefId>1</CorrDocRefId>'),
    breaks('corr-message-ref-id-unexpected (warning)', XML, '</DocRefId>', '$&<CorrMessageRefId>1</CorrMessageRefId>'),
    pair('correction-superseded (warning)', correcting(AMENDED, 3), renumbered(AMENDED, 3), {
      history: [XML, AMENDED],
    }),
    swap('correction-not-allowed (warning)', correcting(XML, 2), '987654322', '$&', '987654329', sent),
    swap(
      'correction-not-allowed (warning)',
      AMENDED,
      /Robin(.*)4 Sample/s,
      'Robin$1 9 Other',
      'Robyn$1 4 Sample',
      sent,
    ),
  ],
});

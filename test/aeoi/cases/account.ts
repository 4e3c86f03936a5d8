import { CRS, CRS_2, edit, FATCA, whole } from '../disclosures.js';
import { inBoth, pair, swap } from './case.js';

const nzTin = (number) => `<sfa:TIN issuedBy="NZ">${number}</sfa:TIN>`;

const numbered = (xml, type) => edit(xml, 'OECD602', type);
const ACCOUNT_NUMBER = /12-3456-000000[13]-00/;
const UNDOCUMENTED = edit(CRS, 'AcctNumberType="OECD602"', 'UndocumentedAccount="true"', '>AU</Res', '>NZ</Res');

const ACCOUNT = [
  ...inBoth((xml) => [
    swap(
      'account-number-format',
      numbered(xml, 'OECD601'),
      ACCOUNT_NUMBER,
      'GB82WEST12345698765432',
      'GB82WEST12345698765433',
    ),
    swap('account-number-format', numbered(xml, 'OECD603'), ACCOUNT_NUMBER, 'AU0000XVGZA3', 'AU0000XVGZA4'),
    swap('account-number-format', xml, 'OECD602', 'OECD605', 'OECD601'),
  ]),
  swap('balance-negative', CRS, '25300.50', '-0.00', '-0.01'),
  swap('closed-account-balance', CRS, '>0.00<', '>0<', '>0.01<'),
  swap('closed-account-balance', CRS_2, 'AcctNumberType="OECD602"', 'ClosedAccount="0"', 'ClosedAccount="1"', '25300'),
  swap('undocumented-country', UNDOCUMENTED, /(?<=<Individual>\s*<ResCountryCode>)NZ/, 'NZ', 'CK', '>CK<'),
  swap(
    'undocumented-organisation',
    CRS_2,
    'ClosedAccount="true"',
    'UndocumentedAccount="false"',
    'UndocumentedAccount="true"',
    '<Organisation>',
  ),
  swap('undocumented-new-account', UNDOCUMENTED, 'CRS1202', 'CRS1200', 'CRS1201'),
  swap('holder-type', FATCA, 'FATCA102', '$&', 'FATCA101'),
  swap('holder-type', FATCA, 'FATCA102', '$&', 'FATCA105'),
  swap('owners-missing', edit(CRS, whole('ControllingPerson'), ''), 'CRS101<', 'CRS102<', 'CRS101<'),
  swap(
    'owners-missing',
    edit(FATCA, whole('SubstantialOwner'), '', /(?<=<Organisation>\s*<[^>]*>)NZ/, 'US'),
    'FATCA102',
    'FATCA104',
    'FATCA102',
  ),
  swap('owners-unexpected', CRS, 'CRS101<', '$&', 'CRS103<', '<ControllingPerson>'),
  swap(
    'owners-unexpected',
    CRS,
    '</AccountHolder>',
    '$&',
    `$&${CRS.match(whole('ControllingPerson'))}`,
    '<ControllingPerson>',
  ),
  swap('owners-unexpected', FATCA, 'FATCA102', '$&', 'FATCA103', '<SubstantialOwner>'),
  swap('owners-unexpected', FATCA, 'FATCA102', '$&', 'FATCA104', '<SubstantialOwner>'),
  swap('reportable-country', FATCA, /(?<=<SubstantialOwner>.*?Code>)US/s, 'US', 'CA', '<Organisation>'),
];

const WITH_BIRTH_DATE = edit(FATCA, '</Individual>', `${FATCA.match(whole('sfa:BirthInfo'))}$&`);

const PARTY = [
  ...inBoth((xml, _, a) => [
    pair('address-incomplete', ...['PostCode', 'Street'].map((name) => edit(xml, whole(a + name), '')), 'AddressFix'),
    swap('address-incomplete', xml, 'Wellington', 'Ōtaki', ' ', 'City'),
    swap('address-incomplete', xml, /(?<=AddressFree>)[^<]+/, 'Oslo', ' ', 'AddressFree'),
    swap('birth-date-too-late', xml, /(?<=BirthDate>)[^<]+/, '2020-01-01', '19800-01-01'),
    swap('birth-date-too-early', xml, /(?<=BirthDate>)[^<]+/, '1900-01-01', '1899-12-31'),
  ]),
  swap('tin-issuer-missing', CRS, '<TIN issuedBy="AU">', '$&', '<TIN>'),
  swap('tin-issuer-missing', CRS, '<IN issuedBy="FR">', '$&', '<IN>'),
  swap('tin-domestic', CRS, '"AU">123456782', '"NZ">49091850', '"NZ">49091851'),
  swap('tin-domestic', FATCA, /AAAAAAAAA.*/, `$&\n${nzTin('49091850')}`, `$&\n${nzTin('49091851')}`, '49091851'),
  ...['12-3456789', 'AAAAAAAAA'].map((tin) =>
    swap('tin-format', FATCA, '<sfa:Name>Example F', `<sfa:TIN>${tin}</sfa:TIN>$&`, '<sfa:TIN>N/A</sfa:TIN>$&', 'N/A'),
  ),
  ...['000222111', '222222222', '777777777'].flatMap((code) => [
    swap('tin-irs-code', FATCA, 'AAAAAAAAA', '$&', code),
    pair('birth-date-missing', FATCA, { xml: edit(FATCA, '987-65-4321', code), also: 'tin-irs-code' }, code),
  ]),
  ...['000-22-2111', '222-22-2222'].flatMap((code) => [
    swap('tin-irs-code', FATCA, 'AAAAAAAAA', '$&', code),
    pair('birth-date-missing', FATCA, { xml: edit(FATCA, '987-65-4321', code), also: 'tin-irs-code' }, code),
  ]),
  swap('tin-format', FATCA, '987-65-4321', '987654321', '98-7654321'),
  ...['99', '000000000', '999999999', '000-00-0000', ' '].map((tin) =>
    swap('tin-generic', FATCA, '>987-65-4321<', '$&', `>${tin}<`),
  ),
  swap('tin-missing', FATCA, /<sfa:TIN[^>]*>AAAAAAAAA.*/, '$&', '', /(?<=<SubstantialOwner>\s*)<Individual>/),
  pair(
    'birth-date-missing',
    ...[WITH_BIRTH_DATE, FATCA].map((xml) => edit(xml, '987-65-4321', 'AAAAAAAAA')),
    'AAAAAAAAA',
  ),
  swap('birth-date-unexpected', FATCA, 'AAAAAAAAA', '$&', '987654320', 'BirthDate'),
];

export const ACCOUNT_CASES = [...ACCOUNT, ...PARTY];

import { CRS, edit, FATCA, FATCA_NIL, GIIN, IRD, SPONSORED, whole } from '../disclosures.js';
import { inBoth, pair, swap } from './case.js';

const FATCA_2016 = edit(FATCA, '2026-03-31', '2016-03-31', ' AcctNumberType="OECD602"', '');
const secondBody = (xml, name) => xml.match(whole(name))[0].replaceAll('.2026-', '.more-');
const party = (name) => CRS.match(whole('ReportingFI'))[0].replaceAll('ReportingFI', name).replace('-FI', '-P');
const prefixes = (length) => Array.from({ length }, (_, index) => ` xmlns:p${index}="urn:p"`).join('');

const READING = inBoth((xml, p) => [
  swap('limit-exceeded', xml, '<MessageSpec', `<MessageSpec${prefixes(100)}`, `<MessageSpec${prefixes(300)}`),
  swap('encoding', xml, 'UTF-8', 'utf-8', 'UTF-16'),
  swap('unreadable-xml', xml, 'Tax team', 'Tax &amp; team', 'Tax &nbsp; team'),
  swap('not-a-disclosure', xml, /(?<=ties:(?:crs|fatca):)v\d/, '$&', 'v1', /xmlns:(?:stf|sfa)/),
  swap('comment-content', xml, '<MessageSpec>', '<?note a?>$&', '<?note http://example.com?>$&', '<?note'),
  swap('schema-element', xml, '<AccountBalance', '$&', '<Branch/>$&', '<Branch/>'),
  swap('schema-attribute', xml, 'currCode="NZD"', 'currCode="AUD"', 'currCode="nzd"'),
  swap('schema-value', xml, /(?<=<AccountBalance[^>]*>)[^<]*/, '1.500', '1.505'),
  swap('active-content', xml, 'tax@example.com', 'example.com', 'https://example.com'),
  swap('active-content', xml, 'Savings', 'Script', '&lt;script>'),
  swap('comment-content', xml, 'made up', 'invented', 'from http://example.com'),
  swap('barred-element', xml, `</${p}BirthDate>`, '$&', `$&<${p}City>Oslo</${p}City>`, 'Oslo'),
  swap('barred-element', xml, `</${p}BirthDate>`, '$&', `$&<${p}CitySubentity>Oslo</${p}CitySubentity>`, 'Oslo'),
  swap('barred-element', xml, `<${p}BirthInfo>`, '$&', `<${p}Nationality>NO</${p}Nationality>$&`, 'Nationality'),
]);

const element = (name, ...content) => `<${name}>${content.join('')}</${name}>`;
const FATCA_POOL = element(
  'PoolReport',
  element('DocSpec', element('DocTypeIndic', 'FATCA1'), element('DocRefId', `${GIIN}.P`)),
  element('AccountCount', 1),
  element('AccountPoolReportType', 'FATCA201'),
  '<PoolBalance currCode="NZD">1</PoolBalance>',
);
const CRS_POOL = edit(
  FATCA_POOL,
  ...['FATCA1', 'OECD1', /Doc(?:Type|Ref)/g, 'stf:$&', /(?<=<\/?)(?=DocSpec|Account|PoolBalance)/g, 'f:'],
  ...['<PoolReport', '$& xmlns:f="urn:oecd:ties:fatca:v1"'],
);
const CAR_REF = element('CARRef', ...['ReportingFIGIIN', 'MessageRefId', 'DocRefId'].map((it) => `<PoolReport${it}/>`));
const ADDITIONAL_DATA = element('AdditionalData', element('AdditionalItem', '<ItemName/><ItemContent/>'));
const INTERMEDIARY = SPONSORED.match(whole('Sponsor'))[0].replaceAll('Sponsor', 'Intermediary');
const BIRTH_COUNTRY = element('CountryInfo', element('CountryCode', 'NO'));

const BARRED = [
  swap('barred-element', CRS, '</BirthDate>', '$&', `$&${BIRTH_COUNTRY}`, 'CountryInfo'),
  swap('barred-element', CRS, '</ReportingGroup>', '$&', `${CRS_POOL}$&`, 'PoolReport'),
  swap('barred-element', FATCA, '</ReportingGroup>', '$&', `${FATCA_POOL}$&`, 'PoolReport'),
  swap('barred-element', FATCA, '<ReportingGroup>', '$&', `$&${INTERMEDIARY}`, '<Intermediary>'),
  swap('barred-element', FATCA, '</Payment>', '$&', `$&${CAR_REF}`, 'CARRef'),
  swap('barred-element', FATCA, '</Payment>', '$&', `$&${ADDITIONAL_DATA}`, 'AdditionalData'),
  swap('comment-content', CRS, 'made up', 'inventé', 'выдумано'),
  swap('barred-character', CRS, 'Tāne', 'Faʻafoi-Nguyễn O’Neil', 'Иванова'),
  swap('barred-character', CRS, 'Tāne', 'Ta\u0304ne ®', 'Tane 🙂'),
  swap('barred-element', CRS, '<ReportingPeriod>', '$&', '<CorrMessageRefId>1.1</CorrMessageRefId>$&', '>1.1<'),
  swap('barred-element', CRS, '<ReportingGroup>', '$&', `$&${party('Sponsor')}`, '<Sponsor>'),
  swap('barred-element', CRS, '<ReportingGroup>', '$&', `$&${party('Intermediary')}`, '<Intermediary>'),
  swap('barred-element', FATCA, '</Type>', '$&', '$&<PaymentTypeDesc>x</PaymentTypeDesc>', 'TypeDesc'),
  pair(
    'barred-element',
    ...[FATCA, FATCA_2016].map((xml) => edit(xml, '</AccountNumber>', '$&<AccountClosed>false</AccountClosed>')),
    'AccountClosed',
  ),
  swap('barred-attribute', CRS, '<Name>', '<Name nameType="OECD207">', '<Name nameType="OECD201">'),
  swap('barred-attribute', FATCA, '<sfa:Name>', '$&', '<sfa:Name nameType="OECD207">'),
  swap('barred-attribute', FATCA, '2026-03-31', '2017-03-31', '2016-03-31', 'AcctNumberType'),
];

const HEADER = [
  ...inBoth((xml, p) => [
    swap('sending-company', xml, whole(`${p}SendingCompanyIN`), '$&', '', '<MessageSpec>'),
    swap('sending-company', xml, /(?<=SendingCompanyIN>)\w/, '$&', 'O', 'SendingCompanyIN'),
    swap('transmitting-country', xml, /(?<=TransmittingCountry>)NZ/, 'NZ', 'AU', 'TransmittingCountry'),
    swap('receiving-country', xml, /(?<=ReceivingCountry>)NZ/, 'NZ', 'US', 'ReceivingCountry'),
    swap('contact-missing', xml, whole(`${p}Contact`), '$&', '', '<MessageSpec>'),
    swap('contact-missing', xml, 'Tax team, tax@example.com', '04 000 0000', '  ', 'Contact>'),
    swap('reporting-period', xml, '2026-03-31', '2025-03-31+13:00', '2025-12-31'),
    swap('period-in-future', xml, '2026-03-31', '$&', '2062-03-31'),
    swap('message-ref-id-format', xml, '.2026-M1', '.1', '-2026-M1'),
  ]),
  swap('sending-company-unconfirmed', CRS, `>${IRD}</Send`, '>49091850</Send', '>1000012345</Send'),
  swap('message-ref-id-format', CRS, `${IRD}.2026-M1`, '$&', '049091850.2026-M1'),
  swap('message-ref-id-format', FATCA, '554.2026-M1', '$&', '036.2026-M1'),
  swap('message-ref-id-unconfirmed', CRS, `${IRD}.2026-M1`, '$&', '1000012345.2026-M1'),
];

const NIL_GROUP = edit(FATCA_NIL.match(whole('ReportingGroup'))[0], '-A1', '-NIL');

const INSTITUTION = [
  swap('reporting-fi-missing', CRS, whole('CrsBody'), '$&', '', '<MessageSpec>'),
  swap('reporting-fi-repeated', CRS, '</CrsBody>', '$&', `$&${secondBody(CRS, 'CrsBody')}`, /(?<=<\/CrsBody>.*\n).*/),
  swap('reporting-fi-repeated', FATCA, '</FATCA>', '$&', `$&${secondBody(FATCA, 'FATCA')}`, /(?<=<\/FATCA>.*\n).*/),
  pair(
    'reporting-group-repeated',
    ...[FATCA, CRS].map((xml) => edit(xml, '</ReportingGroup>', '$&<ReportingGroup/>')),
    '<ReportingGroup/>',
  ),
  ...inBoth((xml, p) => [
    swap('reporting-fi-country', xml, /(?<=ResCountryCode>)NZ/, 'NZ', 'CK', '>CK<'),
    swap('reporting-fi-country', xml, whole(`${p}ResCountryCode`), '$&', '', '<ReportingFI>'),
  ]),
  swap('institution-number', CRS, '<IN issuedBy="NZ">', `<IN issuedBy="US">${GIIN}</IN>$&`, '<IN issuedBy="AU">'),
  swap('institution-number', CRS, whole('IN'), '$&', '', '<ReportingFI>'),
  swap('institution-number', FATCA, `"US">${GIIN}`, '$&', `"US">${IRD}`),
  swap('institution-number', SPONSORED, '7XK21C.00000.SP', '7XK21C.00001.SP', '7XK21C-00000-SP'),
  pair(
    'filer-category-missing',
    ...[FATCA_2016, FATCA_NIL].map((xml) => edit(xml, whole('FilerCategory'), '')),
    '<ReportingFI>',
  ),
  swap('nil-report-has-accounts', FATCA, '</ReportingGroup>', '$&', `$&${NIL_GROUP}`, '<AccountReport>'),
  swap('filer-category-missing', SPONSORED, whole('FilerCategory'), '$&', '', '<Sponsor>'),
  swap('filer-category-unexpected', SPONSORED, '<DocSpec>', '$&', '<FilerCategory>FATCA602</FilerCategory>$&', '602'),
  swap('filer-category-value', FATCA_NIL, 'FATCA602', '$&', 'FATCA601'),
  swap('filer-category-value', SPONSORED, 'FATCA607', 'FATCA609', 'FATCA608'),
];

export const FILE_CASES = [...READING, ...BARRED, ...HEADER, ...INSTITUTION];

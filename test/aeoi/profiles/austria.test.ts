import { readFileSync } from 'node:fs';
import { edit, whole } from '../disclosures.js';
import { breaks, large, swap, testAuthority } from '../profile-suite.js';
import {
  correctionSuite,
  lastTextOf,
  seriesOf,
  textOf,
  withCrs103,
  withOwnerOnIndividual,
  withSponsor,
} from './file-series.js';

const XML = readFileSync('examples/files/aeoi/at/123456782AT2025NL1.xml', 'utf8');
const ID = 'AT2025-123456782-NL-';
const file = seriesOf(
  XML,
  (number) => `123456782AT2025NL${number}`,
  (number, record) => (record === 'FI' ? `${ID}FI${number}` : `${ID}AR${2 * number - (record === 'A1' ? 1 : 0)}`),
);
const suite = correctionSuite(XML, file, (xml) => edit(xml, /2025/g, '2024'));

const to = (country) => edit(XML, /(?<=[>"-]|2025)NL/g, country);
const UNDOCUMENTED = edit(
  to('AT'),
  ...[/(?<=<\/AccountReport>)\s*<AccountReport>.*<\/AccountReport>/s, ''],
  ...['"OECD602"', '$& UndocumentedAccount="true"', '>Anna<', '>NFN<', '>Voorbeeld<', '>undocumented<'],
  ...[
    /<cfc:AddressFix>\s*<cfc:Street>Proefstraat.*?<\/cfc:AddressFix>/s,
    '<cfc:AddressFree>undocumented</cfc:AddressFree>',
  ],
);
const DUTCH_ENTITY = edit(XML, '>FR</Res', '>NL</Res');
const TWICE = withCrs103(DUTCH_ENTITY, `${ID}AR3`);
const ENTITY_ALONE = edit(DUTCH_ENTITY, 'CRS101', 'CRS102', whole('ControllingPerson'), '');

function withAccounts(count) {
  const account = (_, index) =>
    `<AccountReport><DocSpec><stf:DocTypeIndic>OECD1</stf:DocTypeIndic><stf:DocRefId>A${index}</stf:DocRefId></DocSpec><AccountNumber>1</AccountNumber><AccountHolder><Organisation><ResCountryCode>NL</ResCountryCode><Name>N</Name><Address><cfc:CountryCode>NL</cfc:CountryCode><cfc:AddressFree>A</cfc:AddressFree></Address></Organisation><AcctHolderType>CRS102</AcctHolderType></AccountHolder><AccountBalance currCode="EUR">1.00</AccountBalance></AccountReport>`;
  return edit(XML, /<AccountReport>.*<\/AccountReport>/s, Array.from({ length: count }, account).join('\n'));
}

const messageId = (good, bad) => swap('message-ref-id-format', XML, textOf('MessageRefId'), good, bad);
const nameType = (rule, name) => swap(rule, XML, name, '<Name nameType="OECD207">', '<Name nameType="OECD201">');
const numbered = (type, good, bad) =>
  swap('account-number-format (warning)', edit(XML, 'OECD602', type), '>1000001<', `>${good}<`, `>${bad}<`);
const CORR_MESSAGE = '<stf:CorrMessageRefId>123456782AT2025NL1</stf:CorrMessageRefId>';

testAuthority('at', {
  defaults: { asOf: '2026-03-20' },
  examples: {
    'of two accounts': XML,
    ...suite.examples,
    'of an undocumented account': UNDOCUMENTED,
    'for a second country': { xml: to('DE'), history: [XML] },
    'of a second institution': {
      xml: edit(XML, /123456782(?!<\/(?:TIN|IN>\s*<Name>Soc))/g, '111111118'),
      history: [XML],
    },
    'of a correction after 30 June': { xml: suite.correction, asOf: '2028-09-01' },
  },
  cases: [
    ...suite.cases,
    { rule: 'resend-other-period', ...suite.resentFromEarlierYear },
    { rule: 'correction-other-period', ...suite.correctedFromEarlierYear },
    swap('correction-other-country (warning)', suite.correction, `${ID}AR1`, '$&', 'AT2025-123456782-DE-AR1', {
      history: [XML, to('DE')],
    }),
    breaks('schema-element', XML, whole('Vers'), ''),
    breaks('test-data', XML, /OECD1</g, 'OECD11<'),
    { rule: 'accounts-missing (warning)', passes: XML, fails: file(1, 'CRS701', { FI: 'OECD1 1' }) },
    { rule: 'accounts-missing (warning)', passes: suite.correction, fails: file(2, 'CRS702', { FI: 'OECD0 1' }) },
    swap('value-format', XML, textOf('Fastnr_Fon_Tn'), '$&', '98765432', { at: '<Fastnr_Fon_Tn>' }),
    swap('value-format', XML, textOf('Fastnr_Fi'), '$&', '12 345/6782'),
    swap('value-format (warning)', XML, '01.00', '02.00', '1'),
    breaks('sending-company', XML, whole('SendingCompanyIN'), ''),
    breaks('sending-company', XML, textOf('SendingCompanyIN'), '123456782'),
    breaks('transmitting-country', XML, textOf('TransmittingCountry'), 'DE'),
    messageId('123456782AT2016a', '123456782AT2015a'),
    messageId('123456782AT2026abcdEF78', '123456782AT2026abcdEF789'),
    messageId('123456782AT20251', '123456782AT2025'),
    messageId('123456782AT2025A1', '123456782AT2025A-1'),
    messageId('123456782AT20251', '987654324AT20251'),
    { rule: 'nil-report-not-allowed', passes: XML, fails: file(1, 'CRS703', { FI: 'OECD1 1' }) },
    breaks('reporting-period ERR-DAC2-100005', XML, '2025-12-31', '2025-12-30'),
    breaks('period-in-future', XML, '2025-12-31', '2027-12-31'),
    breaks('period-not-ended (warning)', XML, '2025-12-31', '2026-12-31'),
    {
      rule: 'new-data-too-late (warning)',
      passes: { xml: XML, asOf: '2026-06-30' },
      fails: { xml: XML, asOf: '2026-07-01' },
    },

    breaks('reporting-fi-missing', XML, whole('CrsBody'), ''),
    breaks(
      'reporting-fi-repeated',
      XML,
      '</CrsBody>',
      `$&${file(2, 'CRS701', { FI: 'OECD1 2', A1: 'OECD1 2' }).match(whole('CrsBody'))[0]}`,
    ),
    breaks('reporting-group-repeated', XML, '</ReportingGroup>', '$&<ReportingGroup/>'),
    breaks('reporting-fi-country', XML, textOf('ResCountryCode'), 'DE'),
    breaks('element-repeated', XML, whole('ResCountryCode'), '$&$&'),
    breaks('institution-number', XML, textOf('IN'), '987654324'),
    breaks('institution-number', XML, whole('IN'), ''),
    { rule: 'barred-element (warning)', passes: XML, fails: withSponsor(XML, 'S1') },
    breaks('barred-element (warning)', XML, '<ReportingPeriod>', '<CorrMessageRefId>1</CorrMessageRefId>$&'),

    swap('doc-ref-id-format', XML, `${ID}AR1`, 'x'.repeat(170), 'x'.repeat(171)),
    breaks('barred-element', suite.correction, '<stf:CorrDocRefId>', `${CORR_MESSAGE}$&`),
    {
      rule: 'corr-doc-ref-id-repeated',
      passes: file(2, 'CRS702', { FI: 'OECD0 1', A1: 'OECD2 2 1', A2: 'OECD2 2 1' }),
      fails: file(2, 'CRS702', { FI: 'OECD0 1', A1: 'OECD2 2 1', A2: 'OECD2 2 1.A1' }),
    },
    {
      rule: 'institution-not-resent',
      history: [XML],
      passes: suite.addition,
      fails: file(2, 'CRS701', { FI: 'OECD1 2', A1: 'OECD1 2' }),
    },
    swap('sending-company-changed (warning)', suite.addition, /987654324/g, '$&', '123456782', { history: [XML] }),

    ...large(() => ({
      rule: 'too-many-accounts ERR-DAC2-100004',
      passes: withAccounts(4000),
      fails: withAccounts(4001),
      at: '>A4000<',
    })),
    swap('amount-decimals', XML, '25300.50', '25300.00', '25300.5'),
    swap('balance-negative (warning)', XML, '25300.50', '0.00', '-1.00'),
    breaks('closed-account-balance (warning)', XML, /<AccountNumber/, '$& ClosedAccount="true"'),
    swap('version-mismatch (warning)', XML, /(?<=<CRS_OECD[^>]*version=")2.0/, '$&', '1.0'),
    numbered('OECD601', 'NL91ABNA0417164300', 'NL92ABNA0417164300'),
    numbered('OECD603', 'US0378331005', 'US0378331006'),
    breaks('residence-missing (warning)', XML, '<ResCountryCode>FR</ResCountryCode>', ''),
    breaks('reportable-country', XML, '>NL</Res', '>BE</Res'),
    breaks('reportable-country', XML, lastTextOf('ResCountryCode'), 'BE'),
    breaks('element-repeated (warning)', XML, '<TIN', '<ResCountryCode>BE</ResCountryCode>$&'),
    breaks('reportable-country (warning)', ENTITY_ALONE, lastTextOf('ResCountryCode'), 'BE'),
    swap('territory-code', XML, '>FR</Res', '>BL</Res', '>MF</Res'),
    {
      rule: ['territory-code', 'territory-code (warning)'],
      passes: to('FI'),
      fails: to('AX'),
      at: '<ReceivingCountry>',
    },
    swap('territory-code (warning)', XML, '>FR</cfc', '>AW</cfc', '>RE</cfc'),
    nameType('barred-attribute', /<Name>(?=Muster)/),
    nameType('barred-attribute', /<Name>(?=Soci)/),
    nameType('barred-attribute (warning)', /<Name>(?=\s)/),
    breaks('owners-missing', XML, whole('ControllingPerson'), ''),
    { rule: 'owners-unexpected', passes: TWICE, fails: edit(DUTCH_ENTITY, 'CRS101', 'CRS103') },
    { rule: 'owners-unexpected (warning)', passes: XML, fails: withOwnerOnIndividual(XML) },
    {
      rule: 'passive-entity-reports (warning)',
      passes: TWICE,
      fails: DUTCH_ENTITY,
      at: /<AccountReport>(?!.*<AccountReport>)/s,
    },
    breaks('passive-entity-reports (warning)', TWICE, lastTextOf('AccountNumber'), '1000003'),
    {
      rule: 'undocumented-country',
      passes: UNDOCUMENTED,
      fails: edit(UNDOCUMENTED, />AT(?=<\/Rec)/, '>NL', /AT(?=<\/ResCountryCode>\s*<TIN)/g, 'NL'),
    },
    breaks('undocumented-unmarked (warning)', UNDOCUMENTED, ' UndocumentedAccount="true"', ''),
    breaks('undocumented-address', UNDOCUMENTED, textOf('cfc:AddressFree'), 'unknown'),
  ],
});

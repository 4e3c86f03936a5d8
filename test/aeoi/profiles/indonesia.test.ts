import { readFileSync } from 'node:fs';
import { edit, whole } from '../disclosures.js';
import { breaks, swap, testAuthority } from '../profile-suite.js';
import { correctionSuite, lastTextOf, seriesOf, textOf, withCrs103, withOwnerOnIndividual } from './file-series.js';

const NPWP = '012345674011000';
const MANAGER = '987654324011000';
const XML = readFileSync(`examples/files/aeoi/id/${NPWP}-AU-2025-0.xml`, 'utf8');
const messageRefId = (number) => `ID2025AU_${NPWP}_00${number}`;
const ENDINGS = { FI: 'FI_00001', A1: 'AR_0000001', A2: 'AR_0000002' };
const file = seriesOf(XML, messageRefId, (number, record) => `${messageRefId(number)}_DI_${ENDINGS[record]}`);
const suite = correctionSuite(XML, file, (xml) => edit(xml, /2025/g, '2024'));

const BY_MANAGER = edit(XML, textOf('SendingCompanyIN'), MANAGER, `${NPWP}_001<`, `${MANAGER}_001<`);
const FUND = edit(BY_MANAGER, /_DI_/g, '_IE_');
const HOLDER_ADDRESS = /<Address>\s*<cfc:CountryCode>AU.*?<\/Address>/s;
const UNDOCUMENTED = edit(
  XML,
  ...['UndocumentedAccount="false"', 'UndocumentedAccount="true"', '>AU</Res', '>ID</Res'],
  ...[whole('TIN'), '', whole('BirthInfo'), '', HOLDER_ADDRESS],
  '<Address><cfc:CountryCode>ID</cfc:CountryCode><cfc:AddressFree>undocumented</cfc:AddressFree></Address>',
);
const CLOSED = edit(XML, 'ClosedAccount="false"', 'ClosedAccount="true"', '25300.50', '0');
const LOCAL_ENTITY = edit(XML, '>FR</Res', '>AU</Res');
const ENTITY_ALONE = edit(LOCAL_ENTITY, 'CRS101', 'CRS103', whole('ControllingPerson'), '');

const named = (xml, good, bad, more = {}) => ({
  rule: 'file-name (warning)',
  passes: { xml, fileName: good },
  fails: { xml, fileName: bad },
  ...more,
});
const NAME = `${NPWP}-AU-2025-0.xml`;
const inName = (rule, good, bad) => swap(rule, XML, 'Sample<', `${good}<`, `${bad}<`, { at: '<LastName>' });
const contact = (good, bad) => swap('contact-format', XML, textOf('Contact'), good, bad);
const docRefId = (from, to) => breaks('doc-ref-id-format', XML, from, to);
const numbered = (type, good, bad) =>
  swap('account-number-format (warning)', edit(XML, 'OECD602', type), '>1000001<', `>${good}<`, `>${bad}<`);

testAuthority('id', {
  defaults: { asOf: '2026-03-20' },
  examples: {
    'of two accounts': { xml: XML, fileName: NAME },
    ...suite.examples,
    "of a fund, under its manager's name": { xml: FUND, fileName: `${MANAGER}-AU-2025-0.xml` },
    'of a fund, under its own name': { xml: FUND, fileName: NAME },
    'with an NPWP of 16 digits': edit(XML, new RegExp(NPWP, 'g'), `0${NPWP}`),
    'with a punctuated IN': edit(XML, textOf('IN'), '01.234.567.4-011.000'),
    'of an undocumented account': UNDOCUMENTED,
    'of a person with two residences': edit(XML, '<TIN', '<ResCountryCode>NZ</ResCountryCode>$&'),
  },
  cases: [
    ...suite.cases,
    { rule: ['resend-other-period', 'doc-ref-id-format'], ...suite.resentFromEarlierYear },
    { rule: ['correction-other-period', 'corr-doc-ref-id-format'], ...suite.correctedFromEarlierYear },
    breaks('corr-doc-ref-id-format', suite.correction, textOf('stf:CorrDocRefId'), '1000001'),
    breaks('corr-doc-ref-id-format', suite.correction, '001_DI_AR', '001_DI_FI'),
    breaks('correction-other-country (warning)', suite.correction, 'CorrDocRefId>ID2025AU', 'CorrDocRefId>ID2025NZ'),
    {
      rule: 'institution-not-resent (warning)',
      history: [XML],
      passes: suite.addition,
      fails: file(2, 'CRS701', { FI: 'OECD1 2', A1: 'OECD1 2' }),
    },
    named(XML, NAME, `${MANAGER}-AU-2025-0.xml`),
    named(XML, NAME, `${NPWP}-NZ-2025-0.xml`),
    named(XML, NAME, `${NPWP}-AU-2026-0.xml`),
    named(XML, NAME, `${NPWP}-AU-2025-1.xml`),
    named(suite.correction, `${NPWP}-AU-2025-10.xml`, NAME),
    named(suite.second, `${NPWP}-AU-2025-2.xml`, `${NPWP}-AU-2025-1.xml`, {
      history: [XML, suite.correction],
    }),
    inName('barred-sequence', 'A-B', 'A--B'),
    inName('barred-sequence', 'A/B*', 'A/*B'),
    inName('barred-sequence', 'A &amp; é', 'A &#233;'),
    inName('unescaped-character', 'O&apos;B', "O'B"),
    inName('unescaped-character', '&quot;B', '"B'),
    inName('unescaped-character', '&gt;B', '>B'),
    swap('unescaped-character', XML, /INType="\w+"/, 'INType="a&apos;b"', `INType="a'b"`),
    swap('barred-sequence', XML, /INType="\w+"/, 'INType="a&apos;b"', 'INType="a&#39;b"'),
    swap('comment-content (warning)', XML, '<CrsBody>', '<!-- body -->$&', "<!-- bank's body -->$&"),

    breaks('sending-company', XML, whole('SendingCompanyIN'), ''),
    breaks(['sending-company', 'message-ref-id-format'], XML, textOf('SendingCompanyIN'), '01.234.567.4-011.000'),
    { rule: 'sending-company-mismatch', passes: FUND, fails: BY_MANAGER },
    breaks('transmitting-country', XML, textOf('TransmittingCountry'), 'MY'),
    breaks('contact-missing', XML, whole('Contact'), ''),
    contact('Sari_08110000001-Adi Uji-Coba_08110000002', 'Sari_08110000001, Adi_08110000002'),
    contact('Sari_+628110000001', 'Sari_0811-000-0001'),
    contact('Sari_08110000001', 'Sari 08110000001'),
    breaks('message-ref-id-format', XML, '<MessageRefId>ID2025', '<MessageRefId>ID2026'),
    breaks('message-ref-id-format', XML, '<MessageRefId>ID2025AU', '<MessageRefId>ID2025ID'),
    breaks('message-ref-id-format', XML, `${NPWP}_001<`, `${MANAGER}_001<`),
    breaks('message-ref-id-format', XML, '_001<', '_0001<'),
    { rule: 'nil-report-not-allowed', passes: XML, fails: file(1, 'CRS703', { FI: 'OECD1 1' }) },
    breaks('reporting-period', XML, '2025-12-31', '2025-12-30'),
    swap('period-too-early', XML, /2025/g, '2017', '2016'),
    breaks('value-format (warning)', XML, '2025-12-31', '$&+07:00'),
    breaks('value-format (warning)', XML, '1980-05-17', '$&Z'),
    breaks('value-format (warning)', XML, 'T09:30:00', '$&.123'),

    breaks('reporting-fi-missing', XML, whole('CrsBody'), ''),
    breaks('institution-number (warning)', XML, whole('IN'), ''),
    breaks('reporting-group-repeated', XML, '</ReportingGroup>', '$&<ReportingGroup/>'),
    { rule: 'accounts-missing', passes: XML, fails: file(1, 'CRS701', { FI: 'OECD1 1' }) },
    { rule: 'accounts-missing', passes: suite.correction, fails: file(2, 'CRS702', { FI: 'OECD0 1' }) },
    breaks('barred-element (warning)', XML, '<ReportingPeriod>', '<CorrMessageRefId>1</CorrMessageRefId>$&'),

    swap('doc-ref-id-format', XML, /_DI_/g, '_IN_', '_BK_'),
    docRefId('FI_00001', 'FI_0000001'),
    docRefId('AR_0000002', 'AR_00002'),
    docRefId('AR_0000002', 'FI_00002'),
    docRefId('_001_DI_FI', '_002_DI_FI'),
    docRefId('_001_DI_AR', '_002_DI_AR'),
    docRefId(`${NPWP}_001_DI`, `${MANAGER}_001_DI`),
    docRefId('<stf:DocRefId>ID2025AU', '<stf:DocRefId>IDE2025AU'),
    breaks('doc-ref-id-order (warning)', XML, 'AR_0000002', 'AR_0000003'),
    breaks('test-data (warning)', XML, /OECD1</g, 'OECD11<'),
    {
      rule: 'correction-unchanged',
      history: [XML],
      passes: suite.correction,
      fails: file(2, 'CRS702', { FI: 'OECD0 1', A1: 'OECD2 2 1' }),
    },

    breaks('value-missing', XML, whole('ResCountryCode'), ''),
    breaks('value-missing', XML, '<ResCountryCode>FR</ResCountryCode>', ''),
    breaks('reportable-country', XML, '>AU</Res', '>NZ</Res', '"AU"', '"NZ"'),
    breaks('reportable-country', XML, lastTextOf('ResCountryCode'), 'NZ', '"AU">876', '"NZ">876'),
    breaks('reportable-country', ENTITY_ALONE, lastTextOf('ResCountryCode'), 'FR'),
    swap('barred-attribute', XML, '<Name>', '<Name nameType="OECD202">', '<Name nameType="OECD201">'),
    ...['Name', 'FirstName', 'LastName', 'cfc:City', 'AccountNumber'].map((name) =>
      breaks('blank-value', XML, textOf(name), ' '),
    ),
    { rule: 'reportable-country (warning)', passes: XML, fails: edit(XML, /AU/g, 'ID') },
    breaks('tin-issuer (warning)', XML, '"AU"', '"NZ"'),
    breaks(
      'tin-domestic',
      edit(XML, '>FR</Res', '>ID</Res', '"FR">123456782', `"ID">${MANAGER}`),
      /ID(?=<\/ResCountryCode>\s*<IN issuedBy="ID">)/,
      'FR',
    ),
    swap('tin-domestic', XML, '"FR"', '$& INType="TIN"', '$& INType="NPWP"'),
    breaks('tin-missing (warning)', XML, whole('TIN'), ''),
    breaks('tin-missing (warning)', XML, /<IN issuedBy="FR".*/, ''),
    breaks('birth-date-missing (warning)', XML, whole('BirthInfo'), ''),
    breaks('tin-issuer-missing (warning)', XML, ' issuedBy="AU"', ''),
    breaks('value-missing (warning)', XML, whole('CtrlgPersonType'), ''),
    swap(
      'address-incomplete (warning)',
      XML,
      whole('cfc:AddressFix'),
      '$&<cfc:AddressFree>Jakarta</cfc:AddressFree>',
      '<cfc:AddressFree>Jakarta</cfc:AddressFree>',
    ),

    breaks('value-missing (warning)', XML, ' DormantAccount="false"', ''),
    numbered('OECD601', 'NL91ABNA0417164300', 'NL92ABNA0417164300'),
    numbered('OECD603', 'US0378331005', 'US0378331006'),
    breaks('undocumented-country', UNDOCUMENTED, /ID(?=<\/ResCountryCode>\s*<Name>)/, 'AU'),
    breaks('undocumented-address', UNDOCUMENTED, '>undocumented<', '>unknown<'),
    breaks('undocumented-address', UNDOCUMENTED, '<Address><cfc:CountryCode>ID', '<Address><cfc:CountryCode>AU'),
    breaks('owners-missing', XML, whole('ControllingPerson'), ''),
    { rule: 'owners-unexpected (warning)', passes: XML, fails: withOwnerOnIndividual(XML) },
    {
      rule: 'passive-entity-reports (warning)',
      passes: LOCAL_ENTITY,
      fails: withCrs103(LOCAL_ENTITY, `${messageRefId(1)}_DI_AR_0000003`),
    },
    swap('amount-decimals', XML, '25300.50', '0.00', '0'),
    breaks('amount-decimals', CLOSED, '1070.84', '0'),
    swap('closed-account-balance', CLOSED, '>0<', '>0.00<', '>0.01<'),
    breaks('balance-negative', CLOSED, '>0<', '>-0.01<'),
    swap('balance-negative (warning)', XML, '25300.50', '0.00', '-0.01'),
  ],
});

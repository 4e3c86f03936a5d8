import { edit, richer, whole } from '../disclosures.js';
import { breaks, large, swap, testAuthority } from '../profile-suite.js';
import {
  ALL_ACCOUNTS,
  correcting,
  example,
  filer,
  ofSize,
  pool,
  renumbered,
  TIN,
  TIN_ELEMENT,
  textOf,
  values,
} from './fatca-files.js';

const XML = example('be/fatca');
const GIIN = '98Q96B.00000.LE.056';
const GUID = '5f0c2a9e-7b41-4d6a-9c3e-0000000000a1';
const SPARE_ID = `${GIIN}.5f0c2a9e-7b41-4d6a-9c3e-0000000000c1`;
const SECOND = renumbered(XML, 2);
const AMENDED = richer(correcting(XML, 2));
const sent = { history: [XML] };

const messageId = (good, bad) => values('message-ref-id-format MesRefIDNotVal', XML, 'MessageRefId', good, bad);
const docId = (good, bad) => swap('doc-ref-id-format DocRefIDNotVal', XML, `${GIIN}.${GUID}`, good, bad);
const sequence = (good, bad) => swap('barred-sequence CharNotAllowed', XML, 'Robin', good, bad, { at: 'FirstName' });
const secondBody = (xml) => edit(XML, '</FATCA>', `$&${xml.match(whole('FATCA'))[0]}`);

testAuthority('be', {
  defaults: { asOf: '2016-05-20' },
  examples: {
    XML,
    'second part': { xml: SECOND, ...sent },
    amendment: { xml: AMENDED, ...sent },
    void: { xml: correcting(XML, 2, 'FATCA3'), ...sent },
    'with a sponsor': edit(XML, '<ReportingGroup>', `$&${filer('Sponsor', '7XK21C.00000.SP.056', SPARE_ID)}`),
    'with a second TIN': edit(XML, TIN_ELEMENT, '<sfa:TIN issuedBy="BE">80.05.17-001.01</sfa:TIN>$&'),
    overdrawn: richer(XML, '-5.00'),
  },
  cases: [
    values('schema-value XMLNotValid', XML, 'MessageType', 'FATCA', 'CRS'),
    values('schema-value XMLNotValid', XML, 'AcctHolderType', 'FATCA105', 'FATCA106'),
    values('schema-value XMLNotValid', XML, 'Type', 'FATCA504', 'FATCA505'),
    breaks('schema-element XMLNotValid', XML, whole('AccountNumber'), ''),
    breaks('schema-attribute XMLNotValid', XML, ' currCode="EUR"', ''),
    swap('unreadable-xml XMLNotValid', XML, 'Robin', 'R &amp; B', 'R & B'),
    ...large(() => ({ rule: 'file-too-large XMLNotValid', passes: XML, fails: Buffer.alloc(100 * 1024 * 1024 + 1) })),
    ...large(() => ({ rule: 'file-near-limit XMLNotValid (warning)', passes: XML, fails: ofSize(XML, 100_000_001) })),
    { rule: 'not-utf-8 NoUTF8', passes: XML, fails: Buffer.from(edit(XML, 'UTF-8', 'ISO-8859-1'), 'latin1') },
    { rule: 'encoding NoUTF8', passes: XML, fails: Buffer.from(XML, 'latin1') },
    breaks('encoding-not-declared NoUTF8 (warning)', XML, ' encoding="UTF-8"', ''),
    sequence('Ro-bin', 'Ro--bin'),
    sequence('Ro*/bin', 'Ro/*bin'),
    sequence(`O'Ro"b>in`, 'Ren&#233;'),
    swap('unescaped-character CharNotAllowed', XML, 'Robin', 'A &amp; B', '<![CDATA[A & B]]>'),
    swap('comment-content CharNotAllowed (warning)', XML, '<FATCA>', '<?note a?>$&', '<!-- a -->$&'),

    breaks('version-missing WrongVersion', XML, ' version="1.1"', ''),
    breaks('version-mismatch WrongVersion', XML, 'version="1.1"', 'version="1.0"'),
    breaks('sending-company NoGIIN', XML, whole('sfa:SendingCompanyIN'), ''),
    values('sending-company GIINNotValid', XML, 'SendingCompanyIN', '7XK21C.00000.SP.056', '7XK21C.00000.SP.250'),
    values('sending-company GIINNotValid', XML, 'SendingCompanyIN', GIIN, '98Q96B.0000.LE.056'),
    values('transmitting-country TransCtryNotBE', XML, 'TransmittingCountry', 'BE', 'LU'),
    values('receiving-country ReceivCtryNotUS', XML, 'ReceivingCountry', 'US', 'BE'),
    values('reporting-period ReportPerNotOk (warning)', XML, 'ReportingPeriod', '2014-12-31', '2015-12-30'),
    messageId('BE0123456749_2016-02-29_23-59-59', 'BE0123456749_2015-02-29_23-59-59'),
    messageId('BE0123456749_2016-05-20_00-00-00', 'BE0123456749_2016-05-20_09-60-00'),
    messageId('BE0000009797_2016-05-20_09-30-00', 'BE0123456748_2016-05-20_09-30-00'),
    messageId('BE0123456749_2016-05-20_09-30-00', '0123456749_2016-05-20_09-30-00'),
    { ...breaks('message-ref-id-reused MesIDNotUniq', SECOND, '09-30-02', '09-30-01'), ...sent },

    breaks('institution-number NoTIN', XML, whole('sfa:TIN'), ''),
    values('institution-number TINFINoGIIN', XML, 'TIN', GIIN, '0123456749'),
    breaks('tin-issuer TINNoIssuedBy', XML, 'issuedBy="US"', 'issuedBy="BE"'),
    breaks('tin-issuer-missing TINNoIssuedBy', XML, ' issuedBy="US"', ''),
    breaks('tin-issuer-missing TINNoIssuedBy', XML, ` issuedBy="US">${TIN}`, `>${TIN}`),
    swap(
      'tin-issuer-missing TINNoIssuedBy (warning)',
      XML,
      TIN_ELEMENT,
      '$&<sfa:TIN issuedBy="BE">80051712345</sfa:TIN>',
      '$&<sfa:TIN>80051712345</sfa:TIN>',
    ),
    breaks('tin-missing NoTINUS', XML, TIN_ELEMENT, ''),
    breaks('tin-missing NoTINUS', XML, 'US">987654322', 'BE">987654322'),
    breaks('tin-missing NoTINUS', XML, 'US">000000000', 'BE">0123456749'),
    swap('tin-format NoTINUS', XML, TIN, '000000000', '987-65-4321'),
    swap('tin-format NoTINUS', XML, '987654322', '000000000', 'AAAAAAAAA'),
    swap('tin-format NoTINUS', XML, '>000000000', '>981234567', '>98123456'),
    swap(
      'value-missing NoAddressFix',
      XML,
      whole('sfa:AddressFix'),
      '$&<sfa:AddressFree>Gent</sfa:AddressFree>',
      '<sfa:AddressFree>Gent</sfa:AddressFree>',
    ),

    {
      rule: 'doc-type-not-allowed DocTypeNotNew',
      passes: { xml: edit(AMENDED, '2015-12-31', '2014-12-31'), asOf: '2016-01-01' },
      fails: { xml: edit(AMENDED, '2015-12-31', '2014-12-31'), asOf: '2015-12-31' },
    },
    breaks('doc-type-mix DocTypeNotConsistent', AMENDED, textOf('DocTypeIndic'), 'FATCA2'),
    { rule: 'doc-type-mix DocTypeNotConsistent', passes: secondBody(SECOND), fails: secondBody(correcting(SECOND, 3)) },
    swap(
      'doc-ref-id-unconfirmed DocRefIDNotVal (warning)',
      XML,
      GUID,
      GUID.replaceAll('-', '').toUpperCase(),
      GUID.slice(1),
    ),
    swap('doc-ref-id-unconfirmed DocRefIDNotVal (warning)', XML, GUID, '$&', 'x'.repeat(180)),
    docId(`${GIIN}.${GUID}`, `${GIIN}.`),
    docId(`${GIIN}.${GUID}`, `${GIIN}.${'x'.repeat(181)}`),
    docId(`${GIIN}.${GUID}`, `7XK21C.00000.LE.056.${GUID}`),
    swap('doc-ref-id-repeated DocRefIDNotUniq', XML, '00b1<', '00c1<', '00a1<'),
    { ...breaks('doc-ref-id-reused DocRefIDNotUniq', SECOND, '00a2<', '00a1<'), ...sent },
    breaks('corr-doc-ref-id-missing (warning)', AMENDED, whole('CorrDocRefId'), ''),

    breaks('accounts-missing NoAccountReport', XML, ALL_ACCOUNTS, ''),
    breaks('owners-missing NoSubstanOwner', XML, whole('SubstantialOwner'), ''),
    swap('owners-missing NoSubstanOwner', edit(XML, whole('SubstantialOwner'), ''), 'FATCA102', 'FATCA104', 'FATCA101'),
    values('payment-negative NEGPAYAMNT', XML, 'PaymentAmnt', '0.00', '-0.01'),
    breaks('barred-element PoolReport', XML, '</ReportingGroup>', `${pool(SPARE_ID)}$&`),
  ],
});

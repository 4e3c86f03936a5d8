import { edit, richer, whole } from '../disclosures.js';
import { breaks, large, swap, testAuthority } from '../profile-suite.js';
import {
  ALL_ACCOUNTS,
  born,
  correcting,
  docSpec,
  example,
  filer,
  firstAccountOnly,
  lastAccountOnly,
  ofSize,
  pair,
  pool,
  renumbered,
  TIN,
  TIN_ELEMENT,
  textOf,
  values,
  withDetails,
} from './fatca-files.js';

const XML = example('fi/fatca');
const NIL = example('fi/fatca-nil');
const GIIN = '98Q96B.00000.LE.246';
const idOf = (serial, giin = GIIN) => `${giin}.1234567-1-2025-${serial}-1`;
const SECOND = renumbered(XML, 2);
const restamped = (xml, stamp = '2026-01-21T09:30:00') => edit(xml, textOf('Timestamp'), stamp);
const REPLACEMENT = restamped(edit(SECOND, '2025-2<', '2025-1<'));
const AMENDED = richer(firstAccountOnly(correcting(XML, 2)));
const OTHERS_AMENDED = richer(lastAccountOnly(correcting(XML, 3)));
const VOIDED = firstAccountOnly(correcting(XML, 2, 'FATCA3'));
const NO_TIN = edit(XML, TIN_ELEMENT, '');
const BORN = born(XML);
const US_COMPANY = edit(XML, whole('SubstantialOwner'), '', 'FATCA102', 'FATCA104', 'FI">7654321-2', 'US">98-7654321');
const sent = { history: [XML] };

const ofKind = (xml, kind) => xml.replaceAll('.LE.', `.${kind}.`);
const SPONSOR = filer('Sponsor', '7XK21C.00000.SP.246', idOf('900'), 'FATCA607');
const sponsored = (xml, kind = 'SF') =>
  ofKind(edit(xml, whole('FilerCategory'), '', '<ReportingGroup>', `$&${SPONSOR}`), kind);
const SPONSORED = sponsored(XML);
const moved = (xml) => edit(xml, 'Esimerkkikatu 1', 'Esimerkkikatu 9');

const days = (rule, xml, good, bad) =>
  pair(rule, ...[good, bad].map((asOf) => ({ xml: restamped(xml, `${asOf}T09:00:00`), asOf })));
const name = (rule, good, bad) => swap(rule, XML, 'Robin', good, bad, { at: 'FirstName' });
const personTin = (rule, good, bad) => swap(rule, BORN, TIN, good, bad);
const companyTin = (rule, good, bad) => swap(rule, US_COMPANY, '98-7654321', good, bad);
const docId = (good, bad) => swap('doc-ref-id-format', XML, idOf('001'), good, bad);

testAuthority('fi', {
  // Corrections open in September, and new data closes in July.
  defaults: (xml) => ({ asOf: />FATCA11?</.test(xml.slice(0, 2000)) ? '2026-01-20' : '2026-10-01' }),
  examples: {
    XML,
    NIL,
    SPONSORED,
    US_COMPANY,
    'sponsored nil report': sponsored(NIL, 'SS'),
    'second part': { xml: SECOND, ...sent },
    amendment: { xml: AMENDED, ...sent },
    "another account's amendment, which names the first file again": { xml: OTHERS_AMENDED, history: [XML, AMENDED] },
    'void of an amended account': {
      xml: correcting(OTHERS_AMENDED, 4, 'FATCA3'),
      history: [XML, AMENDED, OTHERS_AMENDED],
    },
    'void of a record with no TIN': { xml: correcting(NO_TIN, 2, 'FATCA3'), history: [NO_TIN] },
    'holder with no tax number': edit(XML, '7654321-2', 'NA'),
    'with an intermediary': edit(XML, '<ReportingGroup>', `$&${filer('Intermediary', '66-1234567', idOf('901'))}`),
  },
  cases: [
    ...large(() => pair('file-near-limit (warning)', XML, ofSize(XML, 100_000_001))),
    ...large(() => pair('file-too-large', XML, Buffer.alloc(100 * 1024 * 1024 + 1))),
    pair('not-utf-8', XML, Buffer.from(edit(XML, 'UTF-8', 'ISO-8859-1'), 'latin1')),
    breaks('encoding-not-declared', XML, ' encoding="UTF-8"', ''),
    pair('byte-order-mark', XML, `\uFEFF${XML}`),
    name('barred-sequence', 'Ro-bin', 'Ro--bin'),
    name('barred-sequence', 'Ro*/bin', 'Ro/*bin'),
    name('barred-sequence', 'René', 'Ren&#233;'),
    name('unescaped-character', 'D&apos;Arcy', "D'Arcy"),
    name('unescaped-character', '&quot;Rob&quot;', '"Rob"'),
    name('unescaped-character', 'R&gt;', 'R>'),
    name('unescaped-character', 'A &amp; B', '<![CDATA[A & B]]>'),
    name('barred-character (warning)', 'Åsaÿ', 'Робин'),
    breaks('comment-content (warning)', XML, '<FATCA>', '<!-- a -->$&'),
    ...['FirstName', 'LastName', 'City', 'AccountNumber', 'Name'].map((it) => values('blank-value', XML, it, 'x', ' ')),
    swap(
      'blank-value',
      XML,
      '</sfa:AddressFix>',
      '$&<sfa:AddressFree>A 1</sfa:AddressFree>',
      '$&<sfa:AddressFree> </sfa:AddressFree>',
    ),
    values('blank-value', AMENDED, 'CorrDocRefId', '$&', ' '),
    breaks('barred-element', XML, '</ReportingGroup>', `${pool(idOf('902'))}$&`),
    breaks(
      'barred-element',
      XML,
      '</Payment>',
      '$&<AdditionalData><AdditionalItem><ItemName>a</ItemName><ItemContent>b</ItemContent></AdditionalItem></AdditionalData>',
    ),
    swap('barred-element', BORN, '</sfa:BirthDate>', '$&<sfa:City> </sfa:City>', '$&<sfa:City>Salem</sfa:City>'),
    breaks(
      'barred-element',
      XML,
      '</Payment>',
      `$&<CARRef>${['ReportingFIGIIN', 'MessageRefId', 'DocRefId'].map((it) => `<PoolReport${it}>1</PoolReport${it}>`).join('')}</CARRef>`,
    ),
    pair('barred-element (warning)', XML, withDetails(XML, '<sfa:Nationality>US</sfa:Nationality>')),
    breaks('barred-element (warning)', XML, '<sfa:LastName>', '<sfa:MiddleName>J</sfa:MiddleName>$&'),

    breaks('sending-company', XML, whole('sfa:SendingCompanyIN'), ''),
    swap('sending-company', XML, /1234567-1/g, '1572860-0', '1234567-2'),
    breaks('sample-number', XML, /1234567-1/g, '6606611-7'),
    swap('sample-number', XML, /98Q96B.00000.LE/g, 'S519K5.00000.SL', 'S519K4.00000.SL'),
    values('transmitting-country (warning)', XML, 'TransmittingCountry', 'FI', 'SE'),
    values('receiving-country', XML, 'ReceivingCountry', 'US', 'FI'),
    breaks('contact-missing', XML, whole('sfa:Contact'), ''),
    values('contact-format', XML, 'Contact', 'Malli,090,a@example.com', 'Malli 090, a@example.com'),
    ...['7654321-2-2025-1', '1234567-1-2026-1', '1234567-1-2025-A'].map((bad) =>
      values('message-ref-id-format', XML, 'MessageRefId', '1234567-1-2025-0012', bad),
    ),
    values('reporting-period', XML, 'ReportingPeriod', '2025-12-31', '2025-12-30'),
    values('timestamp-year', XML, 'Timestamp', '2026-01-01T00:00:00Z', '2025-12-31T23:59:59Z'),
    days('new-data-too-late (warning)', XML, '2026-07-31', '2026-08-01'),
    days('correction-too-early', AMENDED, '2026-09-01', '2026-08-31'),
    days('correction-too-late', AMENDED, '2031-12-31', '2032-01-01'),

    breaks('reporting-fi-repeated', XML, '</FATCA>', `$&${SECOND.match(whole('FATCA'))[0]}`),
    values('reporting-fi-country', XML, 'ResCountryCode', 'FI', 'SE'),
    breaks('reporting-fi-country', XML, whole('sfa:ResCountryCode'), ''),
    values('institution-number', XML, 'TIN', GIIN, '1234567-1'),
    breaks('element-repeated', XML, whole('sfa:TIN'), '$&$&'),
    swap('tin-issuer', XML, ' issuedBy="US"', '', ' issuedBy="FI"'),
    breaks('institution-number', SPONSORED, '.SP.', '.LE.'),
    ...['SF', 'SS', 'SB'].map((kind) => pair('sponsor-missing', sponsored(XML, kind), ofKind(XML, kind))),
    pair(['sponsor-missing', 'institution-number (warning)'], ofKind(XML, 'ME'), ofKind(XML, 'SP')),
    pair('institution-number (warning)', SPONSORED, sponsored(XML, 'SP')),
    pair('sponsor-unexpected', SPONSORED, sponsored(XML, 'SL')),
    breaks('filer-category-missing', XML, whole('FilerCategory'), ''),
    breaks('filer-category-unexpected', SPONSORED, '<DocSpec>', '<FilerCategory>FATCA601</FilerCategory>$&'),
    breaks(
      'filer-category-unexpected',
      XML,
      '<ReportingGroup>',
      `$&${filer('Intermediary', '66-1234567', idOf('901'), 'FATCA601')}`,
    ),
    values('filer-category-value', XML, 'FilerCategory', 'FATCA601', 'FATCA602'),
    values('filer-category-value', SPONSORED, 'FilerCategory', 'FATCA607', 'FATCA601'),
    breaks('accounts-missing', XML, ALL_ACCOUNTS, ''),
    breaks(
      'nil-report-has-accounts',
      XML,
      '</FATCA>',
      `<ReportingGroup><NilReport>${docSpec(idOf('903'))}<NoAccountToReport>yes</NoAccountToReport></NilReport></ReportingGroup>$&`,
    ),
    breaks('reporting-group-repeated', sponsored(NIL), '</Sponsor>', '$&</ReportingGroup><ReportingGroup>'),

    breaks('test-data', XML, />FATCA1</g, '>FATCA11<'),
    breaks('doc-type-mix', AMENDED, 'FATCA4', 'FATCA2'),
    docId(`${idOf('001')}-002-003`, `${idOf('001')} `),
    docId(idOf('A1'), idOf('A1', '7XK21C.00000.LE.246')),
    docId(idOf('001'), `${GIIN}.1234567-1-2024-001`),
    docId(idOf('001'), `${GIIN}.2025-001`),
    breaks('doc-ref-id-repeated', XML, '-002-1', '-001-1'),
    { ...breaks('doc-ref-id-reused', SECOND, '-001-2', '-001-1'), ...sent },
    pair(['doc-ref-id-reused', 'message-replaces-file (warning)'], SECOND, restamped(XML), sent),
    pair('message-replaces-file (warning)', SECOND, REPLACEMENT, { ...sent, asOf: '2026-07-31' }),
    pair('message-ref-id-repeated', SECOND, REPLACEMENT, { before: [XML] }),
    pair('doc-ref-id-reused', renumbered(XML, 3), edit(XML, '2025-1<', '2025-3<'), { history: [XML, REPLACEMENT] }),
    pair('message-replaces-file (warning)', SECOND, restamped(renumbered(NIL, 2).replace('2025-2<', '2025-1<')), sent),
    pair(
      ['timestamp-not-later', 'message-replaces-file (warning)'],
      SECOND,
      restamped(REPLACEMENT, '2026-01-20T09:30:01'),
      sent,
    ),
    pair(
      ['message-ref-id-reused', 'new-data-too-late (warning)'],
      SECOND,
      { xml: REPLACEMENT, asOf: '2026-08-01' },
      sent,
    ),
    { ...breaks('message-ref-id-reused', AMENDED, '2025-2<', '2025-1<'), ...sent },
    pair('institution-number-changed (warning)', SECOND, ofKind(SECOND, 'ME'), sent),

    breaks('corr-doc-ref-id-missing', AMENDED, whole('CorrDocRefId'), ''),
    breaks('corr-doc-ref-id-unexpected', XML, '</DocRefId>', `$&<CorrDocRefId>${idOf('904')}</CorrDocRefId>`),
    breaks(
      'corr-message-ref-id-unexpected',
      SECOND,
      '</sfa:MessageRefId>',
      '$&<sfa:CorrMessageRefId>1234567-1-2025-1</sfa:CorrMessageRefId>',
    ),
    breaks('corr-message-ref-id-missing', AMENDED, whole('sfa:CorrMessageRefId'), ''),
    breaks('corr-message-ref-id-missing (warning)', AMENDED, whole('CorrMessageRefId'), ''),
    breaks('corr-message-ref-id-format', AMENDED, /2025-1</g, '25-1<'),
    breaks('element-repeated', AMENDED, whole('sfa:CorrMessageRefId'), '$&$&'),
    breaks('corr-message-ref-id-differs', AMENDED, '2025-1</Corr', '2025-5</Corr'),
    {
      ...breaks(['corr-message-ref-id-unknown', 'corr-message-ref-id-mismatch'], AMENDED, /2025-1</g, '2025-9<'),
      ...sent,
    },
    { ...breaks('corr-message-ref-id-mismatch', AMENDED, /2025-1</g, '2025-5<'), history: [XML, renumbered(XML, 5)] },
    { ...breaks('correction-unknown', AMENDED, '-001-1', '-001-9'), ...sent },
    pair('correction-superseded', correcting(AMENDED, 3), renumbered(AMENDED, 3), { history: [XML, AMENDED] }),
    pair('correction-of-deletion (warning)', OTHERS_AMENDED, correcting(VOIDED, 3), { history: [XML, VOIDED] }),
    pair('correction-leaves-accounts', moved(correcting(XML, 2)), moved(AMENDED), sent),
    swap('correction-leaves-accounts', firstAccountOnly(correcting(SPONSORED, 2)), 'Ponce', 'Ponce', 'Caguas', {
      history: [SPONSORED],
    }),
    // This Sponsor was in the first file against the rules, so only the history can miss it.
    pair(
      'sponsor-missing',
      { xml: AMENDED, ...sent },
      { xml: AMENDED, history: [edit(XML, '<ReportingGroup>', `$&${SPONSOR}`)] },
    ),
    { ...breaks('correction-not-allowed (warning)', AMENDED, TIN, '987654329'), ...sent },

    pair('tin-missing', XML, NO_TIN),
    breaks('tin-missing', XML, /<sfa:TIN issuedBy="FI".*/, ''),
    personTin('tin-generic', '222222222', '111111111'),
    personTin('tin-generic', '333333333', '666666666'),
    personTin('tin-generic', '999999999', '999-99-9999'),
    personTin('tin-generic', '000222111', 'XXXXXXXXX'),
    companyTin('tin-generic', '666666666', '222222222'),
    companyTin('tin-generic', 'AAAAAAAAA', '11-1111111'),
    personTin('tin-format', '987-65-4321', '98765432'),
    personTin('tin-format', '98-7654321', ' '),
    companyTin('tin-format', '7XK21C.00000.LE.840', 'NA'),
    breaks('tin-issuer', XML, TIN_ELEMENT, '$&<sfa:TIN issuedBy="FI">170580-901X</sfa:TIN>'),
    breaks('tin-issuer', US_COMPANY, 'US">98-7654321', 'FI">7654321-2'),
    swap('tin-issuer', XML, 'FI">7654321-2', 'DE">12/345/67890', 'DE">NA'),
    swap('tin-filler (warning)', XML, '7654321-2', 'NA', 'unknown'),
    personTin('tin-placeholder (warning)', '444444444', '000000000'),
    personTin('tin-placeholder (warning)', '555555555', 'AAAAAAAAA'),
    companyTin('tin-placeholder (warning)', '777777777', '000000000'),
    swap('birth-date-missing (warning)', XML, TIN, '999999999', '777777777'),
    pair('birth-date-too-early', born(XML, '1900-01-01'), born(XML, '1899-12-31')),
    pair('birth-date-too-late', born(XML, '2025-12-31'), born(XML, '2026-01-01')),
    values('holder-type (warning)', XML, 'AcctHolderType', 'FATCA102', 'FATCA101'),
    values('holder-type (warning)', US_COMPANY, 'AcctHolderType', 'FATCA103', 'FATCA105'),
    breaks('owners-missing', XML, whole('SubstantialOwner'), ''),
    breaks(
      'owners-unexpected',
      US_COMPANY,
      /<AccountBalance(?=[^>]*>31)/,
      `${XML.match(whole('SubstantialOwner'))[0]}$&`,
    ),
    breaks(
      ['owners-unexpected', 'holder-type (warning)'],
      XML,
      'FATCA102',
      'FATCA106',
      'FI">7654321-2',
      'US">98-7654321',
    ),
    breaks('owners-unexpected', XML, '</AccountHolder>', `$&${XML.match(whole('SubstantialOwner'))[0]}`),
    values('balance-negative', XML, 'AccountBalance', '0.00', '-0.01'),
    values('payment-negative', XML, 'PaymentAmnt', '0.00', '-0.01'),
    values('amount-decimals', XML, 'AccountBalance', '1000.00', '1000'),
    values('amount-decimals', XML, 'PaymentAmnt', '10.50', '10.5'),
  ],
});

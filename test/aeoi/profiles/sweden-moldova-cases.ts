import { edit, richer, whole } from '../disclosures.js';
import { breaks, swap } from '../profile-suite.js';

// What Sweden's and Moldova's guides have in common. Their two examples have the same shape.

export const AUSTRALIAN = '<ResCountryCode>AU</ResCountryCode>';
export const ORGANISATION_HOME = /(?<=<Organisation>\s*)<ResCountryCode>FR<\/ResCountryCode>/;
export const OWNER_HOME = /(?<=<Individual>\s*)<ResCountryCode>FR<\/ResCountryCode>/;
export const homes = (...countries) => countries.map((it) => `<ResCountryCode>${it}</ResCountryCode>`).join('');

export const withNumber = (xml, attributes, number = '900000001') =>
  edit(xml, '<AccountNumber>900000001', `<AccountNumber ${attributes}>${number}`);
export const undocumented = (xml) => withNumber(xml, 'UndocumentedAccount="true"');
export const withoutAccounts = (xml) => edit(xml, whole('ReportingGroup'), '<ReportingGroup/>');
export const forYear = (xml, year) => edit(xml, /2025(?=[.-])/g, year);

/** A later file. `records` maps FI1, A01 and A02 to `DocTypeIndic DocRefId [CorrDocRefId]`; the rest are left out. */
export function next(xml, message, records, messageType = 'CRS702') {
  const start = /(?<=<MessageRefId>)\d+\.\d+\./.exec(xml)[0];
  const text = edit(xml, '.M01', `.${message}`, 'CRS701', messageType, '09:30:00', `10:${message.slice(1)}:00`);
  return text.replace(/<(ReportingFI|AccountReport)>.*?<\/\1>/gs, (record) => {
    const [type, own, corrected] = records[/(\w+)<\/stf:DocRefId/.exec(record)[1]]?.split(' ') ?? [];
    const ids = `<stf:DocRefId>${start}${own}</stf:DocRefId>`;
    const target = corrected ? `<stf:CorrDocRefId>${start}${corrected}</stf:CorrDocRefId>` : '';
    const spec = `<DocSpec><stf:DocTypeIndic>${type}</stf:DocTypeIndic>${ids}${target}</DocSpec>`;
    return type ? record.replace(whole('DocSpec'), spec) : '';
  });
}

export const RESENT = { FI1: 'OECD0 FI1' };
export const secondPart = (xml) => next(xml, 'M02', { ...RESENT, A01: 'OECD1 A03' }, 'CRS701');
export const correction = (xml) => richer(next(xml, 'M02', { ...RESENT, A01: 'OECD2 A03 A01' }));
export const ALL_DELETED = { FI1: 'OECD3 FI2 FI1', A01: 'OECD3 A03 A01', A02: 'OECD3 A04 A02' };
const renamed = (xml) => edit(xml, /(?<=<Name>)\w/, 'Nova $&');

/** The ordinary files that follow a first one. */
export const laterFiles = (xml) => ({
  'second part': { xml: secondPart(xml), history: [xml] },
  correction: { xml: correction(xml), history: [xml] },
  'second correction': {
    xml: richer(next(xml, 'M03', { ...RESENT, A01: 'OECD2 A04 A03' }), '5.00'),
    history: [xml, correction(xml)],
  },
  deletion: { xml: next(xml, 'M02', { ...RESENT, A02: 'OECD3 A03 A02' }), history: [xml] },
  'corrected institution': { xml: renamed(next(xml, 'M02', { FI1: 'OECD2 FI2 FI1' })), history: [xml] },
  'following year': { xml, history: [forYear(xml, '2024')] },
});

/** The file, grown to a size with spaces. They go between accounts of its own, as one record's length is limited. */
export function grownTo(xml, bytes) {
  const account = whole('AccountReport').exec(xml)[0];
  const copies = Array.from({ length: 64 }, (_, index) => account.replace('.A01', `.PAD${index}`));
  const spaces = bytes - Buffer.byteLength(xml + copies.join(''));
  const padded = copies.map((copy, index) => copy + ' '.repeat(Math.floor((spaces + index) / 64)));
  return xml.replace('</ReportingGroup>', (end) => padded.join('') + end);
}

/** `codes` has the guide's code for each check. One that it lacks has none. */
export function sharedCases(xml, { number, otherNumber, firstYear, codes }) {
  const rule = (id, check = id) => [id, codes[check]].filter(Boolean).join(' ');
  const spec = (id) =>
    `<DocSpec><stf:DocTypeIndic>OECD1</stf:DocTypeIndic><stf:DocRefId>${id}</stf:DocRefId></DocSpec>`;
  const party = (name) =>
    `<${name}><Name>Example</Name>${whole('Address').exec(xml)[0]}${spec(`${number}.2025.X01`)}</${name}>`;
  const pool = `<PoolReport xmlns:ftc="urn:oecd:ties:fatca:v1">${spec('P').replaceAll('DocSpec', 'ftc:DocSpec')}
    <ftc:AccountCount>1</ftc:AccountCount><ftc:AccountPoolReportType>FATCA201</ftc:AccountPoolReportType>
    <ftc:PoolBalance currCode="EUR">1.00</ftc:PoolBalance></PoolReport>`;
  const owner = whole('ControllingPerson').exec(xml)[0];
  const body = whole('CrsBody').exec(xml)[0];
  const ownerless = edit(xml, owner, '');
  const [part, corrected] = [secondPart(xml), correction(xml)];
  const afterFirst = (it) => ({ ...it, history: [xml] });
  const idCases = (id, last) =>
    [`${number}.2025.A1`, `${number}.2025.A-01`, `${number}.2024.A01`, `${otherNumber}.2025.A01`].map((bad) =>
      swap(rule(id, 'ids'), xml, `${number}.2025.${last}`, `${number}.2025.aZ9`, bad, { at: bad }),
    );

  return [
    breaks(rule('barred-element', 'Intermediary'), xml, '<ReportingGroup>', `$&${party('Intermediary')}`),
    breaks(rule('barred-element', 'Sponsor'), xml, '<ReportingGroup>', `$&${party('Sponsor')}`),
    breaks(rule('barred-element', 'PoolReport'), xml, '</ReportingGroup>', `${pool}$&`),
    breaks(rule('barred-element', 'Nationality'), xml, '<BirthInfo>', '<Nationality>AU</Nationality>$&'),
    ...[
      ['</MessageTypeIndic>', 'CorrMessageRefId'],
      ['</stf:DocRefId>', 'stf:CorrMessageRefId'],
    ].map(([after, name]) => breaks(rule('barred-element', 'CorrMessageRefId'), xml, after, `$&<${name}>M</${name}>`)),
    breaks(rule('barred-attribute', 'nameType'), xml, '<Name>', '<Name nameType="OECD207">'),
    breaks(rule('barred-attribute', 'legalAddressType'), xml, '<Address>', '<Address legalAddressType="OECD304">'),

    breaks(rule('version-missing', 'version'), xml, ' version="2.0"', ''),
    swap(rule('version-mismatch', 'version'), xml, 'version="2.0"', '$&', 'version="2"'),
    breaks(rule('sending-company', 'no sender'), xml, whole('SendingCompanyIN'), ''),
    breaks(rule('sending-company-mismatch'), xml, number, otherNumber),
    breaks(rule('transmitting-country'), xml, /(?<=<TransmittingCountry>)../, 'FI'),
    breaks(rule('receiving-country'), xml, /(?<=<ReceivingCountry>)../, 'FI'),
    breaks(rule('contact-missing'), xml, whole('Contact'), ''),
    swap(rule('contact-missing'), xml, /(?<=<Contact>)[^<]*/, 'x', ' '),
    ...idCases('message-ref-id-format', 'M01'),
    ...idCases('doc-ref-id-format', 'FI1'),
    ...idCases('doc-ref-id-format', 'A02'),
    swap(rule('period-too-early', 'year'), xml, /2025(?=[.-])/g, `${firstYear}`, `${firstYear - 1}`),
    {
      rule: rule('period-in-future', 'year'),
      passes: { xml: forYear(xml, '2027'), asOf: '2028-01-01' },
      fails: { xml: forYear(xml, '2027'), asOf: '2026-12-31' },
    },
    ...['Z', '+02:00', '.05', '.0567'].map((end) =>
      swap(rule('timestamp-format'), xml, ':30:00', '$&.056', `$&${end}`),
    ),

    breaks(rule('reporting-fi-missing'), xml, body, ''),
    breaks(rule('reporting-fi-repeated'), xml, body, `$&${body.replaceAll('.2025.', '.2025.B')}`),
    breaks(rule('reporting-group-repeated'), xml, '</ReportingGroup>', '$&<ReportingGroup/>'),
    breaks(rule('institution-number', 'no IN'), xml, whole('IN'), ''),
    swap(rule('institution-number', 'issuer'), xml, /(?<=<IN) issuedBy=".."/, '', ' issuedBy="FI"'),
    { rule: rule('accounts-missing'), passes: xml, fails: withoutAccounts(xml) },
    { rule: rule('accounts-missing'), passes: corrected, fails: withoutAccounts(corrected) },

    breaks(rule('birth-date-missing', 'birth'), xml, whole('BirthInfo'), ''),
    breaks(rule('birth-date-missing', 'birth'), xml, '<BirthDate>1975-11-02</BirthDate>', '<City>Lyon</City>'),
    swap(rule('birth-date-too-early', 'birth'), xml, '1980-05-17', '1900-01-01', '1899-12-31'),
    swap(rule('birth-date-too-late', 'birth'), xml, '1975-11-02', '2026-12-31', '2027-01-01'),
    { rule: rule('owners-missing'), passes: edit(ownerless, 'CRS101', 'CRS102'), fails: ownerless },
    ...['CRS102', 'CRS103'].map((type) => breaks(rule('owners-unexpected', 'entity'), xml, 'CRS101', type)),
    breaks(rule('owners-unexpected', 'individual'), xml, '</AccountHolder>', `$&${owner}`),
    breaks(rule('residence-missing'), xml, ORGANISATION_HOME, ''),
    ...[AUSTRALIAN, ORGANISATION_HOME, OWNER_HOME].flatMap((home) => [
      swap(rule('territory-code', 'Åland'), xml, home, homes('FI'), homes('FI', 'AX')),
      swap(rule('territory-code', 'France'), xml, home, homes('NC'), homes('GF')),
    ]),
    ...['GP', 'MF', 'MQ', 'RE', 'YT'].map((code) =>
      swap(rule('territory-code', 'France'), xml, /(?<=Code>)AU/g, 'FR', code),
    ),
    breaks(rule('address-both-forms'), xml, '</cfc:AddressFix>', '$&<cfc:AddressFree>Example 1</cfc:AddressFree>'),
    breaks('tin-issuer-missing', xml, '<TIN issuedBy="AU">', '<TIN>'),

    ...['25300', '25300.5'].map((bad) => swap(rule('amount-decimals'), xml, '25300.50', '25300.00', bad)),
    swap(rule('amount-decimals'), xml, '1070.84', '1070.80', '1070.8'),
    swap(rule('balance-negative'), xml, '25300.50', '0.00', '-0.01'),
    swap(rule('payment-negative'), xml, '1070.84', '0.01', '-0.01'),
    swap('payment-zero (warning)', xml, '1070.84', '0.01', '0.00'),
    breaks(rule('closed-account-balance'), xml, '>0.00<', '>0.01<'),

    breaks(rule('doc-ref-id-repeated'), xml, '.A02', '.A01'),
    breaks('test-data', xml, /OECD1/g, 'OECD11'),
    { rule: rule('doc-type-message-type', 'CRS701'), passes: corrected, fails: edit(corrected, 'CRS702', 'CRS701') },
    { rule: rule('doc-type-message-type', 'CRS702'), passes: part, fails: edit(part, 'CRS701', 'CRS702') },
    breaks(rule('resend-not-allowed'), part, 'OECD1', 'OECD0'),
    breaks('corr-doc-ref-id-missing', corrected, whole('stf:CorrDocRefId'), ''),
    ...[xml, part].map((file) =>
      breaks(rule('corr-doc-ref-id-unexpected'), file, '</stf:DocRefId>', '$&<stf:CorrDocRefId>X</stf:CorrDocRefId>'),
    ),
    ...[
      ['corr-doc-ref-id-repeated', 'A01'],
      ['corr-doc-ref-id-same-file', 'A03'],
    ].map(([id, target]) => {
      const both = next(xml, 'M02', { ...RESENT, A01: 'OECD2 A03 A01', A02: 'OECD3 A04 A02' });
      return breaks(rule(id), both, '.A02', `.${target}`);
    }),

    afterFirst(breaks(rule('doc-ref-id-reused'), part, '.A03', '.A02')),
    afterFirst(breaks('message-ref-id-reused', part, '.M02', '.M01')),
    afterFirst(breaks(rule('correction-unknown'), corrected, '.A01', '.A99')),
    afterFirst(breaks('correction-wrong-element', renamed(next(xml, 'M02', { FI1: 'OECD2 FI2 FI1' })), '.FI1', '.A01')),
    {
      rule: 'correction-of-deletion (warning)',
      history: [xml, next(xml, 'M02', { ...RESENT, A01: 'OECD3 A03 A01' })],
      passes: next(xml, 'M03', { ...RESENT, A01: 'OECD1 A04' }, 'CRS701'),
      fails: next(xml, 'M03', { ...RESENT, A01: 'OECD2 A04 A03' }),
    },
    afterFirst(breaks('resend-unknown', part, '.FI1', '.FI9')),
    afterFirst({ rule: rule('resend-changed'), passes: corrected, fails: renamed(corrected) }),
    {
      rule: 'resend-superseded',
      history: [xml, renamed(next(xml, 'M02', { FI1: 'OECD2 FI2 FI1' }))],
      passes: renamed(next(xml, 'M03', { FI1: 'OECD0 FI2', A01: 'OECD3 A03 A01' })),
      fails: next(xml, 'M03', { ...RESENT, A01: 'OECD3 A03 A01' }),
    },

    ...['No #2', 'A--B', 'A/*B', '&#65;'].map((bad) => swap('barred-sequence', xml, 'Alex', 'A-B / *', bad)),
    swap('unescaped-character', xml, 'Sample<', 'O&apos;Sample<', "O'Sample<"),
    swap('unescaped-character', xml, 'Alex', '&quot;Al&quot;', '"Al"'),
    swap('unescaped-character', xml, 'Alex', 'A &amp; B', '<![CDATA[A & B]]>'),
    swap('unescaped-character', xml, 'Alex', '<![CDATA[A, B]]>&lt;', '<![CDATA[A < B]]>'),
    swap('barred-sequence', xml, '<CrsBody>', '$&\r', '$&&#13;', { at: '<CrsBody>' }),
    swap('value-format', xml, 'ClosedAccount="true"', '$&', 'ClosedAccount="1"'),
    swap('comment-content (warning)', xml, '<CrsBody>', '<?made today?>$&', '<!-- made today -->$&'),
    swap('comment-content (warning)', xml, '<CrsBody>', '<?run 1?>$&', '<?run #1?>$&'),
    { rule: 'byte-order-mark', passes: xml, fails: `\uFEFF${xml}` },
  ];
}

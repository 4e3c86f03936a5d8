import { readFileSync } from 'node:fs';
import { edit, whole } from '../../disclosures.js';
import { breaks, swap } from '../../profile-suite.js';

export const example = (name) => readFileSync(`examples/files/aeoi/gb/${name}.xml`, 'utf8');
export const element = (name, value) => `<${name}>${value}</${name}>`;
const valueIn = (name) => new RegExp(`(?<=<${name}(?: [^>]*)?>)[^<]*`);
export const set = (xml, name, value) => edit(xml, valueIn(name), value);
export const values = (rule, xml, name, good, bad, more) => swap(rule, xml, valueIn(name), good, bad, more);
export const resCountry = (country) => element('ResCountryCode', country);
export const inYear = (xml, year) => xml.replace(/2026(?=GB|-ROW|-12-31)/g, year);

const FI_ID = 'ROW0123456789';
export const ofAnother = (xml) => xml.replaceAll(FI_ID, 'ASH0123456789');
export const CRS_ID = `GB2026GB-${FI_ID}-`;
export const FATCA_ID = `GB2026-${FI_ID}-`;
export const CRS = example(`${CRS_ID}M1`);
export const CRS_NIL = example(`${CRS_ID}NIL`);
export const FATCA = example(`${FATCA_ID}F01`);

/**
 * A later file. `records` maps FI, SP, A1 and A2 to `DocTypeIndic [the message that last held the record]`. Those that
 * it omits are left out.
 */
export function later(xml, message, records, messageType = 'CRS702') {
  const [prefix, first] = xml.includes('<CRS_OECD') ? ['stf:', 'M1'] : ['', 'F01'];
  return xml
    .replaceAll(`-${first}`, `-${message}`)
    .replace('CRS701', messageType)
    .replace(/<(ReportingFI|Sponsor|AccountReport|NilReport)>.*?<\/\1>/gs, (record) => {
      const [, id, key] = record.match(/DocRefId>(.*?-(\w+))</);
      if (!records[key]) return '';
      const [type, before] = records[key].split(' ');
      const earlier = id.replace(`-${message}`, `-${before}`);
      const ids = element(`${prefix}DocRefId`, type === 'OECD0' ? earlier : id);
      const corrected = before && type !== 'OECD0' ? element(`${prefix}CorrDocRefId`, earlier) : '';
      const spec = `${element(`${prefix}DocTypeIndic`, type)}\n${ids}\n${corrected}`;
      return record.replace(whole('DocSpec'), element('DocSpec', spec));
    });
}

/** The first record of a kind again, under another name and id. */
export const copyOf = (xml, name, as, key) =>
  xml
    .match(whole(name))[0]
    .replaceAll(name, as)
    .replace(/-\w+(?=<\/(stf:)?DocRefId)/, `-${key}`);

/** The rules that CRS and FATCA share. `codes` has each one's number. */
export function sharedCases(xml, codes, { party, address, spec, body, live, test }) {
  const id = xml.match(valueIn(`${party}MessageRefId`))[0];
  const name = `${party}Name`;
  const withId = (end) => xml.replaceAll(id, id + end);
  const numbered = (type) => edit(xml, /AcctNumberType="\w+"/, `AcctNumberType="${type}"`);
  const secondBody = xml.match(whole(body))[0].replace(/(?=<\/(stf:)?DocRefId)/g, 'b');
  const residence = element(`${party}ResCountryCode`, 'GB');
  const period = `${party}ReportingPeriod`;
  return [
    {
      rule: 'schema-not-yet-accepted (warning)',
      passes: { xml: inYear(xml, 2025), asOf: '2027-01-01' },
      fails: { xml: inYear(xml, 2025), asOf: '2026-12-31' },
    },
    values('barred-sequence 1', xml, name, 'A - B', 'A -- B'),
    values('barred-sequence 1', xml, name, 'A é B', 'A &#233; B'),
    values('barred-sequence 1', xml, name, 'A */ B', 'A /* B'),
    values('unescaped-character 1', xml, name, 'A &apos; &amp; &lt; B', "A ' B"),
    values('unescaped-character 1', xml, name, 'A &quot; B', 'A " B'),
    values('unescaped-character 1', xml, name, 'A &gt; B', 'A > B'),
    swap('barred-character 1', xml, '-A1<', '-A_1<', '-A&amp;1<'),
    swap('barred-character 1', xml, '-A1<', '-A_1<', "-A'1<"),
    breaks('comment-content 1 (warning)', xml, '<ReportingGroup>', '$&<!-- accounts -->'),
    swap('comment-content 1 (warning)', xml, '<MessageSpec>', '<?note a / b?>$&', '<?note a /* b?>$&'),
    values('barred-character 3', xml, name, 'Café № 1 © ® ™ # * 銀行', 'Café 😀'),
    values('barred-character 3', xml, name, 'Bank 1', 'Bank 1\uFE0F\u20E3'),
    swap('comment-content 3 (warning)', xml, '<MessageSpec>', '<?note ©?>$&', '<?note ☕?>$&'),
    values('blank-value 4', xml, `${party}LastName`, 'X', ' '),
    values('blank-value 4', xml, `${address}City`, 'X', ' '),
    breaks(`sending-company ${codes.sender}`, xml, whole(`${party}SendingCompanyIN`), ''),
    { rule: `sending-company ${codes.sender}`, passes: xml, fails: xml.replaceAll(FI_ID, 'ROW012345678') },
    { rule: `barred-character ${codes.id}`, passes: withId('.1'), fails: withId(':1') },
    { rule: `barred-character ${codes.id}`, passes: withId('_1'), fails: withId('\\1') },
    { rule: `message-ref-id-format ${codes.id}`, passes: xml, fails: xml.replaceAll('GB2026', 'GB2025') },
    { rule: `message-ref-id-format ${codes.id}`, passes: xml, fails: xml.replaceAll(id, ofAnother(id)) },
    {
      rule: `file-name ${codes.name}`,
      passes: { xml, fileName: `${id}.xml` },
      fails: { xml, fileName: `${id}1.xml` },
    },
    {
      rule: `message-ref-id-reused ${codes.reused}`,
      passes: { xml, history: [{ rejected: xml }] },
      fails: { xml, history: [xml.replace(/(?=<\/(stf:)?DocRefId)/g, 'b')] },
    },
    breaks(`barred-element ${codes.corrMessage}`, xml, `<${period}>`, `${element(`${party}CorrMessageRefId`, 'X')}$&`),
    values(`reporting-period ${codes.yearEnd}`, xml, period, '2026-12-31', '2026-12-30'),
    values(`reporting-period ${codes.yearEnd}`, xml, period, '2026-12-31', '2026-12-31Z'),
    { rule: `period-too-early ${codes.early}`, passes: inYear(xml, 2014), fails: inYear(xml, 2013) },
    { rule: `period-in-future ${codes.late}`, passes: xml, fails: inYear(xml, 2028) },
    { rule: 'period-not-ended (warning)', passes: xml, fails: inYear(xml, 2027) },
    breaks(`reporting-fi-repeated ${codes.body}`, xml, `</${body}>`, `$&${secondBody}`),
    breaks(`reporting-group-repeated ${codes.group}`, xml, '</AccountReport>', '$&</ReportingGroup><ReportingGroup>'),
    breaks(`reporting-fi-country ${codes.country}`, xml, residence, ''),
    breaks(`reporting-fi-country ${codes.country}`, xml, residence, `$&${residence.replace('GB', 'JE')}`),
    breaks(`element-repeated ${codes.country}`, xml, residence, '$&$&'),
    breaks(
      `address-incomplete ${codes.address}`,
      xml,
      whole(`${address}AddressFix`),
      element(`${address}AddressFree`, 'Bristol'),
    ),
    { rule: `test-data ${codes.test}`, passes: xml, fails: xml.replaceAll(`>${live}<`, `>${test}<`) },
    swap(`doc-ref-id-repeated ${codes.unique}`, xml, '-A2<', '-A3<', '-A1<'),
    {
      rule: `doc-ref-id-reused ${codes.unique}`,
      passes: withId('-A'),
      fails: { xml: withId('-A'), history: [edit(xml, '-A1<', '-A-A1<')] },
      history: [xml],
    },
    breaks(`barred-element ${codes.corrInSpec}`, xml, '</DocSpec>', `${element(`${spec}CorrMessageRefId`, 'X')}$&`),
    breaks(
      `corr-doc-ref-id-unexpected ${codes.corrInNew}`,
      xml,
      '</DocSpec>',
      `${element(`${spec}CorrDocRefId`, 'X')}$&`,
    ),
    ...[
      ['OECD601', codes.iban, 'GB00a', 'GB00'],
      ['OECD601', codes.iban, `GB00${'1'.repeat(30)}`, `GB00${'1'.repeat(31)}`],
      ['OECD603', codes.isin, 'US03783310a0', 'US037833100A'],
    ].map(([type, code, ...pair]) => values(`account-number-format ${code}`, numbered(type), 'AccountNumber', ...pair)),
    breaks(
      `barred-element ${codes.nationality}`,
      xml,
      `<${party}BirthInfo>`,
      `${element(`${party}Nationality`, 'FR')}$&`,
    ),
    values(`birth-date-too-early ${codes.birth}`, xml, `${party}BirthDate`, '1900-01-01', '1899-12-31'),
    values(`birth-date-too-late ${codes.birth}`, xml, `${party}BirthDate`, '2027-05-10', '2027-05-11'),
  ];
}

/** `correction` replaces both accounts of `xml`. `again` has two files that come after it. */
export function correctionCases(xml, correction, again, codes) {
  const first = /(?<=CorrDocRefId>)[^<]*-A1(?=<)/;
  const target = correction.match(first)[0];
  const history = [xml];
  return [
    breaks(`corr-doc-ref-id-missing ${codes.missing}`, correction, /<(stf:)?CorrDocRefId>.*-A1<.*?>/, ''),
    breaks(`corr-doc-ref-id-repeated ${codes.repeated}`, correction, target.replace(/1$/, '2'), target),
    breaks(`corr-doc-ref-id-same-file ${codes.unknown}`, correction, first, correction.match(/[^>]*-A2(?=<)/)[0]),
    { ...breaks(`correction-unknown ${codes.unknown}`, correction, first, `${target}0`), history },
    {
      rule: `correction-wrong-element ${codes.unknown}`,
      passes: correction,
      fails: edit(correction, first, target.replace(/A1$/, 'F2')),
      history: [xml, edit(xml, /(?=<\/(sfa:)?MessageRefId)/, 'b', /-A(?=\d<)/g, '-B', '-FI<', '-F2<')],
    },
    { rule: `correction-superseded ${codes.superseded}`, ...again, history: [xml, correction] },
    ...[
      ['period', inYear(xml, 2025), inYear(target, 2025)],
      ['institution', ofAnother(xml), ofAnother(target)],
    ].map(([what, other, id]) => ({
      ...breaks(`correction-other-${what} ${codes.elsewhere}`, correction, first, id),
      history: [xml, other],
    })),
  ];
}

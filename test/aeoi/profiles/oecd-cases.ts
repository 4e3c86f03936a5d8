import { edit, whole } from '../disclosures.js';
import { breaks, swap } from '../profile-suite.js';

// For the examples of Croatia, Singapore and Brunei, which hold the same three records.

/** Matches the text of the first element of a name. */
export const textOf = (name) => new RegExp(`(?<=<(?:\\w+:)?${name}(?: [^>]*)?>)[^<]*`);

/** Matches the text of the first element of a name that follows the start of another. */
export const textAfter = (start, name) =>
  new RegExp(`(?=[^<]*</(?:\\w+:)?${name}>)(?<=<${start}>.*<(?:\\w+:)?${name}(?: [^>]*)?>)[^<]*`, 's');

/** A case whose two files are checked after the same earlier ones. */
export const after = (rule, history, passes, fails) => ({ rule, history, passes, fails });

/**
 * Makes later files from an example, whose records have the ids 2, 3 and 4. A file is its message's number and a spec
 * for each record that it keeps, `DocTypeIndic DocRefId [CorrDocRefId]`. It is a correction if any record is.
 */
export function laterFiles(xml, { messageId, recordId }) {
  return (message, ...specs) => {
    const type = specs.some((spec) => /^OECD[23]/.test(spec)) ? 'CRS702' : 'CRS701';
    let index = 0;
    return edit(xml, textOf('MessageRefId'), messageId(message), 'CRS701', type).replace(
      /<(ReportingFI|AccountReport)>.*?<\/\1>/gs,
      (record, element) => {
        const [docType, id, corrected] = specs[index++]?.split(' ') ?? [];
        if (!docType) return '';
        const corr = corrected ? `<stf:CorrDocRefId>${recordId(element, corrected)}</stf:CorrDocRefId>` : '';
        return edit(record, 'OECD1', docType, textOf('DocRefId'), recordId(element, id), '</DocSpec>', `${corr}$&`);
      },
    );
  };
}

/** The example with its first account repeated. */
export function withAccounts(xml, count, recordId) {
  const [account] = xml.replace(/>\s+</g, '><').match(whole('AccountReport'));
  const accounts = Array.from({ length: count }, (_, index) =>
    account.replace(textOf('DocRefId'), recordId('AccountReport', index + 10)),
  );
  return edit(xml, /<AccountReport>.*<\/AccountReport>/s, accounts.join('\n'));
}

/** Comments bring the file to exactly this size. */
export function ofSize(xml, bytes) {
  const comment = `<!--${' '.repeat(9992)}-->\n`;
  const room = bytes - Buffer.byteLength(xml);
  const filler = comment.repeat(Math.floor(room / comment.length)) + ' '.repeat(room % comment.length);
  // The check limits the distance between records, so there must be many.
  const parts = xml.split(/(?=<AccountReport>)/);
  const share = Math.ceil(filler.length / parts.length / comment.length) * comment.length;
  return parts.map((part, index) => part + filler.slice(index * share, (index + 1) * share)).join('');
}

export const richer = (xml) => edit(xml, '25300.50', '26300.50');
export const renamed = (xml) => edit(xml, textOf('Name'), 'Another Name');
export const inYear = (xml, year) => xml.replaceAll('2025', year);

/** The rules that Croatia and Singapore both number as the OECD does. */
export function oecdCases(xml, later) {
  const number = (type, text) => `"${type}">${text}`;
  const [institution] = xml.match(whole('ReportingFI'));
  const as = (name) => `<ReportingGroup>${institution.replaceAll('ReportingFI', name)}`;
  const pool = `<PoolReport xmlns:ftc="urn:oecd:ties:fatca:v1">
    ${institution.match(whole('DocSpec'))[0].replace(/(?<=<\/?)DocSpec/g, 'ftc:$&')}
    <ftc:AccountCount>1</ftc:AccountCount><ftc:AccountPoolReportType>FATCA201</ftc:AccountPoolReportType>
    <ftc:PoolBalance currCode="USD">1.00</ftc:PoolBalance></PoolReport>`;
  const correction = richer(later(6, 'OECD0 2', 'OECD2 7 3'));
  const deletion = later(6, 'OECD0 2', 'OECD3 7 3');
  const again = (target) => edit(later(8, 'OECD0 2', `OECD2 9 ${target}`), '25300.50', '1.00');
  const lastYear = inYear(xml, '2024');
  const [lastYearsId] = lastYear.match(textAfter('AccountReport', 'DocRefId'));
  const files = (rule, passes, fails) => ({ rule, passes, fails });

  return [
    breaks('unreadable-xml 50007', xml, '</CRS_OECD>', ''),
    breaks('schema-element 50007', xml, whole('AccountBalance'), ''),
    breaks('schema-attribute 50007', xml, 'currCode="', '$&X'),
    breaks('schema-value 50007', xml, 'CRS502', 'CRS509'),
    after('message-ref-id-reused 50009', [xml], later(6, 'OECD0 2', 'OECD1 7'), later(1, 'OECD0 2', 'OECD1 7')),
    breaks('test-data 50010', xml, 'OECD1', 'OECD11'),
    swap(
      'account-number-format 60000',
      xml,
      number('OECD602', '1000000001'),
      number('OECD601', 'GB82WEST12345698765432'),
      number('OECD601', 'GB83WEST12345698765432'),
    ),
    swap(
      'account-number-format 60001',
      xml,
      number('OECD602', '1000000001'),
      number('OECD603', 'US0378331005'),
      number('OECD603', 'US0378331006'),
    ),
    swap('balance-negative 60002', xml, '25300.50', '0.00', '-0.01'),
    breaks('closed-account-balance 60003', xml, '>0.00', '>0.01'),
    swap('barred-attribute 60004', xml, /<Name>(?=\s)/, '<Name nameType="OECD202">', '<Name nameType="OECD201">'),
    ...['CRS102', 'CRS103'].map((type) =>
      files(
        'owners-unexpected 60005',
        edit(xml, 'CRS101', type, whole('ControllingPerson'), ''),
        edit(xml, 'CRS101', type),
      ),
    ),
    breaks('owners-missing 60006', xml, whole('ControllingPerson'), ''),
    breaks('reporting-group-repeated 60007', xml, '</AccountReport>', '$&</ReportingGroup><ReportingGroup>'),
    breaks('barred-element 60008', xml, '<ReportingGroup>', as('Sponsor')),
    breaks('barred-element 60009', xml, '<ReportingGroup>', as('Intermediary')),
    breaks('barred-element 60010', xml, '</ReportingGroup>', `${pool}$&`),
    swap('birth-date-too-early 60014', xml, '1980-05-17', '1900-01-01', '1899-12-31'),
    files('accounts-missing 60015', later(1, 'OECD1 2', 'OECD1 3'), later(1, 'OECD1 2')),
    after('accounts-missing 60015', [xml], renamed(later(6, 'OECD2 7 2')), later(6, 'OECD0 2')),
    after('doc-ref-id-reused 80000', [xml], later(6, 'OECD0 2', 'OECD1 7'), later(6, 'OECD0 2', 'OECD1 3')),
    after('correction-unknown 80002', [xml], correction, later(6, 'OECD0 2', 'OECD2 7 5')),
    files('corr-doc-ref-id-same-file 80002', correction, later(6, 'OECD0 2', 'OECD2 7 7')),
    after('correction-superseded 80003', [xml, correction], again(7), again(3)),
    after('correction-of-deletion 80003', [xml, deletion], later(8, 'OECD0 2', 'OECD1 9'), again(7)),
    files('corr-doc-ref-id-unexpected 80004', xml, later(1, 'OECD1 2', 'OECD1 3 5')),
    files('corr-doc-ref-id-missing 80005', deletion, later(6, 'OECD0 2', 'OECD3 7')),
    breaks(
      'barred-element 80006',
      correction,
      '<stf:CorrDocRefId>',
      '<stf:CorrMessageRefId>M</stf:CorrMessageRefId>$&',
    ),
    breaks('barred-element 80007', correction, '<ReportingPeriod>', '<CorrMessageRefId>M</CorrMessageRefId>$&'),
    files('resend-not-allowed 80008', later(6, 'OECD0 2', 'OECD1 7'), later(6, 'OECD0 2', 'OECD0 3')),
    files('doc-type-mix 80009', later(6, 'OECD3 7 2', 'OECD3 8 3'), later(6, 'OECD3 7 2', 'OECD2 8 3')),
    after(
      'deletion-leaves-accounts 80009',
      [xml],
      later(6, 'OECD3 7 2', 'OECD3 8 3', 'OECD3 9 4'),
      later(6, 'OECD3 7 2', 'OECD3 8 3'),
    ),
    files('doc-type-message-type 80010', correction, later(6, 'OECD0 2', 'OECD2 7 3', 'OECD1 8')),
    breaks('doc-type-message-type 80010', correction, 'CRS702', 'CRS701'),
    files(
      'corr-doc-ref-id-repeated 80011',
      later(6, 'OECD0 2', 'OECD2 7 3', 'OECD3 8 4'),
      later(6, 'OECD0 2', 'OECD2 7 3', 'OECD3 8 3'),
    ),
    after(
      'correction-other-period 80012',
      [lastYear, xml],
      correction,
      edit(correction, textOf('CorrDocRefId'), lastYearsId),
    ),
  ];
}

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkDisclosure, recordDisclosure } from '../../src/aeoi/index.js';
import { tempDir } from '../support/temp-dir.js';

export const CRS = readFileSync('examples/files/crs.xml', 'utf8');
export const FATCA = readFileSync('examples/files/fatca.xml', 'utf8');
export const IRD = '123752058';
export const GIIN = '98Q96B.00000.LE.554';

/** The text with each pair's first match replaced. An edit that matches nothing is a mistake in the test. */
export function edit(xml, ...pairs) {
  let text = xml;
  for (let index = 0; index < pairs.length; index += 2) {
    const from = pairs[index];
    if (typeof from === 'string' ? !text.includes(from) : text.search(from) < 0) throw new Error(`No ${from} to edit`);
    text = text.replace(from, pairs[index + 1]);
  }
  return text;
}

/** Matches the first element of a name, whole. */
export const whole = (name) => new RegExp(`<${name}[ >].*?</${name}>`, 's');

export const CRS_2 = edit(
  CRS,
  ...['crs:v3', 'crs:v2', '"3.0"', '"2.0"'],
  ...[/\s*<(SelfCert|DDProcedure|AccountType)>.*/g, ''],
);
export const FATCA_2 = edit(FATCA, '"2.0.1"', '"2.0"');

/**
 * A later file made from an example. `records` maps the example's FI, A1 and A2 to their new DocSpecs, each written
 * `DocTypeIndic DocRefId [CorrDocRefId [CorrMessageRefId]]` with short ids. An account that it omits is left out.
 */
export function later(xml, message, records, messageType = 'CRS702') {
  const [prefix, start] = xml.includes('<CRS_OECD') ? ['stf:', `${IRD}.2026-`] : ['', `${GIIN}.2026-`];
  const line = (name, value) => `<${prefix}${name}>${value}</${prefix}${name}>\n`;
  const id = (name, value) => (value ? line(name, start + value) : '');
  const text = xml.replace('2026-M1', `2026-${message}`).replace('CRS701', messageType);
  return text.replace(/<(ReportingFI|AccountReport)>.*?<\/\1>/gs, (record) => {
    const spec = records[record.match(/2026-(\w+)<\/(?:stf:)?DocRefId/)[1]];
    if (!spec) return '';
    const [type, own, corrDoc, corrMessage] = spec.split(' ');
    const ids = id('DocRefId', own) + id('CorrMessageRefId', corrMessage) + id('CorrDocRefId', corrDoc);
    return record.replace(whole('DocSpec'), `<DocSpec>\n${line('DocTypeIndic', type)}${ids}</DocSpec>`);
  });
}

/** The same files with a change to the institution, or to the first account. */
export const moved = (xml) => edit(xml, '1 Example Quay', '9 Example Terrace');
export const richer = (xml, balance = '99999.00') => edit(xml, /(?<=<AccountBalance[^>]*>)[^<]*/, balance);

/** A FATCA file with a sponsor, who takes over the filer category. */
export const SPONSORED = edit(
  FATCA,
  ...[whole('FilerCategory'), '', '<ReportingGroup>'],
  `<ReportingGroup>
      <Sponsor>
        <sfa:TIN issuedBy="US">7XK21C.00000.SP.554</sfa:TIN>
        <sfa:Name>Example Trustees</sfa:Name>
        <sfa:Address><sfa:CountryCode>NZ</sfa:CountryCode><sfa:AddressFree>Nelson</sfa:AddressFree></sfa:Address>
        <FilerCategory>FATCA607</FilerCategory>
        <DocSpec><DocTypeIndic>FATCA1</DocTypeIndic><DocRefId>${GIIN}.2026-SP</DocRefId></DocSpec>
      </Sponsor>`,
);

export const FATCA_NIL = edit(
  FATCA,
  /<AccountReport>\s*(<DocSpec>.*?<\/DocSpec>).*<\/AccountReport>/s,
  '<NilReport>\n$1\n<NoAccountToReport>yes</NoAccountToReport>\n</NilReport>',
);

/** The path of a new history that holds these files. One wrapped as `{ rejected }` was rejected. */
export async function historyFor(authority, files) {
  const history = join(tempDir(), 'history.jsonl');
  for (const file of files) {
    const outcome = file.rejected ? 'rejected' : 'accepted';
    await recordDisclosure(Buffer.from(file.rejected ?? file), { authority, history, outcome });
  }
  return history;
}

export const historyOf = (...files) => historyFor('nz', files);

export const problemsIn = async (xml, history) => (await checkDisclosure(Buffer.from(xml), { history })).problems;

/** Test files are made from an example's own accounts, so tests of other rules leave out the warnings of that. */
export const withoutRepeats = (problems) =>
  problems.filter(({ code }) => !['accounts-repeated', 'account-twice-in-file'].includes(code));

export const codesIn = async (xml, history) => (await problemsIn(xml, history)).map(({ code }) => code);

/** The line, from 1, of the first match. */
export function lineOf(xml, sought) {
  const index = typeof sought === 'string' ? xml.indexOf(sought) : xml.search(sought);
  if (index < 0) throw new Error(`No ${sought} in the file`);
  return xml.slice(0, index).split('\n').length;
}

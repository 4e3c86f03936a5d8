import { readFileSync } from 'node:fs';
import { edit, whole } from '../disclosures.js';
import { swap } from '../profile-suite.js';

export const example = (path) => readFileSync(`examples/files/aeoi/${path}.xml`, 'utf8');

/** Matches the text of the first element of a name, whatever its prefix. */
export const textOf = (name) => new RegExp(`(?<=<(?:\\w+:)?${name}(?: [^>]*)?>)[^<]*`);

/** A case whose two files differ in one element's text. */
export const values = (rule, xml, name, good, bad, more) => swap(rule, xml, textOf(name), good, bad, more);

/** The examples' ids end in the number of their file. This gives the same data under other ids. */
export const renumbered = (xml, serial) => xml.replace(/.(?=<\/(?:\w+:)?(?:Message|Doc)RefId>)/g, serial);

/** A FATCA file that replaces every record of an earlier one. */
export function correcting(earlier, serial, type = 'FATCA4') {
  const message = earlier.match(textOf('MessageRefId'))[0];
  const text = earlier
    .replace(/<((?:sfa:)?Corr\w+)>[^<]*<\/\1>/g, '')
    .replace(/(?<=<DocTypeIndic>)[^<]*/g, type)
    .replace('</sfa:MessageRefId>', `$&<sfa:CorrMessageRefId>${message}</sfa:CorrMessageRefId>`)
    .replace(
      /<DocRefId>([^<]*)<\/DocRefId>/g,
      `$&<CorrMessageRefId>${message}</CorrMessageRefId><CorrDocRefId>$1</CorrDocRefId>`,
    );
  return renumbered(text, serial);
}

const LAST_ACCOUNT = /<AccountReport>(?!.*<AccountReport>).*<\/AccountReport>/s;
export const ALL_ACCOUNTS = /<AccountReport>.*<\/AccountReport>/s;

export const firstAccountOnly = (xml) => edit(xml, LAST_ACCOUNT, '');
export const lastAccountOnly = (xml) => edit(xml, whole('AccountReport'), '');

export const docSpec = (id) => `<DocSpec><DocTypeIndic>FATCA1</DocTypeIndic><DocRefId>${id}</DocRefId></DocSpec>`;

/** A Sponsor or an Intermediary. */
export const filer = (name, giin, id, category) => `<${name}>
  <sfa:TIN issuedBy="US">${giin}</sfa:TIN>
  <sfa:Name>Example Managers</sfa:Name>
  <sfa:Address><sfa:CountryCode>PR</sfa:CountryCode><sfa:AddressFix><sfa:City>Ponce</sfa:City></sfa:AddressFix></sfa:Address>
  ${category ? `<FilerCategory>${category}</FilerCategory>` : ''}${docSpec(id)}
</${name}>`;

export const pool = (id) => `<PoolReport>${docSpec(id)}<AccountCount>3</AccountCount>
  <AccountPoolReportType>FATCA201</AccountPoolReportType><PoolBalance currCode="USD">10.00</PoolBalance></PoolReport>`;

/** Adds to the first individual, after the address. */
export const withDetails = (xml, details) => edit(xml, '</Individual>', `${details}$&`);
export const born = (xml, day = '1980-05-17') =>
  withDetails(xml, `<sfa:BirthInfo><sfa:BirthDate>${day}</sfa:BirthDate></sfa:BirthInfo>`);

/** The first holder's TIN, and its element. */
export const TIN = '987654321';
export const TIN_ELEMENT = `<sfa:TIN issuedBy="US">${TIN}</sfa:TIN>`;

/** A file of exactly this many bytes: its first account many times over, padded with spaces. */
export function ofSize(xml, bytes) {
  const [account] = xml.match(whole('AccountReport'));
  const [start, end] = xml.split(account);
  const copies = Array.from({ length: 199 }, (_, index) => account.replace(/...(?=..<\/DocRefId>)/, 100 + index));
  const file = Buffer.alloc(bytes, ' ');
  for (const [index, text] of [start, ...copies].entries()) file.write(text, index * Math.floor(bytes / 200));
  file.write(end, bytes - Buffer.byteLength(end));
  return file;
}

export const pair = (rule, passes, fails, more) => ({ rule, passes, fails, ...more });

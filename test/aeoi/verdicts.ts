import { readFileSync } from 'node:fs';
import { XmlDocument, XsdValidator, xmlRegisterInputProvider } from 'libxml2-wasm';
import { fsInputProviders } from 'libxml2-wasm/lib/nodejs.mjs';
import { checkDisclosure } from '../../src/aeoi/index.js';
import { FILE_RULES } from '../../src/aeoi/rules/built-in.js';

xmlRegisterInputProvider(fsInputProviders);

/** A function that says whether libxml2 finds a file valid by the schema at `path`. */
export function libxml2For(path) {
  const validator = XsdValidator.fromDoc(XmlDocument.fromBuffer(readFileSync(path), { url: path }));
  return (xml) => {
    let document;
    try {
      document = XmlDocument.fromBuffer(Buffer.from(xml));
      validator.validate(document);
      return true;
    } catch (error) {
      if (!error.details) throw error;
      return false;
    } finally {
      document?.dispose();
    }
  };
}

/** An authority that takes the file's schema as its publisher wrote it. */
function authorityFor(xml) {
  if (xml.includes('<AEOIUKSubmissionFIReport')) return 'gb';
  if (xml.includes('urn:oecd:ties:stffatcatypes:v1')) return 'us';
  return xml.includes('urn:oecd:ties:crs:v1') ? 'hr' : 'nz';
}

/** What is wrong with a file, leaving out the authority's own rules. */
export async function schemaFaultsIn(xml, authority = authorityFor(xml)) {
  const { problems } = await checkDisclosure(Buffer.from(xml), { authority });
  return problems.filter(({ code }) => code in FILE_RULES).map(({ message, mend }) => `${message} ${mend}`);
}

export const isSchemaValid = async (xml) => (await schemaFaultsIn(xml)).length === 0;

/** Around the first place where two texts differ. */
function difference(original, changed) {
  let index = 0;
  while (index < changed.length && original[index] === changed[index]) index++;
  return changed.slice(Math.max(0, index - 60), index + 120);
}

/** Where our verdict is not libxml2's, and how many of the files were valid. */
export async function compareVerdicts(original, files, libxml2) {
  const disagreements = [];
  let valid = 0;
  for (const xml of files) {
    const theirs = libxml2(xml);
    if (theirs) valid++;
    if (theirs !== (await isSchemaValid(xml))) disagreements.push({ theirs, near: difference(original, xml) });
  }
  return { disagreements, valid };
}

import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { XmlDocument, XsdValidator, xmlRegisterInputProvider } from 'libxml2-wasm';
import { fsInputProviders } from 'libxml2-wasm/lib/nodejs.mjs';

xmlRegisterInputProvider(fsInputProviders);

const validators = new Map();

function validatorFor(path) {
  if (!validators.has(path)) {
    validators.set(path, XsdValidator.fromDoc(XmlDocument.fromBuffer(readFileSync(path), { url: path })));
  }
  return validators.get(path);
}

/** What libxml2 finds wrong with a SOAP message's payload, by an XSD in the folder. Empty when it is valid. */
export function schemaErrors(soapXml, folder, fileName) {
  const document = XmlDocument.fromString(soapXml);
  try {
    validatorFor(join(folder, basename(fileName))).validate(document.get('/*/*[local-name()="Body"]/*/*/*/*'));
    return [];
  } catch (error) {
    if (!error.details) throw error;
    return error.details.map(({ message }) => message);
  } finally {
    document.dispose();
  }
}

import { readFile } from 'node:fs/promises';
import { packagePath } from '../../common/package-path.js';
import { escapeXml } from '../../contract/lexical.js';
import { FORM_NAMES, FORMS, isFormName } from '../../returns/forms/index.js';
import type { Schemas } from './schemas.js';

const SCHEMA_LOCATION = /\sschemaLocation="(?:[^"]*\/)?([^"/]+)"/g;

/** Some tools cannot tell apart eight elements that are all named fileRequest. */
function keepOneForm(wsdl: string, form: string): string {
  const others = FORM_NAMES.filter((name) => name !== form).map((name) => FORMS[name].schema.namespace);
  const prefixes = [...wsdl.matchAll(/xmlns:(\w+)="([^"]+)"/g)].filter(([, , uri]) => others.includes(uri as string));
  const marks = prefixes.flatMap(([, prefix, uri]) => [`"${uri}"`, `"${prefix}:fileRequest"`]);
  const lines = wsdl.split('\n').filter((line) => !marks.some((mark) => line.includes(mark)));
  return lines.join('\n').replaceAll('xs:choice>', 'xs:sequence>');
}

function schemaText(name: string, { files, libxml }: Schemas): string | undefined {
  const bytes = files.get(name);
  if (!bytes) return undefined;
  const document = libxml.XmlDocument.fromBuffer(bytes);
  try {
    return document.root.toString({ format: false, encoding: 'utf-8' });
  } finally {
    document.dispose();
  }
}

function withSchemasInside(wsdl: string, schemas: Schemas): string {
  const inlined = new Map<string, string>();
  const inline = (xml: string): string =>
    xml.replace(SCHEMA_LOCATION, (_attribute, name: string) => {
      if (!inlined.has(name)) inlined.set(name, '').set(name, inline(schemaText(name, schemas) ?? ''));
      return '';
    });
  return inline(wsdl).replace('<wsdl:types>', (start) => [start, ...inlined.values()].join('\n'));
}

/** The document that `?wsdl`, `?singleWsdl` or `?xsd=NAME` asks for, pointing at `serviceUrl`. `form` narrows a WSDL. */
export async function describeService(
  query: object,
  serviceUrl: string,
  schemas: Schemas,
): Promise<string | undefined> {
  const asked = new Map(Object.entries(query).map(([name, value]) => [name.toLowerCase(), String(value)]));
  const url = escapeXml(serviceUrl);
  const withLinks = (xml: string | undefined): string | undefined =>
    xml?.replace(SCHEMA_LOCATION, (_attribute, name) => ` schemaLocation="${url}?xsd=${name}"`);
  if (asked.has('xsd')) return withLinks(schemaText(asked.get('xsd') as string, schemas));

  const form = asked.get('form')?.toUpperCase();
  if (!(asked.has('wsdl') || asked.has('singlewsdl')) || (form !== undefined && !isFormName(form))) return undefined;
  const whole = await readFile(packagePath('wsdl/Return.wsdl'), 'utf8');
  const wsdl = (form ? keepOneForm(whole, form) : whole).replace(
    /(?:<!--[^>]*-->\s*)?<soap12:address [^>]*>/,
    () => `<soap12:address location="${url}"/>`,
  );
  return asked.has('singlewsdl') ? withSchemasInside(wsdl, schemas) : withLinks(wsdl);
}

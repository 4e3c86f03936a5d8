import { createHash } from 'node:crypto';
import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import type * as Libxml from 'libxml2-wasm';
import { ConfigurationError, errorCode } from '../../common/errors.js';
import { packagePath } from '../../common/package-path.js';
import { FORM_NAMES, FORMS } from '../../returns/forms/index.js';
import { type Library, loadLibxml } from './libxml.js';

/** By the digest of their files, so that mocks share what is compiled. */
const loaded = new Map<string, Schemas>();

/** A folder of XSDs, each compiled when it is first needed. */
export class Schemas {
  readonly libxml: Library;
  readonly files: ReadonlyMap<string, Buffer>;
  readonly #baseUrl: string;
  /** A validator needs its document for as long as it lives. */
  readonly #compiled = new Map<string, { document: Libxml.XmlDocument; validator: Libxml.XsdValidator }>();

  constructor(libxml: Library, files: ReadonlyMap<string, Buffer>, id: string) {
    this.libxml = libxml;
    this.files = files;
    this.#baseUrl = `ir-returns-mock://${id}/`;
    for (const [name, bytes] of files) libxml.imports.addBuffer(this.#baseUrl + name, bytes);
  }

  validator(fileName: string): Libxml.XsdValidator {
    let compiled = this.#compiled.get(fileName);
    if (!compiled) {
      const bytes = this.files.get(fileName) as Buffer;
      const document = this.libxml.XmlDocument.fromBuffer(bytes, { url: this.#baseUrl + fileName });
      compiled = { document, validator: this.libxml.XsdValidator.fromDoc(document) };
      this.#compiled.set(fileName, compiled);
    }
    return compiled.validator;
  }

  /** The schema's errors for a payload; none if it is valid. */
  validate(payload: Libxml.XmlElement, fileName: string): Libxml.ErrorDetail[] {
    return this.libxml.schemaErrorsIn(payload, this.validator(fileName));
  }
}

function unusable(folder: string, reason: string, cause?: unknown): ConfigurationError {
  const advice = "Give a folder that holds each form's XSD under IR's file name, with the XSDs that they import.";
  return new ConfigurationError('INVALID_OPTION', `The schemas in ${folder} ${reason}. ${advice}`, { cause });
}

async function readFolder(folder: string): Promise<Map<string, Buffer>> {
  try {
    const names = (await readdir(folder)).filter((name) => name.endsWith('.xsd')).sort();
    return new Map(await Promise.all(names.map(async (name) => [name, await readFile(join(folder, name))] as const)));
  } catch (cause) {
    throw unusable(folder, `cannot be read (${errorCode(cause)})`, cause);
  }
}

/** A user's folder is compiled whole, so that a fault in it shows at the start. */
export async function loadSchemas(folder: string | undefined): Promise<Schemas> {
  const [libxml, files] = await Promise.all([loadLibxml(), readFolder(folder ?? packagePath('xsd'))]);
  const hash = createHash('sha1');
  for (const [name, bytes] of files) hash.update(name).update(bytes);
  const id = hash.digest('hex');
  const schemas = loaded.get(id) ?? new Schemas(libxml, files, id);
  loaded.set(id, schemas);
  if (folder === undefined) return schemas;

  for (const { fileName } of FORM_NAMES.map((name) => FORMS[name].schema)) {
    if (!files.has(fileName)) throw unusable(folder, `lack ${fileName}`);
    try {
      schemas.validator(fileName);
    } catch (cause) {
      throw unusable(folder, `do not compile, at ${fileName}: ${(cause as Error).message.split('\n')[0]}`, cause);
    }
  }
  return schemas;
}

import type * as Libxml from 'libxml2-wasm';
import { MAX_STATUS_MESSAGES } from '../limits.js';

export interface Library extends Readonly<typeof Libxml> {
  /** The first schema errors in an element; none if it is valid. */
  schemaErrorsIn(element: Libxml.XmlElement, validator: Libxml.XsdValidator): Libxml.ErrorDetail[];
  /** Where compiling a schema finds the schemas that it imports. */
  imports: Libxml.XmlBufferInputProvider;
}

type AddFunction = (callback: (index: number, error: number) => void, signature: string) => number;

async function load(): Promise<Library> {
  const [libxml, bindings] = await Promise.all([import('libxml2-wasm'), import('libxml2-wasm/lib/libxml2.mjs')]);
  const { error, XmlErrorStruct: struct, xmlGetNodePath } = bindings;
  const imports = new libxml.XmlBufferInputProvider({});
  libxml.xmlRegisterInputProvider(imports);

  // The library's collector keeps every error. For a request with a million, that takes a gigabyte.
  const boundedCollector = (bindings as unknown as { addFunction: AddFunction }).addFunction((index, found) => {
    const kept = error.storage.get(index);
    if (kept.length >= MAX_STATUS_MESSAGES) return;
    const place = { line: struct.line(found), col: 0, xpath: xmlGetNodePath(struct.node(found)) ?? '' };
    kept.push({ message: struct.message(found), level: struct.level(found), ...place });
  }, 'vii');

  const schemaErrorsIn: Library['schemaErrorsIn'] = (element, validator) => {
    const { errorCollector } = error;
    error.errorCollector = boundedCollector;
    try {
      validator.validate(element);
      return [];
    } catch (failure) {
      if (failure instanceof libxml.XmlValidateError) return failure.details;
      throw failure;
    } finally {
      error.errorCollector = errorCollector;
    }
  };
  return { ...libxml, schemaErrorsIn, imports };
}

let loading: Promise<Library> | undefined;

/** libxml2 is one to a process, and is loaded by the first mock that starts. */
export function loadLibxml(): Promise<Library> {
  loading ??= load();
  return loading;
}

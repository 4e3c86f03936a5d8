import { expect, test } from 'vitest';
import { Scope } from '../../src/contract/xml-scope.js';

const declaring = (prefix, namespace) => `${prefix}\0${namespace}\0`;
const atRoot = (declarations) => new Scope().inner(declarations);

test('two documents that declare the same share the work', () => {
  expect(atRoot(declaring('p', 'urn:p')).namespaces).toBe(atRoot(declaring('p', 'urn:p')).namespaces);
});

test("one document's prefixes never reach another", () => {
  const [first, second] = ['urn:1', 'urn:2'].map((outer) =>
    atRoot(declaring('p', outer)).inner(declaring('q', 'urn:q')),
  );
  expect([first.namespaceOf('p'), second.namespaceOf('p')]).toEqual(['urn:1', 'urn:2']);
  expect(atRoot(declaring('q', 'urn:q')).namespaceOf('p')).toBeUndefined();
});

test('what is remembered is bounded, and a document that is being read outlasts it', () => {
  const early = atRoot(declaring('p', 'urn:early'));
  for (let n = 0; n < 1000; n++) expect(atRoot(declaring('p', `urn:${n}`)).namespaceOf('p')).toBe(`urn:${n}`);
  expect(atRoot(declaring('p', 'urn:early')).namespaces).not.toBe(early.namespaces);
  const inner = early.inner(declaring('q', 'urn:q'));
  expect([inner.namespaceOf('p'), inner.namespaceOf('q')]).toEqual(['urn:early', 'urn:q']);
});

test('a long declaration is read, and not remembered', () => {
  const long = `urn:${'x'.repeat(1000)}`;
  expect(atRoot(declaring('p', long)).namespaceOf('p')).toBe(long);
  expect(atRoot(declaring('p', long)).namespaces).not.toBe(atRoot(declaring('p', long)).namespaces);
});

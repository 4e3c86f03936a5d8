import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { OPERATIONS, SCHEMAS } from '../../src/contract/generated/tables.js';
import { readContract } from '../../tools/generate/read-contract.js';
import { irPath } from '../support/ir-files.js';
import { tempDir } from '../support/temp-dir.js';

test("our WSDL and XSDs give the same model as IR's, and the committed tables are that model", () => {
  const theirs = readContract([irPath('schemas')]);
  const ours = readContract(['wsdl', 'xsd']);
  expect(Object.keys(theirs.forms)).toEqual(['AIL', 'DWT', 'IPS', 'NRT', 'PIEa', 'PIEc', 'PIEp', 'RWT']);
  expect(ours.forms).toEqual(theirs.forms);
  expect(ours.operations).toEqual(theirs.operations);
  expect(SCHEMAS).toEqual(theirs.forms);
  expect(OPERATIONS).toEqual(theirs.operations);
});

test.each([
  ['a bound', 'Common.v2.xsd', '"9999999999999.99"', '"9999999999999.98"'],
  ['an occurrence', 'ReturnPIEc.v1.xsd', 'maxOccurs="3000"', 'maxOccurs="3001"'],
  ['a type', 'ReturnDWT.v1.xsd', 'cmn:String30', 'cmn:String255'],
  ['nillable', 'ReturnCommon.v2.xsd', ' nillable="true"', ''],
])('the comparison notices a change to %s', (_what, file, before, after) => {
  const folder = tempDir();
  cpSync('xsd', folder, { recursive: true });
  writeFileSync(join(folder, file), readFileSync(join(folder, file), 'utf8').replace(before, after));
  expect(readContract(['wsdl', folder]).forms).not.toEqual(readContract([irPath('schemas')]).forms);
});

import { expect, test } from 'vitest';
import { irPath } from '../support/ir-files.js';
import { startTestMock } from '../support/mock.js';
import { runAgainst } from '../support/scenarios.js';
import { schemaErrors } from '../support/xsd.js';

test("IR's own schemas reject exactly the requests that expect code 21", async () => {
  const { mock } = await startTestMock();
  const results = await runAgainst(mock.clientOptions(), { controls: mock });
  const requests = results.flatMap(({ id, expected, evidence }) =>
    evidence.map(({ purpose, request }) => {
      const schema = /xmlns:r="[^"]*\/([^"/]+)"/.exec(request)?.[1] ?? 'ReturnCommon.v2';
      const isInvalid = schemaErrors(request, irPath('schemas'), `${schema}.xsd`).length > 0;
      return { id, isInvalid, isMeantToBe: purpose === 'Test' && expected.startsWith('Code 21:') };
    }),
  );
  expect(requests.filter(({ isInvalid }) => isInvalid).length).toBeGreaterThan(200);
  expect(requests.filter(({ isInvalid, isMeantToBe }) => isInvalid !== isMeantToBe)).toEqual([]);
});

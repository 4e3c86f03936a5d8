import { readdirSync, readFileSync } from 'node:fs';
import { DOMParser } from '@xmldom/xmldom';
import { expect, test } from 'vitest';
import { irPath } from '../support/ir-files.js';
import { sampleReturn } from '../support/returns.js';
import { scripted } from '../support/scripted-server.js';

const SAMPLES = readdirSync(irPath('messages'), { recursive: true }).filter((name) => /Response.*\.xml$/.test(name));
const REFUSAL = 'PIE/CERRetrieveStatusResponse.xml';
const LISTS = ['lineItems', 'accountHolders', 'incomeInformation'];

const formOf = (name) => (name.startsWith('PIE') ? `PIE-${name.slice(4, 7)}` : name.slice(0, 3));
const methodOf = (name) => (/File/.test(name) ? 'file' : /Status/.test(name) ? 'retrieveStatus' : 'retrieveReturn');
const childrenOf = (element) => Array.from(element.childNodes).filter(({ localName }) => localName);

/** An element as a plain value, read with another parser and none of our tables. */
function plainValue(element) {
  const children = childrenOf(element);
  if (children.length === 0) return { true: true, false: false }[element.textContent] ?? element.textContent;
  const record = element.localName === 'lineItems' ? { accountHolders: [] } : {};
  for (const child of children) {
    const { localName: name } = child;
    record[name] = LISTS.includes(name) ? [...(record[name] ?? []), plainValue(child)] : plainValue(child);
  }
  return record;
}

async function replay(name) {
  const bytes = readFileSync(irPath('messages', name));
  const { client } = await scripted([bytes], { skipChecks: true });
  const input = sampleReturn(formOf(name));
  const document = new DOMParser().parseFromString(new TextDecoder().decode(bytes), 'text/xml');
  const find = (localName) => Array.from(document.getElementsByTagNameNS('*', localName));
  return { input, find, result: await client[methodOf(name)](input) };
}

test('the samples are all here', () => {
  expect(SAMPLES).toHaveLength(21);
});

test.each(SAMPLES.filter((name) => name !== REFUSAL))('%s gives every value that it holds', async (name) => {
  const { input, find, result } = await replay(name);
  const { form, identifier, periodEndDate } = input;
  const expected = {
    file: () => plainValue(find('responseBody')[0]),
    retrieveStatus: () =>
      find('returnStatus').map((entry) => ({ ...plainValue(entry), code: childrenOf(entry)[0].getAttribute('code') })),
    retrieveReturn: () => ({ form, identifier, periodEndDate, ...plainValue(find('formFields')[0]) }),
  };
  expect(result).toStrictEqual(expected[methodOf(name)]());
});

test("the certificates' status is a refusal", async () => {
  await expect(replay(REFUSAL)).rejects.toMatchObject({ code: 'REFUSED', problems: [{ code: 140 }] });
});

test.each([
  ['DWT/DWTFileResponse.xml', { gatewayId: '0000 003K FHV# C', submissionKey: '1699905536' }],
  [
    'NRT/RetrieveStatus_Response_without_submission_key.xml',
    [{ submissionKey: '625328128' }, { submissionKey: '1175814144' }],
  ],
  ['PIE/PRDRetrieveStatusResponse.xml', [{ status: 'Late-processed', code: 'LPRCD', minorFormType: 'PRD' }]],
  [
    'PIE/PRDRetrieveReturnResponse.xml',
    { includeAprilToFeb: false, totalInvestmentValue: '525600000.01', taxLiability: '72470.70' },
  ],
  [
    'AIL/AILRetrieveReturnResponse.xml',
    {
      lineItems: [
        { lineNumber: '5312572871', incomeInformation: [{ grossAmount: '17856.58' }, { deductedAilAmount: '53.00' }] },
      ],
    },
  ],
])('%s gives these particular values', async (name, values) => {
  expect((await replay(name)).result).toMatchObject(values);
});

import { describe, expect, test } from 'vitest';
import { RESPONSE_CODES, RefusedError } from '../../src/index.js';
import { sampleReturn } from '../support/returns.js';
import { failureOf, reply, scripted, skipWaits } from '../support/scripted-server.js';
import {
  answer,
  fault,
  line,
  PROCESSING,
  part,
  QUERY,
  refusal,
  retrieved,
  returnStatus,
  statuses,
  statusMessage,
} from '../support/soap-answers.js';

const retrieve = async (body, query) =>
  (await scripted([body], { retries: 0 })).client.retrieveReturn({ ...QUERY, ...query });
const referencesIn = ({ lineItems }) => lineItems.map(({ referenceId }) => referenceId);

describe('values', () => {
  test('text stays text, one line is an array, and unknown elements are passed over', async () => {
    const fields =
      '<f:lineNumber>5312572871</f:lineNumber><f:primaryIRD>049091850</f:primaryIRD>' +
      '<f:primaryName>M&#257;ori</f:primaryName><f:addedLater><f:primaryName>No</f:primaryName></f:addedLater>';
    const body = retrieved(
      part('7001', `<f:isReverseReplace>false</f:isReverseReplace>${line('12E3', fields, '100.10')}`),
    );
    expect(await retrieve(body, { identifier: '123-752-058' })).toStrictEqual({
      ...QUERY,
      submissionKey: '7001',
      lineItems: [
        {
          lineNumber: '5312572871',
          referenceId: '12E3',
          primaryIRD: '049091850',
          primaryName: 'Māori',
          accountHolders: [],
          incomeInformation: [{ grossAmount: '100.10' }],
        },
      ],
    });
  });

  test('a character split between two packets is whole', async () => {
    const bytes = Buffer.from(`\uFEFF${retrieved(part('7001', line('🥝')))}`);
    const middle = bytes.indexOf('🥝') + 2;
    const inTwo = (response) => {
      response.write(bytes.subarray(0, middle));
      setTimeout(() => response.end(bytes.subarray(middle)), 30);
    };
    expect(referencesIn(await retrieve(inTwo))).toEqual(['🥝']);
  });

  test('bytes that are not UTF-8 are refused, not replaced', async () => {
    const body = Buffer.from(retrieved(part('7001', line('Renée'))), 'latin1');
    await expect(retrieve(body)).rejects.toMatchObject({
      code: 'BAD_RESPONSE',
      message: expect.stringMatching(/not UTF-8/),
    });
  });

  test("a status's date is the day that IR wrote, whatever its zone", async () => {
    const dated = '<receivedDate>2026-03-31+13:00</receivedDate><submissionKey>7001</submissionKey>';
    const { client } = await scripted([
      statuses(returnStatus('NEW', 'Novel', dated), returnStatus('EXP', 'Expected', '')),
    ]);
    expect(await client.retrieveStatus(QUERY)).toStrictEqual([
      { status: 'Novel', code: 'NEW', submissionKey: '7001', receivedDate: '2026-03-31' },
      { status: 'Expected', code: 'EXP' },
    ]);
  });

  test('a status answer without a body is not read as "nothing filed"', async () => {
    const { client } = await scripted([refusal('RetrieveStatus', 0)]);
    expect((await failureOf(client.retrieveStatus(QUERY))).code).toBe('BAD_RESPONSE');
  });
});

describe('a return in several parts', () => {
  const mixed = retrieved(part('7001', line('A')), part('7002', line('B')), part('7001', line('C')));

  test('is joined in order', async () => {
    const body = retrieved(part('7001', line('A') + line('B')), part('7001', line('C')));
    expect(referencesIn(await retrieve(body))).toEqual(['A', 'B', 'C']);
  });

  test('takes only the parts of the submission that was asked for', async () => {
    expect(referencesIn(await retrieve(mixed, { submissionKey: 7001 }))).toEqual(['A', 'C']);
  });

  test.each([
    ['several submissions, when none was named', mixed, {}],
    ['several submissions, but not the one named', mixed, { submissionKey: '7003' }],
    [
      'a part whose submission is unknown',
      retrieved(part('7001', line('A')), part('', line('B'))),
      { submissionKey: '7001' },
    ],
    ['no part', retrieved(), {}],
    ['a line inside another', retrieved(part('7001', line('A', line('B')))), {}],
    ['a line inside an unknown element', retrieved(part('7001', `${line('A')}<f:x>${line('B')}</f:x>`)), {}],
    ['a line after its form', retrieved(part('7001', line('A')).replace('</f:formFields>', `$&${line('B')}`)), {}],
    ['a misspelt line', retrieved(part('7001', line('A') + line('B').replaceAll('lineItems', 'lineItem'))), {}],
    [
      'an amount in an unknown element',
      retrieved(part('7001', line('A'))).replace(/<grossA.*Amount>/, '<x>$&</x>'),
      {},
    ],
    [
      'a key in an unknown element',
      retrieved(part('', '<x><f:submissionKey>1</f:submissionKey></x>', 'PIEp')),
      { form: 'PIE-PRD' },
    ],
    ['a part inside another', retrieved(part('7001', line('A') + part('7001', ''))), {}],
    ['a joint holder in an unknown element', retrieved(part('7001', line('A', '<x><f:accountHolders/></x>'))), {}],
    ['figures where lines belong', retrieved(part('7001', '', 'PIEp')), {}],
    ["another form's lines", retrieved(part('7001', line('A'))), { form: 'DWT' }],
    ["another form's figures", retrieved(part('7001', '', 'PIEa')), { form: 'PIE-PRD' }],
    ['two sets of figures', retrieved(part('7001', '', 'PIEp'), part('7001', '', 'PIEp')), { form: 'PIE-PRD' }],
  ])('is refused with %s', async (_, body, query) => {
    await expect(retrieve(body, query)).rejects.toMatchObject({ name: 'TransportError', code: 'BAD_RESPONSE' });
  });
});

test('a status that is out of place is not read as no status', async () => {
  const { client } = await scripted([statuses(`<x>${returnStatus('OPRCG', 'Ontime-processing')}</x>`)], { retries: 0 });
  await expect(client.retrieveStatus(QUERY)).rejects.toThrow('returnStatus is in the wrong place');
});

describe('refusals', () => {
  test('each names its line, and says how to fix it', async () => {
    const place = '[LineItemSequence: 3, LineItemReferenceID: A, 1], LineItemLineNumber: 5312572871]';
    const body = answer('File', statusMessage(989, 'Contact details are required', place) + statusMessage(4242));
    const error = await failureOf((await scripted([body])).client.file(sampleReturn('IPS')));
    expect(error).toBeInstanceOf(RefusedError);
    expect(error.problems).toEqual([
      {
        severity: 'error',
        code: 989,
        message: 'Contact details are required',
        mend: RESPONSE_CODES[989].mend,
        lineIndex: 2,
        referenceId: 'A, 1]',
        lineNumber: '5312572871',
      },
      { severity: 'error', code: 4242, message: 'IR gave no message', mend: expect.stringMatching(/does not know/) },
    ]);
    expect(error.problems[0].errorDescription).toBe(place);
  });

  test('every documented code is explained, and none is repeated', async () => {
    const codes = Object.keys(RESPONSE_CODES).map(Number);
    const { client } = await scripted(codes.map((code) => refusal('RetrieveStatus', code)));
    for (const code of codes) {
      const { message, mend } = RESPONSE_CODES[code];
      expect((await failureOf(client.retrieveStatus(QUERY))).problems).toMatchObject([{ code, message, mend }]);
    }
  });
});

describe('repeats', () => {
  test('a read outlasts each passing failure, waiting longer each time', async () => {
    const script = [(response) => response.destroy(), reply(503), '<html>Back soon</html>', reply(408), PROCESSING];
    const { client, requests } = await scripted(script, { retries: 4, retryDelayMs: 20 });
    expect(await client.retrieveStatus(QUERY)).toHaveLength(1);
    for (const [index, leastMs] of [20, 40, 80, 160].entries()) {
      expect(requests[index + 1].atMs - requests[index].atMs).toBeGreaterThan(leastMs - 2);
    }
  });

  test('a read that times out is repeated', async () => {
    const { client } = await scripted([() => {}, PROCESSING], { timeoutMs: 500, retries: 20 });
    expect(await client.retrieveStatus(QUERY)).toHaveLength(1);
  });

  test("a read waits five seconds after IR's technical fault", async () => {
    const waits = skipWaits();
    const { client } = await scripted([reply(500, fault())], { retries: 1 });
    const error = await failureOf(client.retrieveStatus(QUERY));
    expect(error).toMatchObject({ code: 'SOAP_FAULT', message: expect.stringContaining('UnAuthorised') });
    expect(waits).toEqual([5000]);
  });

  test.each([
    [503, 4],
    [404, 1],
    [302, 1],
  ])('HTTP %i gets %i attempts, and no redirect is followed', async (status, attempts) => {
    const { client, requests } = await scripted([reply(status, '', { location: '/elsewhere' })]);
    expect((await failureOf(client.retrieveReturn(QUERY))).code).toBe('HTTP_ERROR');
    expect(requests.map(({ url }) => url)).toEqual(Array(attempts).fill('/gateway/gws/returns/'));
  });
});

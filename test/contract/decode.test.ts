import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { InputError } from '../../src/common/errors.js';
import { decodeResponse, startResponse } from '../../src/contract/decode.js';
import { SCHEMAS } from '../../src/contract/generated/tables.js';
import { encodeFault, encodeResponse } from '../support/encode-response.js';
import { sampleLine } from '../support/returns.js';

const RESPONSE = encodeResponse(
  'RetrieveReturn',
  {
    statusMessage: [{ statusCode: '0', errorMessage: '' }],
    responseBody: [{ formFields: { submissionKey: '7', lineItems: [sampleLine('DWT')] } }],
  },
  SCHEMAS.DWT,
);

const decode = (xml) => decodeResponse('RetrieveReturn', xml);
const lineOf = (xml) => decode(xml).payload.responseBody[0].formFields.lineItems[0];

function changed(before, after) {
  const xml = RESPONSE.replaceAll(before, after);
  expect(xml).not.toBe(RESPONSE);
  return xml;
}

describe('what other writers may send', () => {
  test('prefixes do not matter', () => {
    const xml = changed(/\br(?=[:=])/g, 'ns9').replace(/\bxsi(?=[:=])/g, 'i');
    expect(decode(xml)).toEqual(decode(RESPONSE));
  });

  test('the order of the fields does not matter', () => {
    expect(lineOf(changed(/(<r:primaryName>.*?<\/r:primaryName>)(.*)(?=<\/r:lineItems>)/g, '$2$1'))).toEqual(
      lineOf(RESPONSE),
    );
  });

  test('a repeating element is an array, with one entry or none', () => {
    expect(lineOf(RESPONSE)).toMatchObject({ accountHolders: [], incomeInformation: [{ grossAmount: '100.30' }] });
  });

  test('an unknown element is passed over, even when it holds a known one', () => {
    const xml = changed('<r:primaryName>', '<r:added><r:primaryName>No</r:primaryName></r:added><r:primaryName>');
    expect(decode(xml)).toEqual(decode(RESPONSE));
  });

  test('a known name in another namespace is not that field', () => {
    expect(
      lineOf(changed('<r:primaryName>', '<primaryName xmlns="urn:x">No</primaryName><r:primaryName>')).primaryName,
    ).toBe('Investor 0');
  });

  test.each([
    ['Investor 0', 'M&#257;ori <![CDATA[<&>]]><!-- c --> Trust', { primaryName: 'Māori <&> Trust' }],
    ['2025-03-14', ' 2025-03-31+13:00 ', { paymentDate: '2025-03-31' }],
    ['>1200<', '>+001200<', { numberShares: '1200' }],
    ['>100.30<', '> .500 <', { incomeInformation: [{ grossAmount: '0.5' }] }],
    ['>false<', '>1<', { incomeInformation: [{ australianDividendsPaid: true }] }],
  ])('%s written as %s', (before, after, expected) => {
    expect(lineOf(changed(before, after))).toMatchObject(expected);
  });

  test('a nil element is absent', () => {
    expect(lineOf(changed('<r:paymentDate>2025-03-14', '<r:paymentDate xsi:nil="true">'))).not.toHaveProperty(
      'paymentDate',
    );
  });

  test('a fault is read', () => {
    expect(decode(encodeFault('Sender', 'Un<Authorised>'))).toEqual({
      fault: { code: 'Sender', reason: 'Un<Authorised>' },
    });
  });
});

test.each([
  ['a DOCTYPE', `<!DOCTYPE x [<!ENTITY e "x">]>${RESPONSE}`, /DOCTYPE/],
  ['an undeclared entity', changed('Investor 0', '&e;'), /entity/],
  ['a cut-off document', RESPONSE.slice(0, -40), /not well-formed/],
  ['deep nesting', changed('<r:primaryName>', `${'<x>'.repeat(100_000)}<r:primaryName>`), /nest more than 64/],
  ['a long field', changed('Investor 0', 'x'.repeat(10_001)), /longer than 10,000/],
  ['an amount that is no number', changed('100.30', '1e3'), /line 1, column \d+: grossAmount is not a valid decimal/],
  ['an amount given twice', changed(/<rc:grossAmount .*?<\/rc:grossAmount>/g, '$&$&'), /grossAmount occurs more often/],
  [
    'a field given again after later ones',
    changed('</r:lineItems>', '<r:primaryName>B</r:primaryName></r:lineItems>'),
    /primaryName occurs more often/,
  ],
  [
    'a field given twice, out of order',
    changed('<r:lineItems>', '<r:lineItems><r:paymentDate>2025-03-14</r:paymentDate>'),
    /paymentDate occurs more often/,
  ],
  ['a newer schema of the form', changed('ReturnDWT.v1', 'ReturnDWT.v2'), /xsi:type/],
  [
    'lines in another namespace',
    changed('<r:lineItems>', '<r:lineItems xmlns:r="urn:x">'),
    /lineItems is in the wrong/,
  ],
  [
    'one line of two in another namespace',
    changed('<r:lineItems>', '<r:lineItems xmlns:r="urn:x"/><r:lineItems>'),
    /lineItems is in the wrong/,
  ],
  [
    'an income in another namespace, after a right one',
    changed('</r:lineItems>', '<incomeInformation xmlns="urn:x"/></r:lineItems>'),
    /incomeInformation is in the wrong/,
  ],
  [
    'a field in another namespace, before a namesake that may be passed over',
    changed('r:numberShares', 'numberShares').replace('</r:lineItems>', '<primaryName xmlns="urn:x"/>$&'),
    /numberShares is in the wrong/,
  ],
  [
    'an amount in another namespace',
    changed('rc:grossAmount', 'r:grossAmount'),
    /grossAmount is in the wrong place or namespace/,
  ],
  ['an undeclared prefix', changed('r:primaryName', 'q:primaryName'), /prefix q/],
  ['another document', '<html><body>Down for maintenance</body></html>', /not a SOAP 1.2 message/],
])('%s is refused', (_what, xml, message) => {
  expect(() => decode(xml)).toThrow(InputError);
  expect(() => decode(xml)).toThrow(message);
});

test.each([
  ['Investor 0', ' Two\tnames  apart '],
  ['Investor 0', 'x'.repeat(10_001)],
  ['Investor 0', ''],
  ['>1200<', '>+001200<'],
  ['100.30', '1e3'],
  ['2025-03-14', ''],
  ['<r:primaryName>', '<r:added><r:primaryName>No</r:primaryName></r:added>$&'],
  ['<r:primaryName>', '<primaryName xmlns="urn:x">No</primaryName>$&'],
  ['Investor 0', '<r:primaryName>No</r:primaryName>'],
  ['<r:primaryName>', '<r:accountHolders></r:accountHolders>$&'],
  ['<r:primaryName>', '<r:primaryName>B</r:primaryName>$&'],
])('a change to %s is read the same once its tags are expected (%#)', (before, after) => {
  const outcomeOf = (xml) => {
    try {
      return lineOf(xml);
    } catch (error) {
      return error.message.replace(/line \d+, column \d+/, '');
    }
  };
  const xml = changed(before, after);
  // An element whose end tag has a line end is never read in one step.
  const expected = outcomeOf(xml.replace(/<\/([\w:]+)>/g, '</$1\n>'));
  for (let times = 0; times < 60; times++) outcomeOf(xml);
  expect(outcomeOf(xml)).toEqual(expected);
});

test('damaged XML gives a result or an InputError, never another error', () => {
  const splice = fc.tuple(
    fc.nat(RESPONSE.length),
    fc.nat(60),
    fc.oneof(
      fc.string({ unit: 'binary', maxLength: 4 }),
      fc.constantFrom(
        '<',
        '&',
        '<![CDATA[',
        '<!--',
        '<?x',
        ' xmlns=""',
        ' xmlns:r="x"',
        ' __proto__="1"',
        '<__proto__/>',
        '<s:Fault/>',
      ),
      fc.constantFrom(...RESPONSE.match(/<[^>]+>/g)),
    ),
  );
  const outcomes = new Set();
  const property = fc.property(fc.array(splice, { minLength: 1, maxLength: 3 }), (splices) => {
    const xml = splices.reduce((text, [at, cut, put]) => text.slice(0, at) + put + text.slice(at + cut), RESPONSE);
    try {
      decode(xml);
      outcomes.add('read');
    } catch (error) {
      expect(error).toBeInstanceOf(InputError);
      outcomes.add('refused');
    }
  });
  fc.assert(property, { seed: 8, numRuns: 4000 });
  expect([...outcomes].sort()).toEqual(['read', 'refused']);
});

test('a response read in pieces of any size is the same as one read whole', () => {
  const property = fc.property(fc.integer({ min: 1, max: 500 }), (size) => {
    const decoding = startResponse('RetrieveReturn');
    for (let at = 0; at < RESPONSE.length; at += size) decoding.write(RESPONSE.slice(at, at + size));
    expect(decoding.end()).toEqual(decodeResponse('RetrieveReturn', RESPONSE));
  });
  fc.assert(property, { seed: 9, numRuns: 30 });
});

test.each(['<a>', '<a><!--', '<a><![CDATA[', '<a b="'])('an endless %s is refused early', (start) => {
  const decoding = startResponse('File');
  decoding.write(start);
  const writeTwoMegabytes = () => {
    for (let piece = 0; piece < 20; piece++) decoding.write('x'.repeat(100_000));
  };
  expect(writeTwoMegabytes).toThrow(expect.objectContaining({ code: 'LIMIT_EXCEEDED' }));
});

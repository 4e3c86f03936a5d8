import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { toCsv } from '../../src/scenarios/reports/csv.js';
import { toHtml } from '../../src/scenarios/reports/html.js';
import { tally } from '../../src/scenarios/reports/report.js';

const exchange = (purpose, response) => ({
  purpose,
  operation: 'File',
  request: `<a>${purpose}</a>`,
  status: 200,
  response,
});

function reportOf(changes) {
  const result = {
    id: 'NRT3.08 (a)',
    form: 'NRT',
    title: 'File a Māori distribution',
    expected: 'Code 0',
    actual: 'Code 21: "bad", very',
    outcome: 'fail',
    gatewayId: 'G1',
    overruled: true,
    note: 'The schema says otherwise.',
    evidence: [exchange('Set-up', '<b>1</b>'), exchange('Test', '<b>2</b>'), exchange('Read-back', '<b>3</b>')],
  };
  return { form: 'NRT', about: { Software: changes?.actual ?? 'Ledger' }, results: [{ ...result, ...changes }] };
}

const readCsv = (report) => parse(toCsv(report), { bom: true, columns: true });

test("the CSV has a row for each id, with the test's own request and answer", () => {
  const { form: _form, evidence: _evidence, ...fields } = reportOf().results[0];
  expect(readCsv(reportOf())).toEqual([{ ...fields, overruled: 'true', request: '<a>Test</a>', response: '<b>2</b>' }]);
});

test.each(['=1+1', '+1', '-1', '@SUM(A1)', '\t=1', '\r=1', ' =1', 'a;=1', 'a;"=1', 'a\n=1'])(
  'no cell of the CSV runs %j as a formula, whichever separator a spreadsheet splits at',
  (text) => {
    const [row] = readCsv(reportOf({ actual: text, gatewayId: text, evidence: [exchange('Test', text)] }));
    expect(Object.values(row).filter((cell) => /(^|[;\n])[\s"]*[=+\-@]/.test(cell))).toEqual([]);
    expect(row.response.replaceAll("'", '')).toBe(text);
  },
);

test('the page shows the result, its mark and every exchange', () => {
  const html = toHtml(reportOf());
  for (const part of ['0 passed', '1 failed', 'href="#NRT3.08a"', 'id="NRT3.08a"', 'Overruled.', 'Māori', 'G1']) {
    expect(html).toContain(part);
  }
  expect(html.match(/&lt;b&gt;\d/g)).toEqual(['&lt;b&gt;1', '&lt;b&gt;2', '&lt;b&gt;3']);
});

test.each([
  [{ outcome: 'pass', overruled: true }, 1],
  [{ outcome: 'pass', overruled: false }, 0],
  [{ outcome: 'fail', overruled: true }, 0],
  [{ outcome: 'skip', overruled: true }, 0],
])('an overruled row counts in the totals only if it passed: %j', (changes, expected) => {
  const report = reportOf(changes);
  expect(tally(report.results).overruled).toBe(expected);
  expect(toHtml(report).includes("only because ir-returns overrules IR's template")).toBe(expected > 0);
});

test("the page fetches nothing, and a server's text never becomes markup", () => {
  const text = '</pre></td><script src="x"></script><img src=x>';
  const html = toHtml(reportOf({ actual: text, gatewayId: text, evidence: [exchange('Test', text)] }));
  const tagsIn = (page) => new Set(page.match(/<\w+/g));
  expect(tagsIn(html)).toEqual(tagsIn(toHtml(reportOf())));
  expect(html).not.toMatch(/<(script|link|img)|url\(|@import/);
  expect(html).toContain("default-src 'none'");
});

import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { checkInTurn } from '../../src/aeoi/check.js';
import { checkDisclosure } from '../../src/aeoi/index.js';
import { NEW_ZEALAND } from '../../src/aeoi/profiles/new-zealand.js';

import { ACCOUNT_CASES } from './cases/account.js';
import { DOC_SPEC_CASES } from './cases/doc-spec.js';
import { FILE_CASES } from './cases/file.js';
import { HISTORY_CASES } from './cases/history.js';
import {
  CRS,
  CRS_2,
  codesIn,
  edit,
  FATCA,
  FATCA_2,
  FATCA_NIL,
  historyOf,
  lineOf,
  problemsIn,
  SPONSORED,
  withoutRepeats,
} from './disclosures.js';
import { isTested } from './profile-suite.js';

const CASES = [...FILE_CASES, ...DOC_SPEC_CASES, ...ACCOUNT_CASES, ...HISTORY_CASES].map((it) => {
  const { xml = it.fails, also } = it.fails;
  return { ...it, fails: xml, also, regime: it.passes.includes('<CRS_OECD') ? 'CRS' : 'FATCA' };
});

/** Their cases are in limits.test.ts. */
const SIZE_RULES = ['file-too-large', 'file-near-limit'];

const WARNINGS = [
  ...['comment-content', 'sending-company-unconfirmed', 'message-ref-id-unconfirmed', 'resend-alone', 'test-data'],
  ...['corr-message-ref-id-missing', 'tin-missing', 'id-in-rejected-file', 'resend-superseded', 'tin-irs-code'],
  ...['corr-message-ref-id-reused', 'corr-doc-ref-id-format', 'FATCA tin-domestic'],
];

const broken = new Set();

/** The DocRefId of the record around a line, found without the code under test. */
function docRefIdAt(xml, line) {
  const records = [...xml.matchAll(/<(ReportingFI|Sponsor|Intermediary|AccountReport|PoolReport)[ >].*?<\/\1>/gs)];
  const lineAt = (index) => xml.slice(0, index).split('\n').length;
  const record = records.find(({ 0: text, index }) => lineAt(index) <= line && line <= lineAt(index + text.length));
  return record?.[0].match(/DocRefId>([^<]*)/)[1];
}

test.each(Object.entries({ CRS, CRS_2, FATCA, FATCA_2, FATCA_NIL, SPONSORED }))('%s passes', async (_, xml) => {
  expect(await checkDisclosure(Buffer.from(xml))).toEqual({ ok: true, problems: [] });
});

test.each(CASES)('$regime $rule (%#)', async ({ rule, passes, fails, at, also, ...given }) => {
  const history = given.history && (await historyOf(...given.history));
  expect(withoutRepeats(await problemsIn(passes, history))).toEqual([]);

  const [{ report, broken: rules }] = await checkInTurn([Buffer.from(fails)], { history });
  const [ok, problems] = [report.ok, withoutRepeats(report.problems)];
  for (const it of rules) broken.add(it);
  expect(problems.map(({ code }) => code).toSorted()).toEqual([rule, also].filter(Boolean).toSorted());
  expect(ok).toBe(WARNINGS.includes(rule) || WARNINGS.includes(`${given.regime} ${rule}`));
  const problem = problems.find(({ code }) => code === rule);
  expect(problem.location.row).toBe(lineOf(fails, at));
  expect(problem.docRefId).toBe(docRefIdAt(fails, problem.location.row));
  for (const sentence of [problem.message, problem.mend]) {
    expect(sentence).toMatch(/^[A-Z\d].+\.$/);
    expect(sentence).not.toMatch(/undefined(?! entity)|Иванова|12-3456|987-?65|49091851|1899|WEST|1\.505/);
  }
});

test.each([
  [gzipSync(CRS), 'file-packing'],
  [gzipSync(FATCA), 'file-packing'],
  [gzipSync(CRS).subarray(0, -4), 'not-a-disclosure'],
])('an archive is not what IR takes (%#)', async (bytes, code) => {
  const [{ report, broken: rules }] = await checkInTurn([bytes], {});
  expect(report).toMatchObject({ ok: false, problems: [{ code }] });
  for (const it of rules) broken.add(it);
});

test.each(NEW_ZEALAND.profiles)('every rule for $regime has a case', ({ rules }) => {
  const untested = rules.filter((rule) => !isTested(rule, broken) && !SIZE_RULES.includes(rule.id));
  expect(untested.map(({ id, description }) => `${id}: ${description}`)).toEqual([]);
});

test('a problem has the rule, the place, the record, the mend and the heading that IR uses', async () => {
  expect(await problemsIn(edit(CRS, '25300.50', '-5'))).toEqual([
    {
      severity: 'error',
      code: 'balance-negative',
      message: 'AccountBalance is below zero.',
      mend: 'Report an overdrawn account as 0.00.',
      authorityCode: 'Incorrect account balance',
      docRefId: '123752058.2026-A1',
      location: { row: lineOf(CRS, '25300.50'), field: 'AccountReport/AccountBalance' },
    },
  ]);
});

test('all faults come at once, in the order of their lines', async () => {
  const xml = edit(CRS, '25300.50', '-5', '.2026-M1', '', '1975-11-02', '2/11/1975', '2026-03-31', '2026-04-01');
  expect(await codesIn(xml)).toEqual(['message-ref-id-format', 'reporting-period', 'balance-negative', 'schema-value']);
});

test('a rule of one regime is not applied to the other', async () => {
  const fatca = edit(FATCA, 'José', 'Иван', '81200.00', '-1', ' issuedBy="US">987', '>987');
  expect(await codesIn(fatca)).toEqual([]);
  expect(await codesIn(edit(CRS, '2026-A1', '2026_A1', '123456782', '99'))).toEqual([]);
});

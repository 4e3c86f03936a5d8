import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { AUTHORITIES } from '../../src/aeoi/authorities.js';
import { compareWithHistory } from '../../src/aeoi/history/compare.js';
import { readHistory } from '../../src/aeoi/history/file.js';
import { submissionOf } from '../../src/aeoi/history/submission.js';
import { checkDisclosure } from '../../src/aeoi/index.js';
import { ruleList } from '../../src/aeoi/profiles/profile.js';
import { scan } from '../../src/aeoi/scan.js';
import { CRS, codesIn, edit, FATCA, FATCA_NIL, historyOf, later, richer, whole } from './disclosures.js';

/** An authority with no rules of its own, so that only the common warnings apply. */
const BARE = { ...AUTHORITIES.nz, profiles: AUTHORITIES.nz.profiles.map((it) => ({ ...it, rules: ruleList([]) })) };

async function warningsIn(xml, ...earlier) {
  const scanned = await scan(Buffer.from(xml), { authority: BARE, asOf: '2026-06-15', needsDigests: true });
  const history = earlier.length > 0 && (await historyOf(...earlier));
  const file = submissionOf(scanned, 'nz', 'accepted');
  if (history)
    await compareWithHistory(file, scanned, { read: () => readHistory(history), checkedBefore: [], hasHistory: true });
  const { ok, problems } = scanned.problems.report();
  expect(ok).toBe(true);
  return [...new Set(problems.map(({ code }) => code))];
}

const correction = (A1, A2) => richer(later(CRS, 'M2', { FI: 'OECD0 FI', A1, A2 }));

const NEW_INSTITUTION_RECORD = richer(later(CRS, 'M2', { FI: 'OECD1 FI2', A1: 'OECD2 B1 A1' }));
const addition = (change) => change(later(CRS, 'M2', { FI: 'OECD0 FI', A1: 'OECD1 B1' }, 'CRS701'));

const withIban = (iban) =>
  edit(CRS, /<AccountNumber.*?<\/AccountNumber>/, `<AccountNumber AcctNumberType="OECD601">${iban}</AccountNumber>`);
const doubled = (change = String) => edit(CRS, whole('AccountReport'), (it) => it + change(it.replace('-A1', '-A3')));

const CASES = [
  ['account-twice-in-file', doubled()],
  ...['DE5137040044053201300', 'DE06ABCDEFGHIJKLMNOPQR', 'ZZ22370400440532013000', 'SG477171000123456789'].map(
    (iban) => ['iban-national-form', withIban(iban)],
  ),
  ['file-packing', gzipSync(CRS)],
  ['version-mismatch', edit(CRS, 'version="3.0"', 'version="1.0"')],
  ['period-not-ended', edit(CRS, '2026-03-31', '2026-06-15')],
  ['test-data', edit(CRS, 'OECD1<', 'OECD11<')],
  ['nil-report-has-accounts', edit(CRS, 'CRS701', 'CRS703')],
  ['control-character', edit(CRS, 'Mere', 'Mere\u0096Anne')],
  ['blank-value', edit(CRS, '>Mere<', '> <')],
  ...['N/A', 'n.a.', 'Unknown', '-', 'XXX'].map((tin) => ['tin-filler', edit(CRS, '"FR">123456782', `"FR">${tin}`)]),
  ['birth-date-too-early', edit(CRS, '1980-05-17', '1899-12-31')],
  ['birth-date-too-late', edit(CRS, '1980-05-17', '2026-06-16')],
  ['doc-ref-id-repeated', edit(CRS, '-A2', '-A1')],
  ['corr-doc-ref-id-repeated', correction('OECD2 B1 A1', 'OECD2 B2 A1')],
  ['message-ref-id-reused', edit(correction('OECD2 B1 A1'), '-M2', '-M1'), CRS],
  ['doc-ref-id-reused', correction('OECD2 A2 A1'), CRS],
  ['correction-unknown', correction('OECD2 B1 A9'), CRS],
  ['correction-superseded', edit(correction('OECD2 C1 A1'), '-M2', '-M3'), CRS, correction('OECD2 B1 A1')],
  ['correction-wrong-element', later(CRS, 'M2', { FI: 'OECD2 FI2 A1' }), CRS],
  ['correction-other-period', edit(NEW_INSTITUTION_RECORD, '2026-03-31', '2025-03-31'), CRS],
  ['resend-other-period', edit(addition(richer), '2026-03-31', '2025-03-31'), CRS],
  ['accounts-repeated', addition(String), CRS],
  ['nil-report-after-accounts', later(CRS, 'M2', { FI: 'OECD0 FI' }, 'CRS703'), CRS],
  ['nil-report-after-accounts', edit(FATCA_NIL, /\.2026-/g, '.nil-'), FATCA],
  ['period-too-early', edit(CRS, '2026-03-31', '2006-03-31')],
  ['timestamp-year', edit(CRS, /(?<=<Timestamp>)\d+/, '2062')],
  ...['Soci\u00C3\u00A9t\u00C3\u00A9', 'T\uFFFDne'].map((name) => ['garbled-text', edit(CRS, 'Mere', name)]),
  ['name-filler', edit(CRS, '>Mere<', '>NULL<')],
  ['blank-value', edit(CRS, '>Mere<', '>\u200B<')],
  ...['000000000', 'AAAAAAAAA'].map((tin) => ['tin-filler', edit(CRS, '"FR">123456782', `"FR">${tin}`)]),
  ['correction-other-institution', edit(correction('OECD2 B1 A1'), '"NZ">123752058', '"NZ">49091850'), CRS],
];

test.each(CASES.map((it) => [it]))('a plain mistake is a warning for any authority (%#)', async ([rule, ...files]) => {
  expect(await warningsIn(...files)).toEqual([rule]);
});

test('every common warning has a case, and good files have none', async () => {
  const common = ruleList([]).filter(({ isCommon }) => isCommon);
  expect(new Set(CASES.map(([rule]) => rule))).toEqual(new Set(common.map(({ id }) => id)));
  expect(await warningsIn(edit(CRS, '2026-03-31', '2026-06-14', '1980-05-17', '2026-06-15'))).toEqual([]);
  expect(await warningsIn(correction('OECD2 B1 A1'), CRS)).toEqual([]);
  expect(await warningsIn(edit(CRS, 'Mere', 'SÃO JOÃO Åse Null'))).toEqual([]);
  expect(await warningsIn(FATCA)).toEqual([]);
  expect(await warningsIn(withIban('DE89370400440532013000'))).toEqual([]);
  expect(await warningsIn(doubled((it) => edit(it, 'Mere', 'Hemi')))).toEqual([]);
  expect(await warningsIn(doubled((it) => edit(it, 'NZD', 'AUD')))).toEqual([]);
  const ofAnother = (body) => body.replace(/2026-(?=FI|A\d)/g, '$&X').replace('"NZ">123752058', '"NZ">49091850');
  expect(await warningsIn(edit(CRS, whole('CrsBody'), (it) => it + ofAnother(it)))).toEqual([]);
});

test('an account is not repeated if it differs, was deleted, or is in another period', async () => {
  const again = edit(addition(String), '-M2', '-M3');
  expect(await warningsIn(addition(richer), CRS)).toEqual([]);
  expect(await warningsIn(again, CRS, later(CRS, 'M2', { FI: 'OECD0 FI', A1: 'OECD3 D1 A1' }))).toEqual([]);
  expect(await warningsIn(edit(CRS, /\.2026-/g, '.2025-', '2026-03-31', '2025-03-31'), CRS)).toEqual([]);
});

test('every authority warns of accounts that are sent again under new ids', () => {
  const profiles = Object.values(AUTHORITIES).flatMap((authority) => authority.profiles);
  const without = profiles.filter(({ rules }) => !rules.some(({ id }) => id === 'accounts-repeated'));
  expect(without.flatMap(({ schemas }) => schemas)).toEqual(['uk-aeoi-2.0', 'hr-nil']);
});

test.each([
  ['blank-value', edit(FATCA, '>José<', '><')],
  ['blank-value', edit(CRS, '</cfc:AddressFix>', '$&<cfc:AddressFree> </cfc:AddressFree>')],
  ['version-mismatch', edit(CRS, 'version="3.0"', 'version="1.0"')],
  ['control-character', edit(FATCA, 'José', 'Jos\u0096')],
  ['tin-filler', edit(CRS, '"FR">123456782', '"FR">N/A')],
])("New Zealand's files get %s too (%#)", async (rule, xml) => {
  expect(await codesIn(xml)).toEqual([rule]);
});

test("a common warning does not repeat the guide's own error", async () => {
  expect(await codesIn(edit(CRS, '2 Sample Street, Hobart TAS 7000', ' '))).toEqual(['address-incomplete']);
});

test('strict makes a warning an error', async () => {
  const xml = Buffer.from(edit(CRS, /OECD1</g, 'OECD11<'));
  expect((await checkDisclosure(xml)).ok).toBe(true);
  const { ok, problems } = await checkDisclosure(xml, { strict: true });
  expect([ok, ...new Set(problems.map(({ severity }) => severity))]).toEqual([false, 'error']);
});

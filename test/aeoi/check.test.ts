import { Readable } from 'node:stream';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { AUTHORITIES } from '../../src/aeoi/authorities.js';
import { checkDisclosure, checkDisclosures, disclosureRules, recordDisclosure } from '../../src/aeoi/index.js';
import { scan } from '../../src/aeoi/scan.js';
import { CRS, CRS_2, codesIn, edit, FATCA, historyOf, later, problemsIn, richer, whole } from './disclosures.js';

const check = (xml, options) => checkDisclosure(Buffer.from(xml), options);

describe('a packed file', () => {
  const faulty = Buffer.from(edit(CRS, '25300.50', '-1'));
  const zip = zipSync({ 'a/crs.xml': faulty, '__MACOSX/._crs.xml': new Uint8Array(9) });

  test.each([gzipSync(faulty), zip].map((it) => [it]))(
    'is checked like any other, in any chunks (%#)',
    async (bytes) => {
      const expected = [expect.objectContaining({ code: 'file-packing' }), ...(await problemsIn(faulty))];
      for (const source of [bytes, Readable.from([...bytes].map((byte) => Buffer.of(byte)))]) {
        expect((await checkDisclosure(source)).problems).toEqual(expected);
      }
    },
  );

  test.each([
    [gzipSync(CRS).subarray(0, -4), /damaged/],
    [zip.subarray(0, -30), /damaged/],
    [zipSync({ 'a.xml': faulty, 'b.xml': faulty }), /holds 2 files/],
    [gzipSync(gzipSync(CRS)), /archive inside an archive/],
    [zipSync({ '[Content_Types].xml': faulty, 'b.xml': faulty }), /is a workbook\./],
    [zipSync({}), /empty zip/],
    [Buffer.from('%PDF-1.7'), /is a PDF/],
    [Buffer.from('30820400', 'hex'), /signed or encrypted/],
  ])('that cannot be read is a problem (%#)', async (bytes, message) => {
    expect(await problemsIn(bytes)).toMatchObject([
      { code: 'not-a-disclosure', message: expect.stringMatching(message) },
    ]);
  });

  test('is held to the size limit as it is unpacked', async () => {
    const padded = Buffer.from(CRS + ' '.repeat(500_000));
    for (const bytes of [gzipSync(padded), zipSync({ 'crs.xml': padded })]) {
      const authority = { ...AUTHORITIES.nz, maxFileBytes: 100_000 };
      const { problems } = await scan(bytes, { authority, needsDigests: false });
      expect(problems.report().problems).toMatchObject([{ code: 'file-too-large' }]);
    }
  });
});

describe("another country's file", () => {
  const from = (country, xml = CRS_2) =>
    edit(xml, /(?<=TransmittingCountry>)NZ/, country, /(?<=ResCountryCode>)NZ/, country, '123752058<', 'x<');

  test('starts with the flag to use, unless an authority was named', async () => {
    expect((await check(from('SE'))).problems[0]).toMatchObject({
      code: 'other-authority',
      mend: expect.stringContaining('--authority se'),
    });
    const { problems } = await check(from('SE'), { authority: 'nz' });
    expect(problems.map(({ code }) => code)).toContain('transmitting-country');
    expect(problems.map(({ code }) => code)).not.toContain('other-authority');
  });

  test('is told when there are no rules for it', async () => {
    expect((await check(from('CH'))).problems[0].mend).toMatch(/no rules for CH/);
  });

  test("is not a New Zealand institution's with the wrong sending country", async () => {
    expect(await codesIn(edit(FATCA, /(?<=TransmittingCountry>)NZ/, 'US'))).toEqual(['transmitting-country']);
  });

  test('in a version that IR does not take has that version named', async () => {
    const version1 = edit(from('HR'), 'crs:v2', 'crs:v1');
    expect(await problemsIn(version1)).toMatchObject([
      { code: 'other-authority', mend: expect.stringContaining('--authority hr') },
      {
        code: 'not-a-disclosure',
        message: expect.stringContaining('CRS 1.0'),
        mend: expect.stringContaining('CRS 3.0'),
      },
    ]);
    expect((await problemsIn(edit(CRS, 'crs:v3', 'crs:v4')))[0].message).toContain('urn:oecd:ties:crs:v4');
    expect((await check(FATCA, { authority: 'se' })).problems).toMatchObject([
      { message: expect.stringContaining('FATCA 2.0.1'), mend: expect.stringContaining('Check --authority') },
    ]);
  });

  test("is recorded as New Zealand's with a word of warning, until it is recorded again", async () => {
    const [history, file] = [await historyOf(), Buffer.from(from('SE'))];
    const isKnownTo = async (authority) =>
      (await checkDisclosure(file, { authority, history })).problems.some(
        ({ code }) => code === 'message-ref-id-reused',
      );
    expect(await recordDisclosure(file, { history, outcome: 'accepted' })).toMatchObject({ likelyAuthority: 'se' });
    expect([await isKnownTo('nz'), await isKnownTo('sg')]).toEqual([true, false]);
    await recordDisclosure(file, { history, outcome: 'accepted', authority: 'sg' });
    expect([await isKnownTo('nz'), await isKnownTo('sg')]).toEqual([false, true]);
  });
});

describe('several files', () => {
  const codesOfEach = async (files, options) =>
    (
      await checkDisclosures(
        files.map((xml) => Buffer.from(xml)),
        options,
      )
    ).map(({ problems }) => problems.map(({ code }) => code));
  const correction = (message, A1) => richer(later(CRS, message, { FI: 'OECD0 FI', A1 }));

  test('may not share an id', async () => {
    const second = later(CRS, 'M2', { FI: 'OECD1 FI2', A2: 'OECD1 A2' }, 'CRS701');
    expect(await codesOfEach([CRS, FATCA, second])).toEqual([[], [], ['doc-ref-id-reused']]);
  });

  test('in the wrong order are told so', async () => {
    const files = [correction('M2', 'OECD2 B1 A1'), CRS].map((xml) => Buffer.from(xml));
    expect((await checkDisclosures(files))[1].problems[0].mend).toMatch(/If this one was sent first, give it first/);
  });

  test('are each compared with the content of those before', async () => {
    const unchanged = later(CRS, 'M2', { FI: 'OECD0 FI', A1: 'OECD2 B1 A1' });
    expect(await codesOfEach([CRS, unchanged])).toEqual([[], ['correction-unchanged']]);
    expect(await codesOfEach([CRS, correction('M2', 'OECD2 B1 A1')], { history: await historyOf() })).toEqual([[], []]);
  });

  test('may correct a file that is not among them, unless there is a history that lacks it', async () => {
    const files = [FATCA, correction('M2', 'OECD2 B1 A1')];
    expect(await codesOfEach(files)).toEqual([[], []]);
    expect((await codesOfEach(files, { history: await historyOf() }))[1]).toContain('correction-unknown');
  });
});

test('an institution that is deleted in a later body is checked for accounts too', async () => {
  const deletion = later(CRS, 'M2', { FI: 'OECD3 FI2 FI' });
  const otherBody = later(CRS, 'M2', { FI: 'OECD0 FI9' }).match(whole('CrsBody'))[0];
  const codes = await codesIn(edit(deletion, '<CrsBody>', `${otherBody}$&`), await historyOf(CRS));
  expect(codes).toContain('deletion-leaves-accounts');
});

describe('the summary', () => {
  test('says what the example reports', async () => {
    expect((await check(CRS, { summary: true })).summary).toEqual({
      schema: 'CRS 3.0',
      institutions: [{ name: 'Kōwhai Savings Limited', number: '123752058' }],
      period: '2026-03-31',
      accounts: 2,
      deletedAccounts: 0,
      pooledAccounts: 0,
      unreadableAmounts: 0,
      accountsByCountry: { AU: 1, FR: 1 },
      totalsByCurrency: { NZD: { balances: '25300.50', payments: '1070.84' } },
    });
  });

  test('leaves deleted accounts out of the totals, and a file cut short has none', async () => {
    const deletion = later(FATCA, 'M2', { FI: 'FATCA3 FI2 FI M1', A1: 'FATCA3 B1 A1 M1' });
    const { summary } = await check(deletion, { summary: true });
    expect([summary.accounts, summary.deletedAccounts, summary.totalsByCurrency]).toEqual([0, 1, {}]);
    expect(await check(CRS.slice(0, -40), { summary: true })).not.toHaveProperty('summary');
  });

  test('counts a pool, and says how many amounts it had to leave out', async () => {
    const pool = `<PoolReport>${FATCA.match(whole('DocSpec'))[0].replace('-FI', '-P')}<AccountCount>40</AccountCount>
      <AccountPoolReportType>FATCA201</AccountPoolReportType><PoolBalance currCode="CHF">5000000.01</PoolBalance></PoolReport>`;
    const xml = edit(FATCA, '</ReportingGroup>', `${pool}$&`, '81200.00', '81,200.00');
    expect((await check(xml, { summary: true, authority: 'si' })).summary).toMatchObject({
      pooledAccounts: 40,
      totalsByCurrency: { CHF: { balances: '5000000.01' } },
      unreadableAmounts: 1,
    });
  });

  test('adds amounts to the cent, however they are written', async () => {
    const cents = fc.array(fc.oneof(fc.bigInt(-99n, 99n), fc.bigInt(-(10n ** 19n), 10n ** 19n)), { minLength: 1 });
    const written = (amount) =>
      String(amount)
        .replace(/^(-?)(\d+)$/, (_, sign, digits) => `${sign}00${digits}`)
        .replace(/\d\d$/, '.$&')
        .replace(/0$/, '');
    const property = fc.asyncProperty(cents, async (amounts) => {
      const xml = edit(CRS, whole('AccountReport'), (account) =>
        amounts.map((amount) => richer(account, written(amount))).join(''),
      );
      const { balances } = (await check(xml, { summary: true })).summary.totalsByCurrency.NZD;
      expect(balances).toMatch(/^-?(?:0|[1-9]\d*)\.\d\d$/);
      expect(BigInt(balances.replace('.', ''))).toBe(amounts.reduce((sum, amount) => sum + amount));
    });
    await fc.assert(property, { seed: 18, numRuns: 40 });
  });
});

test.each([{ authority: 'ie' }, { asOf: '2026-02-30' }, { asOf: '21/12/2026' }, { asOf: '2026-12-21Z' }])(
  'the option %j is refused',
  async (options) => {
    await expect(check(CRS, options)).rejects.toMatchObject({ code: 'INVALID_OPTION' });
  },
);

test.each(Object.keys(AUTHORITIES))("the list of %s's rules is in whole sentences", (authority) => {
  const { rules, notChecked, guides } = disclosureRules({ authority });
  for (const text of [...rules.map(({ description }) => description), ...notChecked]) {
    expect(text).toMatch(/^(?!.*(?:undefined|\.\.$))[A-Z\d].+\.$/);
  }
  expect(rules.filter(({ code }) => !/^[a-z\d]+(?:-[a-z\d]+)*$/.test(code))).toEqual([]);
  expect(guides).not.toBe('');
});

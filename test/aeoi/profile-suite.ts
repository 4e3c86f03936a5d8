import { expect, test } from 'vitest';
import { AUTHORITIES } from '../../src/aeoi/authorities.js';
import { checkInTurn } from '../../src/aeoi/check.js';
import { FILE_RULES } from '../../src/aeoi/rules/built-in.js';
import { IS_LARGE } from '../support/size.js';
import { edit, historyFor, lineOf, withoutRepeats } from './disclosures.js';

/** For a case that needs a file of many megabytes. */
export const large = (makeCase) => (IS_LARGE ? [makeCase()] : []);
const SIZE_RULES = ['file-too-large', 'file-near-limit', 'too-many-accounts'];

/** The common warnings have a test of their own. Some of the file's rules are broken before its regime is known. */
export const isTested = (rule, broken) =>
  rule.isCommon ||
  broken.has(rule) ||
  (rule.builtIn in FILE_RULES && [...broken].some(({ builtIn }) => builtIn === rule.builtIn));

/**
 * Tests an authority's profiles. `examples` must be clean. Each case is `{ rule, passes, fails }`:
 * - `rule` is `id`, or `id code…` with the authority's codes, and ends in ` (warning)` for a warning. A list says that
 *   the file breaks several.
 * - `passes` and `fails` are XML or bytes, or `{ xml, history, ...options }` where they need options of their own.
 * - `at` is on the line of the first rule's problem; `history` lists the files sent before, and `before` those given
 *   first in the same check; the rest are options.
 * `defaults` are options for every check, or a function from a file's content to them.
 */
export function testAuthority(authority, { examples, cases, defaults }) {
  const broken = new Set();

  async function check(given, shared = {}) {
    const {
      xml,
      history,
      before = [],
      ...options
    } = { ...shared, ...(given.xml === undefined ? { xml: given } : given) };
    const sources = [...before, xml].map((it) => Buffer.from(it));
    const results = await checkInTurn(sources, {
      authority,
      ...(typeof defaults === 'function' ? defaults(xml) : defaults),
      ...options,
      history: history && (await historyFor(authority, history)),
    });
    const result = results.at(-1);
    return { ...result, report: { ...result.report, problems: withoutRepeats(result.report.problems) } };
  }

  /** A rule with several codes gives a problem for each, one after the other. */
  function namesOf(problems) {
    const faults = new Map();
    for (const { code, authorityCode, severity, location, message } of problems) {
      const key = JSON.stringify([code, severity, location, message]);
      faults.set(key, [...(faults.get(key) ?? [code]), authorityCode]);
    }
    const names = [...faults].map(([key, parts]) => [...parts, key.includes('"warning"') && '(warning)']);
    return [...new Set(names.map((parts) => parts.filter(Boolean).join(' ')))].sort();
  }

  test.each(Object.entries(examples))(`${authority}: the example %s is clean`, async (_name, example) => {
    expect((await check(example)).report.problems).toEqual([]);
  });

  test.each(cases)(`${authority}: $rule (%#)`, async ({ rule, passes, fails, at, ...shared }) => {
    expect((await check(passes, shared)).report.problems).toEqual([]);
    const { report, broken: rules } = await check(fails, shared);
    expect(namesOf(report.problems)).toEqual([rule].flat().sort());
    for (const it of rules) broken.add(it);
    const id = [rule].flat()[0].split(' ')[0];
    const rows = report.problems.filter(({ code }) => code === id).map(({ location }) => location.row);
    if (at) expect(rows).toContain(lineOf(fails.xml ?? fails, at));
    for (const { message, mend } of report.problems) {
      for (const sentence of [message, mend]) expect(sentence).toMatch(/^(?!.*undefined(?! entity))[A-Z\d].+\.$/);
    }
  });

  // It needs the cases above to have run.
  test(`${authority}: every rule has a case`, () => {
    const untested = AUTHORITIES[authority].profiles.flatMap(({ regime, rules }) =>
      rules
        .filter((rule) => !isTested(rule, broken) && !(rule.builtIn in FILE_RULES && !rule.codes))
        .filter(({ id }) => IS_LARGE || !SIZE_RULES.includes(id))
        .map(({ id, codes = [], description }) => `${regime} ${id} ${codes}: ${description}`),
    );
    expect(untested).toEqual([]);
  });
}

/** A case whose two files differ in what replaces `from`. `$&` keeps it. */
export const swap = (rule, xml, from, good, bad, more) => ({
  rule,
  passes: edit(xml, from, good),
  fails: edit(xml, from, bad),
  ...more,
});

/** A case in which the clean file breaks the rule once each pair's first match is replaced. */
export const breaks = (rule, xml, ...pairs) => ({ rule, passes: xml, fails: edit(xml, ...pairs) });

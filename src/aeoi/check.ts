import * as v from 'valibot';
import { ConfigurationError } from '../common/errors.js';
import type { Nullable } from '../common/nullable.js';
import { optionsObject, parseOptions } from '../common/options.js';
import { AUTHORITIES, AUTHORITY_OPTION } from './authorities.js';
import { compareWithHistory } from './history/compare.js';
import { type HistoryBatch, readHistory } from './history/file.js';
import { submissionOf } from './history/submission.js';
import { otherAuthorityProblem } from './other-authority.js';
import type { Context } from './rules/context.js';
import type { Rule } from './rules/rule.js';
import { scan } from './scan.js';
import { readValue } from './schema/values.js';
import { Summariser } from './summary.js';
import type { CheckDisclosureOptions, DisclosureReport, DisclosureSource } from './types.js';

const isDay = (text: string): boolean => text.length === 10 && readValue(text, { kind: 'date' }) !== undefined;

const OPTIONS = optionsObject({
  authority: AUTHORITY_OPTION,
  asOf: v.optional(v.pipe(v.string(), v.check(isDay, 'must be a real date, as YYYY-MM-DD'))),
  fileName: v.optional(v.pipe(v.string(), v.nonEmpty('must be a name'))),
  history: v.optional(v.pipe(v.string(), v.nonEmpty('must be a path'))),
  strict: v.optional(v.boolean()),
  summary: v.optional(v.boolean()),
  signal: v.optional(v.instance(AbortSignal)),
});

/** @internal The rules are for tests, which must break every one. */
export async function checkInTurn(
  sources: readonly DisclosureSource[],
  options: Nullable<CheckDisclosureOptions> | undefined,
): Promise<{ report: DisclosureReport; broken: Rule[] }[]> {
  const {
    authority: named,
    history,
    strict,
    summary,
    ...rest
  } = parseOptions(OPTIONS, options ?? {}, 'checkDisclosure');
  const authority = named ?? 'nz';
  const checkedBefore: HistoryBatch[] = [];
  const filesBefore: Context[] = [];
  async function* read(): AsyncGenerator<HistoryBatch> {
    if (history) yield* readHistory(history, rest.signal);
    yield* checkedBefore;
  }

  const results = [];
  for (const [index, source] of sources.entries()) {
    const [isFirst, isLast] = [index === 0, index === sources.length - 1];
    const isCompared = history !== undefined || !isFirst;
    const summariser = summary ? new Summariser() : undefined;
    const scanned = await scan(source, {
      ...rest,
      authority: AUTHORITIES[authority],
      needsDigests: !isLast || isCompared,
      summariser,
      filesBefore,
    });
    const { problems, context, checked, isWhole } = scanned;
    const submission = isCompared || !isLast ? submissionOf(scanned, authority, 'accepted') : undefined;
    if (submission && isCompared) {
      const earlierFiles = { read, checkedBefore: checkedBefore.map((it) => it.submission), hasHistory: !!history };
      await compareWithHistory(submission, scanned, earlierFiles);
    }
    if (submission && checked && !isLast) {
      checkedBefore.push({ submission, entries: [...checked.records.byDocRefId.values()], isStart: true });
    }
    if (context && checked?.profile.regime === 'combined') filesBefore.push(context);

    const report = problems.report();
    const hint = !named && context && otherAuthorityProblem(context, typeof source === 'string' ? source : undefined);
    if (hint) report.problems.unshift(hint);
    if (strict) for (const problem of report.problems) problem.severity = 'error';
    report.ok = report.problems.every(({ severity }) => severity !== 'error');
    if (summariser && context && isWhole) report.summary = summariser.summary(context);
    results.push({ report, broken: [...problems.broken.keys()] });
  }
  return results;
}

/**
 * Checks a CRS or FATCA file against its schema and an authority's rules, offline and in one pass. Whatever is wrong
 * with the file's content comes back as a problem; it throws only for a wrong option, or a file or history that it
 * cannot open.
 */
export async function checkDisclosure(
  source: DisclosureSource,
  options?: Nullable<CheckDisclosureOptions>,
): Promise<DisclosureReport> {
  return (await checkDisclosures([source], options))[0] as DisclosureReport;
}

/**
 * Checks files in the order in which they will be sent, each as though those before it had been accepted. So it also
 * finds an id that two of them share. It gives one report for each file.
 */
export async function checkDisclosures(
  sources: readonly DisclosureSource[],
  options?: Nullable<CheckDisclosureOptions>,
): Promise<DisclosureReport[]> {
  if (!Array.isArray(sources))
    throw new ConfigurationError('INVALID_OPTION', 'checkDisclosures takes a list of files.');
  if (sources.length > 1 && options?.fileName) {
    throw new ConfigurationError('INVALID_OPTION', 'fileName names one file. Give the paths of several instead.');
  }
  return (await checkInTurn(sources, options)).map(({ report }) => report);
}

import * as v from 'valibot';
import type { Nullable } from '../common/nullable.js';
import { optionsObject, parseOptions } from '../common/options.js';
import { compareWithHistory } from './history/compare.js';
import { NEW_ZEALAND } from './profiles/new-zealand.js';
import type { Profile } from './profiles/profile.js';
import { scan } from './scan.js';
import type { CheckDisclosureOptions, DisclosureReport, DisclosureSource } from './types.js';

const OPTIONS = optionsObject({
  history: v.optional(v.pipe(v.string(), v.nonEmpty('must be a path'))),
  signal: v.optional(v.instance(AbortSignal)),
});

/** @internal */
export async function checkUnder(
  profile: Profile,
  source: DisclosureSource,
  options: Nullable<CheckDisclosureOptions> = {},
): Promise<DisclosureReport> {
  const { history, signal } = parseOptions(OPTIONS, options, 'checkDisclosure');
  const { problems, ledger } = await scan(source, {
    profile,
    needsDigest: (action) => history !== undefined && action !== 'new',
    signal,
  });
  if (history && ledger)
    await compareWithHistory(ledger, history, { profile: profile[ledger.regime], problems }, signal);
  return problems.report();
}

/**
 * Checks a CRS or FATCA file against its schema and IR's rules, offline and in one pass. Whatever is wrong with the
 * file's content comes back as a problem; it throws only for a wrong option, or a file or history it cannot open.
 */
export function checkDisclosure(
  source: DisclosureSource,
  options?: Nullable<CheckDisclosureOptions>,
): Promise<DisclosureReport> {
  return checkUnder(NEW_ZEALAND, source, options);
}

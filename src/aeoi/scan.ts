import { SAVE_IT_FIRST, TOO_SLOW, withReadingTime } from '../common/reading-time.js';
import { readBytes, SPLIT_THE_FILE } from './input/bytes.js';
import { TextInput } from './input/text.js';
import { Ledger } from './ledger.js';
import { FatalFault, ProblemList, placeOf } from './problem-list.js';
import type { Profile } from './profiles/profile.js';
import { DisclosureRules } from './rules/disclosure-rules.js';
import type { Action } from './rules/doc-spec.js';
import { SchemaValidator } from './schema/validator.js';
import type { DisclosureSource } from './types.js';

interface ScanOptions {
  profile: Profile;
  /** Digests take time, so only those that will be compared or stored are made. */
  needsDigest(action: Action): boolean;
  signal?: AbortSignal;
}

interface Scan {
  problems: ProblemList;
  /** Absent if the file is neither CRS nor FATCA. */
  ledger: Ledger | undefined;
  /** The whole file was read, and its schema allows it. */
  isValid: boolean;
}

/** Reads a file once, and applies its schema and every rule that needs no history. */
export async function scan(source: DisclosureSource, { profile, needsDigest, signal }: ScanOptions): Promise<Scan> {
  const problems = new ProblemList(profile.codes, typeof source === 'string' ? source : undefined);
  let ledger: Ledger | undefined;
  let rules: DisclosureRules | undefined;
  const validator = new SchemaValidator(problems, (regime) => {
    problems.codes = profile[regime].codes;
    ledger = new Ledger(regime, problems, needsDigest);
    rules = new DisclosureRules(profile[regime], problems, ledger);
    return rules;
  });
  const input = new TextInput(problems, (text) => validator.write(text));

  let size = 0;
  try {
    const tooSlow = (): Error => new FatalFault('limit-exceeded', `${TOO_SLOW}.`, SAVE_IT_FIRST);
    await withReadingTime(signal, tooSlow, async (stop) => {
      for await (const chunk of readBytes(source, profile.maxFileBytes, stop)) {
        size += chunk.length;
        input.write(chunk);
      }
    });
    input.end();
    validator.end();
  } catch (error) {
    if (!(error instanceof FatalFault)) throw error;
    const { rule, message, mend, line = validator.line } = error;
    validator.flush();
    problems.add(rule, { ...(validator.current && placeOf(validator.current)), line }, message, mend);
    return { problems, ledger, isValid: false };
  }

  rules?.end();
  if (size > profile.safeFileBytes) {
    const message = `The file is over ${profile.safeFileBytes.toLocaleString('en-NZ')} bytes, which may be too large.`;
    problems.add('file-near-limit', { line: 1 }, message, SPLIT_THE_FILE);
  }
  return { problems, ledger, isValid: validator.faultCount === 0 };
}

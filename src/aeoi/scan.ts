import { basename } from 'node:path';
import { SAVE_IT_FIRST, TOO_SLOW, withReadingTime } from '../common/reading-time.js';
import { readBytes, unreadFile } from './input/bytes.js';
import { TextInput } from './input/text.js';
import { anyOf, FatalFault, ProblemList, placeOf } from './problem-list.js';
import type { Authority, Profile } from './profiles/profile.js';
import { RecordIndex } from './record-index.js';
import { RuleRunner } from './rule-runner.js';
import { type Context, Tally } from './rules/context.js';
import { recognise, SCHEMA_TITLES } from './schema/recognise.js';
import { SCHEMAS, type SchemaName } from './schema/schemas.js';
import { type DisclosureHandler, SchemaValidator } from './schema/validator.js';
import type { Summariser } from './summary.js';
import type { DisclosureSource } from './types.js';

interface ScanOptions {
  authority: Authority;
  /** `YYYY-MM-DD`. */
  asOf?: string;
  fileName?: string;
  /** Digests take time, so they are made only if they will be compared or stored. */
  needsDigests: boolean;
  summariser?: Summariser;
  filesBefore?: Context['filesBefore'];
  signal?: AbortSignal;
}

export interface Scan {
  problems: ProblemList;
  /** Absent if the file is in no known schema. */
  context?: Context;
  /** Absent if the authority does not take that schema. */
  checked?: { profile: Profile; records: RecordIndex };
  /** The file was read to its end. */
  isWhole: boolean;
  /** It was, and its schema allows it. */
  isValid: boolean;
}

/** In the machine's own time zone. */
function today(): string {
  const now = new Date();
  return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}

function unsupported(schema: SchemaName, { name, profiles }: Authority, line: number): FatalFault {
  const taken = anyOf(profiles.flatMap(({ schemas }) => schemas.map((it) => SCHEMA_TITLES[it])));
  const message = `The file is ${SCHEMA_TITLES[schema]}, which is not supported for ${name}.`;
  const isOtherRegime = profiles.every(
    ({ regime }) => /^(?:crs|fatca)-/.test(schema) && !schema.startsWith(regime.toLowerCase()),
  );
  const mend = isOtherRegime
    ? `Only its rules for ${taken} are known. Check --authority, and that this is the right file.`
    : `Write it as ${taken}.`;
  return new FatalFault('not-a-disclosure', message, mend, line);
}

/** Reads no further than the header, which tells whose file it is. */
function headerReader(context: Context, stop: FatalFault): DisclosureHandler {
  return {
    container() {},
    endContainer() {},
    comment() {},
    spaceReference() {},
    part(element) {
      if (element.name === 'MessageSpec') context.header = element;
      throw stop;
    },
  };
}

/** Reads a file once, and applies its schema and every rule that needs no history. */
export async function scan(source: DisclosureSource, options: ScanOptions): Promise<Scan> {
  const { authority, needsDigests, summariser, signal, filesBefore = [] } = options;
  const path = typeof source === 'string' ? source : undefined;
  const file = unreadFile(options.fileName ?? (path && basename(path)));
  const problems = new ProblemList(authority.profiles[0].rules, path);
  const result: Scan = { problems, isWhole: false, isValid: false };
  let runner: RuleRunner | undefined;
  let wrongVersion: FatalFault | undefined;

  const validator: SchemaValidator = new SchemaValidator(problems, (root) => {
    const candidates = recognise(root);
    const profileFor = (name: SchemaName): Profile | undefined =>
      authority.profiles.find(({ schemas }) => schemas.includes(name));
    const schema = candidates.find(profileFor) ?? candidates[0];
    const tallies = { inFile: new Tally(), inBody: new Tally() };
    const context: Context = {
      file,
      schema,
      today: options.asOf ?? today(),
      ...tallies,
      filesBefore,
      memory: new Map(),
    };
    result.context = context;

    const profile = profileFor(schema);
    if (!profile) {
      wrongVersion = unsupported(schema, authority, validator.line);
      problems.rules = problems.rules.filter(({ id }) => id === 'not-a-disclosure');
      return { schema: SCHEMAS[schema], handler: headerReader(context, wrongVersion) };
    }
    problems.rules = profile.rules;
    const records = new RecordIndex(profile.rules, problems, needsDigests);
    result.checked = { profile, records };
    runner = new RuleRunner(profile, context, problems, (record) => {
      records.add(record);
      summariser?.add(record, context);
    });
    return { schema: SCHEMAS[schema], handler: runner };
  });
  const input = new TextInput(file, problems, (text) => validator.write(text));

  try {
    const tooSlow = (): Error => new FatalFault('limit-exceeded', `${TOO_SLOW}.`, SAVE_IT_FIRST);
    await withReadingTime(signal, tooSlow, (stop) =>
      readBytes(source, { file, maxBytes: authority.maxFileBytes, signal: stop }, (chunk) => input.write(chunk)),
    );
    input.end();
    validator.end();
    if (wrongVersion) throw wrongVersion;
  } catch (error) {
    if (!(error instanceof FatalFault)) throw error;
    const { rule, message, mend, line = validator.line } = wrongVersion ?? error;
    validator.flush();
    runner?.checkHeader();
    problems.add(rule, { ...(!wrongVersion && validator.current && placeOf(validator.current)), line }, message, mend);
    return result;
  }
  runner?.end();
  return { ...result, isWhole: true, isValid: validator.faultCount === 0 };
}

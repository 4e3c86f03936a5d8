import * as v from 'valibot';
import { ConfigurationError } from './errors.js';

/** Valibot's default messages quote the value, which may be a secret. */
function describeIssue(issue: v.BaseIssue<unknown>): string {
  if (issue.type === 'strict_object' && issue.expected === 'never') return 'is not a known name; check its spelling';
  if (issue.received === 'undefined') return 'is required';
  // A union within a union would be shown in brackets within brackets.
  const isChoices = /^\(["(].*\("/.test(issue.expected ?? '');
  if (isChoices) return `must be (${issue.expected?.replace(/[()]/g, '')})`;
  return issue.expected ? `must be ${issue.expected}` : `must be a valid ${issue.type.replaceAll('_', ' ')}`;
}

/** Validates options or a stored document, and names every fault at once. `subject` starts the message. */
export function parseOptions<Schema extends v.GenericSchema>(
  schema: Schema,
  input: unknown,
  subject: string,
  code: ConfigurationError['code'] = 'INVALID_OPTION',
): v.InferOutput<Schema> {
  const result = v.safeParse(schema, input, { message: describeIssue });
  if (result.success) return result.output;
  const faults = result.issues.map((issue) => `${v.getDotPath(issue) ?? 'the value'} ${issue.message}`);
  throw new ConfigurationError(code, `${subject}: ${faults.join('; ')}.`);
}

/** An object of options, in which null, like undefined, means that an option is not given. */
export function optionsObject<Entries extends v.ObjectEntries>(
  entries: Entries,
): v.GenericSchema<unknown, v.InferOutput<v.StrictObjectSchema<Entries, undefined>>> & { entries: Entries } {
  const withoutNulls = (input: unknown): unknown => {
    if (typeof input !== 'object' || input === null) return input;
    const nulls = Object.entries(input).filter(([, value]) => value === null);
    return nulls.length > 0 ? { ...input, ...Object.fromEntries(nulls.map(([name]) => [name, undefined])) } : input;
  };
  return Object.assign(v.pipe(v.unknown(), v.transform(withoutNulls), v.strictObject(entries)), { entries });
}

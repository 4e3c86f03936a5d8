import { type Command, Option } from 'commander';
import { FORM_NAMES, type FormName } from '../returns/forms/index.js';
import { IDENTIFIER_TYPES, type IdentifierType, type ReturnQuery } from '../returns/types.js';

export interface QueryFlags {
  form: FormName;
  identifier: string;
  identifierType?: IdentifierType;
  period: string;
  key?: string;
}

/** Adds the flags that name a payer's period. */
export function addQueryOptions(command: Command, { required = true } = {}): Command {
  const naming = [
    new Option('--form <form>', 'the form').choices(FORM_NAMES),
    new Option('--identifier <number>', "the payer's IRD number, or an account id"),
    new Option('--period <date>', "the period's last day, as YYYY-MM-DD"),
  ];
  for (const option of naming) command.addOption(option.makeOptionMandatory(required));
  return command
    .addOption(
      new Option('--identifier-type <type>', 'what the identifier is (default: IRD)').choices(IDENTIFIER_TYPES),
    )
    .option('--key <key>', "one submission's key");
}

export function queryFrom({
  form,
  identifier,
  identifierType,
  period,
  key,
}: QueryFlags): ReturnQuery<FormName, string> {
  return { form, identifier, identifierType, periodEndDate: period, submissionKey: key };
}

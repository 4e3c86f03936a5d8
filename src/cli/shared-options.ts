import { type Command, InvalidArgumentError, Option } from 'commander';
import { ValidationError } from '../common/errors.js';
import { isDate } from '../contract/lexical.js';
import { readPeriod } from '../formats/myir/dates.js';
import { FORM_NAMES, type FormName } from '../returns/forms/index.js';
import { problemFor } from '../returns/response-codes.js';
import { IDENTIFIER_TYPES, type IdentifierType, type ReturnQuery } from '../returns/types.js';

export interface QueryFlags {
  form: FormName;
  identifier: string;
  identifierType?: IdentifierType;
  period: string;
  key?: string;
}

/** Parses a flag's value. */
export function wholeNumber(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError('Give a whole number.');
  return Number(text);
}

export function listingDelayOption(): Option {
  const description =
    'how long IR may take to list a return after accepting it (default: 24 hours, or 10 seconds for a local mock)';
  return new Option('--listing-delay-ms <ms>', description).argParser(wholeNumber);
}

export function choiceInAnyCase(option: Option, choices: readonly string[]): Option {
  return option.choices(choices).argParser((text) => {
    const choice = choices.find((each) => each.toUpperCase() === text.trim().toUpperCase());
    if (choice) return choice;
    throw new InvalidArgumentError(`Allowed choices are ${choices.join(', ')}.`);
  });
}

export function formOption(description: string, forms: readonly FormName[] = FORM_NAMES): Option {
  return choiceInAnyCase(new Option('--form <form>', description), forms);
}

/** `--period`, as a day or a month. What is neither is left for the check that says what a period must be. */
export function periodOption(description = "the period's last day, as YYYY-MM-DD, or its month, as YYYY-MM"): Option {
  return new Option('--period <date>', description).argParser((text) => {
    const date = readPeriod(text.trim());
    return typeof date === 'string' ? date : text;
  });
}

/** Adds the flags that name a payer's period. */
export function addQueryOptions(command: Command, { required = true } = {}): Command {
  const naming = [
    formOption('the form (the type of return)'),
    new Option('--identifier <number>', "the payer's IRD number, or an account id"),
    periodOption(),
  ];
  for (const option of naming) command.addOption(option.makeOptionMandatory(required));
  return command
    .addOption(
      new Option(
        '--identifier-type <type>',
        "what the identifier is: a customer's IRD number (IRD, the default), an account's IRD number (ACCIRD) or an account id (ACC)",
      ).choices(IDENTIFIER_TYPES),
    )
    .option('--key <key>', 'the submission key that IR gave, to choose one submission');
}

export function queryFrom({
  form,
  identifier,
  identifierType,
  period,
  key,
}: QueryFlags): ReturnQuery<FormName, string> {
  if (!isDate(period)) {
    const mend = "Give the period's last day, as YYYY-MM-DD, or its month, as YYYY-MM.";
    throw new ValidationError([problemFor(21, { path: 'periodEndDate', message: '--period is not a date', mend })]);
  }
  return { form, identifier, identifierType, periodEndDate: period, submissionKey: key };
}

import { existsSync } from 'node:fs';
import type { Command } from 'commander';
import { ConfigurationError } from '../../common/errors.js';
import { TABLE_FORMS, type TableForm } from '../../formats/table/columns.js';
import { writeTemplate } from '../../formats/write.js';
import { print } from '../output.js';
import { formOption } from '../shared-options.js';

async function template({ form, output }: { form: TableForm; output: string }): Promise<void> {
  // An existing file may be last month's, already filled in.
  if (existsSync(output)) {
    throw new ConfigurationError('INVALID_OPTION', `${output} already exists. Remove it, or name another file.`);
  }
  await writeTemplate(form, output);
  print(`Wrote ${output}. Fill it in, then run:`);
  print(`  ir-returns check ${output} --form ${form} --identifier PAYER --period YYYY-MM`);
}

export function register(program: Command): void {
  program
    .command('template')
    .description('create a blank spreadsheet or CSV file to fill in; works offline')
    .addOption(formOption('the form', TABLE_FORMS).makeOptionMandatory())
    .requiredOption('--output <file>', 'the .xlsx or .csv file to create')
    .action(template);
}

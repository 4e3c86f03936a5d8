import { existsSync } from 'node:fs';
import type { Command } from 'commander';
import { ConfigurationError } from '../../common/errors.js';
import { TABLE_FORMS, type TableForm } from '../../formats/table/columns.js';
import { writeTemplate } from '../../formats/write.js';
import { print } from '../output.js';
import { formOption } from '../shared-options.js';

async function template({ form, output }: { form: TableForm; output: string }): Promise<void> {
  // It may be last month's, filled in.
  if (existsSync(output)) {
    throw new ConfigurationError('INVALID_OPTION', `${output} exists already. Remove it, or name another file.`);
  }
  await writeTemplate(form, output);
  print(`Wrote ${output}. Fill it in, then run:`);
  print(`  ir-returns check ${output} --form ${form} --identifier PAYER --period YYYY-MM`);
}

export function register(program: Command): void {
  program
    .command('template')
    .description('write a blank table to fill in; works offline')
    .addOption(formOption('the form', TABLE_FORMS).makeOptionMandatory())
    .requiredOption('--output <file>', 'a new .xlsx or .csv file')
    .action(template);
}

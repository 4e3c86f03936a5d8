import type { Command } from 'commander';
import { DEFAULT_CONFIG_FILE } from '../config-file.js';
import { EXIT } from '../exit.js';
import { addInputOptions, configIfAny, FILE_ARGUMENT, type InputFlags, printReport, scanInput } from '../input.js';

export function register(program: Command): void {
  const command = program
    .command('check')
    .description('list every problem in a file, then its totals; works offline')
    .argument('<file>', FILE_ARGUMENT);
  addInputOptions(command)
    .option('--config <file>', `where a table's columns are mapped (default: ${DEFAULT_CONFIG_FILE}, if any)`)
    .option('--json', 'print the report as JSON')
    .action(async (file: string, flags: InputFlags & { json?: boolean; config?: string }) => {
      const columns = (await configIfAny(flags.config))?.columns;
      const { report } = await scanInput(file, { ...flags, columns, ignoreHeaderTotals: true, reasonOptional: true });
      printReport(report, flags);
      process.exitCode = report.ok ? EXIT.done : EXIT.refused;
    });
}

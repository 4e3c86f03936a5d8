import type { Command } from 'commander';
import { EXIT } from '../exit.js';
import { addInputOptions, FILE_ARGUMENT, type InputFlags, printReport, scanInput } from '../input.js';

export function register(program: Command): void {
  const command = program
    .command('check')
    .description('list every problem in a file, then its totals; works offline')
    .argument('<file>', FILE_ARGUMENT);
  addInputOptions(command)
    .option('--json', 'print the report as JSON')
    .action(async (file: string, flags: InputFlags & { json?: boolean }) => {
      const { report } = await scanInput(file, { ...flags, ignoreHeaderTotals: true, reasonOptional: true });
      printReport(report, flags);
      process.exitCode = report.ok ? EXIT.done : EXIT.refused;
    });
}

import type { Command } from 'commander';
import { DEFAULT_CONFIG_FILE } from '../config-file.js';
import { EXIT } from '../exit.js';
import { addInputOptions, configIfAny, FILE_ARGUMENT, type InputFlags, printReport, scanInput } from '../input.js';

export function register(program: Command): void {
  const command = program
    .command('check')
    .description('check a file and list its problems and totals; works offline')
    .argument('<file>', FILE_ARGUMENT);
  addInputOptions(command)
    .option(
      '--config <file>',
      `the config file, read only for its column mappings (default: ${DEFAULT_CONFIG_FILE}, if any)`,
    )
    .option('--json', 'print the report as JSON')
    .action(async (file: string, flags: InputFlags & { json?: boolean; config?: string }) => {
      const columns = (await configIfAny(flags.config))?.columns;
      const { report } = await scanInput(file, { ...flags, columns, ignoreHeaderTotals: true, reasonOptional: true });
      printReport(report, flags);
      process.exitCode = report.ok ? EXIT.done : EXIT.refused;
    });
}

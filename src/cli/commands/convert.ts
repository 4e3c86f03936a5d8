import { existsSync } from 'node:fs';
import { type Command, Option } from 'commander';
import { LineStore } from '../../formats/line-store.js';
import { storedReturns } from '../../formats/read.js';
import { OUTPUT_FORMATS, type WriteOptions, writeStored } from '../../formats/write.js';
import { DEFAULT_CONFIG_FILE } from '../config-file.js';
import { EXIT } from '../exit.js';
import {
  addAmendmentOptions,
  addInputOptions,
  configIfAny,
  FILE_ARGUMENT,
  type InputFlags,
  noteProblems,
  scanInput,
} from '../input.js';
import { note } from '../output.js';
import { addCsvOptions, checkDestination, noteLosses } from '../write-options.js';

type Flags = InputFlags & WriteOptions & { config?: string };

async function convert(file: string, flags: Flags): Promise<void> {
  checkDestination(flags.to);
  // A request must not name other software than the config's, so for XML a faulty config is an error.
  const isNeeded = flags.to === 'xml' && existsSync(DEFAULT_CONFIG_FILE);
  const { software, columns } = (await configIfAny(flags.config ?? (isNeeded ? DEFAULT_CONFIG_FILE : undefined))) ?? {};
  const store = new LineStore();
  try {
    const lenient = { ...flags, columns, skipChecks: true, ignoreHeaderTotals: true, reasonOptional: true };
    const scan = await scanInput(file, lenient, (index, line) => store.add(index, line));
    noteProblems(scan.report);
    if (scan.report.ok) {
      if (
        (flags.reason ?? flags.details ?? flags.key) !== undefined &&
        !scan.headers.some(({ amendment }) => amendment)
      ) {
        note('Warning: --reason, --details and --key are not used, because the file is not an amendment.');
      }
      await noteLosses(writeStored(storedReturns(scan, store), process.stdout, { ...flags, software }));
    } else {
      note('Nothing was converted.');
      process.exitCode = EXIT.refused;
    }
  } finally {
    store.close();
  }
}

export function register(program: Command): void {
  const command = program
    .command('convert')
    .description('convert a file to JSON, myIR CSV, a SOAP request or a plain table, on standard output; works offline')
    .argument('<file>', FILE_ARGUMENT)
    .addOption(new Option('--to <format>', 'the format to write').choices(OUTPUT_FORMATS).makeOptionMandatory());
  addCsvOptions(addAmendmentOptions(addInputOptions(command)))
    .option(
      '--config <file>',
      `the config file, read only for the software's name and the column mappings (default: ${DEFAULT_CONFIG_FILE}, if any)`,
    )
    .action(convert);
}

import { existsSync } from 'node:fs';
import { type Command, Option } from 'commander';
import { LineStore } from '../../formats/line-store.js';
import { storedReturns } from '../../formats/read.js';
import { OUTPUT_FORMATS, type WriteOptions, writeStored } from '../../formats/write.js';
import type { Software } from '../../returns/types.js';
import { DEFAULT_CONFIG_FILE, loadConfig } from '../config-file.js';
import { EXIT } from '../exit.js';
import {
  addAmendmentOptions,
  addInputOptions,
  FILE_ARGUMENT,
  type InputFlags,
  noteProblems,
  scanInput,
} from '../input.js';
import { note } from '../output.js';
import { addCsvOptions, noteLosses } from '../write-options.js';

type Flags = InputFlags & WriteOptions & { config?: string };

/** Converting needs no config, but a request names the software if there is one. */
async function softwareFrom({ to, config }: Flags): Promise<Software | undefined> {
  if (to !== 'xml' || !(config || existsSync(DEFAULT_CONFIG_FILE))) return undefined;
  return (await loadConfig(config ?? DEFAULT_CONFIG_FILE)).software;
}

async function convert(file: string, flags: Flags): Promise<void> {
  const software = await softwareFrom(flags);
  const store = new LineStore();
  try {
    const lenient = { ...flags, skipChecks: true, ignoreHeaderTotals: true, reasonOptional: true };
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
    .description('write a file as JSON, myIR CSV or the SOAP request, to standard output; works offline')
    .argument('<file>', FILE_ARGUMENT)
    .addOption(new Option('--to <format>', 'the format to write').choices(OUTPUT_FORMATS).makeOptionMandatory());
  addCsvOptions(addAmendmentOptions(addInputOptions(command)))
    .option('--config <file>', `where XML takes the software's names from (default: ${DEFAULT_CONFIG_FILE}, if any)`)
    .action(convert);
}

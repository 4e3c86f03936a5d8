import assert from 'node:assert/strict';
import { join } from 'node:path';
import { writeDisclosure } from '../aeoi-file.js';
import { CLI, runNode, withMock } from '../children.js';
import { writeInterestCsv, writeInterestTable } from '../inputs.js';
import { compare, median, noLonger, type Row, time, withinMemory } from '../measure.js';

const [LARGE, SMALL] = [1_000_000, 100_000];
const RUNS = { runs: 3 };

async function csvOf(dir: string, lineCount: number): Promise<string> {
  const path = join(dir, `${lineCount}.csv`);
  await writeInterestCsv(path, lineCount);
  return path;
}

export async function checkRows(dir: string): Promise<Row[]> {
  const csv = await csvOf(dir, LARGE);
  const table = join(dir, 'table.csv');
  await writeInterestTable(table, LARGE);
  const [csvPeaksMb, tablePeaksMb]: [number[], number[]] = [[], []];
  const check = (path: string, peaksMb: number[]) => async (): Promise<number> => {
    const { ms, peakMb, stdout } = runNode([CLI, 'check', path, '--json', '--strict']);
    assert.equal(JSON.parse(stdout).returns[0].lineCount, LARGE);
    peaksMb.push(peakMb);
    return ms;
  };
  const parse = async (): Promise<number> => runNode(['bench/processes/parse-csv.js', csv]).ms;
  const ofCsv = await compare(check(csv, csvPeaksMb), parse, RUNS);
  const ofTable = await compare(check(table, tablePeaksMb), check(csv, csvPeaksMb), RUNS);
  return [
    withinMemory(noLonger('`check` a CSV of 1,000,000 lines', ofCsv, '`csv-parse` alone', 3), csvPeaksMb, 300),
    withinMemory(noLonger('`check` them as a plain table', ofTable, "myIR's layout", 1.5), tablePeaksMb, 200),
  ];
}

export async function fileRows(dir: string): Promise<Row[]> {
  const [large, small] = [await csvOf(dir, LARGE), await csvOf(dir, SMALL)];
  const [commandPeaksMb, embeddedPeaksMb]: [number[], number[]] = [[], []];
  const filing = (args: string[], lineCount: number, peaksMb: number[]) => (): Promise<number> =>
    withMock(dir, async ({ controlUrl }) => {
      const { ms, peakMb } = runNode(args);
      const [held] = (await (await fetch(`${controlUrl}returns`)).json()) as { lineCount: number }[];
      assert.equal(held?.lineCount, lineCount);
      peaksMb.push(peakMb);
      return ms;
    });
  const command = (csv: string): string[] => [CLI, 'file', csv, '--config', join(dir, 'config.json')];
  const program = (csv: string): string[] => ['bench/processes/embed-filing.js', csv, dir];
  const row = async (work: string, argsFor: typeof command, peaksMb: number[], runs: number): Promise<Row> => {
    const medians = await compare(filing(argsFor(large), LARGE, peaksMb), filing(argsFor(small), SMALL, peaksMb), {
      runs,
    });
    return withinMemory(noLonger(work, medians, '100,000 lines', 12), peaksMb, 400);
  };
  return [
    await row('`file` that CSV to the mock', command, commandPeaksMb, RUNS.runs),
    await row('The same from a program, with no V8 flag', program, embeddedPeaksMb, 1),
  ];
}

export async function aeoiRows(dir: string): Promise<Row[]> {
  const path = join(dir, 'crs.xml');
  await writeDisclosure(path, 350_000_000);
  const runs = Array.from({ length: RUNS.runs }, () => runNode([CLI, 'aeoi', 'check', path]));
  const ours = time(median(runs.map(({ ms }) => ms)));
  const row = { work: '`aeoi check` a CRS file of 350 MB', ours, baseline: '', result: '', target: '', isMet: true };
  return [
    withinMemory(
      row,
      runs.map(({ peakMb }) => peakMb),
      400,
    ),
  ];
}

import { afterAll, beforeAll, beforeEach, onTestFinished } from 'vitest';
import { amendReturn, FileJournal, fileReturn } from '../../src/filing/index.js';
import { OutcomeUnknownError, ReturnsClient } from '../../src/index.js';
import { startMockServer } from '../../src/mock-server/index.js';
import { sampleLine, sampleReturn } from '../support/returns.js';
import { tempDir } from '../support/temp-dir.js';

export const WHY = { reason: 'KEY', details: 'Keyed wrongly' };

export const linesOf = (form, indexes, changes) => indexes.map((index) => sampleLine(form, index, changes));
export const range = (start, end) => Array.from({ length: end - start }, (_, offset) => start + offset);
export const ips = (indexes, changes) => sampleReturn('IPS', { lineItems: linesOf('IPS', indexes), ...changes });
export const withGross = (line, grossAmount) => ({
  ...line,
  incomeInformation: [{ ...line.incomeInformation[0], grossAmount }],
});

/** Who is reported and for how much, in an order that does not depend on how the lines were sent. */
export const summarise = (lines) =>
  lines.map((line) => `${line.primaryName ?? line.investorName} ${line.incomeInformation[0].grossAmount}`).toSorted();

/** Every line that the mock holds, read past the gateway. */
export async function heldLines(mock, filter) {
  const lines = [];
  for (const { submissionKey } of await mock.listReturns(filter)) {
    lines.push(...((await mock.getReturn(submissionKey)).lineItems ?? []));
  }
  return lines;
}

/** The tests change amounts and leave the tax as it was, which the checks warn of. */
const withoutLineWarnings = (result) => ({ ...result, warnings: result.warnings.filter(({ path }) => !path) });

/** A payer's office: a client and an empty journal for each test, and a mock whose retrievals differ as IR's do. */
export function useOffice({ lossyRetrieval = true } = {}) {
  const options = (changes) => ({ journal: office.journal, partSize: 3, inFlightMs: 0, ...changes });
  const office = {
    file: (taxReturn, changes) => fileReturn(office.client, taxReturn, options(changes)).then(withoutLineWarnings),
    amend: (taxReturn, changes) =>
      amendReturn(office.client, taxReturn, options({ ...WHY, ...changes })).then(withoutLineWarnings),
    held: async (filter) => summarise(await heldLines(office.mock, filter)),
    requests: () => office.mock.listRequests({ operation: 'File' }),
    fault: (fault) => office.mock.injectFault({ operation: 'File', ...fault }),

    /** The next request gets no answer. `meanwhile(request, send)` decides what really became of it. */
    intercept(meanwhile) {
      const { client } = office;
      client.file = async (request) => {
        delete client.file;
        await meanwhile(request, (sent = request) => client.file(sent));
        throw new OutcomeUnknownError('No answer came.');
      };
    },

    /** Sets how the mock behaves, and gives options whose waits move its clock on and take no time. */
    async slowIr(behaviour, changes) {
      await office.mock.seed({ behaviour });
      const start = Date.parse('2025-04-10T00:00:00Z');
      let now = start;
      const sleep = (delayMs) => {
        now += delayMs;
        return office.mock.setClock(new Date(now).toISOString());
      };
      await sleep(0);
      return { clock: { now: () => now, elapsed: () => now - start, sleep }, ...changes };
    },

    /** Leaves `run` with a part in doubt: its answer is lost, and IR then cannot be asked. */
    async strand(run, { skip = 0, afterStoring }) {
      await office.fault({ kind: 'drop', skip, afterStoring });
      const stop = new AbortController();
      const onProgress = ({ stage }) => stage === 'settling' && stop.abort();
      return run({ onProgress, signal: stop.signal }).catch((error) => error);
    },
  };
  beforeAll(async () => {
    office.mock = await startMockServer({ lossyRetrieval, seed: { now: '2025-04-10' } });
  });
  afterAll(() => office.mock.close());
  beforeEach(async () => {
    await office.mock.reset();
    office.stateDir = tempDir();
    office.journal = new FileJournal(office.stateDir);
    office.client = new ReturnsClient({ ...office.mock.clientOptions(), retries: 0 });
    onTestFinished(() => office.client.close());
  });
  return office;
}

import { writeSync } from 'node:fs';
import { json } from 'node:stream/consumers';
import { FileJournal } from '../../../src/filing/index.js';
import { IrReturnsError, ReturnsClient } from '../../../src/index.js';
import { runCase } from './cases.js';

// Runs many cases at once and dies by SIGKILL. A case with `haltAt` stops dead at that step and waits for the kill, so
// that one kill finds each case at a point of its own. With `killAt`, the kill comes at that step, in mid-flight.

const { clientOptions, stateDir, cases, killAt } = await json(process.stdin);
const client = new ReturnsClient({ ...clientOptions, retries: 0, maxConcurrency: 8 });
const journal = new FileJournal(stateDir);
const never = new Promise(() => {});
let running = cases.length;
let unfinished = cases.length;
let allSteps = 0;

function die() {
  writeSync(1, String(unfinished));
  process.kill(process.pid, 'SIGKILL');
}

async function run(crashCase) {
  let steps = 0;
  const step = () => {
    if (allSteps++ === killAt) setTimeout(die, killAt % 5);
    if (steps === crashCase.haltAt && --running === 0) die();
    return steps++ >= crashCase.haltAt ? never : undefined;
  };
  const stepped =
    (work) =>
    async (...call) => {
      await step();
      const result = await work(...call);
      await step();
      return result;
    };
  const steppedClient = new Proxy(client, {
    get(_client, name) {
      const member = typeof client[name] === 'function' ? client[name].bind(client) : client[name];
      return name === 'file' ? stepped(member) : member;
    },
  });
  const steppedJournal = {
    read: (period) => journal.read(period),
    withLock: (period, work) => journal.withLock(period, ({ append, lost }) => work({ append: stepped(append), lost })),
  };
  for (;;) {
    try {
      await runCase(crashCase, steppedClient, steppedJournal);
      break;
    } catch (error) {
      if (!(error instanceof IrReturnsError) || steps > 500) throw error;
      await step();
    }
  }
  unfinished--;
  if (--running === 0) die();
}

await Promise.all(cases.map(run));

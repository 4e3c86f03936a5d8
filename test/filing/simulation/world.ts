import { setImmediate } from 'node:timers/promises';
import { toFileResult, toRetrievedReturn, toStatuses } from '../../../src/client/results.js';
import { partDigest } from '../../../src/filing/digest.js';
import { OutcomeUnknownError, StateError, TransportError } from '../../../src/index.js';
import { ResponseCodeError } from '../../../src/mock-server/gateway/errors.js';
import { file } from '../../../src/mock-server/gateway/file.js';
import { retrieveReturn } from '../../../src/mock-server/gateway/retrieve-return.js';
import { retrieveStatus } from '../../../src/mock-server/gateway/retrieve-status.js';
import { State } from '../../../src/mock-server/state/state.js';
import { toFileRequest } from '../../../src/returns/payloads.js';
import { SOFTWARE } from '../../support/returns.js';

// The real filing code runs against the mock's real rules and return store. Only time, the network and the disk are made up.

export const [SECOND, MINUTE, HOUR] = [1000, 60_000, 3_600_000];
export const TIMEOUT_MS = 2 * MINUTE;
const START = Date.parse('2025-04-10T00:00:00Z');
const LEASE_MS = 20 * SECOND;
const LATENCY_MS = 200;
const NEVER = new Promise(() => {});

/** A clock that jumps to the next timer whenever nothing else can run. */
class VirtualTime {
  now = START;
  #timers = [];

  sleep(delayMs) {
    return new Promise((wake) => {
      const at = this.now + delayMs;
      const index = this.#timers.findIndex((timer) => timer.at > at);
      this.#timers.splice(index === -1 ? this.#timers.length : index, 0, { at, wake });
    });
  }

  async run(work) {
    let isOver = false;
    const ending = work.finally(() => {
      isOver = true;
    });
    ending.catch(() => {});
    for (let turns = 0; await setImmediate(true); turns++) {
      if (isOver) break;
      const timer = this.#timers.shift();
      if (!timer || turns > 100_000) throw new Error(timer ? 'A run never ends' : 'A run hangs');
      this.now = timer.at;
      timer.wake();
    }
    return ending;
  }
}

/** One computer's journal: fenced, under a lease that lapses when its holder is dead or asleep. */
export class Disk {
  records = new Map();
  holder;

  constructor(isFenced) {
    this.isFenced = isFenced;
  }
}

const OK = [{ statusCode: '0' }];
const coded = (code) => ({ statusMessage: [{ statusCode: String(code) }] });

function answerOf(work) {
  try {
    return { statusMessage: OK, responseBody: work() };
  } catch (error) {
    if (!(error instanceof ResponseCodeError)) throw error;
    const statusMessage = error.problems.map(({ code, lineIndex }) => ({
      statusCode: String(code),
      errorDescription:
        lineIndex === undefined
          ? undefined
          : `[LineItemSequence: ${lineIndex + 1}, LineItemReferenceID: , LineItemLineNumber: ]`,
    }));
    return { statusMessage };
  }
}

export class World {
  time = new VirtualTime();
  /** The key under which IR took each part, for a person who asks IR. */
  taken = new Map();
  /** Called round each request that IR takes. */
  watch = (_sender, store) => store();

  constructor(period, behaviour) {
    this.period = period;
    this.state = new State({ now: () => this.time.now, behaviour });
  }

  /** What IR truly holds, whatever it shows. */
  get held() {
    return this.state.returnStore
      .submissionsIn(this.period)
      .map((each) => ({ key: each.key, lines: each.contents().lineItems }));
  }

  receive(taxReturn, sender, filingId) {
    const digest = partDigest(taxReturn.form, taxReturn.lineItems);
    const attempts = [...(sender?.disk.records.values() ?? [])]
      .flat()
      .filter((record) => record.filingId === filingId && record.type === 'sending' && record.digest === digest);
    const isBlindResend =
      taxReturn.form === 'PIE-CER' &&
      attempts.length > 1 &&
      !this.taken.has(`${filingId} ${digest}`) &&
      this.hasSeveralJournals;
    const answer = this.watch(
      sender,
      () => answerOf(() => file(toFileRequest(taxReturn, SOFTWARE), this.period, this.state)),
      isBlindResend,
    );
    const key = answer.responseBody?.submissionKey;
    if (key) this.taken.set(`${filingId} ${digest}`, key);
    return answer;
  }
}

/** One run of a command: its clock, its client and its journal, with what is to go wrong with them. */
export class Process {
  isAwake = true;
  /** When its lease lapses, if it is dead or asleep. */
  lapsesAt = Number.POSITIVE_INFINITY;
  /** Set if it fell asleep between its last check and its request reaching IR, which no program can guard. */
  sleptWithRequest = false;
  requestsOnTheirWay = 0;
  faultsMet = 0;
  #steps = 0;
  #calls = { file: 0, read: 0, append: 0 };
  #pause;

  constructor(world, disk, { faults = [], halt, skewMs = 0 }) {
    Object.assign(this, { world, disk, faults, halt });
    this.halted = new Promise((resolve) => {
      this.onHalt = resolve;
    });
    this.stop = new AbortController();
    const sleep = async (delayMs, signal) => {
      await this.#wait(delayMs);
      signal?.throwIfAborted();
    };
    this.clock = { now: () => world.time.now + skewMs, elapsed: () => world.time.now, sleep };
    this.client = {
      environmentName: 'simulation',
      timeoutMs: TIMEOUT_MS,
      closeAfter: (work) => work,
      checkOptions: () => ({ now: new Date(world.time.now) }),
      file: (taxReturn, call) => this.#file(taxReturn, call),
      retrieveStatus: (query) =>
        this.#read(() => retrieveStatus(undefined, [{ ...world.period, form: query.form }], world.state)).then(
          toStatuses,
        ),
      retrieveReturn: async (query) => {
        const bodies = () => {
          const body = retrieveReturn(query.submissionKey, [world.period], world.state).body(0);
          // The mock gives its lines one at a time, and the decoder gives an array.
          body.formFields.lineItems &&= [...body.formFields.lineItems];
          return [body];
        };
        return toRetrievedReturn(await this.#read(bodies), query);
      },
    };
    this.journal = {
      periods: async () => [...disk.records.keys()],
      read: async (period) => {
        const records = [...(disk.records.get(period) ?? [])];
        await this.#step();
        return records;
      },
      withLock: (period, work, options) => this.#withLock(period, work, options),
    };
  }

  async #wait(delayMs) {
    await this.world.time.sleep(delayMs);
    await this.#pause;
  }

  /** A point at which the process can be killed, suspended or interrupted. */
  async #step() {
    if (this.#steps > 2000) throw new Error('A run never ends');
    if (this.#steps++ === this.halt?.at) {
      const { how, forMs } = this.halt;
      this.faultsMet++;
      if (how === 'interrupt') return this.stop.abort();
      this.lapsesAt = this.world.time.now + LEASE_MS;
      this.isAwake = false;
      this.#pause = how === 'kill' ? NEVER : this.world.time.sleep(forMs).then(() => this.#wake());
      this.onHalt(how);
    }
    await this.#pause;
  }

  #wake() {
    this.isAwake = true;
    this.lapsesAt = Number.POSITIVE_INFINITY;
  }

  #faultAt(call) {
    const index = this.#calls[call]++;
    const fault = this.faults.find((each) => each.call === call && index >= each.at && index < each.at + each.times);
    if (fault) this.faultsMet++;
    return fault?.kind;
  }

  async #read(work) {
    await this.#wait(LATENCY_MS);
    const fault = this.#faultAt('read');
    if (fault === 'unreachable') throw new TransportError('UNREACHABLE', 'No route.');
    const answer = fault ? coded(fault) : answerOf(work);
    await this.#step();
    return answer;
  }

  async #file(taxReturn, { filingId }) {
    const { world } = this;
    const fault = this.#faultAt('file');
    const stepping = this.#step();
    this.sleptWithRequest ||= !this.isAwake;
    await stepping;
    if (fault === 'unreachable') throw new TransportError('UNREACHABLE', 'No route.');
    const isLost = fault === 'lost-request' || typeof fault === 'number';
    this.requestsOnTheirWay++;
    // A request that has left arrives whatever becomes of its sender.
    const arrival = world.time.sleep(fault === 'late' ? TIMEOUT_MS - 10 * SECOND : LATENCY_MS).then(() => {
      this.requestsOnTheirWay--;
      return isLost ? undefined : world.receive(taxReturn, this, filingId);
    });
    await this.#step();
    await this.#wait(LATENCY_MS);
    if (fault === 'late' || fault === 'lost-request' || fault === 'lost-answer')
      throw new OutcomeUnknownError('No answer.');
    const answer = await arrival;
    if (fault === 'no-key' && answer.responseBody && taxReturn.form !== 'PIE-CER' && !taxReturn.amendment) {
      return toFileResult({ ...answer, responseBody: { gatewayId: answer.responseBody.gatewayId } });
    }
    return toFileResult(typeof fault === 'number' ? coded(fault) : fault === 'in-error' ? coded(999) : answer);
  }

  async #withLock(period, work, { signal }) {
    const { disk, world } = this;
    while (disk.holder && disk.holder.lapsesAt > world.time.now) {
      signal?.throwIfAborted();
      await this.#wait(15 * SECOND);
    }
    disk.holder = this;
    const records = disk.records.get(period) ?? [];
    disk.records.set(period, records);
    let position = records.length;
    const append = async (record) => {
      await this.#step();
      if (this.#faultAt('append')) throw new StateError('STORAGE_FAILED', 'The disk is full.');
      // A user's own journal may only check that it still has the lock.
      if (disk.isFenced ? records.length !== position : disk.holder !== this)
        throw new StateError('LOCKED', 'Taken over.');
      position = records.push(JSON.parse(JSON.stringify(record)));
      await this.#step();
    };
    try {
      return await work({ append, lost: new AbortController().signal });
    } finally {
      if (disk.holder === this) disk.holder = undefined;
    }
  }
}

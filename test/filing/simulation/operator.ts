import { exitCodeOf } from '../../../src/cli/exit.js';
import {
  amendReturn,
  fileReturn,
  listFilings,
  settlePart,
  verifyJournal,
  withdrawReturn,
} from '../../../src/filing/index.js';
import { IrReturnsError } from '../../../src/index.js';
import { MULTI_FILERS, PIE_FILER, SINGLE_FILER, sampleLine } from '../../support/returns.js';
import { amountOf, bookOf, Oracle, Violation } from './oracle.js';
import { Disk, HOUR, MINUTE, Process, TIMEOUT_MS, World } from './world.js';

const WHY = { reason: 'KEY', details: 'Keyed wrongly' };
const LINES = new Map();

/** Plays one history: a payer with three files for a period (its books), and two computers. */
export class Operator {
  running = [];
  tally = { runs: 0, faults: 0, exits: {} };

  constructor(history, log = () => {}) {
    const { payer, ir, lineCounts, sharesJournal } = history;
    this.history = history;
    this.log = log;
    const form = payer === 'certificates' ? 'PIE-CER' : history.form;
    const identifier =
      { certificates: PIE_FILER, single: SINGLE_FILER, 'says-single': SINGLE_FILER }[payer] ?? MULTI_FILERS[form];
    this.period = { form, identifier, periodEndDate: '2025-03-31' };
    this.filer = { separate: 'multi', 'says-single': 'single' }[payer];
    this.world = new World(this.period, ir);
    this.oracle = new Oracle(this.world);
    this.books = lineCounts.map((length, book) => ({
      payments: Array.from({ length }, (_, index) => ({ id: 100 * book + index, version: 0 })),
      made: length,
    }));
    this.disks = [this.#newDisk()];
    this.disks.push(sharesJournal ? this.disks[0] : this.#newDisk());
    this.computer = 0;
    this.world.disks = () => this.disks;
  }

  #newDisk() {
    return Object.assign(new Disk(this.history.isFenced), { sent: new Set(), filed: new Set(), commands: new Map() });
  }

  /** The books pay the same accounts, and some accounts twice. */
  #linesOf(payments, order, isModeA) {
    const { form } = this.period;
    const accountOf = ({ id }) => (form === 'PIE-CER' ? id : id % 100 === 4 ? 0 : id % 100);
    const sorted = {
      reversed: payments.toReversed(),
      'by-account': payments.toSorted((a, b) => (accountOf(a) % 3) - (accountOf(b) % 3)),
    };
    const seen = [];
    return (sorted[order] ?? payments).map((payment) => {
      const account = accountOf(payment);
      const name = `${form} ${account}`;
      if (!LINES.has(name)) LINES.set(name, sampleLine(form, account));
      const line = LINES.get(name);
      const grossAmount = `${1000 + payment.id}.${String(payment.version).padStart(2, '0')}`;
      const occurrence = seen.filter((each) => each === account).length;
      seen.push(account);
      const references = { own: `P${payment.id}`, 'by-account': `A${account}-${occurrence}` };
      const referenceId =
        form === 'PIE-CER' ? references.own : isModeA ? `M${grossAmount}` : references[this.history.references];
      const incomeInformation = [{ ...line.incomeInformation[0], grossAmount }];
      return { ...line, referenceId, incomeInformation, ...(isModeA && { amendType: 'A' }) };
    });
  }

  #edit(index, edits) {
    const book = this.books[index];
    for (const { how, line } of edits) {
      const at = line % book.payments.length;
      book.isEdited = true;
      if (how === 'add') book.payments = book.payments.toSpliced(at, 0, { id: 100 * index + book.made++, version: 0 });
      else if (how === 'delete' && book.payments.length > 1) book.payments = book.payments.toSpliced(at, 1);
      else book.payments = book.payments.with(at, { ...book.payments[at], version: book.payments[at].version + 1 });
    }
  }

  #holding(book) {
    return this.oracle.submissions.filter(({ amounts }) => amounts.some((amount) => bookOf(amount) === book));
  }

  /** Undefined if a sensible operator would not do it now. */
  #command({ what, book, edits, order, key: choice }) {
    const { period, filer } = this;
    if (what === 'additional' || what === 'mode-a') book = what === 'additional' ? 1 : 2;
    if (what === 'file' || what === 'replace' || what === 'amend-one-submission') book = 0;
    const isNewLines = ['file', 'additional', 'mode-a'].includes(what);
    if (!isNewLines && book > 0 && this.#holding(book).length === 0) book = 0;
    if (isNewLines && book > 0 && this.books[book].isEdited) return undefined;
    if (!isNewLines && what !== 'withdraw') this.#edit(book, edits);
    const holding = this.#holding(what === 'mode-a' ? 0 : book);
    // With no key, a command is about whichever filing the journal has.
    const needsKey =
      !isNewLines && this.oracle.submissions.some((each) => !holding.some(({ key }) => key === each.key));
    // Another book's request may yet arrive, and then be the only filing that there is to amend.
    const mayArrive = this.running.length > 0 || this.triedAdditional;
    if ((needsKey || (!isNewLines && mayArrive)) && holding.length === 0) return undefined;
    this.triedAdditional ||= what === 'additional';
    const key = choice === undefined && !needsKey ? undefined : holding[(choice ?? 0) % holding.length]?.key;

    let { payments } = this.books[book];
    if (what === 'amend-period') payments = this.books.flatMap((each) => each.payments);
    if (what === 'amend-period') for (const each of this.books) each.isEdited = true;
    this.wereJoined ||= what === 'mode-a';
    this.wereMerged ||= what === 'amend-period';
    const one = holding[(choice ?? 0) % holding.length]?.amounts;
    if (what === 'amend-one-submission') {
      if (!one || one.some((amount) => bookOf(amount) !== 0)) return undefined;
      payments = payments.filter(({ id }) => one.some((amount) => amount.startsWith(String(1000 + id))));
      if (payments.length === 0) return undefined;
    }
    const lineItems = what === 'withdraw' ? [] : this.#linesOf(payments, order, what === 'mode-a');
    const taxReturn = { ...period, lineItems };
    const amendment = { ...WHY, submissionKey: key };
    const amend = (extra) => (client, options) =>
      amendReturn(client, taxReturn, { ...options, ...amendment, ...extra });
    const fileAs = (changes, extra) => (client, options) =>
      fileReturn(client, { ...taxReturn, ...changes }, { ...options, filer, ...extra });
    const amounts = lineItems.map(amountOf);
    const isOwnBook = (amount) => bookOf(amount) === book;
    const isPartOf = (amount) => one.some((each) => each.slice(0, 4) === amount.slice(0, 4));
    // Another book's lines in the same submission are fair game only if this journal filed neither book.
    const ofAmend = (amount, together, disk) =>
      isOwnBook(amount) ||
      this.wereMerged ||
      ((this.wereJoined || together.some(isOwnBook)) && !disk.filed.has(book) && !disk.filed.has(bookOf(amount)));
    const kinds = {
      file: [fileAs(), () => false],
      additional: [fileAs({}, { additional: true }), () => false],
      'mode-a': [fileAs({ amendment }), () => false],
      amend: [amend(), ofAmend],
      'amend-one-submission': [
        amend({ submissionKey: undefined }),
        (amount, together, disk) => (this.wereMerged || together.some(isPartOf)) && ofAmend(amount, together, disk),
      ],
      'amend-period': [amend({ scope: 'period', submissionKey: undefined }), () => true],
      replace: [fileAs({ amendment: { ...amendment, reverseReplace: true } }), () => true],
      withdraw: [(client, options) => withdrawReturn(client, period, { ...options, ...amendment }), () => true],
    };
    const [run, mayDelete] = kinds[what];
    const covers = { 'amend-period': () => true, 'amend-one-submission': isPartOf }[what] ?? isOwnBook;
    const name = `${what} ${amounts}${key ? ` key ${key}` : ''}`;
    return { what, name, form: period.form, book, key, amounts, isNewLines, run, mayDelete, covers };
  }

  /** Resolves when the run ends, or is killed or suspended. */
  async start(command, trouble = {}, computer = this.computer) {
    const disk = this.disks[computer];
    const skewMs = computer === 1 ? this.history.skewMs : 0;
    const process = Object.assign(new Process(this.world, disk, { ...trouble, skewMs }), { command });
    const options = {
      journal: process.journal,
      clock: process.clock,
      signal: process.stop.signal,
      partSize: 3,
      maxWaitMs: 5 * MINUTE,
    };
    const heldBefore = this.oracle.amounts;
    this.tally.runs++;
    this.log(`computer ${computer}: ${command.name}`);
    for (const other of this.running) other.wasOvertaken = true;
    // This files the very lines that a suspended run, with a journal of its own, is about to add.
    if (command.what === 'amend-period' && this.running.some((it) => it.disk !== disk && it.command.what === 'mode-a'))
      this.oracle.excuse ??= 'two computers at once';
    const end = (exit, result) => {
      this.running = this.running.filter((each) => each !== process);
      this.tally.exits[exit] = (this.tally.exits[exit] ?? 0) + 1;
      this.tally.faults += process.faultsMet;
      this.log(
        `  exit ${exit}: ${result.message ?? result.warnings.map(({ message }) => message)}\n  IR: ${JSON.stringify(this.oracle.submissions)}`,
      );
      if (process.hasSent && !process.wasOvertaken)
        disk.commands.set(command.name, new Set(this.oracle.amounts.filter((each) => !heldBefore.includes(each))));
      this.oracle.judgeEnd(process, exit, result);
      return { exit, result };
    };
    process.ended = command.run(process.client, options).then(
      (result) => end(0, result),
      (error) => (error instanceof IrReturnsError ? end(exitCodeOf(error), error) : Promise.reject(error)),
    );
    process.ended.catch((error) => {
      this.oracle.violation ??= error;
    });
    this.running.push(process);
    const outcome = await Promise.race([process.ended, process.halted]);
    if (outcome === 'kill') this.running = this.running.filter((each) => each !== process);
    if (typeof outcome === 'string') this.log(`  ${outcome}`);
    return outcome;
  }

  /** Work elsewhere shows only once IR has listed it, so people who switch computers at once are not covered. */
  async #letIrCatchUp() {
    const { listingDelayMs } = this.history.ir;
    do {
      const taken = this.oracle.requestsTaken;
      await this.world.time.sleep(TIMEOUT_MS + listingDelayMs + MINUTE);
      if (taken === this.oracle.requestsTaken && !this.running.some(({ isAwake }) => isAwake)) return;
    } while (!this.oracle.violation);
  }

  async #byHand({ book }) {
    await this.#wakeAll();
    await this.#letIrCatchUp();
    const lineItems = this.#linesOf(this.books[0].payments).map((line) => ({
      ...line,
      referenceId: book ? undefined : `H${amountOf(line)}`,
    }));
    const [holder, ...others] = this.#holding(0);
    if (this.period.form === 'PIE-CER' || others.length > 0 || holder?.amounts.some((amount) => bookOf(amount) > 0))
      return;
    const amendment = holder && { ...WHY, submissionKey: holder.key, reverseReplace: true };
    this.world.receive({ ...this.period, lineItems, amendment });
    for (const disk of this.disks) for (const set of [disk.sent, disk.filed]) set.clear();
    this.log(`by hand: ${JSON.stringify(this.oracle.submissions)}`);
    await this.#letIrCatchUp();
  }

  /** A person asks IR what became of each part in doubt, and records it. */
  async #settle() {
    await this.#wakeAll();
    await this.#letIrCatchUp();
    const { journal } = new Process(this.world, this.disks[this.computer], {});
    for (const { filingId, parts } of await listFilings(journal)) {
      for (const [index, { status, digest, submissionKey: known }] of parts.entries()) {
        if (status !== 'unknown' && (status !== 'filed' || known)) continue;
        const submissionKey = this.world.taken.get(`${filingId} ${digest}`);
        if (status === 'filed' && !submissionKey) continue;
        this.log(`settle part ${index + 1}: ${submissionKey}`);
        await settlePart(journal, { filingId, part: index + 1, filed: !!submissionKey, submissionKey });
      }
    }
  }

  async #wakeAll() {
    await Promise.all(this.running.map(({ ended }) => ended));
  }

  async #play(step) {
    const { what, before, gapMs, faults, halt } = step;
    await this.world.time.sleep(gapMs);
    if (before === 'lose-journal') await this.#wakeAll();
    if (before !== 'nothing' && !(before === 'other-computer' && this.history.sharesJournal))
      await this.#letIrCatchUp();
    this.world.hasSeveralJournals ||=
      before === 'lose-journal' || (before !== 'nothing' && !this.history.sharesJournal);
    if (before === 'other-computer') this.computer = 1 - this.computer;
    if (before === 'lose-journal') {
      const [lost, fresh] = [this.disks[this.computer], this.#newDisk()];
      this.disks = this.disks.map((disk) => (disk === lost ? fresh : disk));
      this.log('the journal is lost');
    }
    if (what === 'by-hand') return this.#byHand(step);
    if (what === 'settle') return this.#settle();
    const isRepeat = what === 'rerun' || what.endsWith('at-once');
    const command = isRepeat && this.last ? this.last : this.#command({ ...step, what: isRepeat ? 'file' : what });
    if (!command) return;
    this.last = command;
    const isBlind = what === 'two-computers-at-once' && !this.history.sharesJournal;
    if (isBlind && command.what !== 'file') return;
    if (isBlind) this.oracle.excuse ??= 'two computers at once';
    if (!what.endsWith('at-once')) return this.start(command, { faults, halt });
    const second = what === 'twice-at-once' ? this.computer : 1 - this.computer;
    await Promise.all([this.start(command, isBlind ? {} : { faults, halt }), this.start(command, {}, second)]);
  }

  /** Where filing once could not be promised, a double must at least come to light. */
  async #expectDoubleReported() {
    const { submissions, doubles } = this.oracle;
    const isCopy = ({ amounts }) =>
      amounts.length > 0 && amounts.every((each) => doubles.includes(each)) && new Set(amounts).size === amounts.length;
    if (!submissions.some(isCopy)) return;
    this.tally.doubles = 1;
    const { client, journal, clock } = new Process(this.world, this.disks[this.computer], {});
    const [verified] = await verifyJournal(client, { journal, clock, ...this.period });
    this.log(`verify: ${verified.discrepancies.map(({ message }) => message)}`);
    if (!verified.discrepancies.some(({ kind }) => kind === 'double'))
      throw new Violation('verify does not report the double');
    if (this.last.what !== 'file' || !doubles.every((each) => this.last.amounts.includes(each))) return;
    const { exit, result } = await this.start(this.last);
    if (
      exit === 0 &&
      !result.warnings.some(({ message }) => /and matches lines? [\d, ]+.* of this return/.test(message))
    )
      throw new Violation('A rerun says nothing of the double');
  }

  /** With no more faults, a rerun finishes or says what a person must do. */
  async #expectRerunToEnd() {
    for (let day = 0; day < 6; day++) {
      const { exit, result } = await this.start(this.last);
      if (exit === 0) return;
      if (
        exit !== 4 ||
        /999|cannot show|no longer shows|its lines do not match the part|without giving its key|as a duplicate/.test(
          result.message,
        )
      ) {
        // Nothing but faults and reruns cannot need a person, short of code 999.
        const isPlain =
          this.commands.size === 1 && this.last.what === 'file' && !this.wasMeddled && !result.message.includes('999');
        if (isPlain || exit === 3) throw new Violation(`A rerun cannot finish: ${result.message}`);
        return;
      }
      await this.world.time.sleep(26 * HOUR);
    }
    throw new Violation('Reruns never finish, and do not say what to do');
  }

  async #playAll() {
    const { first, steps } = this.history;
    this.commands = new Set();
    for (const step of [
      {
        ...first,
        what: first.what === 'by-hand' || first.what.endsWith('once') ? first.what : 'file',
        before: 'nothing',
      },
      ...steps,
    ]) {
      await this.#play(step);
      this.commands.add(this.last);
      this.wasMeddled ||= step.before !== 'nothing' || step.what === 'by-hand';
      // A suspended run may wake on a computer of its own just as another works, which is two computers at once.
      if (this.running.some(({ disk, isAwake }) => isAwake && disk !== this.disks[this.computer]))
        this.oracle.excuse ??= 'two computers at once';
      if (this.oracle.violation) throw this.oracle.violation;
      if (this.oracle.excuse) break;
    }
    await this.#letIrCatchUp();
    await this.#wakeAll();
    await this.world.time.sleep(26 * HOUR);
    if (this.oracle.excuse) await this.#expectDoubleReported();
    else if (this.last) await this.#expectRerunToEnd();
    if (this.oracle.violation) throw this.oracle.violation;
  }

  play() {
    return this.world.time.run(this.#playAll());
  }
}

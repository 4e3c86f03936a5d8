import { MINUTE } from './world.js';

// Judges by what the return store truly holds, and uses nothing of the filing code. A line's amount names its payment:
// $1203.07 is payment 203, of book 2, in its 7th version.

export const amountOf = (line) => Number(line.incomeInformation[0].grossAmount).toFixed(2);
const paymentOf = (amount) => Math.floor(Number(amount)) - 1000;
export const bookOf = (amount) => Math.floor(paymentOf(amount) / 100);

export class Violation extends Error {}

function check(isTrue, message) {
  if (!isTrue) throw new Violation(message);
}

const repeated = (list) => list.filter((each, index) => list.indexOf(each) !== index);

export class Oracle {
  /** Why the promise of filing once no longer holds in this history, as the manual says that it cannot. */
  excuse;
  requestsTaken = 0;

  constructor(world) {
    this.world = world;
    world.watch = (sender, store, isBlindResend) => {
      const before = this.submissions;
      const answer = store();
      if (answer.responseBody) this.#judgeRequest(sender, before);
      if (isBlindResend && answer.statusMessage[0].statusCode === '993')
        this.excuse ??= 'certificates that the journal never had';
      return answer;
    };
  }

  get submissions() {
    return this.world.held.map(({ key, lines }) => ({ key, amounts: lines.map(amountOf) }));
  }

  get amounts() {
    return this.submissions.flatMap(({ amounts }) => amounts);
  }

  get doubles() {
    return repeated(this.amounts);
  }

  /** A run cannot see what another computer has done until IR lists it, nor what it does during that run. */
  #excuseIfBlind(disk) {
    const { time, state } = this.world;
    const isUnseen = (other) =>
      other !== disk && time.now - other.lastTakenAt < state.behaviour.listingDelayMs + 2 * MINUTE;
    if (this.world.disks().some(isUnseen)) this.excuse ??= 'two computers at once';
  }

  #judgeRequest(sender, before) {
    if (!sender) return;
    const { command, disk } = sender;
    this.requestsTaken++;
    sender.hasSent = true;
    this.#excuseIfBlind(disk);
    disk.lastTakenAt = this.world.time.now;
    if (sender.sleptWithRequest) this.excuse ??= 'asleep with a request';
    const amounts = this.amounts;
    const old = before.flatMap((each) => each.amounts);
    for (const amount of amounts.filter((each) => !old.includes(each))) disk.sent.add(amount);
    if (command.isNewLines) disk.filed.add(command.book);
    if (command.what === 'replace' || command.what === 'withdraw')
      for (const each of this.world.disks()) for (const list of [each.filed, each.commands]) list.clear();
    if (this.excuse) return;
    try {
      check(this.doubles.length === 0, `${command.what} filed ${this.doubles} twice`);
      const payments = amounts.map(paymentOf);
      for (const { amounts: together } of before) {
        for (const amount of together.filter((each) => !payments.includes(paymentOf(each)))) {
          check(command.mayDelete(amount, together, disk), `${command.what} deleted ${amount}`);
        }
      }
      const isNewReturn = ['file', 'additional', 'mode-a'].includes(command.what);
      if (isNewReturn && repeated(payments).length > repeated(old.map(paymentOf)).length) {
        // Nothing shows that a file with no line in common is a correction.
        const earlier = old.filter((each) => bookOf(each) === command.book && !command.amounts.includes(each));
        check(!earlier.some((each) => disk.sent.has(each)) || command.what !== 'file', `file reported a payment twice`);
        this.excuse = 'a correction filed as a new return';
      }
    } catch (violation) {
      this.violation ??= violation;
    }
  }

  /** `result` is what the command gave, or `exit` its code. */
  judgeEnd(process, exit, result) {
    if (this.violation) throw this.violation;
    this.#excuseIfBlind(process.disk);
    if (this.excuse) return;
    const { command, disk } = process;
    const amounts = this.amounts;
    if (exit === 3) {
      check(!process.hasSent && process.requestsOnTheirWay === 0, `${command.what} sent something and exited 3`);
      const own =
        command.isNewLines && disk.commands.has(command.name)
          ? command.amounts.filter((each) => disk.sent.has(each))
          : [];
      check(
        // Another run may file it in the moment after this one's last look at the journal.
        process.wasOvertaken ||
          !own.some((each) => amounts.includes(each) && disk.commands.get(command.name).has(each)),
        `${command.what} exited 3, and IR holds ${own}`,
      );
    }
    if (exit !== 0 || process.wasOvertaken) return;
    const warns = (text) => result.warnings.some(({ message }) => message.includes(text));
    // A finished filing's rerun says so, with a warning, when it cannot or need not vouch for what IR holds now.
    if (!process.hasSent && (warns('amended since') || warns('could not be asked') || warns('does not yet show')))
      return;
    const missing = command.amounts.filter((each) => !amounts.includes(each));
    check(
      missing.length === 0 || (command.form === 'PIE-CER' && !process.hasSent && command.isNewLines),
      `${command.what} exited 0, and IR lacks ${missing}`,
    );
    if (command.isNewLines || command.form === 'PIE-CER') return;

    const isStale = (amount) => command.covers(amount) && !command.amounts.includes(amount);
    const payments = command.amounts.map(paymentOf);
    for (const { key, amounts: together } of this.submissions) {
      const stale = together.filter(isStale);
      const isWithOthers = together.some((each) => command.amounts.includes(each)) || key === command.key;
      const shouldBeGone = stale.filter((each) => isWithOthers || payments.includes(paymentOf(each)));
      const isTold =
        warns('leaves alone') ||
        (command.what === 'replace' && !isWithOthers) ||
        (command.what === 'replace' && !process.hasSent);
      check(shouldBeGone.length === 0 || isTold, `${command.what} exited 0, and IR still holds ${shouldBeGone}`);
    }
  }
}

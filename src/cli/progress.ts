import { describePeriod } from '../filing/task.js';
import type { FilingProgress } from '../filing/types.js';
import { count, note } from './output.js';

const BAR_WIDTH = 24;
const CLEAR_LINE = '\r\x1b[2K';

const WAITS: Partial<Record<FilingProgress['stage'], string>> = {
  'waiting-for-lock':
    'Waiting for another process that is working on this period. If that process has died, the wait is 20 seconds.',
  'waiting-for-ir':
    'IR has locked the return, or does not show all of it yet. Waiting for IR (--max-wait-ms sets the limit).',
  settling: 'IR gave no clear response to one request. Checking whether it arrived, and waiting in case it is delayed.',
};

/** Shows progress on standard error: a bar on a terminal, and elsewhere a line for each part. */
export class Progress {
  readonly #isTerminal = process.stderr.isTTY === true && process.env.TERM !== 'dumb';
  #isDrawn = false;
  /** True until the real run begins, so no part can be on its way. */
  isPreview = false;

  show(progress: FilingProgress): void {
    const { stage, linesDone, lineCount = 0 } = progress;
    if (this.isPreview && (stage === 'settling' || stage === 'sending')) return;
    const wait = WAITS[stage];
    if (wait) this.say(`${describePeriod(progress)}: ${wait}`);
    else if (stage !== 'sending')
      this.draw(`${stage === 'checking' ? 'Checked' : 'Retrieved'} ${count(linesDone, 'line')}`);
    else if (lineCount > 0) {
      const filed = `${linesDone.toLocaleString('en-NZ')} of ${count(lineCount, 'line')} filed`;
      const filled = '#'.repeat(Math.floor((BAR_WIDTH * linesDone) / lineCount));
      this.draw(`${progress.form} [${filled.padEnd(BAR_WIDTH, '-')}] ${filed}`);
      if (!this.#isTerminal && linesDone > 0 && linesDone < lineCount) note(`${describePeriod(progress)}: ${filed}`);
    }
  }

  /** Replaces the terminal's last line. */
  draw(text: string): void {
    if (!this.#isTerminal) return;
    // A line that wrapped could not be cleared.
    process.stderr.write(CLEAR_LINE + text.slice(0, (process.stderr.columns || 80) - 1));
    this.#isDrawn = true;
  }

  say(text: string): void {
    this.clear();
    note(text);
  }

  clear(): void {
    if (this.#isDrawn) process.stderr.write(CLEAR_LINE);
    this.#isDrawn = false;
  }
}

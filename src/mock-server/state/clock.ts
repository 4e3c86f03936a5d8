import { newZealandDate } from '../../returns/dates.js';
import type { ClockReading } from '../types/controls.js';

/** Runs at its source's pace from wherever it was set. */
export class Clock {
  readonly #source: () => number;
  #offsetMs = 0;

  constructor(source = (): number => Date.now()) {
    this.#source = source;
  }

  get now(): Date {
    return new Date(this.#source() + this.#offsetMs);
  }

  set now(instant: Date) {
    this.#offsetMs = instant.getTime() - this.#source();
  }

  /** In New Zealand. */
  get today(): string {
    return newZealandDate(this.now);
  }

  read(): ClockReading {
    const { now } = this;
    return { now: now.toISOString(), today: newZealandDate(now) };
  }
}

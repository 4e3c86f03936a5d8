import { newZealandDate } from '../../returns/dates.js';
import type { ClockReading } from '../types/controls.js';

/** Runs at the machine's pace from wherever it was set. */
export class Clock {
  #offsetMs = 0;

  get now(): Date {
    return new Date(Date.now() + this.#offsetMs);
  }

  set now(instant: Date) {
    this.#offsetMs = instant.getTime() - Date.now();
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

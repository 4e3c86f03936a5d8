import { setMaxListeners } from 'node:events';
import { FORMS } from '../../returns/forms/index.js';
import type { Behaviour, StatusName } from '../types/seed.js';
import { Clock } from './clock.js';
import { Faults } from './faults.js';
import { Registry } from './registry.js';
import { RequestLog } from './request-log.js';
import { ReturnStore } from './return-store.js';
import { STATUS_CODES, statusByClock } from './statuses.js';
import type { Period, Submission } from './submission.js';

/** `shown` has the key and contents that reads get, which may be those of an earlier time. */
export interface Listed {
  submission: Submission;
  shown: Submission;
}

/** All that a reset throws away. */
export class State {
  readonly clock: Clock;
  readonly returnStore = new ReturnStore();
  readonly faults = new Faults();
  readonly requests = new RequestLog();
  registry = new Registry();
  /** Only what has been set. */
  readonly behaviour: Behaviour = {};
  /** Aborts when this state is replaced or the mock closes, to drop the requests that a fault is delaying. */
  readonly retired = new AbortController();

  /** `now` takes the place of the machine's clock, in milliseconds. */
  constructor({ now, behaviour }: { now?: () => number; behaviour?: Behaviour } = {}) {
    this.clock = new Clock(now);
    this.setBehaviour(behaviour);
    setMaxListeners(0, this.retired.signal);
  }

  setBehaviour(changes: Behaviour = {}): void {
    const given = Object.entries(changes).filter(([, value]) => value !== undefined);
    Object.assign(this.behaviour, Object.fromEntries(given));
  }

  /** The period's submissions that a read can see. */
  listed(period: Period): Listed[] {
    const { now } = this.clock;
    return this.returnStore.submissionsIn(period).flatMap((submission) => {
      const [earlier] = submission.stillShown(now);
      const shown = earlier ? earlier.copy : submission;
      return shown ? { submission, shown } : [];
    });
  }

  /** Whether the period takes more than one original. */
  takesMany({ form, identifier }: Period): boolean {
    const { originals, accountType } = FORMS[form];
    if (originals !== 'by-payer') return originals === 'many';
    return this.registry.account(identifier, accountType)?.filer === 'multi';
  }

  /** Of a submission, or of a period that has none. */
  statusOf(period: Period, submission?: Submission): { status: StatusName; code?: string } {
    const status =
      submission?.status ??
      this.returnStore.record(period)?.status ??
      statusByClock({
        today: this.clock.today,
        dueDate: FORMS[period.form].dueDate(period.periodEndDate),
        receivedDate: submission?.receivedDate,
        isMultiFiler: this.takesMany(period),
      });
    const code = STATUS_CODES[status];
    return code ? { status, code } : { status };
  }
}

/** The listeners read `state` afresh for each request, because a reset replaces it. */
export interface StateHolder {
  state: State;
}

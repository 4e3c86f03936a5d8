import { setMaxListeners } from 'node:events';
import { FORMS } from '../../returns/forms/index.js';
import type { StatusName } from '../types/seed.js';
import { Clock } from './clock.js';
import { Faults } from './faults.js';
import { Ledger } from './ledger.js';
import { Registry } from './registry.js';
import { RequestLog } from './request-log.js';
import { STATUS_CODES, statusByClock } from './statuses.js';
import type { Period, Submission } from './submission.js';

/** All that a reset throws away. */
export class State {
  readonly clock = new Clock();
  readonly ledger = new Ledger();
  readonly faults = new Faults();
  readonly requests = new RequestLog();
  registry = new Registry();
  /** Aborts when this state is replaced or the mock closes, to drop the requests that a fault is delaying. */
  readonly retired = new AbortController();

  constructor() {
    setMaxListeners(0, this.retired.signal);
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
      this.ledger.record(period)?.status ??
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

import { FORMS, type FormName } from '../returns/forms/index.js';
import type { Software } from '../returns/types.js';
import type { Conversation } from './conversation.js';
import type { MonthlyEntry, PieEntry } from './identifiers.js';
import { type Query, readRequest } from './requests.js';
import type { Period } from './scenario.js';
import { failed, hasOnlyCode, isFiled, skipped, type Verdict } from './verdicts.js';

/** Where, and for whom, one scenario runs. */
export interface ScenarioContext {
  conversation: Conversation;
  software: Software;
  /** For steps that name no form. */
  form: FormName;
  identifier: string;
  periods: (MonthlyEntry | PieEntry)['periods'];
}

/** Turns one scenario's periods into dates. Where it cannot, it gives the scenario's verdict. */
export class Periods {
  readonly #context: ScenarioContext;
  #unused: string | Verdict | undefined;

  constructor(context: ScenarioContext) {
    this.#context = context;
  }

  async find(period: Period, form: FormName): Promise<string | Verdict> {
    const { periods } = this.#context;
    if (!('openYear' in periods)) return periods[period as keyof typeof periods];
    if (period === 'openYear') return periods.openYear;
    const list = FORMS[form].yearEnd ? 'years' : 'months';
    if (period !== 'unused') return periods[list][0] as string;
    this.#unused ??=
      (await this.#firstUnused(periods[list], form)) ??
      skipped(
        `Needs a period with no return yet, but every period in PIE.periods.${list} has one. Add another period to that list in the identifiers file.`,
      );
    return this.#unused;
  }

  async isUsed(period: Query): Promise<boolean | Verdict> {
    const { conversation, software } = this.#context;
    const answer = await conversation.send('Set-up', 'RetrieveStatus', readRequest('RetrieveStatus', period, software));
    if (hasOnlyCode(answer, 103)) return false;
    return hasOnlyCode(answer, 0) ? (answer.body?.returnStatus.some(isFiled) ?? false) : failed(answer.text);
  }

  async #firstUnused(candidates: readonly string[], form: FormName): Promise<string | Verdict | undefined> {
    // Certificates have no status; their year is unused until the form that closes it is filed.
    const listed = (FORMS[form].closedBy ?? form) as FormName;
    for (const periodEndDate of candidates) {
      const isUsed = await this.isUsed({ form: listed, identifier: this.#context.identifier, periodEndDate });
      if (isUsed !== true) return isUsed || periodEndDate;
    }
    return undefined;
  }
}

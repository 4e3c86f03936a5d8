import { IrReturnsError, TransportError } from '../common/errors.js';
import { cutShort } from '../common/text.js';
import { addDays } from '../returns/dates.js';
import { FORMS } from '../returns/forms/index.js';
import type { Software } from '../returns/types.js';
import type { Row } from './catalogue.js';
import { type Connection, Conversation } from './conversation.js';
import { entryFor, type Identifiers, type MonthlyEntry, type PieEntry } from './identifiers.js';
import type { ScenarioContext } from './periods.js';
import type { EvidencedResult } from './reports/report.js';
import { MOCK_TOKENS, type MockToken, type Scenario, stepsOf } from './scenario.js';
import type { SeededMock } from './seeded-mock.js';
import { StepRunner } from './step-runner.js';
import { describeExpected, failed, skipped, type Verdict } from './verdicts.js';

export interface Target extends Connection {
  software: Software;
  identifiers: Identifiers;
  /** Absent unless the server is a mock whose control routes are known. */
  mock?: SeededMock;
}

type Attempt = Verdict & Partial<Pick<EvidencedResult, 'gatewayId' | 'evidence'>>;

/** Waiting out a dead server's timeout for every row would take hours. */
const MOST_UNANSWERED_ROWS = 3;
const MAX_ACTUAL_LENGTH = 500;

/** Why only a mock can run the scenario, if that is so. */
function whyMockIsNeeded(scenario: Scenario): string | undefined {
  if (scenario.received)
    return 'Runs only against the mock, whose clock can be moved: days must pass before a return is processed.';
  const steps = [...(scenario.given ?? []), ...stepsOf(scenario)];
  const token = MOCK_TOKENS.find((kind) => steps.some((step) => step.token === kind));
  if (token === 'expired')
    return 'Runs only against the mock, whose clock can be moved: a token takes eight hours to expire.';
  const logon = token === 'stranger' ? 'an unrelated user' : 'an intermediary';
  return token && `Runs only against the mock, which can add test data: it needs a second logon, for ${logon}.`;
}

function identifierFor(
  { payer = 'multiFiler' }: Scenario,
  entry: MonthlyEntry | PieEntry,
  all: Identifiers,
): string | undefined {
  if (payer === 'withoutAccount' || payer === 'unknown') return all[payer];
  return 'identifier' in entry ? entry.identifier : entry[payer];
}

/** Runs rows one at a time, because those of a single filer share its one return. */
export class Runner {
  readonly #target: Target;
  #hasBeenAnswered = false;
  #unansweredRows = 0;

  constructor(target: Target) {
    this.#target = target;
  }

  /** A row's failure is its result. Throws only if the run cannot start, for want of a connection, or is stopped. */
  async run(row: Row): Promise<EvidencedResult> {
    const { id, template, scenario, overruled, note } = row;
    const attempt: Attempt = scenario ? await this.#attempt(row, scenario) : skipped(note ?? '');
    const { outcome, actual, gatewayId, evidence = [] } = attempt;
    return {
      id,
      form: template,
      title: scenario?.title ?? 'No request can be made from this row',
      expected: scenario ? [...new Set(stepsOf(scenario).map(describeExpected))].join('; ') : '',
      actual: cutShort(actual, MAX_ACTUAL_LENGTH),
      outcome,
      gatewayId: gatewayId && cutShort(gatewayId, MAX_ACTUAL_LENGTH),
      overruled,
      note: scenario && note,
      evidence,
    };
  }

  async #attempt({ template, form }: Row, scenario: Scenario): Promise<Attempt> {
    const { identifiers, software, mock } = this.#target;
    const entry = entryFor(identifiers, template) as MonthlyEntry | PieEntry;
    const identifier = identifierFor(scenario, entry, identifiers);
    const need = mock ? undefined : whyMockIsNeeded(scenario);
    if (need) return skipped(need);
    if (!identifier)
      return skipped(`Needs "${scenario.payer}" in the identifiers file, or else the mock, which can add test data.`);
    if (this.#unansweredRows >= MOST_UNANSWERED_ROWS) {
      return failed(`Not sent, because ${MOST_UNANSWERED_ROWS} scenarios in a row got no response.`);
    }

    const mockToken = (kind: MockToken): Promise<string> => (mock as SeededMock).token(kind);
    const conversation = new Conversation(this.#target, mockToken);
    const { evidence } = conversation;
    const context = { conversation, software, form, identifier, periods: entry.periods };
    const stepRunner = new StepRunner(scenario, context);
    try {
      const verdict = await this.#runSteps(scenario, stepRunner, context);
      this.#hasBeenAnswered = true;
      this.#unansweredRows = 0;
      return { ...verdict, gatewayId: stepRunner.gatewayId, evidence };
    } catch (error) {
      if (!(error instanceof IrReturnsError) || this.#target.signal?.aborted) throw error;
      this.#hasBeenAnswered ||= evidence.some(({ status }) => status !== undefined);
      const wasSent = error instanceof TransportError && error.code !== 'UNREACHABLE' && error.code !== 'TLS_FAILED';
      if (!this.#hasBeenAnswered && !wasSent) throw error;
      this.#unansweredRows++;
      return { ...failed(`No response. ${error.message}`), evidence };
    }
  }

  async #runSteps(scenario: Scenario, stepRunner: StepRunner, { form, periods }: ScenarioContext): Promise<Verdict> {
    const prepare = (): Promise<Verdict> => stepRunner.runSteps(scenario.given ?? [], 'Set-up');
    const { mock } = this.#target;
    let prepared: Verdict;
    if (scenario.received && mock && 'past' in periods) {
      const day = addDays(FORMS[form].dueDate(periods.past), scenario.received === 'late' ? 1 : -1);
      prepared = await mock.onDay(day, prepare);
    } else {
      prepared = await prepare();
    }
    if (prepared.outcome === 'fail') return failed(`Set-up failed. ${prepared.actual}`);
    return prepared.outcome === 'skip' ? prepared : stepRunner.runSteps(stepsOf(scenario), 'Test');
  }
}

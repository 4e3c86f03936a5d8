import { randomBytes } from 'node:crypto';
import { FORMS, type FormName } from '../returns/forms/index.js';
import { applyAmendment, findDifference } from './contents.js';
import type { Evidence } from './conversation.js';
import { Periods, type ScenarioContext } from './periods.js';
import { type Contents, fileRequest, type Query, readRequest } from './requests.js';
import { sampleFigures, sampleLine } from './samples.js';
import type { Fields, LineSpec, Scenario, Step } from './scenario.js';
import { failed, findStatusFault, hasOnlyCode, judgeRefusal, passed, type Verdict } from './verdicts.js';

interface Submission {
  query: Query;
  contents: Contents;
}

type Purpose = Evidence['purpose'];

const NEW_LINES: LineSpec[] = [{ investor: 1 }, { investor: 2 }];
const AN_UPDATE: LineSpec[] = [{ investor: 1, amendType: 'U' }];

/** Takes one scenario's steps, and remembers what they filed so that it can judge what comes back. */
export class StepRunner {
  /** Of the last return that the test itself filed. */
  gatewayId: string | undefined;
  readonly #scenario: Scenario;
  readonly #context: ScenarioContext;
  /** Makes references that no earlier run has used. */
  readonly #name = randomBytes(6).toString('hex');
  readonly #submissions: Submission[] = [];
  readonly #lineNumbers = new Map<string | undefined, string | undefined>();
  readonly #periods: Periods;
  #serial = 0;

  constructor(scenario: Scenario, context: ScenarioContext) {
    this.#scenario = scenario;
    this.#context = context;
    this.#periods = new Periods(context);
  }

  /** Stops at the first step that does not pass. */
  async runSteps(steps: readonly Step[], purpose: Purpose): Promise<Verdict> {
    const said = new Set<string>();
    for (const step of steps) {
      const verdict = await this.#runStep(step, purpose);
      if (verdict.outcome !== 'pass') return verdict;
      said.add(verdict.actual);
    }
    return passed([...said].join('; '));
  }

  async #runStep(step: Step, purpose: Purpose): Promise<Verdict> {
    const { form = this.#context.form } = step;
    const periodEndDate = await this.#periods.find(step.period ?? this.#scenario.period ?? 'past', form);
    if (typeof periodEndDate !== 'string') return periodEndDate;
    const period = { form, identifier: this.#context.identifier, periodEndDate };
    if (step.action === 'ensure') return this.#ensure(period);

    const ofForm = this.#held(form);
    const keyed = step.key === 'none' ? undefined : ofForm[step.key === 'second' ? 1 : 0];
    const query = { ...period, submissionKey: keyed?.query.submissionKey };
    if (step.action === 'status') return this.#status(step, query, keyed ? [keyed] : ofForm, purpose);
    if (step.action === 'retrieve') return this.#retrieve(step, query, ofForm[0], purpose);
    return this.#file(step, query, step.action === 'amend' ? ofForm[0] : undefined, purpose);
  }

  #held(form: FormName): Submission[] {
    return this.#submissions.filter(({ query }) => query.form === form);
  }

  async #ensure(period: Query): Promise<Verdict> {
    const isUsed = await this.#periods.isUsed(period);
    if (typeof isUsed !== 'boolean') return isUsed;
    const { lines, follows } = FORMS[period.form];
    if (isUsed) {
      const replacement: Step = { action: 'amend', reverseReplace: lines !== undefined, lines: NEW_LINES };
      return this.#file(replacement, period, undefined, 'Set-up');
    }
    if (follows) {
      const earlier = await this.#file(
        { action: 'file' },
        { ...period, form: follows as FormName },
        undefined,
        'Set-up',
      );
      if (earlier.outcome !== 'pass') return earlier;
      // No step is about it.
      this.#submissions.pop();
    }
    return this.#file({ action: 'file' }, period, undefined, 'Set-up');
  }

  #line({ investor, amendType, namedBy }: LineSpec, { bare }: Step, query: Query): Fields {
    const referenceId = `${this.#name}-${investor}`;
    const options = { ...query, incomeType: this.#scenario.incomeType, bare, serial: this.#serial++ };
    const line = { ...sampleLine(query.form, investor, referenceId, options), amendType };
    if (!namedBy) return line;
    return {
      ...line,
      referenceId: undefined,
      lineNumber: namedBy === 'lineNumber' ? this.#lineNumbers.get(referenceId) : undefined,
    };
  }

  async #file(step: Step, query: Query, amended: Submission | undefined, purpose: Purpose): Promise<Verdict> {
    const { conversation, software } = this.#context;
    const { lines = step.action === 'amend' ? AN_UPDATE : NEW_LINES } = step;
    const given = sampleFigures(query.form, this.#serial++) ?? {
      lineItems: lines.map((line) => this.#line(line, step, query)),
    };
    const { xml, contents } = fileRequest(query, given, software, step);
    const answer = await conversation.send(purpose, 'File', xml, step.token);
    const { gatewayId, submissionKey } = answer.body ?? {};
    if (purpose === 'Test') this.gatewayId = gatewayId;
    if (step.refusal || !hasOnlyCode(answer, 0)) return judgeRefusal(step, answer);
    if (!gatewayId || !submissionKey) return failed(`${answer.text}, but with no gatewayId or no submission key`);

    const holder = this.#held(query.form).find((earlier) => earlier.query.submissionKey === submissionKey);
    if (holder !== amended) return failed(`${answer.text}, but with ${amended ? 'a new' : "another submission's"} key`);
    if (!amended) this.#submissions.push({ query: { ...query, submissionKey }, contents });
    else amended.contents = step.reverseReplace ? contents : applyAmendment(amended.contents, contents);
    return purpose === 'Test' ? this.#readBack(step, query.form) : passed(answer.text);
  }

  /** An amendment must leave the scenario's other submissions as they were, so all of the form's are read. */
  async #readBack({ token }: Step, form: FormName): Promise<Verdict> {
    for (const submission of this.#held(form)) {
      const verdict = await this.#retrieve({ action: 'retrieve', token }, submission.query, submission, 'Read-back');
      if (verdict.outcome !== 'pass') return failed(`Code 0, but reading it back gave: ${verdict.actual}`);
    }
    return passed('Code 0, and the return reads back as sent');
  }

  async #retrieve(step: Step, query: Query, held: Submission | undefined, purpose: Purpose): Promise<Verdict> {
    const { conversation, software } = this.#context;
    const xml = readRequest('RetrieveReturn', query, software, step.set);
    const answer = await conversation.send(purpose, 'RetrieveReturn', xml, step.token);
    if (step.refusal || !held || !hasOnlyCode(answer, 0)) return judgeRefusal(step, answer);

    const parts = (answer.body ?? []).map((body) => (body as { formFields?: Contents }).formFields ?? {});
    const retrieved = { ...parts[0], lineItems: parts.flatMap(({ lineItems = [] }) => lineItems) };
    for (const { referenceId, lineNumber } of retrieved.lineItems) this.#lineNumbers.set(referenceId, lineNumber);
    const expected = { ...held.contents, submissionKey: held.query.submissionKey };
    const difference = findDifference(query.form, expected, retrieved);
    return difference
      ? failed(`${answer.text}, but ${difference}`)
      : passed(`${answer.text}, with the return as filed`);
  }

  async #status(step: Step, query: Query, held: Submission[], purpose: Purpose): Promise<Verdict> {
    const { conversation, software } = this.#context;
    const xml = readRequest('RetrieveStatus', query, software, step.set);
    const answer = await conversation.send(purpose, 'RetrieveStatus', xml, step.token);
    if (step.refusal || !hasOnlyCode(answer, 0)) return judgeRefusal(step, answer);

    const keys = held.map((submission) => submission.query.submissionKey as string);
    const { covered, fault } = findStatusFault(answer.body?.returnStatus ?? [], keys, step);
    const names = [...new Set(covered.map(({ status }) => status?.value))].join(', ');
    const actual = names ? `${answer.text}, status ${names}` : answer.text;
    return fault ? failed(`${actual}, but ${fault}`) : passed(actual);
  }
}

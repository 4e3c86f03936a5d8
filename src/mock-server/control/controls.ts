import { ConfigurationError } from '../../common/errors.js';
import { parseOptions } from '../../common/options.js';
import type { Tokens } from '../oauth/tokens.js';
import { BUILT_IN_LOGON } from '../state/registry.js';
import { State, type StateHolder } from '../state/state.js';
import type { Submission } from '../state/submission.js';
import { issueClientCertificate } from '../tls/certificates.js';
import type { HeldReturn, HeldReturnSummary, IssuedCertificate, MockControls } from '../types/controls.js';
import type { Behaviour } from '../types/seed.js';
import * as input from './input-schemas.js';
import { applySeed, prepareStatus, takeSnapshot } from './seeding.js';

export function stateFrom(seed: input.ParsedSeed, subject: string, behaviour?: Behaviour): State {
  const state = new State({ behaviour });
  applySeed(state, seed, subject);
  return state;
}

export function requireLogon({ registry }: State, logon = BUILT_IN_LOGON): string {
  if (registry.hasLogon(logon)) return logon;
  throw new ConfigurationError('INVALID_OPTION', `The logon ${logon} is unknown. Add it to the seed's logons.`);
}

function summarise(state: State, submission: Submission): HeldReturnSummary {
  const { period, key, receivedDate, amendmentCount, lineCount, totals } = submission;
  const status = state.statusOf(period, submission);
  return { ...period, submissionKey: key, ...status, receivedDate, amendmentCount, lineCount, totals };
}

function newest<Item>(items: Item[], limit = items.length): Item[] {
  return items.slice(Math.max(0, items.length - limit));
}

/** A copy that equals what the control route gives: no field is undefined. */
function asJson<Value>(value: Value): Value {
  return value && JSON.parse(JSON.stringify(value));
}

export interface ControlParts {
  holder: StateHolder;
  startingState(): State;
  /** From the options. It holds wherever a restored snapshot is silent. */
  behaviour: Behaviour;
  tokens: Tokens;
  authority: IssuedCertificate;
}

export function createControls({ holder, startingState, behaviour, tokens, authority }: ControlParts): MockControls {
  const replaceState = (state: State): void => {
    holder.state.retired.abort();
    holder.state = state;
  };

  return {
    seed: async (seed) => applySeed(holder.state, parseOptions(input.SEED, seed, 'Invalid seed'), 'Invalid seed'),
    reset: async () => replaceState(startingState()),
    snapshot: async () => takeSnapshot(holder.state),
    restore: async (snapshot) =>
      replaceState(
        stateFrom(parseOptions(input.SNAPSHOT, snapshot, 'Invalid snapshot'), 'Invalid snapshot', behaviour),
      ),

    async issueToken(request = {}) {
      const { logon, clientId, lifetimeMs } = parseOptions(input.TOKEN_REQUEST, request, 'Invalid token request');
      const client = tokens.client(clientId);
      if (!client)
        throw new ConfigurationError('INVALID_OPTION', "The clientId is unknown. Add it to the seed's clients.");
      return tokens.issue({ logon: requireLogon(holder.state, logon), client }, lifetimeMs);
    },
    async issueCertificate(request) {
      const { commonName } = parseOptions(input.CERTIFICATE_REQUEST, request, 'Invalid certificate request');
      return issueClientCertificate(authority, commonName);
    },

    getClock: async () => holder.state.clock.read(),
    async setClock(now) {
      const { clock } = holder.state;
      clock.now = parseOptions(input.CLOCK_SETTING, { now }, 'Cannot set the clock').now;
      return clock.read();
    },
    async advanceClock(byMs) {
      const { clock } = holder.state;
      parseOptions(input.CLOCK_ADVANCE, { byMs }, 'Cannot advance the clock');
      const now = new Date(clock.now.getTime() + byMs);
      clock.now = parseOptions(input.CLOCK_SETTING, { now }, 'Cannot advance the clock').now;
      return clock.read();
    },

    injectFault: async (fault) => holder.state.faults.inject(parseOptions(input.FAULT, fault, 'Invalid fault')),
    listFaults: async () => holder.state.faults.list(),
    removeFault: async (id) => holder.state.faults.remove(id),
    clearFaults: async () => holder.state.faults.clear(),

    async listRequests(filter = {}) {
      const { kind, operation, form, identifier, outcome, limit } = parseOptions(
        input.REQUEST_FILTER,
        filter,
        'Invalid filter',
      );
      const matching = holder.state.requests
        .list()
        .filter(
          (request) =>
            (!kind || request.kind === kind) &&
            (!operation || request.operation === operation) &&
            (!form || request.form === form) &&
            (!identifier || request.identifier?.startsWith(identifier)) &&
            (!outcome || request.outcome === outcome),
        );
      return asJson(newest(matching, limit));
    },
    clearRequests: async () => holder.state.requests.clear(),
    getRequest: async (id) => asJson(holder.state.requests.get(id)),

    async listReturns(filter = {}) {
      const { form, identifier, periodEndDate, limit } = parseOptions(input.RETURN_FILTER, filter, 'Invalid filter');
      const matching = holder.state.returnStore.submissions.filter(
        ({ period }) =>
          (!form || period.form === form) &&
          (!identifier || period.identifier === identifier) &&
          (!periodEndDate || period.periodEndDate === periodEndDate),
      );
      return newest(matching, limit).map((submission) => summarise(holder.state, submission));
    },
    async getReturn(submissionKey, page = {}) {
      const { offset, limit } = parseOptions(input.PAGE, page, 'Invalid page');
      const submission = holder.state.returnStore.find(String(submissionKey));
      if (!submission) return undefined;
      return { ...summarise(holder.state, submission), ...submission.contents(offset, limit) } as HeldReturn;
    },
    setStatus: async (setting) =>
      prepareStatus(holder.state, parseOptions(input.STATUS_SETTING, setting, 'Invalid status'), 'Invalid status')(),
  };
}

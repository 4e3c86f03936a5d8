import * as v from 'valibot';
import { parseOptions } from '../../common/options.js';
import type { MockControls } from '../types/controls.js';
import { type ConnectionSource, connectionFile, connectionFor } from './connection.js';
import * as input from './input-schemas.js';
import * as output from './output-schemas.js';

export interface RouteContext {
  /** The path's parameter. */
  id: string;
  /** The caller's Host header. */
  host: string;
  source: ConnectionSource;
}

export interface ControlRoute {
  method: 'GET' | 'POST' | 'PUT' | 'DELETE';
  path: string;
  summary: string;
  body?: v.GenericSchema;
  query?: v.StrictObjectSchema<v.ObjectEntries, undefined>;
  /** Without one, the route answers 204. With one, a result of undefined is a 404. */
  result?: v.GenericSchema | 'bytes';
  /** `given` is the body or the query, which the control checks. */
  call(controls: MockControls, given: never, context: RouteContext): Promise<unknown>;
}

/** One route for each control, and two for a caller that lacks the mock's folder. The listener and the OpenAPI description are both made from this. */
export const ROUTES: Record<keyof MockControls | 'getConnection' | 'getFile', ControlRoute> = {
  getConnection: {
    method: 'GET',
    path: '/connection',
    summary: "Read the connection details, with the caller's host name and with URLs in place of paths",
    query: input.PORTS,
    result: output.CONNECTION,
    call: async (_controls, ports, { host, source }) => connectionFor(host, ports, source),
  },
  getFile: {
    method: 'GET',
    path: '/files/:name',
    summary: 'Download a certificate, key or key store that the connection details name',
    result: 'bytes',
    call: (_controls, _query, { id, source }) => connectionFile(id, source),
  },
  seed: {
    method: 'POST',
    path: '/seed',
    summary: 'Add test data (a seed) to the current state',
    body: input.SEED,
    call: (controls, seed) => controls.seed(seed),
  },
  reset: {
    method: 'POST',
    path: '/reset',
    summary: 'Go back to the starting state',
    call: (controls) => controls.reset(),
  },
  snapshot: {
    method: 'GET',
    path: '/snapshot',
    summary: 'Read the whole state',
    result: input.SNAPSHOT,
    call: (controls) => controls.snapshot(),
  },
  restore: {
    method: 'PUT',
    path: '/snapshot',
    summary: "Replace the state with a snapshot's",
    body: input.SNAPSHOT,
    call: (controls, snapshot) => controls.restore(snapshot),
  },
  issueToken: {
    method: 'POST',
    path: '/tokens',
    summary: 'Sign in without a browser',
    body: v.optional(input.TOKEN_REQUEST),
    result: output.TOKEN,
    call: (controls, request) => controls.issueToken(request),
  },
  issueCertificate: {
    method: 'POST',
    path: '/certificates',
    summary: 'Issue a client certificate for another common name',
    body: input.CERTIFICATE_REQUEST,
    result: output.CERTIFICATE,
    call: (controls, request) => controls.issueCertificate(request),
  },
  getClock: {
    method: 'GET',
    path: '/clock',
    summary: 'Read the clock',
    result: output.CLOCK,
    call: (controls) => controls.getClock(),
  },
  setClock: {
    method: 'PUT',
    path: '/clock',
    summary: 'Set the clock to an instant with its offset, or to a date',
    body: input.CLOCK_SETTING,
    result: output.CLOCK,
    call: (controls, body) => controls.setClock(parseOptions(input.CLOCK_SETTING, body, 'Cannot set the clock').now),
  },
  advanceClock: {
    method: 'POST',
    path: '/clock/advance',
    summary: 'Move the clock forward',
    body: input.CLOCK_ADVANCE,
    result: output.CLOCK,
    call: (controls, body) =>
      controls.advanceClock(parseOptions(input.CLOCK_ADVANCE, body, 'Cannot advance the clock').byMs),
  },
  injectFault: {
    method: 'POST',
    path: '/faults',
    summary: 'Inject a fault into the requests that match it',
    body: input.FAULT,
    result: output.INJECTED_FAULT,
    call: (controls, fault) => controls.injectFault(fault),
  },
  listFaults: {
    method: 'GET',
    path: '/faults',
    summary: 'List the injected faults that have not been used up',
    result: v.array(output.INJECTED_FAULT),
    call: (controls) => controls.listFaults(),
  },
  removeFault: {
    method: 'DELETE',
    path: '/faults/:id',
    summary: 'Remove one fault',
    result: output.INJECTED_FAULT,
    call: (controls, _query, { id }) => controls.removeFault(Number(id)),
  },
  clearFaults: {
    method: 'DELETE',
    path: '/faults',
    summary: 'Remove every fault',
    call: (controls) => controls.clearFaults(),
  },
  listRequests: {
    method: 'GET',
    path: '/requests',
    summary: 'List the requests and failed handshakes, oldest first; limit keeps the newest',
    query: input.REQUEST_FILTER,
    result: v.array(output.REQUEST_SUMMARY),
    call: (controls, filter) => controls.listRequests(filter),
  },
  clearRequests: {
    method: 'DELETE',
    path: '/requests',
    summary: 'Empty the request log',
    call: (controls) => controls.clearRequests(),
  },
  getRequest: {
    method: 'GET',
    path: '/requests/:id',
    summary: 'Read a request, with its headers, its XML and the response',
    result: output.REQUEST,
    call: (controls, _query, { id }) => controls.getRequest(Number(id)),
  },
  listReturns: {
    method: 'GET',
    path: '/returns',
    summary: 'List the returns held, oldest first; limit keeps the newest',
    query: input.RETURN_FILTER,
    result: v.array(output.RETURN_SUMMARY),
    call: (controls, filter) => controls.listReturns(filter),
  },
  getReturn: {
    method: 'GET',
    path: '/returns/:submissionKey',
    summary: 'Read a return, with its figures or a page of its lines',
    query: input.PAGE,
    result: output.RETURN,
    call: (controls, page, { id }) => controls.getReturn(id, page),
  },
  setStatus: {
    method: 'PUT',
    path: '/status',
    summary: 'Override the status of a submission or a period; null removes the override',
    body: input.STATUS_SETTING,
    call: (controls, setting) => controls.setStatus(setting),
  },
};

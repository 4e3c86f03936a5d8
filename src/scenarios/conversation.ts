import { randomBytes } from 'node:crypto';
import { type Auth, accessTokenFrom } from '../client/auth.js';
import type { Exchange } from '../client/options.js';
import type { Transport } from '../client/transport.js';
import { cutShort } from '../common/text.js';
import type { OperationName } from '../contract/encode.js';
import { escapeXml } from '../contract/lexical.js';
import type { MockToken, Token } from './scenario.js';
import { type Answer, readAnswer } from './verdicts.js';

/** A request and its answer, as the report shows them. */
export interface Evidence extends Omit<Exchange, 'durationMs'> {
  purpose: 'Set-up' | 'Test' | 'Read-back';
}

export interface Connection {
  transport: Transport;
  auth: Auth;
  signal?: AbortSignal;
}

/** A spreadsheet's cell holds 32,767 characters. */
const MAX_EVIDENCE_LENGTH = 30_000;
const TRUNCATED_TOKEN_LENGTH = 40;
/** Anything shorter is no real token, and could be part of any text. */
const SHORTEST_SECRET = 8;

/** One scenario's requests. It keeps them as evidence, and keeps tokens out of that. */
export class Conversation {
  readonly evidence: Evidence[] = [];
  readonly #connection: Connection;
  readonly #mockToken: (kind: MockToken) => Promise<string>;
  readonly #secrets = new Set<string>();

  constructor(connection: Connection, mockToken: (kind: MockToken) => Promise<string>) {
    this.#connection = connection;
    this.#mockToken = mockToken;
  }

  async send<Name extends OperationName>(
    purpose: Evidence['purpose'],
    operation: Name,
    request: string,
    token?: Token,
  ): Promise<Answer<Name>> {
    const accessToken = await this.#token(token);
    if (accessToken && accessToken.length >= SHORTEST_SECRET)
      this.#secrets.add(accessToken).add(escapeXml(accessToken));
    const evidence: Evidence = { purpose, operation, request };
    this.evidence.push(evidence);
    const { transport, signal } = this.#connection;
    const { status, body } = await transport.post(request, { accessToken, signal });
    // Before it is read, so that nothing made from the answer can hold a token that the server repeated.
    const response = this.#withoutTokens(body);
    evidence.status = status;
    evidence.response = cutShort(response, MAX_EVIDENCE_LENGTH);
    return readAnswer(operation, status, response);
  }

  async #token(kind: Token | undefined): Promise<string | undefined> {
    if (kind === 'none') return undefined;
    if (kind !== undefined && kind !== 'truncated' && kind !== 'random') return this.#mockToken(kind);
    const own = await accessTokenFrom(this.#connection.auth);
    if (kind === 'truncated') return own.slice(0, Math.min(TRUNCATED_TOKEN_LENGTH, Math.ceil(own.length / 2)));
    return kind === 'random' ? randomBytes(own.length).toString('hex').slice(0, own.length) : own;
  }

  #withoutTokens(text: string): string {
    const known = [...this.#secrets].reduce((rest, secret) => rest.replaceAll(secret, '[token]'), text);
    // A JWT that is not one of ours, or only the start of one.
    return known.replace(/\beyJ[\w-]{10,}(?:\.[\w-]+){0,2}/g, '[token]');
  }
}

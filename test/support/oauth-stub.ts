import { createHash } from 'node:crypto';
import { onTestFinished } from 'vitest';
import { MemoryTokenStore, OAuthClient } from '../../src/index.js';
import { environmentAt, reply, scriptedServer } from './scripted-server.js';

export const REGISTRATION = {
  clientId: 'Acme_Tax-1',
  clientSecret: 's3cr+t/=%',
  redirectUri: 'https://app.example.com',
};
export const EXPIRED = { accessToken: 'access-0', refreshToken: 'refresh-0', expiresAt: '2001-01-01T00:00:00.000Z' };

export const json = (status, body, headers) =>
  reply(status, JSON.stringify(body), { 'content-type': 'application/json', ...headers });

/**
 * A strict stand-in for IR's OAuth2 service: raw Basic credentials, an exact redirect URI, and refresh tokens whose
 * reuse revokes the set. It starts with `refresh-0` live. Setting `intercept` takes over each answer.
 */
export async function oauthStub() {
  const state = { generation: 0, isRevoked: false, authorization: undefined, intercept: undefined };
  const forms = [];
  const issue = (expires_in) => {
    const generation = ++state.generation;
    const tokens = { access_token: `access-${generation}`, refresh_token: `refresh-${generation}` };
    return json(200, { ...tokens, token_type: 'Bearer', scope: 'MYIR.Services', expires_in });
  };
  const decide = (endpoint, form, { authorization }) => {
    if (authorization !== `Basic ${btoa(`${REGISTRATION.clientId}:${REGISTRATION.clientSecret}`)}`) {
      return json(400, { error: form.grant_type === 'refresh_token' ? 'access_denied' : 'invalid_client' });
    }
    if (endpoint === 'introspect') {
      const active = !state.isRevoked && form.token === `access-${state.generation}`;
      return json(200, active ? { active, username: 'mere01', scope: 'MYIR.Services', exp: 1775030400 } : { active });
    }
    if (form.grant_type === 'authorization_code') {
      const asked = state.authorization;
      state.authorization = undefined;
      const challenge = createHash('sha256').update(form.code_verifier).digest('base64url');
      const isValid = asked?.redirect_uri === form.redirect_uri && asked.code_challenge === challenge;
      state.isRevoked = !(isValid && form.code === 'the-code');
      return state.isRevoked ? json(401, { error: 'invalid_grant' }) : issue('28800');
    }
    state.isRevoked ||= form.refresh_token !== `refresh-${state.generation}`;
    if (endpoint === 'revoke') return reply(200);
    const error = { error: 'invalid_grant', error_description: `${form.refresh_token} is not valid` };
    return state.isRevoked ? json(401, error) : issue(28800);
  };
  const server = await scriptedServer([
    (response, { url, body, headers }) => {
      const endpoint = url.replace('/oauth/', '');
      const form = Object.fromEntries(new URLSearchParams(body));
      forms.push({ endpoint, ...form });
      const proceed = () => decide(endpoint, form, headers)(response);
      if (state.intercept) state.intercept(response, proceed);
      else proceed();
    },
  ]);

  /** Stands in for the user at IR's page, and gives the address that the browser is sent back to. */
  const consent = (authorizeUrl) => {
    state.authorization = Object.fromEntries(new URL(authorizeUrl).searchParams);
    return `${state.authorization.redirect_uri}?code=the-code&state=${state.authorization.state}`;
  };
  return Object.assign(state, { url: `${server.url}/oauth`, close: server.close, forms, consent });
}

/** A stub, and an OAuthClient of it whose user `mere` holds `tokens`. */
export async function signedIn(tokens = EXPIRED, { store = new MemoryTokenStore(), ...options } = {}) {
  const stub = await oauthStub();
  if (tokens) await store.set('mere', tokens);
  const oauthOptions = { ...REGISTRATION, environment: environmentAt(stub.url), store, ...options };
  const oauth = new OAuthClient(oauthOptions);
  onTestFinished(() => oauth.close());
  return { stub, store, oauth, oauthOptions, provider: oauth.tokenProvider('mere') };
}

import { BUILT_IN_LOGON, type Registry } from '../state/registry.js';
import { invalidRequest, OAuthError, required } from './oauth-error.js';
import { signInPage } from './sign-in-page.js';
import { SCOPE, type Tokens } from './tokens.js';

/** IR's documents disagree about the underscore. It is taken, because most libraries' random states hold one. */
const STATE = /^[\w\-.?,:/\\+=$#]{0,199}$/;
const CODE_CHALLENGE = /^[\w-]{43}$/;
const LONGEST_LOGON = 100;

/** What the page's form carries from the request that showed it. */
const CARRIED = [
  'response_type',
  'client_id',
  'redirect_uri',
  'scope',
  'state',
  'code_challenge',
  'code_challenge_method',
];

/** `refusal` is the reason, for the request log. */
export type AuthorizeAnswer = ({ location: string } | { status: number; page: string }) & { refusal?: string };

function readCodeChallenge(parameters: URLSearchParams): string | undefined {
  if (!parameters.has('code_challenge') && !parameters.has('code_challenge_method')) return undefined;
  if (parameters.get('code_challenge_method') !== 'S256') throw invalidRequest('code_challenge_method must be S256.');
  const challenge = required(parameters, 'code_challenge');
  if (!CODE_CHALLENGE.test(challenge)) throw invalidRequest('code_challenge must be a SHA-256 digest in base64url.');
  return challenge;
}

/** `form` is what the person submitted; without it, the page is shown. */
export function authorize(
  parameters: URLSearchParams,
  form: URLSearchParams | undefined,
  registry: Registry,
  tokens: Tokens,
): AuthorizeAnswer {
  const responseType = required(parameters, 'response_type');
  const clientId = required(parameters, 'client_id');
  const redirectUri = required(parameters, 'redirect_uri');
  const scope = required(parameters, 'scope');
  const client = tokens.client(clientId);
  if (!client) throw new OAuthError(401, 'invalid_client', 'The client is unknown.');
  if (!client.redirectUris.includes(redirectUri)) {
    throw invalidRequest('redirect_uri must match a registered one exactly, port included.');
  }
  if (responseType !== 'code') throw invalidRequest('response_type must be code.');
  const state = parameters.get('state');
  if (!STATE.test(state ?? ''))
    throw invalidRequest('state must be under 200 characters, using only letters, digits and -.?,:/\\+=$#.');
  const codeChallenge = readCodeChallenge(parameters);

  const redirect = (fields: Record<string, string>): AuthorizeAnswer => {
    const query = new URLSearchParams({ ...fields, ...(state && { state }) });
    const refusal = fields.error && `${fields.error}: ${fields.error_description}`;
    return { location: `${redirectUri}${redirectUri.includes('?') ? '&' : '?'}${query}`, refusal };
  };
  if (scope !== SCOPE) return redirect({ error: 'invalid_scope', error_description: `scope must be ${SCOPE}.` });

  const hidden = [...parameters].filter(([name]) => CARRIED.includes(name));
  const logon = form?.get('logon')?.trim() ?? BUILT_IN_LOGON;
  if (!form) return { status: 200, page: signInPage({ clientId, logon, hidden }) };
  if ((form.get('decision') ?? 'allow') !== 'allow') {
    return redirect({ error: 'access_denied', error_description: 'The user did not consent.' });
  }
  if (!logon || logon.length > LONGEST_LOGON || !registry.hasLogon(logon)) {
    const error = `This logon is unknown. Use ${BUILT_IN_LOGON}, or one from the seed.`;
    return { status: 400, page: signInPage({ clientId, logon, hidden, error }), refusal: error };
  }
  return redirect({ code: tokens.issueCode({ grant: { logon, client }, redirectUri, codeChallenge }) });
}

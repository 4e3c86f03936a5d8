import type { Tokens } from './token-store.js';

const USUAL_LIFETIME_SECONDS = 8 * 3600;
const LONGEST_LIFETIME_SECONDS = 365 * 24 * 3600;

function fieldsIn(body: string): Record<string, unknown> {
  try {
    return Object(JSON.parse(body));
  } catch {
    // Something on the way may have wrapped the JSON, cut it short, or sent a form. A closed quote shows a whole value.
    const pairs = [...body.matchAll(/"(\w{1,20})"\s*:\s*(?:"([^"\\]*)"|(\d+)\s*[,}])/g)];
    const found = pairs.map(([, name, text, number]) => [name, text ?? number]);
    return Object.fromEntries(found.length > 0 ? found : new URLSearchParams(body.trim()));
  }
}

function tokenIn(field: unknown): string {
  return typeof field === 'string' ? field.trim() : '';
}

/** True if an answer that broke off had got past its refresh token, which cannot be asked for again. */
export function holdsRefreshToken(partialBody: string | undefined): partialBody is string {
  return /"refresh_token"\s*:\s*"[^"\\]+"/.test(partialBody ?? '');
}

/**
 * Whatever tokens the answer holds. The code or refresh token that bought them is spent, so no other field may cost us
 * them; openid-client would refuse the whole answer for an odd `id_token`, `scope`, `token_type` or `expires_in`.
 * A refresh token that comes alone is given an empty access token that has expired.
 */
export function tokensInAnswer(body: string, askedAt: Date): Tokens | undefined {
  const fields = fieldsIn(body);
  const [accessToken, refreshToken] = [tokenIn(fields.access_token), tokenIn(fields.refresh_token)];
  if (!accessToken && !refreshToken) return undefined;
  // Too long a guess costs little: a token that IR rejects is refreshed.
  const stated = typeof fields.expires_in === 'object' ? 0 : Number(fields.expires_in);
  const seconds = stated > 0 ? Math.min(stated, LONGEST_LIFETIME_SECONDS) : USUAL_LIFETIME_SECONDS;
  const expiresAt = new Date(accessToken ? askedAt.getTime() + seconds * 1000 : 0).toISOString();
  return { accessToken, ...(refreshToken && { refreshToken }), expiresAt };
}

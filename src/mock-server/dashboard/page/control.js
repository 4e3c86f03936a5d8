const TOKEN_KEY = 'controlToken';

export class ControlError extends Error {
  /** @param {number} status @param {string} message */
  constructor(status, message) {
    super(message);
    this.status = status;
  }
}

/** @param {string} token */
export function rememberToken(token) {
  sessionStorage.setItem(TOKEN_KEY, token);
}

/**
 * Calls a control route.
 * @template Result
 * @param {string} path
 * @param {string} [method]
 * @param {object} [body]
 * @returns {Promise<Result>}
 */
export async function control(path, method = 'GET', body = undefined) {
  const token = sessionStorage.getItem(TOKEN_KEY);
  const response = await fetch(path, {
    method,
    headers: {
      ...(token && { authorization: `Bearer ${token}` }),
      ...(body && { 'content-type': 'application/json' }),
    },
    body: body && JSON.stringify(body),
  });
  const answer = response.status === 204 ? undefined : await response.json();
  if (!response.ok) throw new ControlError(response.status, answer.error.message);
  return answer;
}

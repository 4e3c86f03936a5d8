/** Thrown by a handler, and sent as `{ error, error_description }`. */
export class OAuthError extends Error {
  readonly status: number;
  readonly error: string;

  constructor(status: number, error: string, description: string) {
    super(description);
    this.status = status;
    this.error = error;
  }
}

export function invalidRequest(description: string): OAuthError {
  return new OAuthError(400, 'invalid_request', description);
}

export function required(parameters: URLSearchParams, name: string): string {
  const [value, repeat] = parameters.getAll(name);
  if (!value) throw invalidRequest(`${name} is missing.`);
  if (repeat !== undefined) throw invalidRequest(`${name} is given more than once.`);
  return value;
}

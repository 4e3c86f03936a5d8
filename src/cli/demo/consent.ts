import { Agent, request } from 'undici';
import { AuthError } from '../../common/errors.js';

/** Does what a person does on the mock's sign-in page, and gives the address to which their browser is then sent. */
export async function consentAtMock(authorizationUrl: string, ca: string): Promise<string> {
  const { origin, pathname, searchParams } = new URL(authorizationUrl);
  searchParams.set('decision', 'allow');
  const dispatcher = new Agent({ connect: { ca } });
  try {
    const { statusCode, headers, body } = await request(origin + pathname, {
      dispatcher,
      method: 'POST',
      headers: { 'content-type': 'application/x-www-form-urlencoded' },
      body: searchParams.toString(),
    });
    await body.dump();
    if (typeof headers.location === 'string') return headers.location;
    throw new AuthError('SIGN_IN_FAILED', `The mock's sign-in page answered HTTP ${statusCode}. Please report this.`);
  } finally {
    await dispatcher.close();
  }
}

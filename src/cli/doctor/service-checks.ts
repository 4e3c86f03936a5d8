import { accessTokenFrom } from '../../client/auth.js';
import { environmentNameOf, returnsUrlOf } from '../../client/environment.js';
import type { ReturnsClientOptions } from '../../client/options.js';
import { Transport } from '../../client/transport.js';
import { AuthError, RefusedError } from '../../common/errors.js';
import { endOfMonth, newZealandDate } from '../../returns/dates.js';
import { FORMS, type FormName } from '../../returns/forms/index.js';
import type { ReturnQuery } from '../../returns/types.js';
import { type Config, clientSecretOf, fixedAccessToken, oauthClientFrom, signInOf, withClient } from '../config.js';
import { type QueryFlags, queryFrom } from '../shared-options.js';
import { untilStopping } from '../stop-signals.js';
import { type Finding, passed, skipped, warning } from './report.js';

/** IR's test payer for every withholding form. */
const TEST_IDENTIFIER = '132145202';
/** Codes about the payer or period, which IR gives only after it has accepted the token and the vendor. */
const PAYER_CODES: readonly (number | null)[] = [3, 4, 103, 104, 105];
const NO_RETURN_FOUND = 103;

export async function checkHandshake(options: ReturnsClientOptions): Promise<Finding> {
  const transport = new Transport(options);
  await transport.connect().finally(() => transport.close());
  const { protocol, host } = returnsUrlOf(options.environment, options.endpoint);
  return protocol === 'https:'
    ? passed(`${host} completed the TLS handshake.`)
    : warning(`${host} uses plain http, without TLS.`);
}

export async function checkToken(config: Config, { auth }: ReturnsClientOptions): Promise<Finding> {
  if (fixedAccessToken(config)) {
    await accessTokenFrom(auth);
    return passed('A fixed access token is set, and is never refreshed. The next check shows whether IR accepts it.');
  }
  if (!clientSecretOf(config)) {
    await accessTokenFrom(auth);
    return warning('Signed in, but the token cannot be refreshed when it expires. Set IR_RETURNS_CLIENT_SECRET.');
  }
  const oauth = await oauthClientFrom(config);
  const { user } = signInOf(config);
  try {
    const provider = untilStopping(oauth.tokenProvider(user));
    const token = await provider.getAccessToken();
    let found = await oauth.introspect(user);
    if (!found.active) found = await provider.refresh(token).then(() => oauth.introspect(user));
    if (!found.active)
      throw new AuthError('SIGN_IN_REQUIRED', 'IR says that the token is not active. Run `ir-returns login`.');
    return passed(`Signed in${found.username ? ` as ${found.username}` : ''}, and IR says that the token is active.`);
  } finally {
    await oauth.close();
  }
}

function lastPeriodOf(form: FormName): string {
  let period = endOfMonth(newZealandDate(new Date()), -1);
  while (!period.endsWith(FORMS[form].yearEnd ?? '')) period = endOfMonth(period, -1);
  return period;
}

/** Undefined in production unless the flags name a payer, because there the test number may be a real taxpayer's. */
export function testQuery(environmentName: string, flags: Partial<QueryFlags>): ReturnQuery | undefined {
  if (!flags.identifier && environmentName === 'production') return undefined;
  const { form = 'IPS', identifier = TEST_IDENTIFIER, period = lastPeriodOf(form) } = flags;
  return queryFrom({ ...flags, form, identifier, period });
}

/** Asks for a status, which changes nothing at IR. */
export async function checkCall(config: Config, flags: Partial<QueryFlags>): Promise<Finding> {
  const nameYours = 'To test a request, name one of your own payers with --form and --identifier.';
  const query = testQuery(environmentNameOf(config.environment), flags);
  if (!query) return skipped(nameYours);
  const subject = `${query.form} of ${query.identifier} for ${query.periodEndDate}`;
  try {
    const statuses = await withClient(config, (client) => client.retrieveStatus(query), { retries: 0 });
    return passed(`${subject}: ${[...new Set(statuses.map(({ status }) => status))].join(', ') || 'no submission'}.`);
  } catch (error) {
    const code = error instanceof RefusedError ? error.problems[0]?.code : undefined;
    if (code === NO_RETURN_FOUND) return passed(`${subject}: no return yet.`);
    if (flags.identifier || !PAYER_CODES.includes(code ?? null)) throw error;
    return warning(`IR accepted the token, but responded with code ${code} for its test payer. ${nameYours}`);
  }
}

import { Agent, request as httpRequest } from 'undici';
import { OAuthClient } from '../client/oauth/oauth-client.js';
import { ReturnsClient } from '../client/returns-client.js';
import { AuthError, RefusedError } from '../common/errors.js';
import { packagePath } from '../common/package-path.js';
import { checkFile, readReturns } from '../formats/index.js';
import { startMockServer } from '../mock-server/index.js';
import { meaningOf } from '../returns/response-codes.js';
import { totalsOf } from '../returns/totals.js';
import type { ReturnQuery, TaxReturn } from '../returns/types.js';
import { describeTable } from './input.js';
import { type Cell, formatTable, print } from './output.js';

const EXAMPLES = ['ips.csv', 'ail.csv', 'dwt.xlsx', 'rwt.csv', 'nrt.csv', 'pie-periodic.csv', 'pie-year.csv'];
const SPREADSHEET = 'shareholders.xlsx';
/** Ten days before the examples' February returns are due. */
const DEMO_DATE = '2026-03-10';
const SINGLE_FILER = '132145202';
const USER = 'demo';

function section(title: string, text: string): void {
  print(`${title}\n\n${text.replace(/^(?=.)/gm, '   ')}\n`);
}

/** Does what a person does on the mock's sign-in page, and gives the address to which their browser is then sent. */
async function consentAtMock(authorizationUrl: string, ca: string): Promise<string> {
  const { origin, pathname, searchParams } = new URL(authorizationUrl);
  searchParams.set('decision', 'allow');
  const dispatcher = new Agent({ connect: { ca } });
  try {
    const { statusCode, headers, body } = await httpRequest(origin + pathname, {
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

async function signIn(oauth: OAuthClient, ca: string): Promise<void> {
  const request = await oauth.authorizationRequest();
  await oauth.exchangeCode(USER, await consentAtMock(request.url, ca), request);
  const { username, scope } = await oauth.introspect(USER);
  section('2. Sign in with an OAuth2 authorisation code and PKCE', `Signed in as ${username}, with scope ${scope}.`);
}

async function fileExamples(client: ReturnsClient, now: Date): Promise<ReturnQuery[]> {
  const filed: ReturnQuery[] = [];
  const rows: Cell[][] = [];
  for (const name of EXAMPLES) {
    for (const taxReturn of await readReturns(packagePath(`examples/files/${name}`), { now })) {
      const { form, identifier, periodEndDate } = taxReturn;
      const { submissionKey, gatewayId } = await client.file(taxReturn);
      filed.push({ form, identifier, periodEndDate, submissionKey });
      rows.push([name, form, identifier, periodEndDate, submissionKey, gatewayId]);
    }
  }
  const headings = ['File', 'Form', 'Payer', 'Period', 'Submission key', 'Gateway id'];
  section("4. File an example of each form, in myIR's layouts", formatTable(headings, rows));
  return filed;
}

async function fileSpreadsheet(client: ReturnsClient, now: Date): Promise<void> {
  const [path, options] = [packagePath(`examples/files/${SPREADSHEET}`), { now, name: SPREADSHEET, strict: true }];
  const paragraphs = ((await checkFile(path, options)).tables ?? []).map(describeTable);
  for (const taxReturn of await readReturns(path, options)) {
    const { submissionKey } = await client.file(taxReturn);
    const { grossAmount, deductedAmount } = totalsOf(await client.retrieveReturn({ ...taxReturn, submissionKey }));
    paragraphs.push(
      `Filed as submission ${submissionKey}. The mock holds gross ${grossAmount}, deducted ${deductedAmount}.`,
    );
  }
  section("3. Check and file a company's own spreadsheet, over mutual TLS", paragraphs.join('\n\n'));
}

async function showStatuses(client: ReturnsClient, filed: ReturnQuery[]): Promise<void> {
  const rows: Cell[][] = [];
  // Certificates have no status of their own.
  for (const query of filed.filter(({ form }) => form !== 'PIE-CER')) {
    for (const { status, receivedDate } of await client.retrieveStatus(query)) {
      rows.push([query.form, query.periodEndDate, status, receivedDate]);
    }
  }
  section('5. Ask for their statuses', formatTable(['Form', 'Period', 'Status', 'Received'], rows));
}

async function showReturn(client: ReturnsClient, query: ReturnQuery<'IPS'>): Promise<TaxReturn<'IPS'>> {
  const { lineItems, form, identifier, periodEndDate } = await client.retrieveReturn(query);
  const rows = lineItems.flatMap(({ lineNumber, primaryName, incomeInformation }) =>
    incomeInformation.map(({ grossAmount, deductedAmount }) => [lineNumber, primaryName, grossAmount, deductedAmount]),
  );
  section(`6. Retrieve the ${form} return`, formatTable(['Line', 'Investor', 'Gross', 'Deducted'], rows));
  return { form, identifier, periodEndDate, lineItems: lineItems.map(({ lineNumber: _, ...line }) => line) };
}

async function showRefusal(client: ReturnsClient, taxReturn: TaxReturn): Promise<void> {
  const original = { ...taxReturn, identifier: SINGLE_FILER };
  await client.file(original);
  const outcome = await client.file(original).catch((error: unknown) => error);
  if (!(outcome instanceof RefusedError)) throw new Error('The second original was not refused', { cause: outcome });
  const explained = outcome.problems.map(
    ({ code, message, mend }) =>
      `Refused with code ${code}: ${message}\nCause: ${meaningOf(Number(code))?.cause}\nFix:   ${mend}`,
  );
  section('7. File one period twice, as a single filer', explained.join('\n'));
}

export async function runDemo(): Promise<void> {
  const mock = await startMockServer({ seed: { now: DEMO_DATE } });
  const options = mock.clientOptions();
  const { environment, tls, now } = options;
  const { clientId, clientSecret, redirectUri, cloudUrl } = mock.connection;
  const oauth = new OAuthClient({ environment, tls, now, clientId, clientSecret, redirectUri });
  const client = new ReturnsClient({ ...options, auth: oauth.tokenProvider(USER) });
  try {
    section('1. Start the mock', `It listens at ${cloudUrl} and its date is ${DEMO_DATE}.\nNothing is sent to IR.`);
    await signIn(oauth, tls.ca);
    await fileSpreadsheet(client, now());
    const filed = await fileExamples(client, now());
    await showStatuses(client, filed);
    const interest = await showReturn(client, filed[0] as ReturnQuery<'IPS'>);
    await showRefusal(client, interest);
    print('Next: `ir-returns check FILE` checks your own file, and `ir-returns mock` keeps a mock running.');
  } finally {
    await Promise.all([client.close(), oauth.close()]);
    await mock.close();
  }
}

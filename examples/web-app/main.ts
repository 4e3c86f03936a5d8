// A multi-tenant web app, with a mock of its own. From the checkout: npx tsx examples/web-app/main.ts
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { FileTokenStore, OAuthClient, ReturnsClient } from 'ir-returns';
import { FileJournal } from 'ir-returns/filing';
import { startMockServer } from 'ir-returns/mock-server';
import { createApp, TENANTS } from './app.js';

const server = createServer().listen(0, '127.0.0.1');
await once(server, 'listening');
const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;

// IR issues these when you register. Each tenant's logon can reach that tenant's account and no other.
const registration = { clientId: 'Example_Ledger', clientSecret: 'example-secret' };
const redirectUri = `${origin}/callback`;
const mock = await startMockServer({
  seed: {
    clients: [{ ...registration, redirectUris: [redirectUri] }],
    logons: [...TENANTS].map(([logon, { identifier }]) => ({ logon, owns: [identifier] })),
  },
});

// A real program keeps this folder for good, or uses ir-returns/postgres.
const stateDir = mkdtempSync(join(tmpdir(), 'web-app-'));
const { environment, software, tls } = mock.clientOptions();
const store = new FileTokenStore(join(stateDir, 'tokens'));
const oauth = new OAuthClient({ environment, tls, redirectUri, store, ...registration });
// With no auth of its own, the client refuses a call that names no tenant.
const client = new ReturnsClient({ environment, software, tls });
server.on('request', createApp(oauth, client, new FileJournal(stateDir)));

console.log(
  `Open ${origin} and sign in with the tenant's name as the logon.\n` +
    `The browser will warn about the mock's certificate, whose authority is ${mock.connection.ca}`,
);

await Promise.race([once(process, 'SIGINT'), once(process, 'SIGTERM')]);
server.close().closeAllConnections();
await Promise.all([client.close(), oauth.close(), mock.close()]);
rmSync(stateDir, { recursive: true });

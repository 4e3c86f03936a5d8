import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { mutualTls } from '../support/certificates.js';
import { configFolder, STATUS } from '../support/config-folder.js';
import { clientOf, scriptedServer } from '../support/scripted-server.js';
import { PROCESSING, QUERY } from '../support/soap-answers.js';

// chain.pfx holds a client's certificate, an intermediate and chain-root.pem. That intermediate issued chain-server.pem.
const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url));
const [pfx, root, server] = ['chain.pfx', 'chain-root.pem', 'chain-server.pem'].map(fixture);
const other = await mutualTls();
const passphrase = 'kiwi-fruit';

test('a PFX with an intermediate still trusts NODE_EXTRA_CA_CERTS, and presents its chain', async () => {
  const folder = await configFolder([PROCESSING], {
    tls: { pfx },
    serverTls: { ...other.server, ca: root },
    auth: 'token',
  });
  const extra = join(folder.cwd, 'extra.pem');
  writeFileSync(extra, other.root.cert);
  const { code } = await folder.run(STATUS, { NODE_EXTRA_CA_CERTS: extra, IR_RETURNS_TLS_PASSPHRASE: passphrase });
  expect([code, folder.server.requests[0]?.peer]).toEqual([0, 'PFX Client']);
});

test("a PFX's own authorities are trusted for a server only if tls.ca has them", async () => {
  const listening = await scriptedServer([PROCESSING], { tls: { cert: server, key: server } });
  const ask = (ca) => clientOf(listening, { tls: { pfx, passphrase, ca } }).retrieveStatus(QUERY);
  await expect(ask(undefined)).rejects.toThrow(/not trusted/);
  await expect(ask(other.root.cert)).rejects.toThrow(/not trusted/);
  expect(await ask(other.root.cert + root)).toHaveLength(1);
});

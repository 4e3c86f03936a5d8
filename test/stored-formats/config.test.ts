import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { loadConfig } from '../../src/cli/config.js';

const beside = (path) => fileURLToPath(new URL(`fixtures/${path}`, import.meta.url));

test('a version 1 config opens whole, with its paths taken from its own folder', async () => {
  const file = beside('config-v1.json');
  expect(await loadConfig(file)).toEqual({
    ...JSON.parse(readFileSync(file, 'utf8')),
    file,
    tls: {
      cert: beside('keys/client.pem'),
      key: beside('keys/client.key'),
      passphrase: 'example',
      ca: [beside('keys/ca.pem')],
    },
    stateDir: beside('state'),
    receiptSigning: { key: beside('keys/receipts.key'), cert: beside('keys/receipts.pem') },
  });
});

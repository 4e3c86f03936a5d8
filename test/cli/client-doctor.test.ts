import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { checkChain, checkCommonName, checkExpiry, presentedChain } from '../../src/cli/doctor/certificate-checks.js';
import { testQuery } from '../../src/cli/doctor/service-checks.js';
import { secureContextFor } from '../../src/client/http/tls-credentials.js';
import { ASSIGNED_NAME, issue, mutualTls } from '../support/certificates.js';
import { configFolder } from '../support/config-folder.js';
import { EXPIRED } from '../support/oauth-stub.js';
import { PROCESSING, refusal } from '../support/soap-answers.js';

const pki = await mutualTls();
const stranger = await mutualTls();
const fixture = (name) => readFileSync(new URL(`../client/fixtures/${name}`, import.meta.url));

describe('the certificate', () => {
  const chainOf = ({ cert, key }, ...issuers) =>
    presentedChain(secureContextFor({ cert: cert + issuers.map((issuer) => issuer.cert).join(''), key }));
  const issued = async (changes, name = ASSIGNED_NAME) => chainOf(await issue(name, { issuer: pki.root, ...changes }));

  test('expiry', async () => {
    const check = async (days) => checkExpiry(await issued({ days }), new Date());
    expect((await check([-1, 31])).result).toBe('passed');
    expect((await check([-1, 29])).result).toBe('warning');
    await expect(check([-9, -1])).rejects.toThrow(/The certificate expired on .* register it/);
    await expect(check([1, 9])).rejects.toThrow(/not valid until/);
  });

  test('an intermediate must be present, genuine and in date', async () => {
    const middle = await issue('Middle', { issuer: pki.root, isAuthority: true, days: [-9, -1] });
    const impostor = await issue('Middle', { issuer: pki.root, isAuthority: true });
    const own = await issue(ASSIGNED_NAME, { issuer: middle });
    const whole = await chainOf(own, middle);
    expect(checkChain(whole, pki.root.cert)).toEqual({
      result: 'passed',
      message: expect.stringContaining('Test Root'),
    });
    expect(() => checkExpiry(whole, new Date())).toThrow(/"Middle" expired/);
    for (const chain of [await chainOf(own), await chainOf(own, impostor)]) {
      expect(() => checkChain(chain, pki.root.cert)).toThrow(/stops at "Middle".*intermediate/);
    }
  });

  test.each([
    ['self-signed', { issuer: undefined }, pki.root.cert, /self-signed/],
    ['for servers only', { usage: 'serverAuth' }, pki.root.cert, /clientAuth/],
    ['from a private authority, for IR', {}, undefined, /public authority/],
  ])('%s is refused', async (_, changes, authorities, message) => {
    const chain = await issued(changes);
    expect(() => checkChain(chain, authorities)).toThrow(message);
  });

  test.each(['example.com', ASSIGNED_NAME.slice(1), ASSIGNED_NAME.replace('irdgws', 'ird')])(
    'the name %s is refused',
    async (name) => {
      const chain = await issued({}, name);
      expect(() => checkCommonName(chain)).toThrow(/<32 hex digits>\.irdgws/);
    },
  );
});

test("IR's test payer is never the subject of the call in production", () => {
  expect(testQuery('test', {})).toMatchObject({ form: 'IPS', identifier: '132145202' });
  expect(testQuery('production', { form: 'DWT' })).toBeUndefined();
  expect(testQuery('production', { form: 'PIE-ANN', identifier: '139125150' }).periodEndDate).toMatch(/-03-31$/);
});

describe('the command', () => {
  async function doctor({ script = [PROCESSING], flags = [], env, prepare, ...settings } = {}) {
    const serverTls = { ...pki.server, ca: [pki.root.cert, fixture('pfx-authority.pem')] };
    const folder = await configFolder(script, { tokens: EXPIRED, tls: pki.client, serverTls, ...settings });
    prepare?.(folder);
    const { code, stdout } = await folder.run(['doctor', '--json', ...flags], env);
    const { ok, checks } = JSON.parse(stdout);
    expect(ok).toBe(code === 0);
    const letters = checks.map(({ result }) => result[0]).join('');
    return { code, checks, letters, requests: folder.server.requests };
  }

  test('checks everything in order, with a PFX, and sends one status request and nothing else', async () => {
    const tls = { pfx: fixture('modern.pfx'), ca: pki.root.cert + fixture('pfx-authority.pem') };
    const { code, checks, letters, requests } = await doctor({ tls, env: { IR_RETURNS_TLS_PASSPHRASE: 'kiwi-fruit' } });
    expect([code, letters]).toEqual([0, 'pppppppp']);
    expect(checks.map(({ name }) => name).join(' ')).toBe('config key expiry chain common-name handshake token call');
    expect(requests.map(({ body }) => /Return\/(\w+)</.exec(body)[1])).toEqual(['RetrieveStatus']);
  });

  // One letter for each check: passed, warning, failed or skipped.
  test.each([
    ['fsssssss', 2, /does not exist. Run `ir-returns init`/, { flags: ['--config', 'absent.json'] }],
    ['pfssssss', 2, /not the key of/, { tls: { ...pki.client, key: stranger.client.key } }],
    ['pppfpfss', 2, /chain stops at/, { tls: { ...stranger.client, ca: pki.root.cert } }],
    ['pppppfss', 3, /connection was refused/, { prepare: ({ server }) => server.close() }],
    ['ppppppfs', 2, /client id or secret/, { env: { IR_RETURNS_CLIENT_SECRET: 'wrong' } }],
    ['pppppppf', 1, /code 5.*that IR registered/, { script: [refusal('RetrieveStatus', 5)] }],
    ['pppppppw', 0, /--identifier/, { script: [refusal('RetrieveStatus', 4)] }],
    [
      'psssswpf',
      1,
      /plain http/,
      {
        endpoint: 'desktop',
        serverTls: undefined,
        script: [refusal('RetrieveStatus', 4)],
        flags: ['--identifier', '123752058'],
      },
    ],
  ])('%s exits with %i and says %s', async (expected, exitCode, message, settings) => {
    const { code, checks, letters } = await doctor(settings);
    expect([letters, code]).toEqual([expected, exitCode]);
    expect(checks.find(({ result }) => result === 'failed' || result === 'warning').message).toMatch(message);
  });
});

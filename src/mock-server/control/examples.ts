import type { Fault } from '../types/fault.js';
import type { Seed, StatusSetting } from '../types/seed.js';

const period = { form: 'IPS', identifier: '132145202', periodEndDate: '2025-03-31' } as const;

const seed: Seed = {
  now: '2025-04-10',
  behaviour: { listingDelayMs: 5000 },
  vendors: [{ provider: 'Example Software', platform: 'ExampleLedger' }],
  clients: [{ clientId: 'Example', clientSecret: 'secret', redirectUris: ['http://127.0.0.1:8080/callback'] }],
  accounts: [{ identifier: period.identifier, accountType: 'IPS', filer: 'single', firstPeriod: '2024-04-30' }],
  logons: [{ logon: 'agent', owns: ['136410132'], grants: [{ identifier: '049091850', rights: 'read' }] }],
  links: [{ intermediary: '136410132', identifier: period.identifier }],
  returns: [
    {
      ...period,
      submissionKey: '17',
      receivedDate: '2025-04-02',
      lineItems: [
        {
          primaryName: 'Example Investor',
          primaryEmail: 'investor@example.com',
          incomeInformation: [{ grossAmount: '100.00', deductedAmount: '33.00', rate: '33' }],
        },
      ],
    },
  ],
};

const faults: Record<string, Fault> = {
  lostAnswer: { kind: 'drop', operation: 'File', identifier: period.identifier, afterStoring: true },
  refusal: { kind: 'code', code: 101, count: 2 },
  tooManyRequests: { kind: 'rate-limit', retryAfter: 5 },
  slowAnswer: { kind: 'delay', delayMs: 5000, count: 'always' },
  signInOutage: { kind: 'http-error', operation: 'token', status: 503 },
  revokedSignIn: { kind: 'oauth-error', operation: 'token', error: 'invalid_grant', status: 401 },
};

/** Request bodies for the OpenAPI description, by control and name. */
export const EXAMPLES: Record<string, Record<string, object>> = {
  seed: { payerWithAnAgent: seed },
  restore: { empty: { version: 1, now: '2025-04-10', counters: { filings: 0, lineNumber: 5_000_000_000 } } },
  issueToken: { expired: { logon: 'mock-user', lifetimeMs: 0 } },
  issueCertificate: { notEnrolled: { commonName: 'other.example.com' } },
  setClock: { instant: { now: '2025-04-10T09:00:00+12:00' } },
  advanceClock: { day: { byMs: 86_400_000 } },
  injectFault: faults,
  setStatus: { period: { ...period, status: 'Optional' } satisfies StatusSetting },
};

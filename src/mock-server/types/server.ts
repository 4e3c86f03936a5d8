import type { Software } from '../../returns/types.js';
import type { MockControls, RequestSummary } from './controls.js';
import type { Behaviour, Seed } from './seed.js';

/** How to start a mock. Every option has a default. A behaviour given here wins over the starting seed's. */
export interface MockServerOptions extends Behaviour {
  /** The address to listen on. Default: 127.0.0.1. */
  host?: string;
  /** More names for the server's certificate. The first is the one in the connection details. */
  hostnames?: readonly string[];
  /** The cloud endpoint's port. The default, 0, takes a free port for every listener. */
  port?: number;
  /** The port of the desktop endpoint and OAuth2. Default: the one after `port`. */
  desktopPort?: number;
  /** The port of the control routes and the dashboard. Default: two after `port`. */
  controlPort?: number;
  /** The Bearer token that the control routes demand. If `host` is not a loopback address, one is made if none is given. */
  controlToken?: string;
  /** Where the certificates are kept between runs. Default: a temporary folder, removed on `close`. */
  dir?: string;
  /** The path of a PEM or DER file of more root authorities whose client certificates the cloud endpoint takes. */
  clientCa?: string;
  /** Called with each entry of the request log, once its outcome is known. */
  onRequest?: (request: RequestSummary) => void;
  /** The starting state, or the path of a JSON file that holds it. `reset` goes back to it. */
  seed?: Seed | string;
  /** A folder of XSDs to validate requests against, such as IR's own. Default: the package's. */
  schemas?: string;
  /** Gateway requests in progress beyond this many get HTTP 429. Default: 128. */
  maxConcurrency?: number;
  /** How long a request may take to arrive. Default: one minute. */
  requestTimeoutMs?: number;
}

/** What any client needs to reach the mock. The `mock` command writes it to connection.json. */
export interface MockConnection {
  version: 1;
  /** The Return Service over mutual TLS. */
  cloudUrl: string;
  /** The Return Service without a client certificate. */
  desktopUrl: string;
  /** The base of `authorize`, `token`, `introspect` and `revoke`. */
  oauthUrl: string;
  /** The dashboard, and the base of the control routes. */
  controlUrl: string;
  /** Present when the control routes demand it. */
  controlToken?: string;
  /** The absolute path of the certificate authority's PEM file. */
  ca: string;
  /** The absolute path of the client certificate's PEM file. */
  cert: string;
  /** The absolute path of the client key's PEM file. */
  key: string;
  /** The absolute path of a PKCS#12 file of the client certificate and key. */
  pfx: string;
  /** The absolute path of a PKCS#12 file of the certificate authority, marked as trusted for Java. */
  trustStore: string;
  /** The passphrase of both. */
  pfxPassphrase: string;
  /** The built-in logon's token. It never expires. */
  accessToken: string;
  /** The built-in OAuth2 client, which gets refresh tokens. */
  clientId: string;
  /** The built-in desktop client, which gets none. It has the same secret and redirect URI. */
  desktopClientId: string;
  clientSecret: string;
  redirectUri: string;
}

/** Options for a `ReturnsClient` that is signed in to the mock and shares its clock. */
export interface MockClientOptions {
  environment: { returnsUrl: string; oauthUrl: string };
  endpoint: 'cloud' | 'desktop';
  software: Software;
  /** PEM text. The desktop endpoint takes no `cert` or `key`. */
  tls: { ca: string; cert?: string; key?: string };
  auth: () => Promise<string>;
  now: () => Date;
}

/** A running mock. */
export interface MockServer extends MockControls {
  readonly connection: MockConnection;
  /** By default, for the cloud endpoint and the built-in logon. `software` is the first seeded vendor, if any. */
  clientOptions(options?: { endpoint?: 'cloud' | 'desktop'; logon?: string }): MockClientOptions;
  /** Stops listening and drops every connection. */
  close(): Promise<void>;
}

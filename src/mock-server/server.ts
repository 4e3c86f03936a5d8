import { mkdtemp, rm } from 'node:fs/promises';
import { isIPv6 } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Nullable } from '../common/nullable.js';
import { parseOptions } from '../common/options.js';
import { createControls, requireLogon, stateFrom } from './control/controls.js';
import { CLIENT_REQUEST } from './control/input-schemas.js';
import { registerControlRoutes } from './control/routes.js';
import { GATEWAY_PATHS, type Gateway, registerGateway } from './gateway/routes.js';
import { loadSchemas } from './gateway/schemas.js';
import { MAX_HOSTNAMES } from './limits.js';
import { findFreePort, Listener } from './listener.js';
import { registerOAuth } from './oauth/routes.js';
import { BUILT_IN_CLIENT, OAUTH_PATH, Tokens } from './oauth/tokens.js';
import { resolveOptions, type Settings } from './options.js';
import { Recorder } from './recorder.js';
import { BUILT_IN_LOGON } from './state/registry.js';
import type { State } from './state/state.js';
import { openCertificates, PFX_PASSPHRASE } from './tls/certificate-folder.js';
import { issueServerCertificate } from './tls/certificates.js';
import { readAuthorities, watchCertificates } from './tls/client-trust.js';
import type { RequestSummary } from './types/controls.js';
import type { MockConnection, MockServer, MockServerOptions } from './types/server.js';

/** What to undo on closing, or if starting fails part way. */
type Undo = (() => unknown)[];

async function temporaryFolder(undo: Undo): Promise<string> {
  const dir = await mkdtemp(join(tmpdir(), 'ir-returns-mock-'));
  undo.push(() => rm(dir, { recursive: true, force: true }));
  return dir;
}

async function start(settings: Settings, undo: Undo): Promise<Omit<MockServer, 'close'>> {
  const { host, port, publicHost, controlToken, requestTimeoutMs } = settings;
  const { behaviour } = settings;
  const startingState = (): State => {
    const state = stateFrom(settings.seed, settings.seedSubject);
    state.setBehaviour(behaviour);
    return state;
  };
  const holder = { state: startingState() };
  undo.push(() => holder.state.retired.abort());

  const dir = settings.dir ?? (await temporaryFolder(undo));
  const { authority, server, client, paths } = await openCertificates(dir, settings.hostnames);
  const schemas = await loadSchemas(settings.schemas);
  const ca = [authority.cert, ...(settings.clientCa === undefined ? [] : await readAuthorities(settings.clientCa))];

  const listener = (endpoint: RequestSummary['endpoint'], tls?: object): [Listener, Recorder] => {
    const created = new Listener(requestTimeoutMs, tls);
    undo.push(() => created.close());
    const recorder = new Recorder(endpoint, holder, settings.onRequest);
    recorder.watchConnections(created.app);
    return [created, recorder];
  };
  const [cloud, cloudLog] = listener('cloud', { ...server, ca, requestCert: true, rejectUnauthorized: true });
  const [desktop, desktopLog] = listener('desktop', server);
  const [control, controlLog] = listener('control');
  watchCertificates(cloud.app, authority.cert);
  cloudLog.watchRequests(cloud.app, `the cloud endpoint, ${GATEWAY_PATHS.cloud}`);
  desktopLog.watchRequests(desktop.app, `the desktop endpoint, ${GATEWAY_PATHS.desktop}, and OAuth2, ${OAUTH_PATH}`);

  let callersNames: string[] = [];
  const addHostname = (hostname: string): void => {
    if (settings.hostnames.includes(hostname) || callersNames.includes(hostname)) return;
    callersNames = [...callersNames, hostname].slice(-MAX_HOSTNAMES);
    const renamed = issueServerCertificate(authority, [...settings.hostnames, ...callersNames]);
    cloud.setTls({ ...renamed, ca });
    desktop.setTls(renamed);
  };

  const redirectUri = `http://127.0.0.1:${port ? port + 3 : await findFreePort()}/callback`;
  const tokens = new Tokens(holder, authority.key, redirectUri);
  const controls = createControls({ holder, startingState, behaviour, tokens, authority });
  const gateway: Gateway = { ...settings, holder, tokens, schemas, inProgress: 0 };
  registerGateway(cloud.app, GATEWAY_PATHS.cloud, cloudLog, gateway);
  registerGateway(desktop.app, GATEWAY_PATHS.desktop, desktopLog, gateway);
  registerOAuth(desktop.app, desktopLog, holder, tokens);
  const source = { connection: () => connection, addHostname };
  registerControlRoutes(control.app, controlLog, { controls, access: settings, source });

  const urlHost = isIPv6(publicHost) ? `[${publicHost}]` : publicHost;
  const cloudOrigin = `https://${urlHost}:${await cloud.listen(host, port)}`;
  const desktopOrigin = `https://${urlHost}:${await desktop.listen(host, settings.desktopPort)}`;
  // Last, so that a health check passes only once everything listens.
  const controlUrl = `http://${urlHost}:${await control.listen(host, settings.controlPort)}/`;

  const connection: MockConnection = {
    version: 1,
    cloudUrl: cloudOrigin + GATEWAY_PATHS.cloud,
    desktopUrl: desktopOrigin + GATEWAY_PATHS.desktop,
    oauthUrl: desktopOrigin + OAUTH_PATH,
    controlUrl,
    ...(controlToken && { controlToken }),
    ...paths,
    pfxPassphrase: PFX_PASSPHRASE,
    accessToken: tokens.permanent(BUILT_IN_LOGON),
    ...BUILT_IN_CLIENT,
    redirectUri,
  };

  const clientOptions: MockServer['clientOptions'] = (request = {}) => {
    const { endpoint, logon } = parseOptions(CLIENT_REQUEST, request, 'Invalid client options');
    const user = requireLogon(holder.state, logon);
    return {
      environment: { returnsUrl: connection[`${endpoint}Url`], oauthUrl: connection.oauthUrl },
      endpoint,
      software: holder.state.registry.software,
      tls: { ca: authority.cert, ...(endpoint === 'cloud' && client) },
      auth: async () => tokens.permanent(user),
      now: () => holder.state.clock.now,
    };
  };
  return { ...controls, connection, clientOptions };
}

/** Starts a stand-in for IR's Return Service and OAuth2 service: by default on free loopback ports, with new certificates. */
export async function startMockServer(options: Nullable<MockServerOptions> = {}): Promise<MockServer> {
  const settings = await resolveOptions(options);
  const undo: Undo = [];
  let closing: Promise<unknown> | undefined;
  const close = async (): Promise<void> => {
    closing ??= Promise.all(undo.map((step) => step()));
    await closing;
  };
  try {
    return { ...(await start(settings, undo)), close };
  } catch (error) {
    await close();
    throw error;
  }
}

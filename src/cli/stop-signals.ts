import type { TokenProvider } from '../client/auth.js';
import type { OAuthClient } from '../client/oauth/oauth-client.js';
import { note } from './output.js';

/** IR's refresh tokens work once, so a command that died before saving the new one would lose the sign-in. */

const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const NOTE_AFTER_MS = 200;

const clients: OAuthClient[] = [];
let isStopping = false;

function exitBySignal(signal: NodeJS.Signals): void {
  process.removeAllListeners(signal);
  process.kill(process.pid, signal);
}

function onSignal(signal: NodeJS.Signals): void {
  // A command with a handler of its own ends in its own time, which lets a refresh finish too.
  if (process.listenerCount(signal) > 1) return;
  if (isStopping) {
    // A terminal that closes can send its signal twice, and nobody is there to mean the second.
    if (signal !== 'SIGHUP') exitBySignal(signal);
    return;
  }
  isStopping = true;
  const advice =
    'Stopping once the sign-in is saved. Press Ctrl-C again to stop now, but you may then have to sign in again.';
  setTimeout(note, NOTE_AFTER_MS, advice);
  const closing = clients.map((client) => client.close().catch((error: Error) => note(error.message)));
  Promise.all(closing).then(() => exitBySignal(signal));
}

/** Makes a signal to stop wait for whatever this client is doing with tokens. */
export function finishBeforeStopping(client: OAuthClient): OAuthClient {
  if (clients.push(client) === 1) for (const signal of STOP_SIGNALS) process.prependListener(signal, onSignal);
  return client;
}

/** Gives no token once the command is stopping, so that no request follows the refresh that it waited for. */
export function untilStopping(provider: TokenProvider): TokenProvider {
  const hold = (token: string): string | Promise<never> => (isStopping ? new Promise(() => {}) : token);
  return {
    getAccessToken: () => provider.getAccessToken().then(hold),
    refresh: (rejectedToken) => provider.refresh(rejectedToken).then(hold),
  };
}

import type { Command } from 'commander';
import { environmentNameOf } from '../../client/environment.js';
import { secureContextFor } from '../../client/http/tls-credentials.js';
import type { ReturnsClientOptions } from '../../client/options.js';
import { type Config, clientOptionsFrom, configOption, loadConfig } from '../config.js';
import { type Chain, checkChain, checkCommonName, checkExpiry, presentedChain } from '../doctor/certificate-checks.js';
import { certificateError, passed, Report, skipped } from '../doctor/report.js';
import { checkCall, checkHandshake, checkToken } from '../doctor/service-checks.js';
import { exitCodeOf } from '../exit.js';
import { print, printJson } from '../output.js';
import { addQueryOptions, type QueryFlags } from '../shared-options.js';

interface Flags extends Partial<QueryFlags> {
  config: string;
  json?: boolean;
}

const FIX_FIRST = 'Fix the failure above first.';

/** False if the credentials cannot be used at all. Other faults leave the handshake worth trying. */
async function checkCertificate(
  report: Report,
  { tls, endpoint, environment }: ReturnsClientOptions,
): Promise<boolean> {
  let chain: Chain | undefined;
  const isUsable = await report.run('key', async () => {
    const secureContext = secureContextFor(tls);
    if (endpoint === 'desktop') return skipped('The desktop endpoint does not use a client certificate.');
    if (!tls?.cert && !tls?.pfx) {
      throw certificateError('The cloud endpoint needs a client certificate. Set tls.cert and tls.key, or tls.pfx.');
    }
    chain = await presentedChain(secureContext);
    return passed('The private key matches the certificate.');
  });
  const found = chain;
  if (found) {
    const isIr = ['test', 'production'].includes(environmentNameOf(environment));
    await report.run('expiry', () => checkExpiry(found, new Date()));
    await report.run('chain', () => checkChain(found, isIr ? undefined : tls?.ca));
    await report.run('common-name', () => checkCommonName(found));
  } else if (isUsable) {
    report.skipThrough('common-name', 'There is no client certificate to check.');
  }
  return isUsable;
}

async function runChecks(report: Report, flags: Flags): Promise<void> {
  let loaded: { config: Config; options: ReturnsClientOptions } | undefined;
  await report.run('config', async () => {
    const config = await loadConfig(flags.config);
    loaded = { config, options: await clientOptionsFrom(config) };
    return passed(`${config.file} (${environmentNameOf(config.environment)}, ${config.endpoint ?? 'cloud'} endpoint).`);
  });
  if (!loaded) return;
  const { config, options } = loaded;
  if (!(await checkCertificate(report, options))) return;
  if (!(await report.run('handshake', () => checkHandshake(options)))) return;
  if (!(await report.run('token', () => checkToken(config, options)))) return;
  await report.run('call', () => checkCall(config, flags));
}

async function doctor(flags: Flags): Promise<void> {
  const report = new Report((name, { result, message }) => {
    if (!flags.json) print(`${(result === 'failed' ? 'FAILED' : result).padEnd(9)}${name.padEnd(13)}${message}`);
  });
  await runChecks(report, flags);
  report.skipThrough('call', FIX_FIRST);
  if (flags.json) printJson({ ok: !report.firstFailure, checks: report.checks });
  if (report.firstFailure) process.exitCode = exitCodeOf(report.firstFailure);
}

export function register(program: Command): void {
  const command = program
    .command('doctor')
    .description('test the config, certificate, connection and sign-in, and make one status request; nothing is filed');
  addQueryOptions(command, { required: false }).addOption(configOption()).option('--json', 'print JSON').action(doctor);
}

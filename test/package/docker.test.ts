import { cpSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { Agent, request } from 'undici';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { fileXml } from '../support/mock.js';
import { sampleReturn } from '../support/returns.js';
import { tempDir } from '../support/temp-dir.js';
import { run, startServer } from './consumer.js';

const DOCKERFILE = readFileSync('Dockerfile', 'utf8');
const CONTEXT = readFileSync('.dockerignore', 'utf8').split('\n');

/** Carries out the Dockerfile's COPY and npm steps with a folder for each stage, and gives the last. */
async function buildWithoutDocker() {
  const stages = [];
  for (const [instruction, ...words] of DOCKERFILE.split('\n').map((line) => line.split(' '))) {
    const folder = stages.at(-1);
    if (instruction === 'FROM') stages.push(tempDir());
    if (instruction === 'RUN' && words[0] === 'npm') {
      expect(await run('npm', words.slice(1), { cwd: folder })).toMatchObject({ code: 0 });
    }
    if (instruction !== 'COPY') continue;
    const target = words.pop();
    const isFromBuild = words[0] === '--from=build';
    for (const source of words.slice(Number(isFromBuild))) {
      if (!isFromBuild) expect(CONTEXT).toContain(`!${source}`);
      const to = join(folder, target, target.endsWith('/') ? basename(source) : '');
      cpSync(isFromBuild ? source.replace('/app', stages[0]) : source, to, { recursive: true });
    }
  }
  return stages.at(-1);
}

const commandAfter = (instruction) => JSON.parse(DOCKERFILE.match(new RegExp(`^${instruction} .*?(\\[".*)`, 'm'))[1]);

test("the image's commands build and run a mock that keeps its certificates", { timeout: 600_000 }, async () => {
  const [cwd, volume] = [await buildWithoutDocker(), tempDir()];
  const [[service, { command }]] = Object.entries(parse(readFileSync('docker-compose.yml', 'utf8')).services);
  const [program, ...args] = [...commandAfter('ENTRYPOINT'), ...command].map((word) =>
    word.replace(/^\/mock$/, volume),
  );
  async function start() {
    // Free ports, in case this machine already runs a mock.
    const { stop } = await startServer(program, [...args, '--port', '0'], { cwd });
    return { stop, ...JSON.parse(readFileSync(join(volume, 'connection.json'), 'utf8')) };
  }
  const onLoopback = (url) => url.replace(`//${service}:`, '//127.0.0.1:');
  const checkHealth = async () => {
    const [checker, ...words] = commandAfter('HEALTHCHECK').map((word) => word.replace("'/mock/", `'${volume}/`));
    return (await run(checker, words)).code;
  };

  const first = await start();
  const get = (url) => fetch(url, { headers: { authorization: `Bearer ${first.controlToken}` } });
  const fromHost = await (await get(`${onLoopback(first.controlUrl)}connection`)).json();
  expect(fromHost.cloudUrl).toBe(onLoopback(first.cloudUrl));
  const [ca, cert, key] = await Promise.all(
    ['ca', 'cert', 'key'].map(async (name) => (await get(fromHost[name])).text()),
  );
  expect((await get(`${fromHost.controlUrl}openapi.json`)).status).toBe(200);
  expect(new URL(first.cloudUrl).hostname).toBe(service);
  expect(await checkHealth()).toBe(0);
  expect((await fetch(onLoopback(first.controlUrl))).status).toBe(200);
  expect((await fetch(`${onLoopback(first.controlUrl)}returns`)).status).toBe(401);
  expect(await first.stop()).toBe(0);
  expect(await checkHealth()).toBe(1);

  const second = await start();
  const dispatcher = new Agent({ connect: { ca, cert, key, servername: service } });
  const headers = { 'content-type': 'application/soap+xml', authorization: `Bearer ${second.accessToken}` };
  const body = fileXml(sampleReturn('IPS'));
  const answer = await request(onLoopback(second.cloudUrl), { dispatcher, method: 'POST', headers, body });
  expect(await answer.body.text()).toContain('gatewayId');
  await dispatcher.close();
});

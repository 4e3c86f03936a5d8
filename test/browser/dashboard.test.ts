import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { expect, onTestFinished, test } from 'vitest';
import { readReturns } from '../../src/formats/index.js';
import { fileXml, startTestMock } from '../support/mock.js';
import { SINGLE_FILER, sampleLine, sampleReturn } from '../support/returns.js';
import { expectText, screenshot, useBrowser } from './browser.js';

const openPage = useBrowser();

async function openDashboard(options, pageOptions) {
  const { mock, wire } = await startTestMock(options);
  const page = await openPage(mock.connection.controlUrl, pageOptions);
  const region = (name) => page.getByRole('region', { name });
  const [returns, requests, faults, details] = ['Returns', 'Requests', 'Faults', 'Details'].map(region);
  const click = (name) => page.getByRole('button', { name, exact: true }).click();
  return { mock, wire, page, returns, requests, faults, details, click };
}

test('it shows returns with their lines and totals, and requests with their reasons and XML', async () => {
  const seed = { now: '2026-03-10T10:30:00+13:00' };
  const { mock, wire, page, returns, requests, details } = await openDashboard({ seed });
  await expectText(returns).toContain('Nothing has been filed.');

  const read = async (name) => (await readReturns(`examples/files/${name}.csv`))[0];
  for (const name of ['nrt', 'rwt', 'dwt', 'ail', 'ips']) await wire.file(await read(name));
  await wire.status(await read('ips'));
  await wire.file(
    sampleReturn('IPS', { lineItems: [sampleLine('IPS', 0), sampleLine('IPS', 1, { primaryIRD: '049091851' })] }),
  );
  await mock.injectFault({ kind: 'drop', operation: 'File', afterStoring: true });

  await returns.getByRole('row', { name: /^IPS/ }).click();
  await expectText(details).toMatch(/Total gross\s+16,915\.99\s+Total deducted\s+5,491\.81/);
  await expectText(details.getByRole('row', { name: /Priya Naidu/ })).toMatch(/4,188\.75\s+1,633\.61/);
  await expectText(page.locator('#faults')).toContain('drop');
  await screenshot(page, 'dashboard');

  await requests.getByRole('row', { name: /refused/ }).press('Enter');
  await expectText(details.locator('.problem')).toMatch(/^22 .+lineItems\[1]\.primaryIRD, R1/s);
  await expectText(details.locator('.numbered').first()).toMatch(/\n {10,}<\w+:primaryIRD>049091851</);
  await screenshot(page, 'dashboard-refusal');
  await page.emulateMedia({ colorScheme: 'dark' });
  await screenshot(page, 'dashboard-dark');

  await page.setViewportSize({ width: 390, height: 800 });
  await screenshot(page, 'dashboard-narrow');
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  const cutOff = (lists) => lists.filter((list) => list.scrollWidth > list.clientWidth).map(({ id }) => id);
  expect(await page.locator('.scroll').evaluateAll(cutOff)).toEqual([]);
});

test.each([3, 1000])(
  'the line of a schema error in the last of %i investors is numbered, marked and in view',
  async (lineCount) => {
    const { wire, page, requests, details } = await openDashboard();
    const xml = fileXml(sampleReturn('IPS', { lineCount }))
      .replaceAll('><r:', '>\r\n  <r:')
      .replace(`investor${lineCount - 1}@`, 'wrong@@');
    await wire.file(xml);
    await requests.getByRole('row', { name: /refused/ }).click();
    const mark = details.locator('mark');
    await expectText(mark).toContain('wrong@@');
    expect(await mark.getAttribute('data-line')).toBe(
      String(xml.split('\n').findIndex((line) => line.includes('wrong@@')) + 1),
    );
    const [row, frame] = [await mark.boundingBox(), await details.locator('.numbered').first().boundingBox()];
    expect(row.y > frame.y && row.y < frame.y + frame.height).toBe(true);
    await screenshot(page, 'dashboard-marked');
  },
);

test('it shows a failed handshake, and a wrong path with its headers', async () => {
  const { mock, wire, requests, details } = await openDashboard();
  await fetch(mock.connection.cloudUrl.replace('https', 'http')).catch(() => {});
  await wire.post('', { url: new URL('/soap', mock.connection.cloudUrl) });
  await expectText(requests).toMatch(/POST \/soap.*TLS handshake.*used plain HTTP/s);
  await requests.getByRole('row', { name: /soap/ }).click();
  await details.getByText('Headers').click();
  await expectText(details).toContain('authorization: Bearer ***');
});

test('filed text stays text', async () => {
  const { wire, page, returns, requests, details } = await openDashboard();
  const primaryName = '<img src=x onerror=alert(1)><b>Tāne</b> &amp;';
  await wire.file(sampleReturn('IPS', { lineItems: [sampleLine('IPS', 0, { primaryName, referenceId: '<i>R</i>' })] }));
  await wire.post('<script>alert(1)</script><b>');

  await returns.getByRole('row', { name: /^IPS/ }).click();
  await expectText(details).toContain(`<i>R</i>\t${primaryName}`);
  expect(await page.locator('main :is(img, b, i, script)').count()).toBe(0);
  await requests.getByRole('row', { name: /refused/ }).click();
  await expectText(details).toContain('<script>alert(1)</script>');
  expect(await page.locator('main :is(img, b, i, script)').count()).toBe(0);
});

test('a long return comes in pages, and its whole request can be downloaded', async () => {
  const { wire, page, returns, requests, details, click } = await openDashboard();
  const xml = fileXml(sampleReturn('IPS', { lineCount: 5000 }));
  await wire.file(xml);

  await returns.getByRole('row', { name: /^IPS/ }).click();
  await expectText(details).toContain('Lines 1 to 50 of 5,000');
  await click('Next');
  await expectText(details).toMatch(/Investor 50\t.+Investor 99\t.+Lines 51 to 100 of 5,000/s);

  await requests.getByRole('row', { name: /accepted/ }).click();
  await expectText(details).toContain('The first 100,000 characters are shown.');
  const [download] = await Promise.all([page.waitForEvent('download'), click('Download request')]);
  expect(readFileSync(await download.path(), 'utf8')).toBe(xml);
});

test('a return of figures alone shows them', async () => {
  const { wire, returns, details } = await openDashboard();
  await wire.file(sampleReturn('PIE-PRD'));
  await returns.getByRole('row', { name: /^PIE-PRD/ }).click();
  await expectText(details).toContain('"totalInvestmentValue": "250000.00"');
});

test('it sets the clock, and statuses follow', async () => {
  const { mock, wire, page, returns, click } = await openDashboard();
  await wire.file(sampleReturn('IPS', { identifier: SINGLE_FILER }));
  await expectText(returns).toContain('Ontime-processing');
  await click('+1 day');
  await expectText(returns).toContain('Ontime-processed');

  await page.getByLabel('Date to set').fill('2025-06-02');
  await click('Set clock');
  await expectText(page.locator('time')).toMatch(/^2\/06\/2025|^2 Jun 2025/);
  expect((await mock.getClock()).today).toBe('2025-06-02');
});

test('it injects and clears faults, and resets', async () => {
  const { mock, wire, page, returns, requests, faults, details, click } = await openDashboard();
  await faults.getByLabel('Code', { exact: true }).fill('105');
  await faults.getByLabel('Count').fill('2');
  await click('Inject');
  await expectText(faults).toContain('code 105');
  expect((await wire.file(sampleReturn('IPS'))).codes).toEqual([105]);
  await expectText(requests).toContain('faulted: code');

  await faults.getByRole('combobox', { name: 'Fault' }).selectOption('delay');
  await click('Inject');
  await expectText(faults).toContain('delay 5000 ms');
  await faults.getByRole('row', { name: /delay/ }).getByRole('button', { name: 'Remove' }).click();
  await expectText(page.locator('#faults')).toMatch(/^(?!.*delay).*code 105/s);
  await click('Clear requests');
  await expectText(requests).toContain('No requests have arrived yet.');
  await click('Clear faults');
  await expectText(faults).toContain('No faults are set.');

  await wire.file(sampleReturn('IPS'));
  await returns.getByRole('row', { name: /^IPS/ }).click();
  page.once('dialog', (dialog) => dialog.accept());
  await click('Reset');
  await expectText(details).toContain('The mock no longer holds this.');
  expect(await mock.listReturns()).toEqual([]);
});

test('it asks for the control token, and says when the mock has gone', async () => {
  const { mock, page, returns, click } = await openDashboard({ controlToken: 'open-sesame' });
  await page.getByLabel('Control token').fill('wrong');
  await click('Open');
  await expectText(page.getByRole('alert')).toContain('Send the control token');
  expect(await returns.isVisible()).toBe(false);

  await page.getByLabel('Control token').fill('open-sesame');
  await click('Open');
  await expectText(returns).toContain('Nothing has been filed.');
  await mock.close();
  await expectText(page.getByRole('alert')).toBe('The mock is not responding.');
});

test('another page in the same browser cannot drive the control routes', async () => {
  const { mock, wire } = await startTestMock();
  await wire.file(sampleReturn('IPS'));
  const otherSite = createServer((_request, response) => response.setHeader('content-type', 'text/html').end('<p>'));
  await new Promise((resolve) => otherSite.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => void otherSite.close());
  const page = await openPage(`http://127.0.0.1:${otherSite.address().port}/`);

  const outcomes = await page.evaluate(async (url) => {
    const calls = [fetch(`${url}returns`), fetch(`${url}reset`, { method: 'POST', mode: 'no-cors' })];
    return (await Promise.allSettled(calls)).map(({ status }) => status);
  }, mock.connection.controlUrl);
  // The second reached the mock, as such a request always does, and was turned away.
  expect(outcomes).toEqual(['rejected', 'fulfilled']);
  expect(await mock.listReturns()).toHaveLength(1);
});

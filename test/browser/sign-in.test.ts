import { createServer } from 'node:http';
import { expect, onTestFinished, test } from 'vitest';
import { OAuthClient } from '../../src/index.js';
import { startTestMock } from '../support/mock.js';
import { expectText, screenshot, useBrowser } from './browser.js';

const openPage = useBrowser();

/** Opens the sign-in page for an application whose callback shows a blank page. */
async function startSignIn(seed) {
  const application = createServer((_request, response) => response.setHeader('content-type', 'text/html').end('<p>'));
  await new Promise((resolve) => application.listen(0, '127.0.0.1', resolve));
  const redirectUri = `http://127.0.0.1:${application.address().port}/callback`;
  const registration = { clientId: 'Example_Ledger', clientSecret: 'secret' };
  const { mock } = await startTestMock({
    seed: { ...seed, clients: [{ ...registration, redirectUris: [redirectUri] }] },
  });
  const { environment, tls } = mock.clientOptions();
  const oauth = new OAuthClient({ environment, tls, redirectUri, ...registration });
  onTestFinished(() => Promise.all([oauth.close(), application.close()]));

  const request = await oauth.authorizationRequest();
  const page = await openPage(request.url, { viewport: { width: 900, height: 640 } });
  async function finish(button) {
    await page.getByRole('button', { name: button }).click();
    await page.waitForURL(`${redirectUri}?**`);
    await oauth.exchangeCode('user', page.url(), request);
    return oauth.introspect('user');
  }
  return { page, finish };
}

test('a person signs in and gives consent', async () => {
  const { page, finish } = await startSignIn();
  await expectText(page.getByRole('main')).toContain('Example_Ledger asks to act for you');
  await screenshot(page, 'sign-in');
  await page.getByLabel('Logon').fill('payroll-clerk');
  expect(await finish('Authorise')).toMatchObject({ active: true, username: 'payroll-clerk' });
});

test('a person denies consent', async () => {
  const { finish } = await startSignIn();
  await expect(finish('Deny')).rejects.toThrow('Consent was declined');
});

test('an unknown logon is explained, stays text, and can be corrected', async () => {
  const { page, finish } = await startSignIn({ logons: [{ logon: 'owner' }] });
  const typed = '"><b>nobody</b>';
  await page.getByLabel('Logon').fill(typed);
  await page.getByLabel('Logon').press('Enter');
  await expectText(page.getByRole('alert')).toContain('This logon is unknown');
  expect(await page.getByLabel('Logon').inputValue()).toBe(typed);
  expect(await page.locator('b').count()).toBe(0);

  await page.getByLabel('Logon').fill('owner');
  expect(await finish('Authorise')).toMatchObject({ active: true, username: 'owner' });
});

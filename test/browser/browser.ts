import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';

function findChromium() {
  const onPath = (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(folder, name)));
  const path = process.env.CHROMIUM_PATH ?? onPath.find(existsSync);
  if (!path) throw new Error('Install Chromium, or set CHROMIUM_PATH.');
  return path;
}

/** One browser for the file. Gives a function that opens a page, which fails its test on any script error. */
export function useBrowser() {
  let browser;
  beforeAll(async () => {
    // Chromium calls home unless no name resolves.
    const args = ['--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost'];
    browser = await chromium.launch({ executablePath: findChromium(), args });
  });
  afterAll(() => browser?.close());

  return async function openPage(url, options) {
    const viewport = { width: 1360, height: 830 };
    const page = await browser.newPage({ viewport, locale: 'en-NZ', ignoreHTTPSErrors: true, ...options });
    const faults = [];
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('console', (message) => message.text().includes('Content Security Policy') && faults.push(message.text()));
    page.on('request', (request) => {
      if (!/^(?:https?:\/\/(?:127\.0\.0\.1|localhost):|blob:|data:)/.test(request.url())) faults.push(request.url());
    });
    onTestFinished(async () => {
      await page.close();
      expect(faults).toEqual([]);
    });
    await page.goto(url);
    return page;
  };
}

export const screenshot = (page, name) => page.screenshot({ path: `test-results/${name}.png` });

/** Retries until the element's text passes the matcher that follows. */
export const expectText = (locator) => expect.poll(() => locator.innerText(), { timeout: 20_000 });

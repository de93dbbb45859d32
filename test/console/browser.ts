import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';
import { expect } from 'vitest';

const executablePath =
  process.env.CHROMIUM_PATH ??
  (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(folder, name)))
    .find(existsSync);

/** In CI a missing browser fails the tests. */
export const noBrowser = !executablePath && !process.env.CI;
if (noBrowser) console.warn('SKIPPED: the browser tests need Chromium. Install it, or set CHROMIUM_PATH.');

const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');

export function launchBrowser() {
  return chromium.launch({
    executablePath,
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
    ],
  });
}

/** A tab of a browser of its own, which notes its requests and faults and never leaves this machine. */
export async function openTab(browser, url: string, options = {}) {
  const context = await browser.newContext({ viewport: { width: 1360, height: 900 }, ...options });
  const page = await context.newPage();
  const [requests, faults] = [[], []];
  await context.route(
    (address) => address.hostname !== '127.0.0.1',
    (route) => route.abort(),
  );
  page.on('request', (request) => requests.push(request));
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('console', (message) => /Content Security Policy/.test(message.text()) && faults.push(message.text()));
  await page.goto(url);

  const settled = async () => {
    await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve))));
    await page.waitForFunction(() => document.querySelector('h1') && !document.querySelector('[aria-busy="true"]'));
  };
  return {
    page,
    requests,
    faults,
    settled,
    async signIn(token: string) {
      await page.getByLabel(/token/i).fill(token);
      await page.keyboard.press('Enter');
    },
    /** Types into the command box, and waits for where that leads. */
    async command(text: string) {
      const box = page.getByRole('combobox', { name: /^Search/ });
      await box.waitFor();
      if (!(await box.evaluate((input) => input === document.activeElement))) await page.keyboard.press('/');
      await page.keyboard.type(text);
      await page.keyboard.press('Enter');
      await page.waitForFunction(() => document.querySelector('.command input').value === '');
      await settled();
    },
    async press(key: string) {
      await page.keyboard.press(key);
      await settled();
    },
    async visit(place: object) {
      await page.evaluate(
        (hash) => {
          location.hash = hash;
        },
        String(new URLSearchParams(place)),
      );
      await settled();
    },
    text: async (selector = 'main') => (await page.locator(selector).first().innerText()).replace(/\s+/g, ' '),
    /** No WCAG 2.1 AA violation, and no sideways scrolling. With SCREENSHOTS set to a folder, it keeps a picture. */
    async expectAccessible(name: string) {
      await settled();
      if (process.env.SCREENSHOTS) {
        mkdirSync(process.env.SCREENSHOTS, { recursive: true });
        await page.screenshot({ path: join(process.env.SCREENSHOTS, `${name}.png`) });
      }
      if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(AXE);
      const { violations } = await page.evaluate(() =>
        window.axe.run({ runOnly: ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa'], resultTypes: ['violations'] }),
      );
      expect.soft(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 200)}`).join('\n'), name).toBe('');
      expect
        .soft(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth), name)
        .toBeLessThanOrEqual(0);
    },
    close: () => context.close(),
  };
}

import assert from 'node:assert/strict';
import { after, before } from 'node:test';
import { launchChromium, openPage } from '../scripts/browser.mjs';
import { startServer } from '../scripts/server.mjs';

export { findChromium } from '../scripts/chromium.mjs';
export { startServer };

/**
 * Starts a server and Chromium for the tests of one file, and stops them afterwards. Takes `startServer`'s options.
 *
 * ```js
 * const site = useSite();
 * test('the menu has a button for each panel', async (t) => {
 *   const { page } = await site.open('/demos/menu/', t);
 *   await page.getByTestId('MenuBtn9').click();
 * });
 * ```
 */
export function useSite(serverOptions) {
  let started;
  const start = () => (started ??= Promise.all([startServer(serverOptions), launchChromium()]));
  before(start);
  after(async () => Promise.all((await start()).map((part) => part.close())));

  return {
    /**
     * Opens a path in a fresh browser context. `problems` collects console errors and warnings, uncaught errors, failed
     * requests and violations of the content security policy. Given the test's context, the page closes with the
     * test, which fails if any problem is left: a test that expects some takes them out with `problems.splice(0)`.
     *
     * @param {string} path
     * @param {import('node:test').TestContext} [t]
     * @param {import('playwright-core').BrowserContextOptions} [contextOptions]
     * @returns {Promise<{ page: import('playwright-core').Page, problems: string[] }>}
     */
    async open(path, t, contextOptions) {
      const [server, browser] = await start();
      const { page, problems } = await openPage(browser, new URL(path, server.url).href, contextOptions);
      t?.after(async () => {
        await page.close();
        assert.deepEqual(problems, []);
      });
      return { page, problems };
    },
  };
}

import axe from 'axe-core';
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { root } from '../scripts/project.mjs';
import { run } from '../scripts/run.mjs';
import { siteFolder } from '../scripts/site/folders.mjs';
import { useSite } from './support.mjs';

/**
 * Builds the site if it is out of date, and serves its folder alone, with no header that it could lean on. `open` is
 * that of `useSite`, and counts a request to another origin as a problem too.
 */
export function useBuiltSite() {
  run(process.execPath, ['scripts/site.mjs'], { stdio: ['ignore', 'pipe', 'inherit'] });
  const site = useSite({ folders: [], csp: false, site: { folder: join(root, siteFolder) } });
  return {
    async open(path, t, contextOptions) {
      const { page, problems } = await site.open('/logo.svg', t, contextOptions);
      const { origin } = new URL(page.url());
      const requests = [];
      page.on('request', (request) => {
        const url = request.url();
        requests.push(url);
        if (/^(http|ws)/.test(url) && new URL(url).origin !== origin) problems.push(`A request left for ${url}`);
      });
      await page.goto(origin + path);
      return { page, problems, requests };
    },
  };
}

export async function assertAccessible(page) {
  await page.evaluate(axe.source);
  const { violations, passes } = await page.evaluate(() => globalThis.axe.run({ preload: false, iframes: false }));
  assert.deepEqual(
    violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html).join(' ')}`),
    [],
  );
  assert.ok(passes.length > 0);
}

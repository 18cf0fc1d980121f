import { chromium } from 'playwright-core';
import { findChromium } from './chromium.mjs';

/** Starts headless Chromium under Playwright. */
export async function launchChromium(moreArgs = []) {
  const { executablePath, args, env } = await findChromium();
  return chromium.launch({ executablePath, args: [...args, ...moreArgs], env });
}

/** Opens `url` in a fresh context. `problems` grows with all that goes wrong on the page. */
export async function openPage(browser, url, contextOptions) {
  const page = await browser.newPage({ locale: 'en-US', ...contextOptions });
  const problems = [];
  page.on('console', (message) => {
    if (message.type() === 'error' || message.type() === 'warning') problems.push(message.text());
  });
  page.on('pageerror', (error) => problems.push(`Uncaught ${error.stack ?? error.message}`));
  page.on('response', (response) => {
    if (response.status() >= 400) problems.push(`${response.status()} for ${response.url()}`);
  });
  // The event also tells of violations that the page catches and hides.
  await page.addInitScript(() =>
    globalThis.addEventListener('securitypolicyviolation', ({ violatedDirective, blockedURI, sample }) =>
      console.error(`Content security policy: ${violatedDirective} blocked ${blockedURI} ${sample}`),
    ),
  );
  await page.goto(url);
  return { page, problems };
}

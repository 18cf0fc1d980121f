import { chromeLauncher } from '@web/test-runner-chrome';
import { findChromium } from '../chromium.mjs';
import { formatCounts } from './count-reporter.mjs';

async function chromium() {
  const { executablePath, args, headlessShell, env } = await findChromium();
  return chromeLauncher({ launchOptions: { executablePath, args, env, headless: headlessShell ? 'shell' : true } });
}

const launchers = {
  chromium,
  firefox: async () => (await import('./firefox.mjs')).firefoxLauncher(),
  webkit: async () => (await import('./webkit.mjs')).webkitLauncher(),
};

/** The test runner's launcher for a browser. Not finding the browser ends the run as a failure. */
export async function launcherFor(browser) {
  try {
    if (!Object.hasOwn(launchers, browser)) throw new Error(`"${browser}" is not one of ${Object.keys(launchers)}.`);
    return await launchers[browser]();
  } catch (error) {
    console.error(error.message);
    console.log(formatCounts({ passed: 0, failed: 1 }));
    process.exit(1);
  }
}

import { chromeLauncher } from '@web/test-runner-chrome';
import { findChromium } from '../chromium.mjs';

async function chromium() {
  const { executablePath, args, headlessShell, env } = await findChromium();
  return chromeLauncher({ launchOptions: { executablePath, args, env, headless: headlessShell ? 'shell' : true } });
}

export const launchers = { chromium };

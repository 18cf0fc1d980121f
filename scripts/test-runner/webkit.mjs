import { webdriverLauncher } from '@web/test-runner-webdriver';
import { spawn } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { findOnPath, isProgram } from '../chromium.mjs';
import { freePort } from '../free-port.mjs';
import { withPuppeteerInput } from './webdriver-input.mjs';

function findMiniBrowser() {
  return ['/usr/libexec', ...readdirSync('/usr/lib').map((name) => `/usr/lib/${name}`)]
    .flatMap((folder) => ['webkit2gtk-4.1', 'webkit2gtk-4.0', 'webkitgtk-6.0'].map((v) => `${folder}/${v}/MiniBrowser`))
    .find(isProgram);
}

/** Starts the driver on a virtual display, in a process group of its own that ends with this process. */
async function startDriver(port) {
  const args = ['-a', 'WebKitWebDriver', '--host=127.0.0.1', `--port=${port}`];
  const driver = spawn('xvfb-run', args, { detached: true, stdio: 'ignore' });
  driver.unref();
  process.once('exit', () => driver.exitCode === null && process.kill(-driver.pid));
  for (let tries = 0; tries < 300 && driver.exitCode === null; tries++) {
    if (await fetch(`http://127.0.0.1:${port}/status`).catch(() => false)) return;
    await sleep(100);
  }
  throw new Error('WebKitWebDriver did not start.');
}

/** WebKitGTK, driven over classic WebDriver. */
export async function webkitLauncher() {
  const binary = findOnPath('WebKitWebDriver') && findOnPath('xvfb-run') && findMiniBrowser();
  if (!binary) throw new Error("No WebKit was found. It needs Linux, with Debian's webkit2gtk-driver, xvfb and xauth.");
  const port = await freePort();
  await startDriver(port);
  const launcher = webdriverLauncher({
    hostname: '127.0.0.1',
    port,
    capabilities: {
      browserName: 'MiniBrowser',
      'wdio:enforceWebDriverClassic': true,
      'webkitgtk:browserOptions': { binary, args: ['--automation'] },
    },
  });
  return withPuppeteerInput(launcher);
}

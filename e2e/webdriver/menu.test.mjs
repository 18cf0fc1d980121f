import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { test } from 'node:test';
import WebDriver from 'webdriver';
import { findChromium, findOnPath } from '../../scripts/chromium.mjs';
import { startServer } from '../../scripts/server.mjs';

/** The key under which the protocol gives an element's reference. */
const ELEMENT = 'element-6066-11e4-a52e-4f735466cecf';

/** The port that the driver has chosen, once it listens. */
async function portOf(driver) {
  for await (const line of createInterface({ input: driver.stdout })) {
    const port = /started successfully on port (\d+)/.exec(line)?.[1];
    if (port) return Number(port);
  }
  throw new Error('chromedriver ended before it listened.');
}

/** Starts the installed driver. Given an address, the client neither starts nor downloads one of its own. */
async function startSession(t) {
  const program = findOnPath('chromedriver');
  assert.ok(program, "chromedriver is not on PATH. Install Debian's chromium-driver.");
  const { executablePath, args, env } = await findChromium();
  const driver = spawn(program, ['--port=0'], { env, stdio: ['ignore', 'pipe', 'inherit'] });
  const exited = once(driver, 'exit');
  let client;
  t.after(async () => {
    try {
      await client?.deleteSession();
    } finally {
      driver.kill();
      await exited;
    }
  });
  client = await WebDriver.newSession({
    hostname: '127.0.0.1',
    port: await portOf(driver),
    logLevel: 'error',
    capabilities: {
      browserName: 'chrome',
      timeouts: { implicit: 10_000 },
      'wdio:enforceWebDriverClassic': true,
      'goog:chromeOptions': { binary: executablePath, args: ['--headless', ...args] },
    },
  });
  return client;
}

test("a WebDriver client finds the menu's ids by CSS selector", async (t) => {
  const client = await startSession(t);
  const server = await startServer();
  t.after(() => server.close());

  async function find(id) {
    const found = await client.findElements('css selector', `[data-testid="${id}"]`);
    assert.equal(found.length, 1, id);
    return found[0][ELEMENT];
  }
  const click = async (id) => client.elementClick(await find(id));
  const textOf = async (id) => client.getElementText(await find(id));

  await client.navigateTo(`${server.url}/demos/menu/`);
  const ids = [
    'Literal.Menu_1.MenuBtn',
    'Loaded.MenuBtn9',
    'Bound.MenuBtn9',
    'Attached.MenuBtn9',
    'IndexOf.MenuBtn01',
    'ItemName.MenuBtn01',
  ];
  for (const id of ids) {
    await click(id);
    assert.equal(await textOf('Status'), `${id} opened Stage.`);
  }
  await click('Add');
  await click('Remove');
  assert.deepEqual([await textOf('Bound.MenuBtn13'), await textOf('ItemName.MenuBtn00')], ['Lights', 'Stage']);
});

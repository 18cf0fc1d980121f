// Serves the site and the demos on PORT; else on 8000, or on a free port if that is taken. It listens at once, and
// then brings the site up to date.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './project.mjs';
import { startServer } from './server.mjs';
import { siteFolder } from './site/folders.mjs';

const folder = join(root, siteFolder);
let isBuilding = true;

/** What shows while there is no site to serve. One that is out of date is served until the new one is ready. */
function notice() {
  if (existsSync(folder)) return undefined;
  const state = isBuilding
    ? 'The manual and the playground are being built, which takes about a minute. They will show here.'
    : 'The manual and the playground could not be built. The terminal says why.';
  return `<!doctype html><html lang="en"><meta charset="utf-8"><title>Xamlet</title>
    ${isBuilding ? '<meta http-equiv="refresh" content="3">' : ''}<link rel="stylesheet" href="/demos/demo.css">
    <main><h1>Xamlet</h1><p>${state}</p><p><a href="/demos/">The demos</a> are ready.</p></main>`;
}

const site = { folder, notice };
const { port } = await startServer({ site, port: Number(process.env.PORT ?? 8000) }).catch((error) => {
  if (error.code !== 'EADDRINUSE' || process.env.PORT) throw error;
  return startServer({ site });
});
console.log(`The Xamlet site is at http://localhost:${port}/ and the demos are at http://localhost:${port}/demos/`);

const build = spawn(process.execPath, [join(root, 'scripts/site.mjs')], { stdio: 'inherit' });
for (const signal of ['SIGINT', 'SIGTERM']) {
  process.once(signal, () => {
    build.kill();
    process.kill(process.pid, signal);
  });
}
await once(build, 'exit');
isBuilding = false;

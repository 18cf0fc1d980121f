import { once } from 'node:events';
import { readFile, stat } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { root as repository } from './project.mjs';

/** No inline script, no eval, and no string for a DOM sink. */
export const contentSecurityPolicy = "script-src 'self'; require-trusted-types-for 'script'";

const types = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.mjs': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.md': 'text/plain; charset=utf-8',
  '.txt': 'text/plain; charset=utf-8',
  '.json': 'application/json',
  '.map': 'application/json',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.jpg': 'image/jpeg',
  '.woff2': 'font/woff2',
};

function decodeSteps(pathname) {
  try {
    return decodeURIComponent(pathname).split(/[\\/]/).filter(Boolean);
  } catch {
    return undefined;
  }
}

const file = (name, body, status = 200) => ({
  status,
  headers: { 'content-type': types[extname(name) || '.html'] ?? 'application/octet-stream' },
  body,
});

async function answerFrom(folder, steps, pathname, search) {
  try {
    let path = join(folder, ...steps);
    if ((await stat(path)).isDirectory()) {
      const location = `/${steps.map(encodeURIComponent).join('/')}/${search}`;
      if (!pathname.endsWith('/')) return { status: 302, headers: { location } };
      path = join(path, 'index.html');
    }
    return file(path, await readFile(path));
  } catch {
    return undefined;
  }
}

async function answer(request, { root, folders, pages, site }) {
  if (request.method !== 'GET' && request.method !== 'HEAD') return { status: 405, headers: { allow: 'GET, HEAD' } };
  const [, pathname, search] = /^([^?]*)(.*)$/.exec(request.url);
  if (Object.hasOwn(pages, pathname)) return file(pathname, pages[pathname]);
  if (pathname === '/' && !site) return { status: 302, headers: { location: `/${folders[0]}/` } };
  if (pathname === '/favicon.ico') return { status: 204 };

  const steps = decodeSteps(pathname);
  const missing = file('missing.txt', `Not found: ${pathname}`, 404);
  if (!steps || steps.some((step) => step.startsWith('.'))) return missing;
  if (folders.includes(steps[0])) return (await answerFrom(root, steps, pathname, search)) ?? missing;
  if (!site) return missing;

  const notice = site.notice?.();
  if (notice) return { ...file('notice.html', notice, pathname === '/' ? 200 : 503), isOfSite: true };
  const found = await answerFrom(site.folder, steps, pathname, search);
  const notFound = found ? undefined : await answerFrom(site.folder, ['404.html'], pathname, search);
  return { ...(found ?? { ...(notFound ?? missing), status: 404 }), isOfSite: true };
}

/**
 * Serves the demos and dist/ on 127.0.0.1, under the strict content security policy.
 *
 * @param {object} [options]
 * @param {number} [options.port] A free one by default.
 * @param {string} [options.root] The folder that holds `folders`.
 * @param {string[]} [options.folders] All that is served of it. Without a `site`, `/` leads to the first.
 * @param {{ folder: string, notice?(): string | undefined }} [options.site] Answers all other paths, with no policy, as
 * VitePress and the playground run inline scripts. While `notice` gives a page, that is the answer instead.
 * @param {Record<string, string>} [options.pages] Files kept in memory, by path. Read at each request.
 * @param {boolean} [options.csp] False allows inline scripts.
 * @param {Record<string, string>} [options.headers] Sent with every response.
 * @returns {Promise<{ url: string, port: number, close(): Promise<void> }>} `url` has no final slash.
 */
export async function startServer({
  port = 0,
  root = repository,
  folders = ['demos', 'dist'],
  pages = {},
  site,
  csp = true,
  headers: always = {},
} = {}) {
  const server = createServer(async (request, response) => {
    const { status, headers, body, isOfSite } = await answer(request, { root, folders, pages, site });
    if (csp && !isOfSite) response.setHeader('content-security-policy', contentSecurityPolicy);
    response.writeHead(status, {
      'cache-control': 'no-store',
      'x-content-type-options': 'nosniff',
      ...always,
      ...headers,
    });
    response.end(body);
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    port: server.address().port,
    async close() {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}

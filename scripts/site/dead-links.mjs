import { filesIn, readText } from '../project.mjs';

const ORIGIN = 'http://site.invalid';

/** The values of some attributes. The pages are generated, so each value is quoted, and each `<` in text escaped. */
const valuesIn = (html, names) =>
  [...html.matchAll(new RegExp(`<[a-z][^<>]*? (?:${names})="([^"]*)"`, 'g'))].map(([, value]) => value);

/** A line for each link, picture or script of the site in `folder` that leads to no file, or to no anchor in it. */
export function deadLinksIn(folder, base = '/') {
  const files = new Map(filesIn(folder).map((file) => [base + file.slice(folder.length + 1), file]));
  const pages = new Map([...files].flatMap(([path, file]) => (path.endsWith('.html') ? [[path, readText(file)]] : [])));
  const anchors = new Map([...pages].map(([path, html]) => [path, new Set(valuesIn(html, 'id'))]));

  function isDead(link, page) {
    const { origin, pathname, hash } = new URL(link, ORIGIN + page);
    if (origin !== ORIGIN) return false;
    const path = decodeURIComponent(pathname).replace(/\/$/, '/index.html');
    if (!files.has(path)) return true;
    // The playground's hash is its content.
    if (!hash || path === `${base}playground/index.html`) return false;
    return !anchors.get(path)?.has(decodeURIComponent(hash.slice(1)));
  }

  const dead = new Map();
  for (const [page, html] of pages) {
    // A demo's addresses may be bindings. Its own tests follow them.
    if (page.startsWith(`${base}demos/`)) continue;
    for (const link of valuesIn(html, 'href|src')) if (isDead(link, page)) dead.set(link, `${page}: ${link}`);
  }
  return [...dead.values()];
}

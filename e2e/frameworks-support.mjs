import { build } from 'esbuild';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { readText, root } from '../scripts/project.mjs';

const blocks = [...readText('docs/frameworks.md').matchAll(/^```\w+\n([^]*?)^```$/gm)].map(([, code]) => code);

/** The block of the manual's page that opens with a comment of a file's name. */
export function recipe(name) {
  const found = blocks.find((code) => code.split(/[\s,]/)[1] === name);
  if (!found) throw new Error(`docs/frameworks.md has no ${name}.`);
  return found;
}

/** Writes a file where it finds the package and its dependencies, and returns its path. */
export function writeTemporary(name, text) {
  const path = join(root, 'temp/frameworks', name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
  return path;
}

/** Bundles a program against the built package, and the development builds of the frameworks, which warn. */
export async function bundle(contents) {
  const resolveDir = dirname(writeTemporary('.keep', ''));
  const flags = ['__VUE_OPTIONS_API__', '__VUE_PROD_DEVTOOLS__', '__VUE_PROD_HYDRATION_MISMATCH_DETAILS__'];
  const { outputFiles } = await build({
    stdin: { contents, resolveDir, loader: 'jsx' },
    define: Object.fromEntries(flags.map((flag) => [flag, 'false'])),
    bundle: true,
    // The package's `sideEffects` would apply to the files in temp/.
    ignoreAnnotations: true,
    format: 'esm',
    jsx: 'automatic',
    write: false,
    logLevel: 'silent',
    tsconfigRaw: {},
  });
  return outputFiles[0].text;
}

/** Returns what opens a page with a body and a program, and waits until that has run. */
export function pageOpener(site, pages) {
  let count = 0;
  return async (t, body, program) => {
    const name = `/page-${count++}`;
    pages[`${name}.js`] = await bundle(`${program}\nglobalThis.finished = true;`);
    pages[`${name}.html`] =
      `<!doctype html><html lang="en"><body>${body}<script type="module" src="${name}.js"></script>`;
    const { page, problems } = await site.open(`${name}.html`, t);
    await page
      .waitForFunction(() => globalThis.finished, null, { timeout: 20_000 })
      .catch((error) => Promise.reject(new Error(problems.join('\n'), { cause: error })));
    return page;
  };
}

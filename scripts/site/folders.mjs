import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { root } from '../project.mjs';

/** The finished site. */
export const siteFolder = 'site/dist';

/** The Markdown that VitePress reads, laid out as the site is. */
export const pagesFolder = 'temp/site/pages';

/** Where the site is put together, so that the last one can be served meanwhile. */
export const draftFolder = 'temp/site/draft';

/** Writes a file, given by its path in the repository, and makes its folder. */
export function writeFile(file, content) {
  mkdirSync(dirname(join(root, file)), { recursive: true });
  writeFileSync(join(root, file), content);
}

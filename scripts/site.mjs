// Builds the site into site/dist/ from docs/, site/, demos/ and dist/, unless they are as they were last time.
// `--base /xamlet/` builds it for that path of a server; `--force` builds even if it is current.
import { createHash } from 'node:crypto';
import { cpSync, existsSync, mkdirSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { lock } from './build/lock.mjs';
import { filesIn, readText, root } from './project.mjs';
import { deadLinksIn } from './site/dead-links.mjs';
import { draftFolder, pagesFolder, siteFolder, writeFile } from './site/folders.mjs';

const { values: flags } = parseArgs({ options: { base: { type: 'string' }, force: { type: 'boolean' } } });
const base = `/${flags.base ?? ''}/`.replace(/\/+/g, '/');
const stamp = 'temp/site/build.json';

/** @param {string[]} linked The files elsewhere that the manual links to, which the site shows too. */
function hashInputs(linked) {
  const inputs = [
    ...['docs', 'demos', 'scripts/site'].flatMap((folder) => filesIn(folder)),
    ...filesIn('site', /^site\/(?!dist\/)/),
    ...filesIn('dist', /\.(js|ts)$/),
    'scripts/site.mjs',
    'scripts/project.mjs',
    'e2e/doc-examples.mjs',
    'e2e/tutorial-steps.mjs',
    'package-lock.json',
  ];
  const hash = createHash('sha256').update(base);
  for (const file of [...inputs, ...linked].filter(existsSync)) hash.update(file).update(readFileSync(file));
  return hash.digest('hex');
}

function isCurrent() {
  if (flags.force || !existsSync(stamp) || !existsSync(siteFolder)) return false;
  const { inputs, linked } = JSON.parse(readText(stamp));
  return inputs === hashInputs(linked);
}

async function build() {
  if (!existsSync('dist/index.d.ts')) throw new Error('The site needs dist/. Run "npm run build" first.');
  console.log('Building the site, as it is missing or its sources have changed…');
  for (const path of [stamp, pagesFolder, draftFolder]) rmSync(path, { recursive: true, force: true });
  // These take seconds to load, which a site that is current does without.
  const { writeManual } = await import('./site/manual.mjs');
  const { writeApiReference } = await import('./site/api-reference.mjs');
  const { writePlayground } = await import('./site/playground.mjs');
  const vitepress = await import('vitepress');

  const linked = await writeManual();
  const inputs = hashInputs(linked);
  await writeApiReference();
  await vitepress.build('site', { base });
  await writePlayground(`${draftFolder}/playground`);
  cpSync('demos', `${draftFolder}/demos`, { recursive: true });
  for (const file of filesIn('dist', /\.min\.js(\.map)?$/)) cpSync(file, `${draftFolder}/${file}`);

  rmSync(siteFolder, { recursive: true, force: true });
  renameSync(draftFolder, siteFolder);
  // This comes last, so that a dead link fails the build but leaves a site to look at.
  const dead = deadLinksIn(siteFolder, base);
  if (dead.length) throw new Error(`The site has dead links:\n${dead.join('\n')}`);
  writeFile(stamp, JSON.stringify({ inputs, linked }));
}

process.chdir(root);
mkdirSync('temp', { recursive: true });
await lock(join(root, 'temp/site.lock'));
try {
  if (!isCurrent()) await build();
  console.log(`The site in ${siteFolder}/ is up to date.`);
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}

// Copies the manual to where VitePress reads it, with all that it links to in the repository.
import { existsSync, readFileSync, statSync } from 'node:fs';
import { join, posix } from 'node:path';
import { filesIn, readText, root } from '../project.mjs';
import { withPlaygroundLinks } from './examples.mjs';
import { pagesFolder, writeFile } from './folders.mjs';

const isPicture = (path) => /\.(png|jpg|svg)$/.test(path);
const isFolder = (path) => statSync(join(root, path)).isDirectory();
const isDemo = (path) => /^demos(\/|$)/.test(path) && existsSync(join(root, path, 'index.html'));

/** The Markdown file that stands for a file or folder of the repository. */
function pageFor(path) {
  if (path === 'docs/README.md' || path === 'docs') return 'docs/index.md';
  if (path.endsWith('.md')) return path;
  // Many servers hide a name that starts with a dot.
  return `source/${path.replaceAll('.', '-')}.md`;
}

/** Leads each relative link to its place in the site, and adds what it names to `linked`. */
function withSiteLinks(text, file, linked) {
  const codeOrLink = /^(`{3,})[^]*?^\1$|`[^`\n]*`|(?<=\]\()(?![a-z]+:|[#/])([^)#\s]+)/gm;
  return text.replace(codeOrLink, (match, _fence, target) => {
    const path = target && posix.join(posix.dirname(file), target).replace(/\/$/, '');
    // One that leads nowhere stays, for the check of the finished site to report.
    if (!path || path.startsWith('..') || !existsSync(join(root, path))) return match;
    if (isDemo(path)) return `/${path}/`;
    linked.add(path === 'docs' ? 'docs/README.md' : path);
    return isPicture(path) ? match : `/${pageFor(path)}`;
  });
}

const sourcePage = (file) => `# ${file}\n\n~~~~~${posix.extname(file).slice(1)}\n${readText(file)}~~~~~\n`;

function folderPage(folder) {
  const files = filesIn(folder, /^(?!.*\/(node_modules|lib|dist|temp)\/)/);
  return `# ${folder}/\n\n${files.map((file) => `- \`${posix.relative(folder, file)}\`\n`).join('')}`;
}

async function contentFor(path, linked) {
  if (isFolder(path)) return folderPage(path);
  if (!path.endsWith('.md')) return sourcePage(path);
  return withSiteLinks(await withPlaygroundLinks(path), path, linked);
}

/** Writes the pages, and returns the files that they were made from. */
export async function writeManual() {
  writeFile(`${pagesFolder}/index.md`, readText('site/index.md'));
  writeFile(`${pagesFolder}/public/logo.svg`, readText('site/logo.svg'));
  const linked = new Set([...filesIn('docs', /\.md$/), 'CONTRIBUTING.md']);
  // The set grows as the pages are read.
  for (const path of linked) {
    if (isPicture(path)) writeFile(`${pagesFolder}/${path}`, readFileSync(join(root, path)));
    else writeFile(`${pagesFolder}/${pageFor(path)}`, await contentFor(path, linked));
  }
  return [...linked].filter((path) => !isFolder(path));
}

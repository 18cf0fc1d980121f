// The manual's examples, as links to the playground.
import { transform } from 'esbuild';
import { examplesIn, manualPages, pageOf, withLogs } from '../../e2e/doc-examples.mjs';
import { filesAfter } from '../../e2e/tutorial-steps.mjs';
import { readText } from '../project.mjs';
import { importableModules } from './playground.mjs';

// The playground's own code writes the links. Node 20 reads no TypeScript.
const { code } = await transform(readText('site/playground/link.ts'), { loader: 'ts' });
const { toHash } = await import(`data:text/javascript,${encodeURIComponent(code)}`);

const TUTORIAL = 'docs/tutorial.md';

const NO_DATA = `// This markup comes with no data. Give it some:
// document.querySelector('xaml-view').dataContext = { … };
`;

/** An example's files, with those of its page that it names, and those that they name. */
function filesOf(example, examples) {
  const files = { 'index.html': pageOf(example), 'main.js': example.js ? withLogs(example.js) : '' };
  if (!example.js && !example.html.includes('<script')) files['main.js'] = NO_DATA;
  const isNamed = ({ file }) => file && !(file in files) && Object.values(files).some((text) => text.includes(file));
  for (let named; (named = examples.find(isNamed));) files[named.file] = named.html;
  return files;
}

/** A block of the tutorial is a part of the reader's page, so it opens with the files that they have after its step. */
function tutorialFilesOf({ end }) {
  const above = readText(TUTORIAL).split('\n').slice(0, end);
  const files = filesAfter(above.filter((line) => /^## \d+\. /.test(line)).length);
  return Object.fromEntries(['index.html', 'main.js', 'style.css'].map((name) => [name, files[name]]));
}

function canRun(files) {
  const imports = Object.values(files).flatMap((text) => text.match(/(?<=\b(?:from|import) ')[^']+(?=')/g) ?? []);
  const isAtHand = (name) =>
    importableModules().includes(name) || name.replace('./', '') in files || /\/xamlet[\w-]*\.min\.js$/.test(name);
  return imports.every(isAtHand);
}

/** The examples of a page that the playground can run, as `{ place, end, files }`. */
export function playableExamplesIn(page) {
  const examples = manualPages.includes(page) ? examplesIn(page) : [];
  return examples
    .filter(({ ts, file }) => !ts && !file)
    .map((example) => ({
      place: example.place,
      end: example.end,
      files: page === TUTORIAL ? tutorialFilesOf(example) : filesOf(example, examples),
    }))
    .filter(({ files }) => canRun(files));
}

/** The text of a page, with a link below each example that can run. */
export async function withPlaygroundLinks(page) {
  const lines = readText(page).split('\n');
  for (const { end, files } of playableExamplesIn(page)) {
    lines[end - 1] +=
      `\n\n<div class="open-example">\n\n[Open in playground](/playground/${await toHash(files)})\n\n</div>\n`;
  }
  return lines.join('\n');
}

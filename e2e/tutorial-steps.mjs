import assert from 'node:assert/strict';
import { readText } from '../scripts/project.mjs';

/** The tutorial's numbered steps, each as the list of its code blocks. */
const steps = readText('docs/tutorial.md')
  .split(/^## \d+\. /m)
  .slice(1)
  .map((step) => [...step.matchAll(/^```(\w+)\n([^]*?)^```$/gm)].map(([, language, code]) => ({ language, code })));

const FILE_OF = { css: 'style.css', js: 'main.js', mjs: 'trip.test.mjs' };

function replaced(text, before, after) {
  const result = text.replace(before, () => after);
  assert.notEqual(result, text, `The tutorial replaces ${before}, which is not in index.html.`);
  return result;
}

/** Does with a code block what the tutorial tells its reader to. */
function follow(files, { language, code }) {
  const page = files['index.html'];
  if (language === 'html') {
    return { ...files, 'index.html': page ? replaced(page, /<xaml-view>[^]*<\/xaml-view>\n/, code) : code };
  }
  if (language === 'diff') {
    const [, before, after] = /^-(.*)\n\+(.*)\n$/.exec(code);
    return { ...files, 'index.html': replaced(page, before, after) };
  }
  return language in FILE_OF ? { ...files, [FILE_OF[language]]: code } : files;
}

/** The reader's files, by name, at the end of a step. */
export const filesAfter = (step) =>
  steps
    .slice(0, step)
    .flat()
    .reduce(follow, { 'main.js': '', 'xamlet.min.js': readText('dist/xamlet.min.js') });

/** What a step says that its command prints. */
export const outputOf = (step) => steps[step - 1].find(({ language }) => language === 'text').code;

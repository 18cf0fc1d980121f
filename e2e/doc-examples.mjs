import { filesIn, readText } from '../scripts/project.mjs';

export const manualPages = ['README.md', ...filesIn('docs', /\.md$/)];

/**
 * The html, js and ts blocks of a page, as `{ place, end, html?, js?, ts? }`. A js block takes the html block before it
 * under the same heading as its page. An html block that opens with a comment of a file's name is that file, and has
 * its name as `file`. `end` is the number of the line that closes an example's last block.
 */
export function examplesIn(file) {
  const text = readText(file);
  const examples = [];
  let page;
  for (const match of text.matchAll(/^#+ .*$|^```(\w*)\n([^]*?)^```$/gm)) {
    const [, language, code] = match;
    const place = `${file}:${text.slice(0, match.index).split('\n').length}`;
    const end = text.slice(0, match.index + match[0].length).split('\n').length;
    if (code === undefined) page = undefined;
    else if (/^<!-- [\w-]+\.html -->/.test(code)) examples.push({ place, end, file: code.split(' ')[1], html: code });
    else if (language === 'html') examples.push((page = { place, end, html: code }));
    else if (language === 'ts') examples.push({ place, end, ts: code });
    else if (language === 'js' && page && !page.js) Object.assign(page, { end, js: code });
    else if (language === 'js') examples.push({ place, end, html: page?.html, js: code });
  }
  return examples;
}

/** Markup that comes with no script and no view is a fragment of some view's template. This puts it in one. */
export function pageOf({ html = '', js }) {
  if (js || /<(xaml-view|script)/.test(html)) return html;
  return `<xaml-view>\n  <template>\n${html.replace(/^(?=.)/gm, '    ')}  </template>\n</xaml-view>\n`;
}

/** A line `expression; // → literal`, which states a result. */
const RESULT = /^(\s*)(\S.*); \/\/ → (.*)$/gm;

/** Turns each stated result into a check. */
export const withChecks = (code) => code.replace(RESULT, '$1globalThis.check($2, $3);');

/** Has each stated result written to the console. */
export const withLogs = (code) => code.replace(RESULT, '$1console.log($2); // → $3');

import { filesIn, readText } from '../scripts/project.mjs';

export const manualPages = ['README.md', ...filesIn('docs', /\.md$/)];

/**
 * The html, js and ts blocks of a page, as `{ place, html?, js?, ts? }`. A js block takes the html block before it
 * under the same heading as its page. An html block that opens with a comment of a file's name is that file, and has
 * its name as `file`.
 */
export function examplesIn(file) {
  const text = readText(file);
  const examples = [];
  let page;
  for (const match of text.matchAll(/^#+ .*$|^```(\w*)\n([^]*?)^```$/gm)) {
    const [, language, code] = match;
    const place = `${file}:${text.slice(0, match.index).split('\n').length}`;
    if (code === undefined) page = undefined;
    else if (/^<!-- [\w-]+\.html -->/.test(code)) examples.push({ place, file: code.split(' ')[1], html: code });
    else if (language === 'html') examples.push((page = { place, html: code }));
    else if (language === 'ts') examples.push({ place, ts: code });
    else if (language === 'js' && page && !page.js) page.js = code;
    else if (language === 'js') examples.push({ place, html: page?.html, js: code });
  }
  return examples;
}

/** Turns each line `expression; // → literal` into a check. */
export const withChecks = (code) => code.replace(/^(\s*)(\S.*); \/\/ → (.*)$/gm, '$1globalThis.check($2, $3);');

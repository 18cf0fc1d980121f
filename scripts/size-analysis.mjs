// Where the bytes of a minified file go, and how many would stay without its messages and property names.
import { SourceMap } from 'node:module';
import { gzipSync } from 'node:zlib';
import { parseAst } from 'rollup/parseAst';
import { minify } from './build/script-tag.mjs';
import { readText } from './project.mjs';

export const gzipped = (code) => gzipSync(code, { level: 9 }).length;
export const kB = (bytes) => `${(bytes / 1000).toFixed(2)} kB`;

/** Prints, for each group of source files, its minified bytes and what leaving it out would save after gzip. */
export function breakDown(file, groupOf) {
  const code = readText(file);
  const map = new SourceMap(JSON.parse(readText(`${file}.map`)));
  const owners = code
    .split('\n')
    .flatMap((line, row) =>
      Array.from({ length: line.length + 1 }, (_, column) => groupOf(map.findEntry(row, column).originalSource ?? '')),
    );
  const units = code.split('');
  const whole = gzipped(code);
  const rows = [...new Set(owners)].map((group) => {
    const rest = units.filter((_, index) => owners[index] !== group).join('');
    return { group, minified: code.length - rest.length, saving: whole - gzipped(rest) };
  });
  console.log(`\n${`In ${file}`.padEnd(56)} minified  gzipped`);
  for (const { group, minified, saving } of rows.sort((a, b) => b.saving - a.saving)) {
    console.log(`${group.padEnd(56)}${kB(minified).padStart(9)}${kB(saving).padStart(9)}`);
  }
}

/** The pieces of text in a syntax tree that hold words: messages, and some CSS. */
function* sentencesIn(node) {
  if (typeof node !== 'object' || !node) return;
  const text = node.type === 'Literal' ? node.value : node.type === 'TemplateElement' && node.value.raw;
  if (typeof text === 'string' && /[a-z]{2} | [a-z]{2}/i.test(text)) yield node;
  for (const child of Object.values(node)) yield* sentencesIn(child);
}

function withoutSentences(code) {
  const units = code.split('');
  for (const { type, start, end } of sentencesIn(parseAst(code))) {
    const quote = type === 'Literal' ? 1 : 0;
    units.fill('', start + quote, end - quote);
  }
  return units.join('');
}

async function withShortProperties(code) {
  const plugin = minify({ mangle: { properties: { builtins: true } } });
  return plugin.renderChunk(code, {}, { format: 'es' });
}

/** Prints the sizes of versions that would not work, which no working one can get below by the same means. */
export async function floors(file) {
  const code = readText(file);
  const silent = withoutSentences(code);
  console.log(`\nLower bounds for ${file}`);
  for (const [name, version] of [
    ['With no messages', silent],
    ["With every property name shortened, the DOM's too", await withShortProperties(code)],
    ['With both', await withShortProperties(silent)],
  ]) {
    console.log(`${name.padEnd(56)}${kB(gzipped(version)).padStart(18)}`);
  }
}

// Where the bytes of a minified file go.
import { SourceMap } from 'node:module';
import { gzipSync } from 'node:zlib';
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

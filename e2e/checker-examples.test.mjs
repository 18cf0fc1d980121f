import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { filesIn, readText, root } from '../scripts/project.mjs';
import { findingsIn, projectOf } from './checker-support.mjs';
import { examplesIn, manualPages, pageOf } from './doc-examples.mjs';

test('the checker passes on the demos', () => assert.deepEqual(findingsIn(root, 'demos'), []));

/** The manual's examples as files, in a folder for each page. */
const manual = Object.fromEntries(
  manualPages.flatMap(examplesIn).flatMap(({ place, file, html, js, ts }) => {
    const [folder, line] = place.split(':');
    const page = file ? html : pageOf({ html, js });
    return [
      [file ?? `${line}.html`, html && page],
      [`${line}.js`, js],
      [/^\/\/ ([\w-]+\.ts)\n/.exec(ts)?.[1] ?? `${line}.ts`, ts],
    ].flatMap(([name, text]) => (text ? [[`${folder}/${name}`, text]] : []));
  }),
);

test('the checker passes on the manual’s examples', () =>
  assert.deepEqual(findingsIn(projectOf('manual', manual)), []));

test('a path that is misspelt in a demo or a typed example is found, at its place', () => {
  const demos = filesIn('demos', /\.(html|js)$/).map((file) => [file, readText(file)]);
  const files = Object.fromEntries([...demos, ...Object.entries(manual)]);
  const places = Object.entries(files)
    .filter(([file, text]) => file.endsWith('.html') && text.includes('x:DataType'))
    .flatMap(([file, text]) =>
      [...text.matchAll(/(?<=\{Binding\s+!?)[A-Za-z$]\w*(?![\w=])/g)].map(({ index }) => ({ file, index })),
    );
  // ALL_PATHS=1 tries every one.
  const sample = process.env.ALL_PATHS
    ? places
    : fc.sample(fc.shuffledSubarray(places, { minLength: 60, maxLength: 60 }), { seed: 17, numRuns: 1 })[0];
  // Each copy has one slip, and stands beside its original, so that one run reads them all.
  const slips = sample.map(({ file, index }, at) => {
    const lines = files[file].slice(0, index).split('\n');
    const copy = file.replace(/\.html$/, `-${at}.html`);
    files[copy] = `${files[file].slice(0, index)}Q${files[file].slice(index)}`;
    return `${copy}:${lines.length}:${lines.at(-1).length + 1}`;
  });
  const found = findingsIn(projectOf('slips', files)).map(({ file, line, column }) => `${file}:${line}:${column}`);
  assert.deepEqual(
    slips.filter((slip) => !found.includes(slip)),
    [],
  );
});

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { filesIn, readText } from '../scripts/project.mjs';
import { findingsIn, projectOf } from './checker-support.mjs';
import { examplesIn, manualPages } from './doc-examples.mjs';

const json = (path) => JSON.parse(readText(path));
// The manifest has the attributes that an element observes, and editors have the spelling of markup.
const loose = (name) => name.toLowerCase().replaceAll('-', '');
const namesOf = (list) => list.map(({ name }) => loose(name));
const declarations = json('custom-elements.json').modules.flatMap((module) => module.declarations);
const manifest = Object.fromEntries(
  declarations
    .filter(({ tagName }) => tagName)
    .map(({ tagName, attributes }) => [tagName, namesOf(attributes).filter((name) => name !== 'x:name')]),
);
const customData = json('dist/html-custom-data.json');

test('the manifest lists only tags and attributes that the checker knows', () => {
  const tags = Object.entries(manifest).map(
    ([tag, attributes]) => `<${tag} ${attributes.map((name) => `${name}="{Binding A}"`).join(' ')}></${tag}>`,
  );
  assert.deepEqual(
    Object.keys(manifest).filter((tag) => !/^xaml-[a-z-]+$/.test(tag)),
    [],
  );
  const page = `<xaml-view><template>${tags.join('\n')}</template></xaml-view>`;
  assert.deepEqual(findingsIn(projectOf('manifest', { 'index.html': page })), []);
});

test('editors can complete every tag and attribute of Xamlet’s that the demos and the manual use', () => {
  const markup = [
    ...filesIn('demos', /\.html$/).map(readText),
    ...manualPages.flatMap(examplesIn).map(({ html }) => html),
  ].join('');
  const missing = [...markup.matchAll(/<(xaml-[a-z-]+)((?:"[^"]*"|[^">])*)>/g)].flatMap(([, tag, rest]) => {
    if (!manifest[tag]) return tag;
    const known = [...manifest[tag], ...namesOf(customData.globalAttributes)];
    const used = rest.replace(/"[^"]*"/g, '').match(/(?<=\s)(x:)?[A-Z]\w*(?==)/g) ?? [];
    return used.filter((name) => !known.includes(loose(name))).map((name) => `${tag} ${name}`);
  });
  assert.deepEqual([...new Set(missing)], []);
});

test('VS Code’s custom data and the web-types have the manifest’s tags and attributes', () => {
  const { elements } = json(json('package.json')['web-types']).contributions.html;
  for (const tags of [customData.tags, elements])
    assert.deepEqual(Object.fromEntries(tags.map(({ name, attributes }) => [name, namesOf(attributes)])), manifest);
});

import { expect, inject, test } from 'vitest';
import { observable } from 'xamlet/core';
import 'xamlet/features/forms.js';
import { getByTestId } from 'xamlet/testing';
import { mount, texts, type } from './support.js';

test('the core’s view shows a named list and edits its items', async () => {
  const data = observable({ Rows: [{ Id: 1, Name: 'Ada' }] });
  const view = await mount(
    `<ul ItemsSource="{Binding Rows}" ItemKey="Id" ItemName="Row{0}"><template>
      <li><b>{Binding Name}</b><input x:Name="Edit" value="{Binding Name}"></li>
    </template></ul>`,
    data,
  );
  expect([await view.updateComplete, view.isLoaded]).toEqual([true, true]);
  data.Rows.unshift({ Id: 2, Name: 'Bo' });
  type(getByTestId('Row1.Edit'), 'Cy');
  expect(texts('b')).toEqual(['Bo', 'Cy']);
});

test('every entry loads after the core', async () => {
  const specifierOf = (entry) => (entry === 'index' ? 'xamlet' : `xamlet/${entry}${entry.includes('/') ? '.js' : ''}`);
  for (const entry of inject('entries')) await import(/* @vite-ignore */ specifierOf(entry));
  await mount(`<xaml-list-box ItemsSource="{Binding}"></xaml-list-box>`, ['a']);
  expect(texts('[role=option]')).toEqual(['a']);
});

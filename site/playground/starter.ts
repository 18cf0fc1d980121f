import { MARKUP, SCRIPT, type Files } from './link.js';

/** What the playground opens with when it has no link. */
export const STARTER: Files = {
  [MARKUP]: `<xaml-view>
  <template>
    <form Command="{Binding Add}">
      <input x:Name="Title" aria-label="Title" value="{Binding Draft}" />
      <button x:Name="Add">Add</button>
    </form>
    <ul ItemsSource="{Binding Tasks}" ItemKey="Id" ItemName="Task{0}">
      <template>
        <li>
          <label>
            <input x:Name="Done" type="checkbox" checked="{Binding IsDone}" />
            {Binding Title}
          </label>
        </li>
      </template>
    </ul>
    <p x:Name="Summary">{Binding Left} of {Binding Tasks.length} left</p>
  </template>
</xaml-view>
`,
  [SCRIPT]: `import { observable } from 'xamlet';

const list = observable({
  Draft: '',
  Tasks: [{ Id: 1, Title: 'Change this page', IsDone: false }],
  get Left() {
    return this.Tasks.filter((task) => !task.IsDone).length;
  },
  Add() {
    console.log('Adding', list.Draft);
    list.Tasks.push({ Id: list.Tasks.length + 1, Title: list.Draft, IsDone: false });
    list.Draft = '';
  },
});

document.querySelector('xaml-view').dataContext = list;
`,
};

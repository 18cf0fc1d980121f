import assert from 'node:assert/strict';
import { test } from 'node:test';
import { findingsIn, MODELS, projectOf, view } from './checker-support.mjs';

// «code» marks the place of a finding, and «code|text» a part of its message too. Nothing else may be found.
const MARK = /«([a-z-]+)(?:\|([^»]*))?»/g;
const rows = (markup, source = 'Orders') => `<ul ItemsSource="{Binding ${source}}"><template>${markup}</template></ul>`;

const IN_A_VIEW = {
  'a wrong path, with its near match': '{Binding Title} {Binding «path-error|Did you mean "Title"?»Titel}',
  'a wrong step after a null': '<b title="{Binding Selected.Customer.«path-error|Customer has no»Nmae}"></b>',
  'a path below a DataContext': '<p DataContext="{Binding Selected}">{Binding Price} {Binding «path-error»Title}</p>',
  'a path of an item': rows('{Binding Id} {Binding «path-error|Order has no»Title}'),
  'a path of a view’s item': rows('{Binding Id} {Binding «path-error»Title}', 'View'),
  'a path of a Map’s entry': rows('{Binding Key} {Binding Value.«path-error»Title}', 'ByName'),
  'a path through a Promise': '{Binding Later.Price} {Binding Later.«path-error»Prize}',
  'a path through an Observable': rows('{Binding Due} {Binding «path-error»Dew}', 'Latest'),
  'a path through an indexer and a current item':
    '{Binding Orders[0].«path-error»Ids} {Binding Orders/«path-error»Ids} {Binding Orders.Count}',
  'a path that no member of a union has': '{Binding Either.Name} {Binding Either.Id} {Binding Either.«path-error»X}',
  'a path on a flag and on an enum': '{Binding Selected.Paid.«path-error»On} {Binding Selected.Status.«path-error»On}',
  'a path from $parent and $root': rows('{Binding $parent.Title} {Binding $root.«path-error»Id}'),
  'a path from $root in a resource, if the view itself uses that':
    '<xaml-resources><template x:Key="Tip">{Binding $root.Title} {Binding $root.«path-error»Id}</template><template x:Key="ForOthers">{Binding $root.Id}</template></xaml-resources><b ToolTip="{StaticResource Tip}"></b>',
  'a path from a named element':
    '<input x:Name="Box"> {Binding value, ElementName=Box} {Binding «path-error»valu, ElementName=Box}',
  'a path of a selected item':
    '<select x:Name="Pick" ItemsSource="{Binding Orders}"></select>{Binding SelectedItem.«path-error»Ids, ElementName=Pick}',
  'a path of content': '<p Content="{Binding Selected}"><template>{Binding «path-error»Title}</template></p>',
  'a path in a hierarchy':
    '<xaml-tree-view ItemsSource="{Binding Folders}"><template ItemsSource="{Binding Children}">{Binding «path-error»Id}</template></xaml-tree-view>',
  'a path of a column':
    '<xaml-data-grid ItemsSource="{Binding View}"><xaml-column Binding="{Binding «path-error»Title}"></xaml-column></xaml-data-grid>',
  'a wrong key': '<ul ItemsSource="{Binding Orders}" ItemKey="«path-error|"Id"»id"></ul>',
  'a wrong handler': '<button on.click="close"></button><button on.click="«path-error|"close"»clsoe"></button>',
  'a two-way binding to what is read-only':
    '<input value="{Binding «invalid-binding»Code}"><input value="{Binding Selected.«invalid-binding»Total}"><input value="{Binding Code, Mode=OneWay}"><input value="{Binding Search}">',
  'an ItemsSource that is no collection': '<ul ItemsSource="{Binding «invalid-items-source»Selected}"></ul>',
  'a command that is text':
    '<button Command="{Binding Save}"></button><button Command="{Binding «invalid-command»Title}"></button>',
  'a format that does not suit its type': rows(
    '{Binding Price, StringFormat=C} {Binding Due, StringFormat=d} {Binding Due, StringFormat=«format-error»N2} {Binding Paid, StringFormat=«format-error»N2}',
  ),
  'an unknown ElementName': '<input x:Name="Box">{Binding value, ElementName=«source-not-found|"Box"»Bx}',
  'a repeated name': `<b x:Name="A"></b>${rows('<b x:Name="A"></b>').replace('<ul', '<ul ItemName="Row{0}"')}<i «duplicate-name»x:Name="A"></i>`,
  'a misspelt attribute': '<button «markup-error|Command»Comand="{Binding Save}"></button>',
  'a misspelt tag': '«markup-error|xaml-list-box»<xaml-listbox></xaml-listbox>',
  'a misspelt option': '<b «markup-error|Mode»title="{Binding Title, Mod=OneWay}"></b>',
  'a malformed gesture': '<p key.mod+s="close" «markup-error»key.crtl+s="close"></p>',
  'a self-closed tag': '«markup-error|not closed»<span /><br /><b></b>',
  'a second open in a group of details':
    '<details name="a" open="{Binding Title}"></details><details name="a" «markup-error|second»open="{Binding Title}"></details>',
  'a TargetType of WPF’s':
    '<xaml-resources><xaml-style «invalid-style|input»TargetType="TextBox"></xaml-style></xaml-resources>',
  'a path through a view that wraps an outer one of the same key': `
    <xaml-resources><xaml-collection-view x:Key="A" Source="{Binding Orders}"></xaml-collection-view></xaml-resources>
    <div><xaml-resources><xaml-collection-view x:Key="A" Source="{StaticResource A}"></xaml-collection-view></xaml-resources>
    <p ItemsSource="{StaticResource A}"><template>{Binding «path-error»Title}</template></p></div>`,
  'nothing in views that are each other’s source': `<xaml-resources>
    <xaml-collection-view x:Key="A" Source="{StaticResource B}" SortBy="Id"></xaml-collection-view>
    <xaml-collection-view x:Key="B" Source="{StaticResource A}"></xaml-collection-view></xaml-resources>`,
  'nothing in a third party’s own properties': '<their-hint command="{Binding Title}" itemsSource="a"></their-hint>',
  'nothing in a binding to what is no longer read-only': '<input value="{Binding Draft.Code}">',
  'nothing where the type is unknown':
    '{Binding Loose.a.b} <p x:DataType="any">{Binding Other}</p><p x:Literal>{Binding Other}</p>',
};

const CASES = {
  ...Object.fromEntries(Object.entries(IN_A_VIEW).map(([name, markup]) => [name, ['html', view(markup)]])),
  'nothing in a view with no type': ['html', '<xaml-view><template>{Binding Other}</template></xaml-view>'],
  'a path of a type in JSDoc': [
    'html',
    '<xaml-view x:DataType="./plain.js#Note"><template>{Binding Text} {Binding «path-error»Txt}</template></xaml-view>',
  ],
  'a path to a component’s property': [
    'html',
    `<xaml-component tag="due-badge"><xaml-property Name="Day" Type="Date"></xaml-property>
     <template>{TemplateBinding Day} {TemplateBinding «path-error»Dya}</template></xaml-component>`,
  ],
  'a path in a literal': [
    'ts',
    `import { xaml } from 'xamlet';\ninterface Note { Text: string }\nexport const look = xaml\`<p x:DataType="#Note">\n{Binding «path-error»Txt}</p>\`;`,
  ],
  'nothing in a name that a literal’s user may have': [
    'ts',
    `import { xaml } from 'xamlet';\nexport const row = xaml\`<b>{Binding value, ElementName=Box}</b>\`;`,
  ],
  'an unknown name in a class’s own literal': [
    'ts',
    `import { UserControl, xaml } from 'xamlet';
     export class Card extends UserControl {
       static override template = xaml\`<b>{Binding value, ElementName=«source-not-found»Box}</b>\`;
     }`,
  ],
  'a misspelt handler in a component, but not one that its user may have': [
    'html',
    `<xaml-component tag="desk-bar" x:DataType="./models.ts#Desk">
     <template><b on.click="«path-error»clsoe" on.focus="Print"></b></template></xaml-component>`,
  ],
  'nothing in a member that JavaScript adds by name': [
    'html',
    '<xaml-view x:DataType="./plain.js#state"><template>{Binding B} {Binding «path-error»C}</template></xaml-view>',
  ],
  'a feature that the page does not load': [
    'html',
    `<script type="module">import 'xamlet/core';</script>${view('{Binding Title}<input «missing-feature|forms»value="{Binding Title}">')}`,
  ],
  'a file that is not there': ['html', '<xaml-import «import-error»src="cards.html"></xaml-import>'],
};

const files = Object.entries(CASES).map(([name, [kind, marked]], at) => ({ name, marked, file: `case${at}.${kind}` }));
const findings = findingsIn(
  projectOf('findings', {
    'models.ts': MODELS,
    'plain.js': '/** @typedef {{ Text: string }} Note */\nexport const state = { A: 1 };\nstate.B = 2;',
    ...Object.fromEntries(files.map(({ file, marked }) => [file, marked.replace(MARK, '')])),
  }),
);

for (const { name, marked, file } of files) {
  test(`the checker finds ${name}`, () => {
    const marks = [...marked.matchAll(MARK)];
    const found = findings.filter((finding) => finding.file === file);
    const expected = marks.map(({ index, 1: code }) => {
      const lines = marked.slice(0, index).replace(MARK, '').split('\n');
      return `${lines.length}:${lines.at(-1).length + 1} ${code}`;
    });
    const actual = found.map(({ line, column, code }) => `${line}:${column} ${code}`);
    assert.deepEqual(actual, expected, JSON.stringify({ expected, found }));
    marks.forEach(({ 2: part = '' }, at) => assert.ok(found[at].message.includes(part), found[at].message));
  });
}

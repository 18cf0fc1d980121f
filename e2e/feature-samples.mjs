// For each feature, a page that needs it. `data` and `check` run in the page, as text.

/**
 * @type {Record<string, { markup: string, files?: object, data?: Function, check: Function, expected: unknown, isOptional?: true, buildsOn?: string }>}
 * `data` is given the core's exports, and `check` those of the feature. An optional feature is not missed, and one
 * that builds on another is missed only once that one is there.
 */
export const SAMPLES = {
  animation: {
    isOptional: true,
    markup: '<p x:Name="Box"></p>',
    check(view, { Storyboard }) {
      const storyboard = new Storyboard([{ targetName: 'Box', property: 'style.opacity', from: 0, to: 1 }]).begin(view);
      storyboard.pause();
      storyboard.seek(250);
      return view.names.Box.style.opacity;
    },
    expected: '0.25',
  },
  attributes: {
    markup: '<label for="{x:Reference Box}" flag.active="{Binding On}"></label><input x:Name="Box" />',
    data: () => ({ On: true }),
    check: (view) => view.querySelector('label[active]').control === view.names.Box,
    expected: true,
  },
  'collection-views': {
    markup: '<p>{Binding Names/}</p>',
    data: () => ({ Names: ['Ada', 'Grace'] }),
    check(view, { CollectionView }) {
      const first = view.innerText;
      CollectionView.getDefaultView(view.dataContext.Names).moveCurrentToNext();
      return [first, view.innerText];
    },
    expected: ['Ada', 'Grace'],
  },
  commands: {
    markup: '<button Command="{Binding Add}" CommandParameter="{Binding Step}">{Binding Count}</button>',
    data: ({ observable }) =>
      observable({
        Count: 1,
        Step: 2,
        Add(step) {
          this.Count += step;
        },
      }),
    check(view) {
      view.querySelector('button').click();
      return view.innerText;
    },
    expected: '3',
  },
  components: {
    markup: `<xaml-component tag="hello-card"><template><b x:Name="Who">{Binding Name}<slot></slot></b></template></xaml-component>
      <hello-card x:Name="Card">!</hello-card>`,
    data: () => ({ Name: 'Ada' }),
    async check(view) {
      await view.updateComplete;
      return view.querySelector('[data-testid="Card.Who"]').textContent;
    },
    expected: 'Ada!',
  },
  conditional: {
    markup: '<p x:Load="{Binding On}">here</p>',
    data: ({ observable }) => observable({ On: true }),
    check(view) {
      const first = view.innerText;
      view.dataContext.On = false;
      return [first, view.innerText];
    },
    expected: ['here', ''],
  },
  content: {
    markup: '<div Content="{Binding Owner}"><template><b x:Name="Who">{Binding Name}</b></template></div>',
    data: () => ({ Owner: { Name: 'Ada' } }),
    check: (view) => view.querySelector('[data-testid=Who]').textContent,
    expected: 'Ada',
  },
  'custom-editors': {
    buildsOn: 'forms',
    markup: '<plain-dial value="{Binding Volume, Mode=TwoWay}"></plain-dial>',
    data({ observable }) {
      customElements.define(
        'plain-dial',
        class extends HTMLElement {
          value = 0;
        },
      );
      return observable({ Volume: 1 });
    },
    check(view) {
      const dial = view.querySelector('plain-dial');
      dial.value += 1;
      dial.dispatchEvent(new Event('change'));
      return view.dataContext.Volume;
    },
    expected: 2,
  },
  'date-editing': {
    buildsOn: 'forms',
    markup: '<input type="date" value="{Binding Due}" />',
    data: ({ observable }) => observable({ Due: new Date(2026, 2, 4) }),
    check(view) {
      const box = view.querySelector('input');
      box.value = '2027-03-04';
      box.dispatchEvent(new Event('input'));
      return view.dataContext.Due.getFullYear();
    },
    expected: 2027,
  },
  'element-state': {
    markup: '<input x:Name="Box" /><p>{Binding value, ElementName=Box}</p>',
    check(view) {
      view.names.Box.value = 'typed';
      view.names.Box.dispatchEvent(new Event('input'));
      return view.querySelector('p').textContent;
    },
    expected: 'typed',
  },
  'event-setters': {
    markup: '<p><xaml-event-setter Event="URLhit" Handler="Add"></xaml-event-setter>{Binding Count}</p>',
    data: ({ observable }) =>
      observable({
        Count: 0,
        Add() {
          this.Count++;
        },
      }),
    check(view) {
      view.querySelector('p').dispatchEvent(new Event('URLhit'));
      return view.innerText;
    },
    expected: '1',
  },
  focus: {
    isOptional: true,
    markup: '<div ItemsSource="{Binding}"><template><button>{Binding}</button></template></div>',
    data: ({ observable }) => observable(['a', 'b']),
    check(view) {
      view.querySelector('button').focus();
      view.dataContext.push(view.dataContext.shift());
      return document.activeElement === view.querySelector('button:last-of-type');
    },
    expected: true,
  },
  formats: {
    markup: '<p>{Binding Total, StringFormat=C}</p>',
    data: () => ({ Total: 1234.5 }),
    check: (view) => view.innerText,
    expected: '$1,234.50',
  },
  forms: {
    markup: `<input value="{Binding Count}" />
      <select value="{Binding Size}"><option>S</option><option>M</option></select>`,
    data: ({ observable }) => observable({ Count: 1, Size: 'M' }),
    check(view) {
      const input = view.querySelector('input');
      input.value = '2.5';
      input.dispatchEvent(new Event('input'));
      return [view.dataContext.Count, view.querySelector('select').value];
    },
    expected: [2.5, 'M'],
  },
  hierarchies: {
    markup: `<ul ItemsSource="{Binding Nodes}">
      <template ItemsSource="{Binding Children}"><li x:Name="{Binding Name}"></li></template></ul>`,
    data: () => ({ Nodes: [{ Name: 'Root', Children: [{ Name: 'Leaf' }] }] }),
    check: (view) => [...view.querySelectorAll('li')].map(({ dataset }) => dataset.testid),
    expected: ['Root', 'Root.Leaf'],
  },
  hints: {
    isOptional: true,
    markup: '<p></p>',
    check(_view, _feature, { Binding }) {
      try {
        return new Binding({ paht: 'Name' });
      } catch (error) {
        return error.message;
      }
    },
    expected: 'A Binding has no option "paht". Did you mean "path"?',
  },
  imports: {
    buildsOn: 'resources',
    markup: '<xaml-resources Source="/colours.html"></xaml-resources>',
    files: { '/colours.html': '<xaml-resources><xaml-string x:Key="Colour">red</xaml-string></xaml-resources>' },
    async check(view) {
      await view.updateComplete;
      return view.resources.get('Colour');
    },
    expected: 'red',
  },
  'item-editing': {
    buildsOn: 'forms',
    markup: '<p ItemsSource="{Binding Tags}"><template><input value="{Binding Mode=TwoWay}" /></template></p>',
    data: ({ observable }) => observable({ Tags: ['old'] }),
    check(view) {
      const box = view.querySelector('input');
      box.value = 'new';
      box.dispatchEvent(new Event('input'));
      return view.dataContext.Tags[0];
    },
    expected: 'new',
  },
  keys: {
    markup: '<p key.f2="Add">{Binding Count}</p>',
    data: ({ observable }) =>
      observable({
        Count: 0,
        Add() {
          this.Count++;
        },
      }),
    check(view) {
      view.querySelector('p').dispatchEvent(new KeyboardEvent('keydown', { key: 'F2' }));
      return view.innerText;
    },
    expected: '1',
  },
  'multi-bindings': {
    markup: `<p>{MultiBinding {Binding First}, {Binding Last}, StringFormat='{0} {1}'}</p>`,
    data: () => ({ First: 'Ada', Last: 'Lovelace' }),
    check: (view) => view.innerText,
    expected: 'Ada Lovelace',
  },
  paths: {
    markup: '<p ItemsSource="{Binding Rows}"><template>{Binding $parent.Name} {Binding !On}</template></p>',
    data: () => ({ Name: 'Ada', Rows: [{ On: false }] }),
    check: (view) => view.innerText,
    expected: 'Ada True',
  },
  popups: {
    markup: '<dialog IsModal="True" open="{Binding On, Mode=OneWay}"></dialog>',
    data: () => ({ On: true }),
    check: (view) => view.querySelector('dialog').matches(':modal'),
    expected: true,
  },
  recovery: {
    isOptional: true,
    markup: '<div ItemsSource="{Binding Names}"><template><b>{Binding}</b></template></div>',
    data: ({ observable }) => observable({ Names: ['a', 'b'] }),
    check(view) {
      view.dataContext.Names.push('c');
      view.querySelector('div').append(view.querySelector('b'));
      view.dataContext.Names = ['a', 'b', 'c'];
      return view.innerText;
    },
    expected: 'abc',
  },
  resources: {
    markup: `<xaml-resources><xaml-string x:Key="Greeting">Hello</xaml-string></xaml-resources>
      <p>{StaticResource Greeting} {DynamicResource Greeting}</p>`,
    check(view) {
      view.resources.set('Greeting', 'Bye');
      return view.innerText;
    },
    expected: 'Hello Bye',
  },
  'routed-commands': {
    markup:
      '<p><xaml-command-binding Command="{Binding Save}" Executed="Add"></xaml-command-binding>{Binding Count}</p>',
    data: ({ observable }) =>
      observable({
        Save: null,
        Count: 0,
        Add() {
          this.Count++;
        },
      }),
    check(view, { RoutedCommand }) {
      view.dataContext.Save = new RoutedCommand();
      view.dataContext.Save.execute(null, view.querySelector('p'));
      return view.innerText;
    },
    expected: '1',
  },
  selection: {
    markup: '<select ItemsSource="{Binding Sizes}" SelectedItem="{Binding Size}"></select>',
    data: () => ({ Sizes: ['S', 'M'], Size: 'M' }),
    check: (view) => view.querySelector('select').value,
    expected: 'M',
  },
  'source-types': {
    buildsOn: 'formats',
    markup: '<p>{Binding Price, SourceType=Number, StringFormat=N2}</p>',
    data: () => ({ Price: '1234.5' }),
    check: (view) => view.innerText,
    expected: '1,234.50',
  },
  streams: {
    markup: '<p>{Binding Later}</p>',
    data: () => ({ Later: Promise.resolve('Here') }),
    check(view, _feature, { ObservableCollection }) {
      const actions = [];
      const items = new ObservableCollection();
      items.collectionChanged$.subscribe(({ action }) => actions.push(action));
      items.add(1);
      return [view.innerText, actions];
    },
    expected: ['Here', ['Add']],
  },
  styles: {
    markup: `<xaml-resources><xaml-style TargetType="button">
        <xaml-setter Property="title" Value="Styled"></xaml-setter>
        <xaml-data-trigger Binding="{Binding IsOn}" Value="True">
          <xaml-setter Property="class.on" Value="True"></xaml-setter>
        </xaml-data-trigger>
      </xaml-style></xaml-resources><button></button>`,
    data: ({ observable }) => observable({ IsOn: false }),
    check(view) {
      view.dataContext.IsOn = true;
      const { title, className } = view.querySelector('button');
      return [title, className];
    },
    expected: ['Styled', 'on'],
  },
  'wpf-properties': {
    markup: '<p IsEnabled="{Binding On}"><button ToolTip="Save"></button></p>',
    data: () => ({ On: false }),
    check: (view) => ['disabled', 'title'].map((name) => view.querySelector('button')[name]),
    expected: [true, 'Save'],
  },
};

import { expect, fixture } from '@open-wc/testing';
import { html } from 'lit';
import {
  addLogicalChild,
  bind,
  Binding,
  DataContextProperty,
  DependencyProperty,
  FrameworkElement,
  getValue,
  MultiBinding,
  NameProperty,
  observable,
  ObservableCollection,
  pendingBindings,
  registerMarkupExtension,
  RelativeSource,
  setBinding,
  setValue,
  TemplateBinding,
  UnsetValue,
} from 'xamlet';
import { bound, Box, expectDiagnostics, mount, nextTask, Size, spy, Text, texts, type, Value } from './support.js';

class Gauge extends FrameworkElement {
  render() {
    return html`<b>${bind(new TemplateBinding(Level))}</b>
      <i
        >${bind(new Binding({ path: 'Level', relativeSource: RelativeSource.TemplatedParent, stringFormat: 'F1' }))}</i
      >`;
  }
}
const Level = DependencyProperty.register('Level', Number, Gauge);
customElements.define('x-gauge', Gauge);
customElements.define('x-fine-gauge', class extends Gauge {});

const named = (name, title) => {
  const element = Object.assign(document.createElement('p'), { title });
  setValue(element, NameProperty, name);
  return element;
};

describe("a binding's source", () => {
  const { take, test } = expectDiagnostics();

  test('can be a DataContext that arrives late, with no conversion meanwhile', async () => {
    const join = spy((values) => values.join());
    const view = await mount(
      '<p x:Name="Own" title="t">{Binding A, FallbackValue=wait} {MultiBinding {Binding title, ElementName=Own}, {Binding A}, Converter={StaticResource join}}</p>',
      undefined,
      { join },
    );
    await nextTask();
    expect([view.textContent, join.calls]).to.eql(['wait ', []]);
    expect(pendingBindings(view).map(({ waitsFor }) => waitsFor)).to.eql(['a DataContext', 'a DataContext']);
    view.dataContext = { A: 1 };
    expect([view.textContent, join.calls.length, pendingBindings(view)]).to.eql(['1 t,1', 1, []]);
    view.dataContext = null;
    expect([view.textContent, join.calls.length]).to.eql(['wait ', 1]);
  });

  describe('by name', () => {
    for (const source of ['ElementName=Late', 'Source={x:Reference Late}']) {
      test(`follows the element that ${source} means as it comes, is replaced and goes`, async () => {
        const view = await mount(`{Binding title, ${source}, FallbackValue=none}`);
        expect(pendingBindings(view)[0].waitsFor).to.equal('the name "Late"');
        const first = view.appendChild(named('Late', 'first'));
        await nextTask();
        expect(view.textContent).to.equal('first');
        first.replaceWith(named('Late', 'second'));
        await nextTask();
        expect(view.textContent).to.equal('second');
        view.lastChild.remove();
        await nextTask();
        expect(view.textContent).to.equal('none');
      });
    }

    test('may come later in the markup, and is followed as the user types', async () => {
      const view = await mount('<p>{Binding value.length, ElementName=Field}</p><input x:Name="Field" value="ab">');
      expect(view.textContent).to.equal('2');
      type(view.names.Field, 'abc');
      expect(view.textContent).to.equal('3');
    });

    test('is sought from an item outward, inner names first', async () => {
      const view = await mount(
        `<i x:Name="A" title="outer a"></i><i x:Name="B" title="outer b"></i>
        <div ItemsSource="{Binding}"><template>
          <p x:Name="A" title="{Binding}">{Binding title, ElementName=A}, {Binding title, ElementName=B}</p>
        </template></div>`,
        ['x', 'y'],
      );
      expect(texts(view, 'p')).to.eql(['x, outer b', 'y, outer b']);
    });

    test('can be a value itself, or a ConverterParameter that is waited for', async () => {
      const titled = spy((value, _, element) => value + element.title);
      const view = await mount(
        `<p Box.Value="{x:Reference Late}">{Binding A, Converter={StaticResource titled}, ConverterParameter={x:Reference Late}} {MultiBinding {Binding A}, Converter={StaticResource titled}, ConverterParameter={x:Reference Late}}</p>`,
        { A: 'a' },
        { titled },
      );
      expect(titled.calls).to.eql([]);
      const late = view.appendChild(named('Late', '!'));
      await nextTask();
      expect([view.textContent, getValue(view.firstChild, Value)]).to.eql(['a! a!', late]);
    });
  });

  describe('relative to the target', () => {
    test('can be the target itself', async () => {
      const view = await mount(
        '<p id="me" title="{Binding id, RelativeSource={RelativeSource Self}}">{Binding id, RelativeSource={x:Static RelativeSource.Self}}</p>',
      );
      expect([view.firstChild.title, view.textContent]).to.eql(['me', 'me']);
      expect(bound({ path: 'Size', relativeSource: 'Self' }).value).to.equal(7);
    });

    test('can be an ancestor, counted from above the target, of a tag or a class and its subclasses', async () => {
      const ancestor = (rest) => `{Binding id, RelativeSource={RelativeSource ${rest}}}`;
      const view = await mount(`<x-fine-gauge id="gauge"><div id="far"><div id="near">
        <div id="self" title="${ancestor('AncestorType=div')}" dir="ltr" data-a="${ancestor('FindAncestor, AncestorType={x:Type div}, AncestorLevel=2')}"
          data-b="${ancestor('Mode=FindAncestor, AncestorType={x:Type local:Gauge}')}"></div>
      </div></div></x-fine-gauge>`);
      const { title, dataset } = view.querySelector('#self');
      expect([title, dataset.a, dataset.b]).to.eql(['near', 'far', 'gauge']);
    });

    test('is sought again after a move', async () => {
      const root = await fixture('<div><section id="a"></section><section id="b"></section></div>');
      const p = document.createElement('p');
      setBinding(p, 'title', new Binding({ path: 'id', relativeSource: { ancestorType: 'section' } }));
      for (const section of root.children) {
        section.append(p);
        await nextTask();
        expect(p.title).to.equal(section.id);
      }
    });

    test('is reported once if it is not there, and reaches a MultiBinding as UnsetValue', async () => {
      const converter = ([value]) => (value === UnsetValue ? 'unset' : value);
      const view = await mount(
        '{MultiBinding {Binding id, RelativeSource={RelativeSource AncestorType=table}}, Converter={StaticResource converter}}',
        {},
        { converter },
      );
      view.parentNode.append(view);
      expect(take('source-not-found')[0].message).to.include('table');
      expect([view.textContent, pendingBindings(view)]).to.eql(['unset', []]);
    });

    test('can be the previous item, as the list changes', async () => {
      const list = new ObservableCollection(['a', 'b']);
      const view = await mount(
        '<div ItemsSource="{Binding}"><template><p>{Binding RelativeSource={RelativeSource PreviousData}, TargetNullValue=-}</p></template></div>',
        list,
      );
      expect(texts(view, 'p')).to.eql(['-', 'a']);
      list.insert(1, 'c');
      list.move(0, 2);
      expect(texts(view, 'p')).to.eql(['-', 'c', 'b']);
    });

    test('can be the component whose template made the target', async () => {
      const gauge = await fixture('<x-gauge></x-gauge>');
      gauge.setValue(Level, 3);
      expect(texts(gauge.shadowRoot, 'b, i')).to.eql(['3', '3.0']);
    });

    test('is not converted by a TemplateBinding, which never writes', async () => {
      const gauge = await fixture('<x-gauge></x-gauge>');
      gauge.setValue(Level, 3);
      const view = document.createElement('div');
      view.innerHTML =
        '<xaml-view><template><input value="{TemplateBinding Level}" Box.Size="{TemplateBinding Property=local:Gauge.Level}" Box.Text="{TemplateBinding Level}"></template></xaml-view>';
      gauge.shadowRoot.append(view);
      await view.firstChild.updateComplete;
      const input = view.querySelector('input');
      expect([input.value, getValue(input, Size), getValue(input, Text)]).to.eql(['3', 3, 'default']);
      take('conversion-error');
      type(input, '4');
      expect(gauge.getValue(Level)).to.equal(3);
    });
  });

  describe('for an object that is no element', () => {
    const parents = {
      'a logical parent': (view, box) => addLogicalChild(view.names.Host, box),
      'the element whose property holds it': (view, box) => setValue(view.names.Host, Value, box),
      'the element whose resource it is': (view, box) => view.resources.set('box', box),
    };
    for (const [parent, adopt] of Object.entries(parents)) {
      test(`is found through ${parent}`, async () => {
        const view = await mount('<p x:Name="Host" title="host"></p>', { A: 1 });
        const { box } = bound({ path: 'A' });
        setBinding(box, Text, new Binding({ path: 'title', elementName: 'Host' }));
        adopt(view, box);
        expect([box.getValue(Value), box.getValue(Text)]).to.eql([1, 'host']);
        view.dataContext = { A: 2 };
        await nextTask();
        expect(box.getValue(Value)).to.equal(2);
      });
    }

    test('is reported as out of reach while there is no parent', async () => {
      const target = bound({ path: 'A' });
      await nextTask();
      expect(take('no-parent')[0].message).to.include('Box').and.include('no parent');
      const parent = new Box();
      parent.setValue(DataContextProperty, { A: 1 });
      addLogicalChild(parent, target.box);
      expect([target.value, target.expression.status]).to.eql([1, 'Active']);
    });

    test('needs no parent with x:Reference, even to an element that comes later', async () => {
      let column;
      registerMarkupExtension('Column', ({ positional: [binding] }) => void (column = bound(binding)));
      const view = await mount('<p title="{Column {Binding title, Source={x:Reference Late}}}"></p>');
      await nextTask();
      view.append(named('Late', 'late'));
      await nextTask();
      expect(column.value).to.equal('late');
    });
  });

  const waits = {
    now: () => {},
    'a frame later': () => new Promise(requestAnimationFrame),
    'much later': () => new Promise((resolve) => setTimeout(resolve, 100)),
  };
  for (const [when, wait] of Object.entries(waits)) {
    test(`is found by buttons in a collection property when the view is attached ${when}`, async () => {
      const host = await fixture('<div></div>');
      const buttons = [document.createElement('button'), document.createElement('button')];
      const command = new Binding({ path: 'title', elementName: 'Page' });
      setBinding(buttons[0], 'title', command);
      setBinding(buttons[1], 'title', new MultiBinding({ bindings: [command, 'A'], stringFormat: '{0} {1}' }));
      const detached = document.createElement('div');
      detached.innerHTML =
        '<xaml-view><template><p x:Name="Page" title="page" Box.Value="{StaticResource menu}"></p></template></xaml-view>';
      const view = document.adoptNode(detached.firstChild);
      customElements.upgrade(view);
      view.dataContext = observable({ A: 1 });
      view.resources.set('menu', new ObservableCollection(buttons));
      await wait();
      host.append(view);
      await view.updateComplete;
      expect(buttons.map(({ title }) => title)).to.eql(['page', 'page 1']);
    });
  }
});

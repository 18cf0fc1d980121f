import { expect } from '@open-wc/testing';
import { applicationResources, observable, ObservableCollection, registerType } from 'xamlet';
import { mount, recordDiagnostics, texts } from '../../templates/test/support.js';

class Animal {}
class Dog extends Animal {}
class Puppy extends Dog {}
const Minified = class a {};
registerType('Robot', Minified);

const forType = (type, text) => `<template DataType="${type}"><p>${text}</p></template>`;
const resources = (...entries) => `<xaml-resources>${entries.join('')}</xaml-resources>`;
const template = (text) => Object.assign(document.createElement('template'), { innerHTML: `<p>${text}</p>` });

describe('a data template', () => {
  const diagnostics = recordDiagnostics();
  afterEach(() => applicationResources.clear());

  it('is the explicit one, else the selected one, else the one for the type, else text', async () => {
    const selected = template('selected');
    const view = await mount(
      `${resources('<template x:Key="Keyed"><p>keyed</p></template>', forType('Dog', 'typed'))}
       <div Content="{Binding Pet}" ContentTemplate="{StaticResource Keyed}" ContentTemplateSelector="{StaticResource Pick}"></div>
       <div Content="{Binding Pet}" ContentTemplateSelector="{StaticResource Pick}"></div>
       <div Content="{Binding Pet}" ContentTemplateSelector="{StaticResource Pass}"></div>
       <div Content="{Binding Count}"></div>`,
      { Pet: new Dog(), Count: 3 },
      { Pick: () => selected, Pass: () => null },
    );
    expect(texts(view, 'div')).to.eql(['keyed', 'selected', 'typed', '3']);
    expect(diagnostics).to.eql([]);
  });

  it('has the content as its DataContext, while an element as content keeps the one around it', async () => {
    const node = document.createElement('xaml-view');
    const model = { Pet: Object.assign(new Dog(), { Name: 'Rex' }), Node: node };
    const view = await mount(
      `${resources(forType('Dog', '{Binding Name}'))}<div Content="{Binding Pet}"></div><div Content="{Binding Node}"></div>`,
      model,
    );
    expect(texts(view, 'p')).to.eql(['Rex']);
    expect(node.dataContext).to.equal(model);
  });

  it('matches the class, then its bases, however far away, but never Object', async () => {
    const model = observable({ Pet: new Puppy() });
    const view = await mount(
      `${resources(forType('{x:Type local:Dog}', 'dog'), forType('Robot', 'robot'), forType('sys:String', '"{Binding}"'))}
       <div Content="{Binding Pet}">${resources(forType('Animal', 'animal'), forType('Object', 'object'))}</div>`,
      model,
    );
    const shown = (Pet) => Object.assign(model, { Pet }) && view.querySelector('div').textContent;
    const pets = [new Puppy(), new Animal(), new Minified(), 'cat', { toString: () => 'plain' }];
    expect(pets.map(shown)).to.eql(['dog', 'animal', 'robot', '"cat"', 'plain']);
  });

  it('is chosen for each item of a list, by selector and by type', async () => {
    const items = new ObservableCollection([new Dog(), new Animal()]);
    const picked = template('picked');
    const view = await mount(
      `${resources(forType('Dog', 'dog'), forType('Animal', 'animal'))}
       <div ItemsSource="{Binding}" ItemTemplateSelector="{StaticResource Pick}"></div>`,
      items,
      { Pick: (item) => (item instanceof Puppy ? picked : null) },
    );
    items.add(new Puppy());
    items.set(0, new Animal());
    expect(texts(view, 'p')).to.eql(['animal', 'animal', 'picked']);
  });

  it('for a class follows the dictionaries', async () => {
    const view = await mount('<div Content="{Binding [0]}"></div><div ItemsSource="{Binding}"></div>', [new Dog()]);
    applicationResources.set(Animal, template('animal'));
    expect(texts(view, 'p')).to.eql(['animal', 'animal']);
    view.resources.set(Dog, template('dog'));
    expect(texts(view, 'p')).to.eql(['dog', 'dog']);
  });

  it('with an ItemsSource of its own describes a hierarchy', async () => {
    class Folder {
      constructor(Name, ...Children) {
        Object.assign(this, { Name, Children });
      }
    }
    const view = await mount(
      `${resources('<template DataType="Folder" ItemsSource="{Binding Children}"><p>{Binding Name}</p></template>')}
       <xaml-tree-view ItemsSource="{Binding}" ItemContainerStyle="{StaticResource Open}">
         ${resources('<xaml-style x:Key="Open"><xaml-setter Property="IsExpanded" Value="True"/></xaml-style>')}
       </xaml-tree-view>`,
      [new Folder('a', new Folder('b', new Folder('c')))],
    );
    expect(texts(view, 'p')).to.eql(['a', 'b', 'c']);
    expect(diagnostics).to.eql([]);
  });

  it('gives way to text when a selector throws, or what is given is no template', async () => {
    const view = await mount(
      `<p Content="{Binding}" ContentTemplateSelector="{StaticResource Fail}"></p>
       <p Content="{Binding}" ContentTemplate="Card"></p>`,
      'text',
      { Fail: () => JSON.parse('{') },
    );
    expect(texts(view, 'p')).to.eql(['text', 'text']);
    expect(diagnostics[0].message).to.include('ContentTemplateSelector');
    expect(diagnostics[1].message).to.include('"Card" is not a <template>');
  });
});

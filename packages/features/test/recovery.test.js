import { aTimeout, expect, fixture } from '@open-wc/testing';
import { CollectionView, observable, refreshTree, UserControl } from 'xamlet';
import { define, expectNoDiagnostics, mount, stamp } from '../../dom/test/support.js';
import { testIds, texts } from '../../templates/test/support.js';

const people = (names) => [...names].map((Name) => ({ Name }));
const LIST = `<ul x:Name="People" ItemsSource="{Binding People}" ItemKey="Name" ItemName="Row_{0}">
  <template><li>{Binding Name}</li></template>
</ul>`;

/** Does to each text what a browser's translator does. */
function translate(root) {
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  const found = [];
  while (walker.nextNode()) if (walker.currentNode.data.trim()) found.push(walker.currentNode);
  for (const text of found) {
    const font = document.createElement('font');
    font.append(document.createElement('font'));
    font.firstChild.textContent = text.data.toUpperCase();
    text.replaceWith(font);
  }
}

function component(markup) {
  const template = Object.assign(document.createElement('template'), { innerHTML: markup });
  return define(
    class extends UserControl {
      static template = template;
    },
  );
}

/** Shows HTML in a shadow root of its own, where no view has ever been. */
async function withoutView(html) {
  const root = (await fixture('<div></div>')).attachShadow({ mode: 'open' });
  root.innerHTML = html;
  await aTimeout(0);
  return root;
}

const PAUSES = { 'in the same task': () => {}, 'in a later task': () => aTimeout(0) };

describe('stamped content that other code has', () => {
  const diagnostics = expectNoDiagnostics();

  describe('translated', () => {
    for (const [when, pause] of Object.entries(PAUSES)) {
      it(`shows a text that changes ${when}`, async () => {
        const { model, view, element } = await stamp('<p>{Binding A}</p>', { A: 'one' });
        translate(view);
        await pause();
        expect(element.textContent).to.equal('ONE');
        model.A = 'two';
        expect(element.textContent).to.equal('two');
        await aTimeout(0);
        translate(view);
        await pause();
        model.A = 'three';
        await aTimeout(0);
        expect(element.innerHTML).to.equal('three');
      });

      it(`keeps the words and elements around a text that changes ${when}`, async () => {
        const { model, view, element } = await stamp('<p>to {Binding A} <b>and</b> {Binding B}</p>', {
          A: 'a',
          B: 'b',
        });
        translate(view);
        await pause();
        model.B = 'c';
        await aTimeout(0);
        expect(element.textContent).to.equal('to a AND c');
      });

      it(`follows a DataContext that is replaced ${when}`, async () => {
        const { view, element } = await stamp('<p>{Binding A}</p>', { A: 'one' });
        translate(view);
        await pause();
        view.dataContext = { A: 'two' };
        await aTimeout(0);
        expect(element.textContent).to.equal('two');
      });

      it(`shows a row’s text that changes ${when}`, async () => {
        const { model, view } = await stamp(LIST.replace('<li>{Binding Name}', '<li>{Binding Note}'), {
          People: [{ Name: 'a', Note: 'x' }],
        });
        translate(view);
        await pause();
        model.People[0].Note = 'y';
        model.People.push({ Name: 'b', Note: 'z' });
        await aTimeout(0);
        expect(texts(view, 'li')).to.eql(['y', 'z']);
      });
    }

    it('shows a Text that changes', async () => {
      const { model, view, element } = await stamp('<span Text="{Binding A}"></span>', { A: 'one' });
      translate(view);
      await aTimeout(0);
      model.A = 'two';
      expect(element.innerHTML).to.equal('two');
    });

    it('shows a text that changes in a component with no view around it', async () => {
      const tag = component('<p>{Binding A}</p>');
      const card = (await withoutView(`<${tag}></${tag}>`)).firstChild;
      card.dataContext = observable({ A: 'one' });
      translate(card);
      await aTimeout(0);
      card.dataContext.A = 'two';
      expect(card.textContent).to.equal('two');
    });

    it('keeps a component’s own words out of its slot', async () => {
      const tag = component('to <b>[<slot></slot>]</b> from {Binding A}');
      const { model, element } = await stamp(`<${tag}><i>you</i></${tag}>`, { A: 'me' });
      translate(element);
      await aTimeout(0);
      element.append('!');
      await aTimeout(0);
      expect(element.textContent).to.equal('TO [YOU!] FROM ME');
      model.A = 'us';
      await aTimeout(0);
      expect(element.textContent).to.equal('to [YOU!] from us');
    });

    it('loads and unloads content between translated texts', async () => {
      const { model, view, element } = await stamp('<p>a <b x:Load="{Binding On}">b</b> c</p>', { On: false });
      translate(view);
      await aTimeout(0);
      model.On = true;
      expect(element.textContent.toLowerCase()).to.equal('a b c');
      model.On = false;
      expect(element.textContent.toLowerCase()).to.equal('a  c');
    });
  });

  describe('joined or split', () => {
    it('goes on after normalize()', async () => {
      const { model, element } = await stamp('<p>{Binding A}, {Binding B}!</p>', { A: 'a', B: '' });
      element.normalize();
      await aTimeout(0);
      expect(element.textContent).to.equal('a, !');
      Object.assign(model, { A: 'x', B: 'y' });
      expect(element.textContent).to.equal('x, y!');
    });

    it('drops the highlighted pieces of a text that changes', async () => {
      const { model, element } = await stamp('<p>{Binding A}</p>', { A: 'red fox ran' });
      const range = new Range();
      range.setStart(element.firstChild, 4);
      range.setEnd(element.firstChild, 7);
      range.surroundContents(document.createElement('mark'));
      await aTimeout(0);
      model.A = 'gone';
      expect(element.textContent).to.equal('gone');
    });
  });

  describe('copied', () => {
    const COPIES = {
      cloneNode: (view) => view.cloneNode(true),
      'its HTML': (view) => document.createRange().createContextualFragment(view.outerHTML).firstChild,
      'HTML without comments': (view) =>
        document.createRange().createContextualFragment(view.outerHTML.replace(/<!--.*?-->/g, '')).firstChild,
    };
    for (const [how, copyOf] of Object.entries(COPIES)) {
      it(`shows once in a view that is restored from ${how}`, async () => {
        const view = await mount(`<h1 x:Name="Head">{Binding Title}</h1>${LIST}`, { Title: 't', People: people('ab') });
        const ids = testIds(view);
        const copy = copyOf(view);
        view.replaceWith(copy);
        copy.dataContext = { Title: 'u', People: people('ab') };
        await copy.updateComplete;
        expect([texts(copy, 'h1, li'), testIds(copy)]).to.eql([['u', 'a', 'b'], ids]);
      });

      it(`leaves what was written around a template that is restored from ${how}`, async () => {
        const view = await fixture('<xaml-view><i>a</i>b<template>c<b>d</b></template>e</xaml-view>');
        view.prepend(document.createElement('hr'));
        await aTimeout(0);
        const copy = copyOf(view);
        view.replaceWith(copy);
        await copy.updateComplete;
        expect([copy.textContent, copy.children.length]).to.eql(['abcde', 4]);
        copy.remove();
      });

      it(`shows once in a list box that is restored from ${how}`, async () => {
        const box = await fixture('<xaml-list-box><template><b>{Binding}</b></template></xaml-list-box>');
        box.itemsSource = ['a', 'b'];
        await box.updateComplete;
        const copy = copyOf(box);
        box.replaceWith(copy);
        copy.itemsSource = ['c'];
        await copy.updateComplete;
        expect(texts(copy, '[role=option]')).to.eql(['c']);
        copy.remove();
      });
    }

    it('gives the ghost of a row no test id', async () => {
      const { view, $ } = await stamp(LIST, { People: people('ab') });
      const ids = testIds(view);
      $('ul').append($('li').cloneNode(true));
      await aTimeout(0);
      expect(testIds(view)).to.eql(ids);
    });

    it('takes the test id from a copy when the original comes back to the page', async () => {
      const { view, element } = await stamp('<p x:Name="Note">a</p>');
      const copy = element.cloneNode(true);
      view.replaceWith(copy);
      await aTimeout(0);
      copy.after(view);
      await aTimeout(0);
      copy.remove();
      expect([copy.dataset.testid, element.dataset.testid]).to.eql([undefined, 'Note']);
    });

    it('says so when a view and its copy are both in the page', async () => {
      const view = await mount('<p x:Name="Note"></p>', {});
      view.after(view.cloneNode(true));
      await aTimeout(30);
      expect(diagnostics.take()).to.eql(['duplicate-name']);
    });
  });

  describe('rewritten', () => {
    it('comes back with its state when only the template is left', async () => {
      const { model, view, $ } = await stamp('<input /><p>{Binding A}</p>', { A: 'a' });
      const input = $('input');
      input.value = 'typed';
      view.replaceChildren(view.querySelector('template'));
      await aTimeout(0);
      model.A = 'b';
      expect([$('input') === input, input.value, texts(view, 'p')]).to.eql([true, 'typed', ['b']]);
    });

    it('comes back to a content control that has no template', async () => {
      const control = await fixture('<xaml-content-control content="a"></xaml-content-control>');
      const copy = control.cloneNode(true);
      control.replaceChildren();
      control.after(copy);
      await aTimeout(0);
      expect([control.innerHTML, copy.innerHTML]).to.eql(['a', 'a']);
      copy.remove();
    });

    it('follows a template that has been replaced', async () => {
      const { view } = await stamp('<p x:Name="Old">{Binding A}</p>', { A: 'a' });
      view.innerHTML = '<template><h2 x:Name="New">{Binding A}</h2></template>';
      await aTimeout(0);
      expect([texts(view, 'p, h2'), testIds(view), Object.keys(view.names)]).to.eql([['a'], ['New'], ['New']]);
    });

    it('stays alive after innerHTML +=', async () => {
      const { model, element } = await stamp('<div><b>{Binding A}</b></div>', { A: 'a' });
      element.innerHTML += '<i>more</i>';
      await aTimeout(0);
      model.A = 'b';
      expect(element.innerHTML).to.equal('<b>b</b><i>more</i>');
    });

    it('shows once after innerHTML += on the view itself', async () => {
      const { model, view } = await stamp('<b>{Binding A}</b>', { A: 'a' });
      view.innerHTML += '<i>more</i>';
      await aTimeout(0);
      model.A = 'b';
      expect(texts(view, 'b, i')).to.eql(['b', 'more']);
    });

    it('shows once after innerHTML += on a component with no view around it', async () => {
      const tag = component('<h2 x:Name="Head">a</h2>b<slot></slot>');
      const box = await fixture(`<div><${tag} x:Name="Card">c</${tag}></div>`);
      box.firstChild.innerHTML += '<i>d</i>';
      await aTimeout(0);
      expect([box.textContent, testIds(box)]).to.eql(['abcd', ['Card', 'Card.Head']]);
    });

    it('gets back a test id that a morph has removed', async () => {
      const tag = component('<p>a</p>');
      const card = await fixture(`<${tag} x:Name="Card"></${tag}>`);
      card.removeAttribute('data-testid');
      await aTimeout(0);
      expect(card.dataset.testid).to.equal('Card');
    });

    it('hands a name on, with no diagnostic, to the element that replaces its bearer', async () => {
      const html = '<xaml-view x:Name="Page"><template><p x:Name="Note"></p></template></xaml-view>';
      const box = await fixture(`<div>${html}</div>`);
      await aTimeout(0);
      box.innerHTML = html;
      await aTimeout(0);
      expect([testIds(box), diagnostics.take()]).to.eql([['Page', 'Page.Note'], []]);
    });

    it('says so when a changed copy has taken an element’s place', async () => {
      const { element } = await stamp('<div><b>{Binding A}</b></div>', { A: 'a' });
      element.innerHTML = element.innerHTML.replace('>a<', '>A<');
      await aTimeout(0);
      expect(diagnostics.take()).to.eql(['foreign-change']);
    });

    it('gives up, and says so, against code that undoes each repair', async () => {
      const { view } = await stamp('<p>{Binding A}</p>', { A: 'a' });
      const empty = () => view.childNodes.length > 1 && view.replaceChildren(view.querySelector('template'));
      const observer = new MutationObserver(empty);
      observer.observe(view, { childList: true });
      empty();
      await aTimeout(0);
      observer.disconnect();
      expect(diagnostics.take()).to.eql(['foreign-change']);
    });
  });

  describe('moved', () => {
    it('goes back to the order of its items when those are assigned again', async () => {
      const { model, view, $ } = await stamp(LIST, { People: people('abc') });
      $('ul').append($('li'));
      model.People = people('abc');
      expect(texts(view, 'li')).to.eql(['a', 'b', 'c']);
    });

    it('takes up the culture of its list again when it is put back', async () => {
      const row = '<li>{Binding N, StringFormat=N1}</li>';
      const { model, view, $ } = await stamp(
        `<ul lang="de" ItemsSource="{Binding Rows}"><template>${row}</template></ul><ol lang="en"></ol>`,
        { Rows: [{ N: 1 }, { N: 2 }] },
      );
      refreshTree($('ol').appendChild($('li')));
      expect(texts(view, 'li')).to.eql(['2,0', '1.0']);
      model.Rows = [...model.Rows];
      expect(texts(view, 'ul li')).to.eql(['1,0', '2,0']);
    });

    it('shows a move once when the items follow the drop', async () => {
      const { model, view, $ } = await stamp(LIST, { People: people('abc') });
      $('ul').append($('li'));
      await aTimeout(0);
      model.People.push(...model.People.splice(0, 1));
      expect(texts(view, 'li')).to.eql(['b', 'c', 'a']);
    });

    it('shows a row once when it is dropped in another list and the items follow', async () => {
      const other = LIST.replaceAll('People', 'Others');
      const { model, view, $ } = await stamp(LIST + other, { People: people('ab'), Others: people('x') });
      $('[data-testid=Others]').prepend($('li'));
      model.Others.unshift(model.People.shift());
      await aTimeout(0);
      expect([...view.querySelectorAll('ul')].map((list) => texts(list, 'li'))).to.eql([['b'], ['a', 'x']]);
    });

    it('takes the place of the copy that a drag has left, when its list next changes', async () => {
      const { model, view, $ } = await stamp(`${LIST}<ol></ol>`, { People: people('ab') });
      const row = $('li');
      row.before(row.cloneNode(true));
      await aTimeout(0);
      $('ol').append(row);
      model.People.push({ Name: 'c' });
      expect([texts(view, 'li'), $('ul > li') === row]).to.eql([['a', 'b', 'c'], true]);
    });

    it('goes back to a view’s order when that is refreshed', async () => {
      const People = new CollectionView(observable(people('abc')));
      const { view, $ } = await stamp(LIST, { People });
      $('ul').append($('li'));
      People.refresh();
      expect(texts(view, 'li')).to.eql(['a', 'b', 'c']);
    });
  });
});

import { aTimeout, expect, nextFrame } from '@open-wc/testing';
import { AsyncCommand } from 'xamlet';
import { expectNoDiagnostics, mouse, press, stamp } from '../../dom/test/support.js';
import { isCollected } from '../../properties/test/support.js';

const focusedId = () => document.activeElement.dataset.testid;
const rowsOf = (ids) => ids.map((Id) => ({ Id }));
const ROW = '<p><a href="#">More</a><input x:Name="Note" value="note"></p>';
const list = (name, content = `<template>${ROW}</template>`, more = '') =>
  `<div x:Name="${name}" ItemsSource="{Binding ${name}}" ItemKey="Id" ${more}>${content}</div>`;

async function focusedIn(markup, data, id) {
  const page = await stamp(`${markup}<button x:Name="Other">Other</button>`, data);
  page.$(`[data-testid="${id}"]`).focus();
  return page;
}

describe('the focus that Xamlet takes away', () => {
  expectNoDiagnostics();

  for (const id of [1, 2]) {
    it(`comes back to row ${id} of a swap, whose names do not clash`, async () => {
      const { model } = await focusedIn(list('A'), { A: rowsOf([1, 2]) }, `A_${id}.Note`);
      const { A } = model;
      [A[0], A[1]] = [A[1], A[0]];
      expect(focusedId()).to.equal(`A_${id}.Note`);
      await aTimeout(0);
    });
  }

  it('comes back after a reload, with its caret', async () => {
    const { model } = await focusedIn(list('A'), { A: rowsOf([1, 2]) }, 'A_2.Note');
    document.activeElement.setSelectionRange(1, 2);
    model.A = null;
    await aTimeout(0);
    model.A = rowsOf([2, 1]);
    expect([focusedId(), document.activeElement.selectionEnd]).to.eql(['A_2.Note', 2]);
  });

  it('stays away once the user has turned to something else', async () => {
    const { view, model } = await focusedIn(`${list('A')}<p id="text">Text</p>`, { A: rowsOf([1]) }, 'A_1.Note');
    model.A = null;
    await mouse('click', view.querySelector('#text'));
    model.A = rowsOf([1]);
    expect(focusedId()).to.equal(undefined);
  });

  for (const isAddedFirst of [false, true]) {
    it(`follows an item to another list, which gets it ${isAddedFirst ? 'first' : 'last'}`, async () => {
      const lists = ['A', 'B'].map((name) => list(name, '', 'ItemTemplate="{StaticResource Row}"')).join('');
      const { model } = await focusedIn(
        `<xaml-resources><template x:Key="Row">${ROW}</template></xaml-resources>${lists}`,
        { A: rowsOf([1]), B: [] },
        'A_1.Note',
      );
      const [item] = model.A;
      const steps = [() => model.A.pop(), () => model.B.push(item)];
      for (const step of isAddedFirst ? steps.reverse() : steps) step();
      expect(focusedId()).to.equal('B_1.Note');
    });
  }

  it('comes back into a list inside a row that is remade', async () => {
    const load = () => [1, 2].map((Id) => ({ Id, B: rowsOf([7, 8]) }));
    const { model } = await focusedIn(
      list('A', `<template><section>${list('B')}</section></template>`),
      { A: load() },
      'A_2.B_8.Note',
    );
    model.A = null;
    model.A = load();
    expect(focusedId()).to.equal('A_2.B_8.Note');
  });

  it('goes to the same name in Content that gets another template', async () => {
    const template = (html) => Object.assign(document.createElement('template'), { innerHTML: html });
    const { model } = await focusedIn(
      '<div Content="x" ContentTemplate="{Binding Look}"></div>',
      { Look: template('<button x:Name="Edit">Edit</button>') },
      'Edit',
    );
    model.Look = template('<input><button>No</button><button x:Name="Edit">Done</button>');
    expect(document.activeElement.textContent).to.equal('Done');
  });

  it('comes back to a field whose fieldset was disabled', async () => {
    const { model } = await focusedIn(
      '<fieldset disabled="{Binding IsBusy}"><input x:Name="Note"></fieldset>',
      { IsBusy: false },
      'Note',
    );
    model.IsBusy = true;
    await nextFrame();
    await nextFrame();
    model.IsBusy = false;
    expect(focusedId()).to.equal('Note');
  });

  it('comes back to a row’s button whose command has reloaded the list', async () => {
    let work;
    const Reload = new AsyncCommand(
      () =>
        (work = (async () => {
          model.A = null;
          await aTimeout(50);
          model.A = rowsOf([1, 2]);
        })()),
    );
    const button = '<button x:Name="Go" Command="{Binding DataContext.Reload, ElementName=A}">Go</button>';
    const { model } = await focusedIn(
      list('A', `<template><p>${button}</p></template>`),
      { A: rowsOf([1, 2]), Reload },
      'A_2.Go',
    );
    await press('Enter');
    await work;
    await aTimeout(0);
    expect(focusedId()).to.equal('A_2.Go');
  });

  it('keeps no removed item alive while it is owed', async function () {
    if (!globalThis.gc) this.skip();
    const { model } = await focusedIn(list('A'), { A: rowsOf([1, 2]) }, 'A_2.Note');
    const ref = new WeakRef(model.A.pop());
    expect(await isCollected(ref)).to.equal(true);
  });

  it('is not taken back from where Tab has put it meanwhile', async () => {
    const { model } = await focusedIn(
      '<button x:Name="Go" disabled="{Binding IsBusy}">Go</button>',
      { IsBusy: false },
      'Go',
    );
    model.IsBusy = true;
    document.querySelector('[data-testid=Other]').focus();
    model.IsBusy = false;
    expect(focusedId()).to.equal('Other');
  });
});

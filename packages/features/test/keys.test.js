import { expect } from '@open-wc/testing';
import { RelayCommand, RoutedCommand } from 'xamlet';
import { press } from '../../controls/test/control-support.js';
import { define, expectNoDiagnostics, stamp, typeOver } from '../../dom/test/support.js';

/** Returns whether the key's default was prevented. */
const send = (element, key, more) =>
  !element.dispatchEvent(
    new KeyboardEvent('keydown', { key, bubbles: true, composed: true, cancelable: true, ...more }),
  );

async function withLog(markup, more) {
  const log = [];
  const page = await stamp(markup, { A: () => log.push('A'), B: () => log.push('B'), ...more });
  return { ...page, log };
}

describe('key bindings', () => {
  const diagnostics = expectNoDiagnostics();

  it('run the innermost handler that can run, and prevent the default only then', async () => {
    const { $, log } = await withLog(
      '<div key.ctrl+s="A"><p key.ctrl+s="B"><b key.ctrl+s="{Binding No}"></b></p><i key.f2="{Binding No}"></i></div>',
      {
        No: new RelayCommand(
          () => log.push('no'),
          () => false,
        ),
      },
    );
    expect([send($('b'), 's', { ctrlKey: true }), send($('i'), 'F2'), send($('b'), 's'), log]).to.eql([
      true,
      false,
      false,
      ['B'],
    ]);
  });

  for (const [gesture, key, more, fires] of [
    ['ctrl+s', 'S', { ctrlKey: true }, true],
    ['ctrl+s', 'S', { ctrlKey: true, shiftKey: true }, false],
    ['ctrl+shift+s', 'S', { ctrlKey: true, shiftKey: true }, true],
    ['ctrl+s', 'ы', { ctrlKey: true, code: 'KeyS' }, true],
    ['ctrl+s', 'o', { ctrlKey: true, code: 'KeyS' }, false],
    ['ctrl+z', 'z', { ctrlKey: true, code: 'KeyY' }, true],
    ['alt+s', 'ß', { altKey: true, code: 'KeyS' }, true],
    ['ctrl+1', '&', { ctrlKey: true, code: 'Digit1' }, true],
    ['ctrl+alt+s', 'ś', { ctrlKey: true, altKey: true, code: 'KeyS' }, false],
    ['ctrl+comma', 'б', { ctrlKey: true, code: 'Comma' }, true],
    ['ctrl+shift+slash', '?', { ctrlKey: true, shiftKey: true, code: 'Slash' }, true],
    ['?', '?', { shiftKey: true }, true],
    ['ctrl++', '+', { ctrlKey: true, shiftKey: true }, true],
    ['slash', '/', {}, true],
    ['esc', 'Escape', {}, true],
    ['space', ' ', { shiftKey: true }, false],
    ['mod+k', 'k', { [/Mac/.test(navigator.platform) ? 'metaKey' : 'ctrlKey']: true }, true],
    ['enter', 'Enter', { isComposing: true }, false],
  ]) {
    it(`${gesture} ${fires ? 'fires' : 'does not fire'} for ${key} with ${JSON.stringify(more)}`, async () => {
      const { element } = await withLog(`<p key.${gesture}="A"></p>`);
      expect(send(element, key, more)).to.equal(fires);
    });
  }

  it('leave a field its letters and editing keys, and a button its Enter', async () => {
    const { $, log } = await withLog(
      '<div key.n="A" key.delete="A" key.enter="B" key.j.global="A"><input><textarea></textarea><button on.click="A"></button></div>',
    );
    await typeOver($('input'), 'nj');
    await press('Delete', 'Enter');
    await typeOver($('textarea'), 'n');
    await press('Enter');
    expect([$('input').value, $('textarea').value, log.splice(0)]).to.eql(['nj', 'n\n', ['B']]);
    $('button').focus();
    await press('Enter', 'n', 'j');
    expect(log).to.eql(['A', 'A', 'A']);
  });

  it('get Enter after a list box has selected with it, and on the list box itself any key before it', async () => {
    const { element, $, log } = await withLog(
      '<div key.enter="A" key.end="A"><xaml-list-box key.down="B" ItemsSource="{Binding Rows}"></xaml-list-box></div>',
      { Rows: [1, 2, 3] },
    );
    await element.firstChild.updateComplete;
    $('[role=option]').focus();
    await press('Enter', 'ArrowDown');
    expect([log, element.firstChild.selectedItem]).to.eql([['A', 'B'], 1]);
    await press('End');
    expect([log, element.firstChild.selectedItem]).to.eql([['A', 'B'], 3]);
  });

  it('commit what has been typed first, unless the key is Escape', async () => {
    const seen = [];
    const { $ } = await stamp(
      '<input value="{Binding Name, UpdateSourceTrigger=LostFocus}" key.alt+s="Look" key.escape="Look">',
      {
        Name: '',
        Look() {
          seen.push(this.Name);
        },
      },
    );
    await typeOver($('input'), 'a');
    send($('input'), 'Escape');
    send($('input'), 's', { altKey: true });
    expect(seen).to.eql(['', 'a']);
  });

  it('hear the whole page only while their element is in it, and not behind a modal dialog', async () => {
    const { model, $, log } = await withLog(
      '<div key.f3="A"><p key.f2.global="A" x:Load="{Binding On}"></p><dialog IsModal="True" open="{Binding Open}" key.f4.global="B"><button></button></dialog></div>',
      { On: true, Open: false },
    );
    expect([send(document.body, 'F2'), send(document.body, 'F4')]).to.eql([true, false]);
    model.Open = true;
    expect(['F2', 'F3', 'F4'].map((key) => send($('button'), key))).to.eql([false, false, true]);
    Object.assign(model, { Open: false, On: false });
    expect([send(document.body, 'F2'), log]).to.eql([false, ['A', 'B']]);
  });

  it('prefer what a key types to its place', async () => {
    const { element, log } = await withLog('<p key.alt+6="A" key.alt+minus="B"></p>');
    send(element, '-', { altKey: true, code: 'Digit6' });
    expect(log).to.eql(['B']);
  });

  it('leave Escape to an open popover, and a slider its keys', async () => {
    const { $ } = await withLog('<div key.escape="A" key.end="A"><input type="range"><p popover></p></div>');
    $('p').showPopover();
    expect([send($('input'), 'Escape'), send($('input'), 'End')]).to.eql([false, false]);
    $('p').hidePopover();
    expect(send($('input'), 'Escape')).to.be.true;
  });

  it("work in a modal dialog that has lost the focus, and in one inside a library's element", async () => {
    const tag = define(
      class extends HTMLElement {
        constructor() {
          super();
          this.attachShadow({ mode: 'open' }).innerHTML = '<dialog><slot></slot></dialog>';
        }
      },
    );
    const { model, $, log } = await withLog(
      `<dialog IsModal="True" open="{Binding Open}" key.f6="A"></dialog><${tag} key.f7="A"><button key.f8.global="B"></button></${tag}>`,
      { Open: true },
    );
    send(document.body, 'F6');
    model.Open = false;
    expect(send(document.body, 'F8')).to.be.false;
    $(tag).shadowRoot.firstChild.showModal();
    for (const key of ['F7', 'F8']) send($('button'), key);
    expect(log).to.eql(['A', 'A', 'B']);
  });

  for (const gesture of ['ctrl+', 'ctlr+s', 'ctrl', 'escpe', 'ctrl.s', 'a+b', 'global']) {
    it(`report ${gesture}`, async () => {
      await withLog(`<p key.${gesture}="A"></p>`);
      expect(diagnostics.take()).to.eql(['markup-error']);
    });
  }
});

describe('routed commands', () => {
  expectNoDiagnostics();
  const Save = new RoutedCommand('Save');
  const binding = (more) => `<xaml-command-binding Command="{StaticResource Save}" ${more}></xaml-command-binding>`;

  it('go up to the first binding that can run', async () => {
    const log = [];
    const { model, $ } = await stamp(
      `<div>${binding('Executed="Outer" CanExecute="{Binding Top}"')}<p>${binding('Executed="Inner" CanExecute="Can"')}
      <button Command="{StaticResource Save}" CommandParameter="7"></button></p></div>`,
      {
        On: true,
        Top: true,
        Can(event) {
          event.CanExecute = this.On;
        },
        Inner: ({ parameter }) => log.push(`inner ${parameter}`),
        Outer: () => log.push('outer'),
      },
      { Save },
    );
    $('button').click();
    model.On = false;
    $('button').click();
    model.Top = false;
    expect([log, $('button').disabled, Save.canExecute(null, $('p'))]).to.eql([['inner 7', 'outer'], true, false]);
  });

  it('start at what last had the focus from a toolbar, at the CommandTarget, and at the focus for a key', async () => {
    const log = [];
    const { model, $ } = await stamp(
      `<div key.f2="{StaticResource Save}"><div role="toolbar"><button Command="{StaticResource Save}">s</button></div>
      <a Command="{StaticResource Save}" CommandTarget="{x:Reference Last}"></a>
      <div ItemsSource="{Binding Rows}"><template>${binding('Executed="Run"')}<input IsEnabled="{Binding On}"></template></div>
      <p x:Name="Last">${binding('Executed="Last"')}</p></div>`,
      {
        Rows: ['a', 'b'].map((name) => ({ On: true, Run: () => log.push(name) })),
        Last: () => log.push('last'),
      },
      { Save },
    );
    expect($('button').disabled).to.be.true;
    $('input:last-of-type').focus();
    $('button').focus();
    $('button').click();
    $('a').click();
    send($('input'), 'F2');
    expect(log).to.eql(['b', 'last', 'a']);
    model.Rows[1].On = false;
    expect($('button').disabled).to.be.true;
    model.Rows[1].On = true;
    expect($('button').disabled).to.be.false;
    model.Rows.pop();
    expect($('button').disabled).to.be.true;
  });
});

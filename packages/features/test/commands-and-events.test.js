import { aTimeout, expect, fixture } from '@open-wc/testing';
import { BehaviorSubject } from 'rxjs';
import {
  AsyncCommand,
  Binding,
  clearValue,
  CommandParameterProperty,
  CommandProperty,
  observable,
  ObservableCollection,
  RelayCommand,
  setBinding,
  setValue,
} from 'xamlet';
import { define, expectNoDiagnostics, mouse, newTag, press, stamp } from '../../dom/test/support.js';

/** A command that records its parameters, and can run while `allowed` says so. */
function recorder(isAllowed = true) {
  const [calls, allowed] = [[], new BehaviorSubject(isAllowed)];
  return { calls, allowed, Go: new RelayCommand((parameter) => calls.push(parameter), allowed) };
}

describe('commands', () => {
  const diagnostics = expectNoDiagnostics();

  it('run by mouse and by keyboard, with their parameter', async () => {
    const { Go, calls } = recorder();
    const { element, model } = await stamp(
      '<button Command="{Binding Go}" CommandParameter="{Binding P}">Go</button>',
      { Go, P: 1 },
    );
    await mouse('click', element);
    model.P = 2;
    element.focus();
    await press('Enter');
    expect(calls).to.eql([1, 2]);
  });

  it('disable a button while they cannot run, beside its own disabled', async () => {
    const { Go, allowed } = recorder(false);
    const { $, model } = await stamp(
      `<button id="a" Command="{Binding Go}"></button><button id="b" Command="{Binding Go}" disabled="{Binding Busy}"></button>
       <button id="c" Command="{Binding Go}" disabled></button>`,
      { Go, Busy: true },
    );
    const states = () => ['#a', '#b', '#c'].map((id) => $(id).disabled);
    model.Busy = false;
    expect(states()).to.eql([true, true, true]);
    allowed.next(true);
    expect(states()).to.eql([false, false, true]);
    model.Busy = true;
    expect(states()).to.eql([false, true, true]);
  });

  it('work on any element, which gets aria-disabled', async () => {
    const { Go, calls, allowed } = recorder(false);
    const { element } = await stamp('<a href="#gone" Command="{Binding Go}" CommandParameter="x">Go</a>', { Go });
    element.click();
    expect([calls, element.getAttribute('aria-disabled')]).to.eql([[], 'true']);
    allowed.next(true);
    element.click();
    expect([calls, element.getAttribute('aria-disabled'), location.hash]).to.eql([['x'], null, '']);
  });

  it('disable a third-party button that is defined late', async () => {
    const [tag, { Go, allowed }] = [newTag(), recorder(false)];
    const { element } = await stamp(`<${tag} Command="{Binding Go}"></${tag}>`, { Go });
    define(
      class extends HTMLElement {
        disabled = false;
      },
      tag,
    );
    await aTimeout(0);
    expect(element.disabled).to.equal(true);
    allowed.next(true);
    expect([element.disabled, element.hasAttribute('aria-disabled')]).to.eql([false, false]);
  });

  it('are asked again when the parameter, or what they read, changes, and never without the parameter', async () => {
    const Go = new RelayCommand(
      () => {},
      (item) => item.Count > 0,
    );
    const { element, view } = await stamp(
      '<button Command="{Binding Go}" CommandParameter="{Binding Item}"></button>',
      { Go: null, Item: null },
    );
    const model = (view.dataContext = observable({ Go, Item: { Count: 0 } }));
    expect(element.disabled).to.equal(true);
    model.Item.Count = 1;
    expect(element.disabled).to.equal(false);
    model.Item = { Count: 0 };
    expect(element.disabled).to.equal(true);
  });

  it('are set, replaced and cleared from code', async () => {
    const [button, first, second] = [await fixture('<button></button>'), recorder(), recorder(false)];
    setValue(button, CommandParameterProperty, 5);
    setValue(button, CommandProperty, first.Go);
    button.click();
    setBinding(button, 'Command', new Binding({ source: second, path: 'Go' }));
    expect([first.calls, first.allowed.observed, button.disabled]).to.eql([[5], false, true]);
    clearValue(button, CommandProperty);
    button.click();
    expect([second.calls, second.allowed.observed, button.disabled]).to.eql([[], false, false]);
  });

  it('may be methods, which keep their object', async () => {
    const { element, model } = await stamp('<button Command="{Binding Cart.Add}" CommandParameter="tea"></button>', {
      Cart: {
        Items: [],
        Add(item) {
          this.Items.push(item);
        },
      },
    });
    element.click();
    expect([...model.Cart.Items]).to.eql(['tea']);
  });

  it('keep a button disabled while asynchronous work runs, and report its failure', async () => {
    let fail;
    const Go = new AsyncCommand(() => new Promise((_, reject) => (fail = reject)));
    const { element } = await stamp('<button Command="{Binding Go}">{Binding Go.isExecuting}</button>', { Go });
    element.click();
    expect([element.disabled, element.textContent]).to.eql([true, 'True']);
    fail(new Error('offline'));
    await aTimeout(0);
    expect([element.disabled, diagnostics.take()]).to.eql([false, ['callback-error']]);
  });

  it('recover from a canExecute that throws', async () => {
    const state = observable({ Item: null });
    const { element } = await stamp('<button Command="{Binding Go}"></button>', {
      Go: new RelayCommand(
        () => {},
        () => state.Item.Ok,
      ),
    });
    expect([element.disabled, diagnostics.take()]).to.eql([true, ['callback-error']]);
    state.Item = { Ok: true };
    expect(element.disabled).to.equal(false);
  });

  it('report a value that is no command', async () => {
    await stamp('<button Command="{Binding Go}"></button>', { Go: 5 });
    expect(diagnostics.take()).to.eql(['invalid-command']);
  });

  it('run the innermost one alone', async () => {
    const { Go, calls } = recorder();
    const { $ } = await stamp(
      '<div Command="{Binding Go}" CommandParameter="row"><i></i><button Command="{Binding Go}" CommandParameter="button"></button></div>',
      { Go },
    );
    $('button').click();
    $('i').click();
    expect(calls).to.eql(['button', 'row']);
  });

  it('on a check box, run after its source has changed', async () => {
    const seen = [];
    const { element } = await stamp('<input type="checkbox" checked="{Binding On}" Command="{Binding Go}">', {
      On: false,
      Go() {
        seen.push(this.On);
      },
    });
    element.click();
    expect(seen).to.eql([true]);
  });

  it('on a form, take the place of submitting, and disable only its submit button', async () => {
    const { Go, calls, allowed } = recorder(false);
    const { element, $ } = await stamp('<form Command="{Binding Go}"><input><button>Send</button></form>', { Go });
    expect([$('button').disabled, $('input').disabled, element.hasAttribute('aria-disabled')]).to.eql([
      true,
      false,
      false,
    ]);
    allowed.next(true);
    $('input').focus();
    await press('Enter');
    expect(calls).to.have.length(1);
  });

  it("leave a button's popover working", async () => {
    const { element, $ } = await stamp(
      '<button popovertarget="tip" Command="{Binding Go}"></button><p id="tip" popover></p>',
      recorder(),
    );
    element.click();
    expect($('p').matches(':popover-open')).to.equal(true);
  });

  it('are let go of when the view leaves, and asked again when it returns', async () => {
    const { Go, allowed } = recorder();
    const { view, element } = await stamp('<button Command="{Binding Go}"></button>', { Go });
    const parent = view.parentNode;
    view.remove();
    await aTimeout(0);
    expect(allowed.observed).to.equal(false);
    allowed.next(false);
    parent.append(view);
    expect(element.disabled).to.equal(true);
  });

  it('are let go of when their row goes', async () => {
    const [Rows, allowed] = [new ObservableCollection(['a', 'b']), new BehaviorSubject(true)];
    const { $ } = await stamp(
      `<p ItemsSource="{Binding Rows}"><template><button CommandParameter="{Binding}"
        Command="{Binding DataContext.Remove, RelativeSource={RelativeSource AncestorType=ItemsControl}}"></button></template></p>`,
      { Rows, Remove: new RelayCommand((row) => Rows.remove(row), allowed) },
    );
    $('button').click();
    expect([[...Rows], allowed.observed]).to.eql([['b'], true]);
    $('button').click();
    expect(allowed.observed).to.equal(false);
  });
});

describe('event handlers', () => {
  const diagnostics = expectNoDiagnostics();

  function listener() {
    const calls = [];
    return {
      calls,
      Handle(event) {
        calls.push([this, event.type]);
      },
    };
  }

  it('get the event, with the object that held them as this', async () => {
    const { calls, Handle } = listener();
    const { element, model } = await stamp(
      '<input on.keydown="{Binding Inner.Handle}" on.value-changed.camel="Handle" on.value-changed="Handle">',
      { Handle, Inner: { Handle } },
    );
    element.focus();
    await press('a');
    for (const type of ['valueChanged', 'value-changed']) element.dispatchEvent(new Event(type));
    expect(calls.map(([, type]) => type)).to.eql(['keydown', 'valueChanged', 'value-changed']);
    expect(calls[0][0]).to.equal(model.Inner);
    expect(calls[1][0]).to.equal(model);
  });

  it("in a row get the row's item, also after it is replaced by one with the same method", async () => {
    const { calls, Handle } = listener();
    const [first, second] = [
      { Handle, Id: 1 },
      { Handle, Id: 2 },
    ];
    const Rows = new ObservableCollection([first]);
    const { $ } = await stamp('<p ItemsSource="{Binding Rows}"><template><b on.click="Handle"></b></template></p>', {
      Rows,
    });
    $('b').click();
    Rows.set(0, second);
    $('b').click();
    expect(calls.map(([item]) => item.Id)).to.eql([1, 2]);
  });

  it('are bound from code, replaced and removed', async () => {
    const [button, seen] = [await fixture('<button></button>'), []];
    const source = observable({ Handle: () => seen.push(1) });
    setBinding(button, 'on.click', new Binding({ source, path: 'Handle' }));
    for (const next of [() => seen.push(2), null, null]) {
      button.click();
      source.Handle = next;
    }
    expect(seen).to.eql([1, 2]);
  });

  it('report what they throw or reject with, and stop nothing else', async () => {
    const { calls, Handle } = listener();
    const { $ } = await stamp('<p on.click="Handle"><b on.click="Throw"><i on.click="Reject"></i></b></p>', {
      Handle,
      Throw: () => JSON.parse('{'),
      Reject: () => Promise.reject(new Error('no')),
    });
    $('i').click();
    await aTimeout(0);
    expect([calls.length, diagnostics.take()]).to.eql([1, ['callback-error', 'callback-error']]);
  });

  it('are never text', async () => {
    const { element } = await stamp('<b on.click="{Binding Code}"></b>', { Code: 'window.hacked = 1' });
    element.click();
    expect([window.hacked, diagnostics.take()]).to.eql([undefined, ['conversion-error']]);
  });

  it('hear loaded and unloaded in pairs, for a view and for a row', async () => {
    const { calls, Handle } = listener();
    const Rows = new ObservableCollection([{ Handle }]);
    const { view } = await stamp(
      '<p ItemsSource="{Binding Rows}"><template><b on.loaded="Handle" on.unloaded="Handle"></b></template></p>',
      { Rows },
    );
    const [parent, item] = [view.parentNode, Rows.at(0)];
    view.remove();
    await aTimeout(0);
    parent.append(view);
    Rows.clear();
    expect(calls).to.eql(['loaded', 'unloaded', 'loaded', 'unloaded'].map((type) => [item, type]));
  });
});

import { expect, fixture, nextFrame, waitUntil } from '@open-wc/testing';
import { resetMouse } from '@web/test-runner-commands';
import {
  ActualHeightProperty,
  ActualWidthProperty,
  getValue,
  IsFocusedProperty,
  IsKeyboardFocusWithinProperty,
  IsMouseOverProperty,
  observe,
  setBinding,
  setValue,
} from 'xamlet';
import { edit, expectNoDiagnostics, mouse, press, stamp, typeOver } from '../../dom/test/support.js';

describe('elements as sources', () => {
  expectNoDiagnostics();

  it('a field is followed as it is typed in, and as its own binding sets it', async () => {
    const { element, $, model } = await stamp(
      `<input x:Name="Box" type="number" value="{Binding N}">
       <p>{Binding value, ElementName=Box}|{Binding valueAsNumber, ElementName=Box}|{Binding value.length, ElementName=Box}</p>`,
      { N: 1 },
    );
    await typeOver(element, '25');
    expect($('p').textContent).to.equal('25|25|2');
    model.N = 300;
    expect($('p').textContent).to.equal('300|300|3');
  });

  it('a check box, a radio button and a select are followed', async () => {
    const { view, $ } = await stamp(
      `<p>{Binding checked, ElementName=Box} {Binding checked, ElementName=A} {Binding selectedIndex, ElementName=List}</p>
       <input x:Name="Box" type="checkbox"><input x:Name="A" type="radio" name="g" checked><input x:Name="B" type="radio" name="g">
       <select x:Name="List"><option>a</option><option>b</option></select>`,
    );
    expect($('p').textContent).to.equal('False True 0');
    view.names.Box.click();
    view.names.B.click();
    edit(view.names.List, 'b', 'change');
    expect($('p').textContent).to.equal('True False 1');
  });

  it("a write to a control goes on to that control's own source", async () => {
    const { $, model } = await stamp(
      '<input x:Name="Slider" type="range" value="{Binding N}"><input id="box" value="{Binding value, ElementName=Slider}">',
      { N: 10 },
    );
    await typeOver($('#box'), '42');
    expect([$('input').value, model.N]).to.eql(['42', 42]);
    edit($('input'), '7');
    expect($('#box').value).to.equal('7');
  });

  describe('sizes', () => {
    const Native = ResizeObserver;
    let observed;
    beforeEach(() => {
      observed = new Set();
      window.ResizeObserver = class extends Native {
        observe(...args) {
          observed.add(this);
          super.observe(...args);
        }
        disconnect() {
          observed.delete(this);
          super.disconnect();
        }
      };
    });
    afterEach(() => (window.ResizeObserver = Native));

    it('are read without an observer, and observed only while something listens', async () => {
      const box = await fixture('<div style="width: 30px; height: 10px; padding: 5px"></div>');
      expect([getValue(box, ActualWidthProperty), getValue(box, ActualHeightProperty), observed.size]).to.eql([
        40, 20, 0,
      ]);
      const widths = [];
      const subscription = observe(box, ActualWidthProperty).subscribe((width) => widths.push(width));
      box.style.width = '50px';
      await waitUntil(() => widths.length > 1);
      subscription.unsubscribe();
      expect([widths, observed.size]).to.eql([[40, 60], 0]);
    });

    it('are bound by name, until the view leaves', async () => {
      const { view, element, $ } = await stamp(
        `<div x:Name="Box" style="width: 30px; height: 9px" title="{Binding ActualHeight, RelativeSource={RelativeSource Self}}"></div>
         <p>{Binding ActualWidth, ElementName=Box}</p>`,
      );
      await waitUntil(() => $('p').textContent === '30' && element.title === '9');
      element.style.width = '70px';
      await waitUntil(() => $('p').textContent === '70');
      view.remove();
      await nextFrame();
      expect(observed.size).to.equal(0);
    });

    it('cannot be set or bound', async () => {
      const box = await fixture('<div></div>');
      expect(() => setValue(box, ActualWidthProperty, 1)).to.throw(/read-only/);
      expect(() => setBinding(box, 'ActualWidth', 'A')).to.throw(/read-only/);
    });
  });

  describe('pointer and focus', () => {
    afterEach(() => resetMouse());

    it('IsMouseOver follows the pointer, over descendants too', async () => {
      const { element, $ } = await stamp(
        `<div style="margin: 50px" class.hot="{Binding IsMouseOver, RelativeSource={RelativeSource Self}}"><b>in</b></div><p>out</p>`,
      );
      await mouse('move', $('b'));
      await waitUntil(() => element.className === 'hot');
      expect(getValue($('b'), IsMouseOverProperty)).to.equal(true);
      await mouse('move', $('p'));
      await waitUntil(() => element.className === '');
    });

    it('IsMouseOver believes the events of a test tool', async () => {
      const [box, seen] = [await fixture('<p style="margin: 50px">text</p>'), []];
      const subscription = observe(box, IsMouseOverProperty).subscribe((value) => seen.push(value));
      for (const type of ['pointerenter', 'mouseenter', 'mouseleave']) box.dispatchEvent(new MouseEvent(type));
      subscription.unsubscribe();
      expect(seen).to.eql([false, true, false]);
    });

    it('IsKeyboardFocusWithin holds while the focus moves inside, where IsFocused does not', async () => {
      const host = await fixture('<div><p><input><input></p><input></div>');
      const [first, within, focused] = [host.querySelector('input'), [], []];
      const subscription = observe(host.firstChild, IsKeyboardFocusWithinProperty).subscribe((value) =>
        within.push(value),
      );
      subscription.add(observe(first, IsFocusedProperty).subscribe((value) => focused.push(value)));
      first.focus();
      await press('Tab');
      expect({ within, focused }).to.eql({ within: [false, true], focused: [false, true, false] });
      await press('Tab');
      subscription.unsubscribe();
      expect(within).to.eql([false, true, false]);
    });
  });
});

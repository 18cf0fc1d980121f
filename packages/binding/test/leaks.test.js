import { expect, fixture } from '@open-wc/testing';
import { BehaviorSubject, combineLatestWith, map, Subject } from 'rxjs';
import { Binding, DataContextProperty, MultiBinding, observable, PriorityBinding, setBinding, setValue } from 'xamlet';
import { collectUntil } from '../../properties/test/support.js';
import { Box, Edited, Text } from './support.js';

(globalThis.gc ? describe : describe.skip)('a binding made in code', () => {
  let source;
  beforeEach(() => {
    source = observable({ A: { B: 1.5 }, Stream: new BehaviorSubject('a'), Never: new Promise(() => {}), List: [1] });
    source.Checked = { A: 'a', errorsChanged$: new Subject(), getErrors: () => [`${source.A.B}`] };
  });

  const of = (path, options) => new Binding({ source, path, mode: 'OneWay', ...options });
  const bindings = () => [
    of('A.B'),
    of('A.B', { mode: 'TwoWay', delay: 1 }),
    of('List', { converter: String }),
    of('Stream.length'),
    of('Stream', { mode: 'TwoWay' }),
    of('Never'),
    of('Stream', { pipe: map(String) }),
    of('A.B', { pipe: [combineLatestWith(source.Stream), map(String)] }),
    of('Checked.A'),
    new MultiBinding({ bindings: [of('A.B'), of('Stream')], stringFormat: '{0}{1}' }),
    new PriorityBinding({ bindings: [of('Never'), of('Stream')] }),
  ];

  const targets = {
    'an object': () => new Box(),
    'an element that never joined the page': () => document.createElement('input'),
    'an element that has left the page': (host) => host.appendChild(document.createElement('input')),
  };
  for (const [kind, make] of Object.entries(targets)) {
    it(`lets ${kind} be collected, and then leaves its streams`, async () => {
      const host = await fixture('<div></div>');
      setValue(host, DataContextProperty, source);
      const refs = bindings().map((binding) => {
        const target = make(host);
        setBinding(target, target instanceof Box ? Edited : 'value', binding);
        if (binding.delay)
          target instanceof Box ? target.setValue(Edited, '2') : target.dispatchEvent(new Event('input'));
        if (target.isConnected) setBinding(target, 'title', 'A.B');
        return new WeakRef(target);
      });
      expect(source.Stream.observed).to.equal(true);
      host.replaceChildren();
      await collectUntil(() => !source.Stream.observed && !source.Checked.errorsChanged$.observed);
      await collectUntil(() => refs.every((ref) => !ref.deref()));
      expect(refs.flatMap((ref, index) => (ref.deref() ? [index] : []))).to.eql([]);
      expect([source.Stream.observed, source.Checked.errorsChanged$.observed]).to.eql([false, false]);
    });
  }

  it('goes on working for as long as its target lives', async () => {
    const boxes = bindings().map((binding) => {
      const box = new Box();
      setBinding(box, Text, binding);
      return box;
    });
    const witness = new WeakRef({});
    expect(await collectUntil(() => !witness.deref())).to.equal(true);
    source.A.B = 2;
    source.List.push(2);
    source.Stream.next('bb');
    expect(boxes.map((box) => box.getValue(Text))).to.eql([
      '2',
      '2',
      '1,2',
      '2',
      'bb',
      'default',
      'bb',
      '2,bb',
      'a',
      '2bb',
      'bb',
    ]);
  });
});

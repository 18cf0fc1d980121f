import { expect } from '@open-wc/testing';
import { configure, getValue, observe, readLocalValue, setCurrentValue, setValue } from 'xamlet';
import { recordDiagnostics } from '../../templates/test/support.js';
import { attached, chain, collected, inheriting } from './support.js';

const fail = () => {
  throw new Error('Broken');
};

describe('user code that fails', () => {
  const diagnostics = recordDiagnostics();
  const codes = () => diagnostics.map(({ code }) => code);
  afterEach(() => configure({ strict: false }));

  it('does not stop other callbacks, descendants or observers', () => {
    class Special {}
    const heard = [];
    const property = inheriting({ changed: fail });
    property.overrideMetadata(Special, { changed: (target) => heard.push(target) });
    const targets = chain(new Special(), new Special());
    const seen = collected(observe(targets[1], property));
    setValue(targets[0], property, 1);
    expect(heard).to.have.ordered.members(targets);
    expect(seen).to.deep.equal([0, 1]);
    expect(codes()).to.deep.equal(['callback-error', 'callback-error']);
    expect(diagnostics[0].message).to.match(/Special.*Owner\.Level.*Broken/);
  });

  it("passes a coercer's error to the caller, and changes nothing", () => {
    const property = attached(Number, { coerce: (_, value) => (value > 5 ? fail() : value) });
    const target = {};
    setValue(target, property, 1);
    setCurrentValue(target, property, 2);
    expect(() => setValue(target, property, 9)).to.throw('Broken');
    expect(() => setCurrentValue(target, property, 9)).to.throw('Broken');
    expect([getValue(target, property), readLocalValue(target, property)]).to.deep.equal([2, 2]);
  });

  it("reports a descendant's coercer, which keeps its value while the others change", () => {
    const property = inheriting({ coerce: (target, value) => (target.isFussy && value > 5 ? fail() : value) });
    const [root, fussy] = chain({}, { isFussy: true });
    const [, sibling] = chain(root, {});
    setValue(root, property, 1);
    setValue(root, property, 9);
    expect([getValue(fussy, property), getValue(sibling, property), codes()]).to.deep.equal([1, 9, ['callback-error']]);
    setValue(root, property, 2);
    expect(getValue(fussy, property)).to.equal(2);
  });

  it('counts a throw in validation as a refusal', () => {
    const property = attached(String, { defaultValue: '' }, (value) => value.length < 80);
    expect(() => setValue({}, property, null)).to.throw(RangeError, /null.*Owner\.Level/);
  });

  for (const sets of [1, 2]) {
    it(`stops a callback that sets its property ${sets} more time(s) for ever, and works afterwards`, () => {
      let isWild = true;
      let calls = 0;
      const property = attached(Number, {
        changed(target) {
          calls++;
          for (let count = 0; isWild && count < sets; count++)
            setValue(target, property, getValue(target, property) + 1);
        },
      });
      const target = {};
      const seen = collected(observe(target, property));
      setValue(target, property, 1);
      expect(codes()).to.deep.equal(['cycle']);
      expect(seen.at(-1)).to.equal(getValue(target, property));
      [isWild, calls] = [false, 0];
      setValue(target, property, -1);
      expect(calls).to.equal(1);
    });
  }

  it('stops an observer that sets its property for ever', () => {
    const [target, property] = [{}, attached(Number)];
    observe(target, property).subscribe((value) => value && setValue(target, property, value + 1));
    setValue(target, property, 1);
    expect(codes()).to.deep.equal(['cycle']);
  });

  it('lets callbacks that settle run their course', () => {
    const property = attached(Number, {
      changed: (target, { newValue }) => newValue < 50 && setValue(target, property, newValue + 1),
    });
    const target = {};
    setValue(target, property, 1);
    expect([getValue(target, property), codes()]).to.deep.equal([50, []]);
  });

  it('throws in strict mode, once the change is complete', () => {
    configure({ strict: true });
    for (const set of [setValue, setCurrentValue]) {
      const property = inheriting({ changed: (target) => target.isBroken && fail() });
      const [root, leaf] = chain({ isBroken: true }, {});
      const seen = collected(observe(leaf, property));
      expect(() => set(root, property, 1)).to.throw(/callback-error.*Broken/);
      expect([readLocalValue(root, property), seen]).to.deep.equal([1, [0, 1]]);
      set(leaf, property, 2);
      expect(seen.at(-1)).to.equal(2);
    }
  });
});

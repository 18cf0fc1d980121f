import { expect } from '@open-wc/testing';
import {
  clearValue,
  coerceValue,
  DependencyProperty,
  getValue,
  registerType,
  setBinding,
  setCurrentValue,
  setValue,
} from 'xamlet';
import { attached, chain, recorder } from './support.js';

describe('registration and metadata', () => {
  let Base, Middle, Leaf, Other;
  beforeEach(() => {
    Base = class Base {};
    Middle = class Middle extends Base {};
    Leaf = class Leaf extends Middle {};
    Other = class Other {};
  });
  const register = (metadata, validate) => DependencyProperty.register('Size', Number, Base, metadata, validate);
  const after = (target, property, value) => (setValue(target, property, value), getValue(target, property));

  it('describes itself', () => {
    const property = register();
    expect(property).to.include({ name: 'Size', propertyType: Number, ownerType: Base, readOnly: false });
    registerType('Renamed', Base);
    expect(String(property)).to.equal('Renamed.Size');
  });

  it("answers to WPF's spelling", () => {
    for (const name of ['register', 'registerAttached', 'registerReadOnly', 'registerAttachedReadOnly']) {
      const made = DependencyProperty[`R${name.slice(1)}`](name, Number, Base, { defaultValue: 4 });
      expect(getValue({}, made.property ?? made)).to.equal(4);
      expect('property' in made).to.equal(name.endsWith('ReadOnly'));
    }
  });

  it("gives types other than the owner's only the default", () => {
    const { calls, changed } = recorder();
    const property = register({ defaultValue: 3, changed, coerce: () => 9, inherits: true });
    const [owner, other, leaf] = chain(new Base(), new Other(), new Leaf());
    expect(after(owner, property, 1)).to.equal(9);
    expect([getValue(other, property), getValue(leaf, property)]).to.deep.equal([3, 9]);
    expect(after(other, property, 1)).to.equal(1);
    expect(calls.map(([target]) => target)).to.have.ordered.members([owner, leaf]);
  });

  it("applies an attached property's metadata to every type", () => {
    const { calls, changed } = recorder();
    expect(after({ id: 'a' }, attached(Number, { changed, coerce: () => 9 }), 1)).to.equal(9);
    expect(calls).to.deep.equal([['a', 0, 9]]);
  });

  it("defaults to the type's zero value", () => {
    const zeros = [Number, Boolean, BigInt, String, Object, Date].map((type) => getValue({}, attached(type)));
    expect(zeros).to.deep.equal([0, false, 0n, null, null, null]);
  });

  it('lets a number be null if its default is', () => {
    expect(after({}, attached(Number, { defaultValue: null }), null)).to.equal(null);
  });

  it('refuses a default that is invalid, given or not, and registers nothing', () => {
    const positive = (value) => value > 0;
    expect(() => register({}, positive)).to.throw(RangeError, /0.*default.*Base\.Size/);
    expect(() => register({ defaultValue: 'a' })).to.throw(TypeError, /"a".*Base\.Size/);
    const property = register({ defaultValue: 1 }, positive);
    expect(() => property.overrideMetadata(Leaf, { defaultValue: -1 })).to.throw(RangeError, '-1');
    property.overrideMetadata(Leaf, { defaultValue: 2 });
    expect(getValue(new Leaf(), property)).to.equal(2);
  });

  it('shares a default, unless it is made for each instance', () => {
    const shared = attached(Array, { defaultValue: [] });
    expect(getValue({}, shared)).to.equal(getValue({}, shared));
    const own = attached(Array, { createDefault: (target) => [target] });
    const target = {};
    const first = getValue(target, own);
    expect(first[0]).to.equal(target);
    expect(getValue({}, own)).not.to.equal(first);
    setValue(target, own, []);
    clearValue(target, own);
    expect(getValue(target, own)).to.equal(first);
  });

  it('refuses a bad name, type or owner', () => {
    expect(() => DependencyProperty.register('', Number, Base)).to.throw(TypeError, 'name');
    expect(() => DependencyProperty.register('A', 'number', Base)).to.throw(TypeError, /Base\.A.*"number"/);
    expect(() => DependencyProperty.register('A', Number, undefined)).to.throw(TypeError, 'owner');
  });

  it('refuses a second registration or override, and keeps the first', () => {
    const property = register({ defaultValue: 1 });
    expect(() => register()).to.throw('Base.Size is already registered');
    expect(() => property.overrideMetadata(Base, {})).to.throw('already has metadata');
    property.overrideMetadata(Leaf, { defaultValue: 2 });
    expect(() => property.overrideMetadata(Leaf, { defaultValue: 3 })).to.throw(/Base\.Size.*Leaf/);
    expect(getValue(new Leaf(), property)).to.equal(2);
    expect(DependencyProperty.register('Size', Number, Leaf)).not.to.equal(property);
  });

  it('lets a metadata object be reused, and ignores later changes to it', () => {
    const metadata = { defaultValue: 1 };
    const properties = [attached(Number, metadata), attached(Number, metadata)];
    metadata.defaultValue = 2;
    expect(properties.map((property) => getValue({}, property))).to.deep.equal([1, 1]);
  });

  it('replaces default and coercer if given, keeps them if not, and never chains coercers', () => {
    const property = register({ defaultValue: 1, coerce: (_, value) => value + 10 });
    property.overrideMetadata(Middle, { defaultValue: 2 });
    property.overrideMetadata(Leaf, { coerce: (_, value) => value + 100 });
    const targets = [new Base(), new Middle(), new Leaf()];
    expect(targets.map((target) => getValue(target, property))).to.deep.equal([1, 2, 2]);
    expect(targets.map((target) => after(target, property, 5))).to.deep.equal([15, 15, 105]);
  });

  it('merges an override once, when it is made', () => {
    const property = register({ defaultValue: 1 });
    property.overrideMetadata(Leaf, {});
    property.overrideMetadata(Middle, { defaultValue: 2 });
    expect([Base, Middle, Leaf, new Middle()].map((type) => property.getMetadata(type).defaultValue)).to.deep.equal([
      1, 2, 1, 2,
    ]);
  });

  it('calls all changed callbacks, base first', () => {
    const order = [];
    const property = register({ changed: () => order.push('base') });
    property.overrideMetadata(Middle, { changed: () => order.push('middle') });
    property.overrideMetadata(Leaf, { changed: () => order.push('leaf') });
    setValue(new Leaf(), property, 1);
    setValue(new Base(), property, 1);
    expect(order).to.deep.equal(['base', 'middle', 'leaf', 'base']);
  });

  it('never switches a flag off, but does change inheritance and the trigger when told to', () => {
    const flags = (value) => ({ affectsRender: value, bindsTwoWayByDefault: value, notDataBindable: value });
    const property = register({ ...flags(true), inherits: true, defaultUpdateSourceTrigger: 'LostFocus' });
    property.overrideMetadata(Middle, flags(false));
    property.overrideMetadata(Leaf, { inherits: false, defaultUpdateSourceTrigger: 'Explicit' });
    expect(property.getMetadata(Middle)).to.include({
      ...flags(true),
      inherits: true,
      defaultUpdateSourceTrigger: 'LostFocus',
    });
    expect(property.getMetadata(Leaf)).to.include({
      ...flags(true),
      inherits: false,
      defaultUpdateSourceTrigger: 'Explicit',
    });
  });

  it("gives another owner the same property, without an unrelated owner's callbacks", () => {
    const order = [];
    const property = register({ defaultValue: 1, changed: () => order.push('base') });
    expect(property.addOwner(Other, { changed: () => order.push('other') })).to.equal(property);
    expect(getValue(new Other(), property)).to.equal(1);
    setValue(new Other(), property, 2);
    expect(order).to.deep.equal(['other']);
    expect(() => property.addOwner(Other)).to.throw('Other.Size is already registered');
  });

  describe('a read-only property', () => {
    it('changes only through its key', () => {
      const key = DependencyProperty.registerReadOnly('Size', Number, Base);
      const { property } = key;
      const target = new Base();
      setValue(target, key, 1);
      const attempts = [
        () => setValue(target, property, 2),
        () => clearValue(target, property),
        () => setCurrentValue(target, property, 2),
        () => setBinding(target, property, 'n'),
        () => property.overrideMetadata(Leaf, {}),
        () => property.overrideMetadata(Leaf, {}, { property }),
        () => property.overrideMetadata(Leaf, {}, DependencyProperty.registerReadOnly('Another', Number, Base)),
        () => setValue(target, { property }, 2),
      ];
      for (const attempt of attempts) expect(attempt).to.throw(/read-only|not a DependencyProperty/);
      expect(getValue(target, property)).to.equal(1);
      clearValue(target, key);
      expect(getValue(target, property)).to.equal(0);
    });

    it('takes metadata with the key, and is coerced without it', () => {
      const key = DependencyProperty.registerAttachedReadOnly('Size', Number, Base);
      key.overrideMetadata(Middle, { coerce: () => 7 });
      key.property.overrideMetadata(Leaf, { defaultValue: 2 }, key);
      const target = new Leaf();
      expect(getValue(target, key.property)).to.equal(2);
      coerceValue(target, key.property);
      expect(getValue(target, key.property)).to.equal(7);
    });
  });
});

import { expect } from '@open-wc/testing';
import { MarkupError, parsePath } from 'xamlet';

const property = (name) => ({ kind: 'property', name });
const attached = (owner, name) => ({ kind: 'attached', owner, name });
const index = (...values) => ({ kind: 'index', args: values.map((value) => ({ type: null, value })) });
const current = { kind: 'current' };

describe('parsePath', () => {
  for (const [behaviour, text, ...steps] of [
    ['gives no steps for an empty path', ''],
    ['gives no steps for a dot', ' . '],
    ['ignores white space around steps', ' A .\r\n\tB [ 0 ] ', property('A'), property('B'), index('0')],
    [
      'takes names with $, - and any letters',
      'count$.first-name.größe',
      ...['count$', 'first-name', 'größe'].map(property),
    ],
    ['reads attached properties', '(Grid.Row).(my:Tags.Tag)', attached('Grid', 'Row'), attached('Tags', 'Tag')],
    ['reads an attached property with no owner', '(Tag)', attached(null, 'Tag')],
    ['reads a path parameter', 'A.(12)', property('A'), { kind: 'parameter', index: 12 }],
    ['lets indexers lead and chain', '[0][1].B.[2]', index('0'), index('1'), property('B'), index('2')],
    ['splits and trims indexer arguments', '[ a b , c ]', index('a b', 'c')],
    ['reads the type of an argument', '[(sys:Int32) 1]', { kind: 'index', args: [{ type: 'Int32', value: '1' }] }],
    ['takes parentheses with no value as the value', '[(none)]', index('(none)')],
    ['lets ^ escape a character', '[a^,b^]^^^ ]', index('a,b]^ ')],
    ['lets brackets nest', '[a[1,2].b/c]', index('a[1,2].b/c')],
    ['keeps quotes in an argument', `['a',"b"]`, index("'a'", '"b"')],
    ['reads a lone slash as the current item', '/', current],
    ['reads slashes before, between and after names', '/A/B/', current, property('A'), current, property('B'), current],
  ]) {
    it(behaviour, () => {
      expect(parsePath(text)).to.deep.equal(steps);
    });
  }

  for (const [text, position, reason] of [
    ['A.(B.C', 2, 'Unbalanced "("'],
    ['A.B)', 3, 'Unexpected ")"'],
    ['A[0', 1, 'Unclosed "["'],
    ['A[0^]', 1, 'Unclosed "["'],
    ['A]', 1, 'Unexpected "]"'],
    ['A[]', 2, 'empty'],
    ['A[0]B', 4, 'Unexpected "B"'],
    ['A..B', 2, 'Unexpected "."'],
    ['A.', 2, 'Expected a name'],
    ['Save()', 4, 'Unexpected "("'],
    ['(A.)', 0, 'Owner.Name'],
  ]) {
    it(`says what is wrong with ${text}, and where`, () => {
      expect(() => parsePath(text))
        .to.throw(MarkupError, reason)
        .that.includes({ position })
        .and.has.property('message')
        .that.contains(text);
    });
  }

  it('refuses every way to name a prototype', () => {
    for (const name of ['__proto__', 'constructor', 'prototype']) {
      for (const text of [
        name,
        `A. ${name} .B`,
        `/${name}`,
        `[${name}]`,
        `[0, ^${name}]`,
        `[(String)${name}]`,
        `(${name})`,
        `(A.${name})`,
      ]) {
        expect(() => parsePath(text), text).to.throw(MarkupError, `may not use "${name}"`);
      }
    }
    expect(parsePath('prototypes')).to.have.length(1);
  });

  it('refuses more than 256 steps', () => {
    expect(parsePath('[0]'.repeat(256))).to.have.length(256);
    expect(() => parsePath('[0]'.repeat(257))).to.throw(MarkupError, '256 steps');
  });

  it('gives steps that cannot be changed, since callers share them', () => {
    const steps = parsePath('A[0]');
    for (const part of [steps, steps[0], steps[1].args, steps[1].args[0]]) expect(part).to.be.frozen;
    expect(parsePath('A[0]')).to.equal(steps);
  });

  it('refuses a path that is not text', () => {
    expect(() => parsePath(undefined)).to.throw(TypeError, 'must be a string');
  });
});

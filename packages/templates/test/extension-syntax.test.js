import { expect } from '@open-wc/testing';
import { MarkupError, parseMarkupExtension } from 'xamlet';

const node = (name, positional = [], named = {}) => ({ name, positional, named });

describe('parseMarkupExtension', () => {
  it('reads a name, positional arguments and named ones', () => {
    expect(parseMarkupExtension('{x:Null}')).to.deep.equal(node('x:Null'));
    expect(parseMarkupExtension('{ MyExtension a, b c , Mode = TwoWay }')).to.deep.equal(
      node('MyExtension', ['a', 'b c'], { Mode: 'TwoWay' }),
    );
  });

  it('reads nested extensions, quoted ones too', () => {
    expect(parseMarkupExtension(`{A {B 1}, K='{C L={D}, M=\\'x,y\\'}'}`)).to.deep.equal(
      node('A', [node('B', ['1'])], { K: node('C', [], { L: node('D'), M: 'x,y' }) }),
    );
  });

  it('takes line breaks and tabs as white space', () => {
    expect(parseMarkupExtension('{Binding\r\n\tPath=A\r\n\t,Source={x:Null\n}\r\n}\r\n')).to.deep.equal(
      node('Binding', [], { Path: 'A', Source: node('x:Null') }),
    );
  });

  for (const [written, value] of [
    [`' a, b=c '`, ' a, b=c '],
    [`"it's"`, "it's"],
    [`''`, ''],
    [`'a\\'b'`, "a'b"],
    ['a\\,b\\\\\\ ', 'a,b\\ '],
    ['{}', ''],
    ['{}{0:C}', '{0:C}'],
    ['{}{Binding}', '{Binding}'],
    [`'{}{0:C}'`, '{0:C}'],
    ['\\{0:C\\}', '{0:C}'],
    [`'\\{Binding}'`, '{Binding}'],
    ['Total {0:C}', 'Total {0:C}'],
    [`'{0:C}'`, '{0:C}'],
    ['{0:C} each', '{0:C} each'],
    ['{}{0:#,0} of {1,5}', '{0:#,0} of {1,5}'],
    ['{}{0:HH\\\\:mm}', '{0:HH\\:mm}'],
    [`'A[1,2]'`, 'A[1,2]'],
  ]) {
    it(`reads the value ${written} as "${value}"`, () => {
      expect(parseMarkupExtension(`{A K=${written}, L=1}`).named).to.deep.equal({ K: value, L: '1' });
    });
  }

  it('does not let square brackets protect a comma', () => {
    expect(parseMarkupExtension('{Binding A[1,2]}').positional).to.deep.equal(['A[1', '2]']);
  });

  it('keeps keys that objects inherit as plain keys', () => {
    const { named } = parseMarkupExtension('{A __proto__={B}, constructor=c}');
    expect(Object.entries(named)).to.deep.equal([
      ['__proto__', node('B')],
      ['constructor', 'c'],
    ]);
    expect(Object.getPrototypeOf(named)).to.equal(Object.prototype);
  });

  for (const [text, position, reason] of [
    ['', 0, 'must start with "{"'],
    [' {A}', 0, 'must start with "{"'],
    ['{}{A}', 1, 'Expected the name'],
    ['{A,b}', 2, 'Expected a space'],
    ['{A K=1, K=2}', 8, '"K" is given twice'],
    ['{A K=}', 5, 'Expected a value'],
    ['{A b,}', 5, 'Expected a value'],
    ['{A ,b}', 3, 'Expected a value'],
    ['{A K=1, b}', 8, 'must come before'],
    ['{A K=1 L=2}', 8, 'add a comma'],
    ["{A it's}", 5, 'A quote must start'],
    ["{A 'b' c}", 7, 'Expected ","'],
    ["{A K='b}", 5, 'Unclosed quote'],
    ['{A {B}', 0, 'Unclosed "{"'],
    ['{A b\\}', 0, 'Unclosed "{"'],
    ['{A} b', 4, 'after the closing'],
    ["{A '{B K=}'}", 9, 'Expected a value'],
  ]) {
    it(`says what is wrong with "${text}", and where`, () => {
      expect(() => parseMarkupExtension(text))
        .to.throw(MarkupError, reason)
        .that.includes({ position })
        .and.has.property('message')
        .that.contains(text);
    });
  }

  it('refuses 32 levels', () => {
    const nested = (levels) => '{A '.repeat(levels) + '}'.repeat(levels);
    expect(parseMarkupExtension(nested(31)).name).to.equal('A');
    for (const text of [nested(32), nested(100_000), `{A '${nested(31)}'}`]) {
      expect(() => parseMarkupExtension(text)).to.throw(MarkupError, '32 levels');
    }
  });

  it('refuses 64 KiB, in a message of modest length', () => {
    const sized = (length) => `{A ${'b'.repeat(length - 4)}}`;
    expect(parseMarkupExtension(sized(65_535)).positional[0]).to.have.length(65_531);
    expect(() => parseMarkupExtension(sized(65_536)))
      .to.throw(MarkupError, '64 KiB')
      .with.property('message')
      .that.has.length.below(250);
  });
});

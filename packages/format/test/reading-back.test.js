import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { Binding, configure, DependencyProperty, formatString, setBinding, setValue } from 'xamlet';

const CULTURES = ['', ...'en-US en-IN de-DE de-AT de-CH fr-FR sv-SE da-DK pt-BR ru ar-EG fa he ja ko zh-TW'.split(' ')];

class Box {}
const TextProperty = DependencyProperty.register('Text', String, Box);

/** What a two-way binding writes to its source when its target gets `text`; undefined if it writes nothing. */
function typed(text, converterCulture, options) {
  const source = { value: undefined };
  const box = new Box();
  setBinding(box, TextProperty, new Binding({ path: 'value', source, mode: 'TwoWay', converterCulture, ...options }));
  setValue(box, TextProperty, text);
  return source.value;
}

const read = (text, culture, stringFormat) => typed(text, culture, { sourceType: Number, stringFormat });
const readDate = (text, culture) => typed(text, culture, { sourceType: Date });

describe('the currency setting', () => {
  afterEach(() => configure({ currency: undefined }));
  const money = (culture) => formatString('{0:C}', [5], culture);

  it('applies to every culture but the invariant one, until it is undone', () => {
    configure({ currency: 'EUR' });
    expect([money('en-US'), money('')]).to.deep.equal(['€5.00', '¤5.00']);
    configure({ currency: undefined });
    expect(money('en-US')).to.equal('$5.00');
  });

  it('refuses what is no currency code, and stays as it was', () => {
    configure({ currency: 'EUR' });
    expect(() => configure({ currency: 'euro' })).to.throw(/three letters.*euro/);
    expect(money('en-US')).to.equal('€5.00');
  });
});

describe('a source with no value yet', () => {
  const gets = (specifier) => typeof typed('1', 'en-US', { stringFormat: `{0:${specifier}}` });

  it('gets a number if the format is one for numbers', () => {
    for (const specifier of ['C', 'n2', 'F', 'D3', 'P0', 'x', '0.0', '#,#', "0 'dd'"]) {
      expect(gets(specifier), specifier).to.equal('number');
    }
  });

  it('gets text if the format could be for a date', () => {
    for (const specifier of ['', 'd', 'D', 'g', 'yyyy-MM-dd', 'HH:00', "d '#'"]) {
      expect(gets(specifier), specifier).to.equal('string');
    }
  });
});

describe('reading a number', () => {
  for (const [text, culture, expected, format] of [
    ['2.', 'en-US', 2],
    ['.5', 'en-US', 0.5],
    ['1,5', 'de', 1.5],
    ['1.234', 'de', 1234],
    ['1.5', 'fr', 1.5],
    ['1 234,5', 'fr', 1234.5],
    ["1'234.5", 'de-CH', 1234.5],
    ['1,234,567', 'en-IN', 1234567],
    [' 1,234.50 ', 'en-US', 1234.5],
    ['$5', 'en-US', 5],
    ['-$5', 'en-US', -5],
    ['5,50 zł', 'pl', 5.5],
    ['(5)', 'en-US', -5],
    ['5-', 'en-US', -5],
    ['\u22125', 'en-US', -5],
    ['-0', 'en-US', 0],
    ['1.5e-3', 'en-US', 0.0015],
    ['١٢٣٫٥', 'ar-EG', 123.5],
    ['１２', 'ja', 12],
    ['Total $1,234.50', 'en-US', 1234.5, 'Total {0:C}'],
    ['12', 'en-US', 12, 'Total {0:C}'],
    ['12.345kg', 'en-US', 12.345, '{0:0.0} kg'],
    ['12.5 kg', 'en-US', 12.5, "{0:0.0 'kg'}"],
    ['Line-2', 'en-US', 2, 'Line-{0}'],
    ['7 %', 'en-US', 0.07, '{0:P0}'],
    ['7', 'en-US', 0.07, '{0:0%}'],
    ['7%', 'en-US', 7, '{0}%'],
    ['1.5M', 'en-US', 1500000, '{0:0,,.0M}'],
    ['5 CR', 'en-US', -5, '{0:0;0 CR}'],
    ['none', 'en-US', 0, '{0:0;-0;none}'],
    ['(555) 123-4567', 'en-US', 5551234567, '{0:(###) ###-####}'],
    ['ff', 'en-US', 255, '{0:X}'],
    ['0x1E5', 'en-US', 0x1e5, '0x{0:X4}'],
    ['101', 'en-US', 5, '{0:B}'],
  ]) {
    it(`takes "${text}" in ${culture} as ${expected}${format ? ` under ${format}` : ''}`, () => {
      expect(read(text, culture, format)).to.deep.equal(expected);
    });
  }

  it('gives nothing for nonsense and for misplaced group separators', () => {
    const english = [
      '-',
      '.',
      '$',
      'abc',
      '5x',
      '1,5',
      '1,',
      ',100',
      '1,23,456',
      '1.2.3',
      '1.5,000',
      '1 2',
      '1_000',
      '--5',
      '(5',
      '5%',
      '1e',
      '1e999',
      'NaN',
      '0x10',
    ];
    expect(english.filter((text) => read(text, 'en-US') !== undefined)).to.deep.equal([]);
    expect(['1.5', '0.500', '1,234.5'].filter((text) => read(text, 'de') !== undefined)).to.deep.equal([]);
    expect(['g', '1.5'].filter((text) => read(text, 'en-US', '{0:X}') !== undefined)).to.deep.equal([]);
  });

  it('undoes a format in any culture', () => {
    const formats = ['{0}', '{0:N2}', 'Sum: {0:C2}', '{0,20:P}', '{0:E12}', '{0:#,0.00;(#,0.00)} m', '{0:0.00‰}'];
    const cents = fc.integer().map((count) => count / 100);
    fc.assert(
      fc.property(cents, fc.constantFrom(...formats), fc.constantFrom(...CULTURES), (value, format, culture) => {
        expect(read(formatString(format, [value], culture), culture, format)).to.equal(value);
      }),
      { seed: 1, numRuns: 1000 },
    );
  });
});

describe('reading a date', () => {
  for (const [text, culture, expected] of [
    ['2024-03-05', 'en-US', new Date(2024, 2, 5)],
    ['2024-03-05T21:04', 'de', new Date(2024, 2, 5, 21, 4)],
    ['2024-03-05T21:04:09.1200000+01:00', '', new Date('2024-03-05T20:04:09.120Z')],
    ['3/5/2024', 'en-US', new Date(2024, 2, 5)],
    ['3/5/2024', 'en-GB', new Date(2024, 4, 3)],
    ['2024/3/5', 'en-GB', new Date(2024, 2, 5)],
    ['5.3.24 21:04', 'de', new Date(2024, 2, 5, 21, 4)],
    ['3/5/50 12:30 am', 'en-US', new Date(1950, 2, 5, 0, 30)],
    ['3/5/2024 9PM', 'en-US', new Date(2024, 2, 5, 21)],
  ]) {
    it(`takes "${text}" in "${culture}"`, () => {
      expect(readDate(text, culture)).to.deep.equal(expected);
    });
  }

  it('gives nothing for nonsense, a half-typed date, or a day or time that does not exist', () => {
    const texts = [
      'soon',
      '3/5',
      '3/5/202',
      '2/30/2024',
      '2023-02-29',
      '13/1/2024',
      '3/5/2024 24:00',
      '3/5/2024 9:60',
      '3/5/2024 13:00 PM',
      '3/5/2024 pm',
      '3/5/2024 x',
    ];
    expect(texts.filter((text) => readDate(text, 'en-US'))).to.deep.equal([]);
  });

  it('undoes the general format in any culture', () => {
    for (const culture of CULTURES) {
      for (const date of [new Date(2024, 2, 5, 21, 4, 9), new Date(1999, 10, 25, 0, 30)]) {
        expect(readDate(formatString('{0}', [date], culture), culture), culture).to.deep.equal(date);
      }
    }
  });
});

import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { Binding, formatString, setBinding, Validation } from 'xamlet';

const CULTURES = [
  '',
  ...'en-US en-GB en-CA en-IN de-DE de-CH fr-FR fr-CA es ca fi sv-SE da-DK pl cs hu bg ru el tr pt-BR ar ar-EG fa he hi th vi ja ko zh-CN zh-TW'.split(
    ' ',
  ),
];

/** Types over the text of a box that is bound to `value`. */
function edit(value, stringFormat, converterCulture, ...texts) {
  const source = { value };
  const input = document.createElement('input');
  setBinding(input, 'value', new Binding({ source, path: 'value', stringFormat, converterCulture }));
  for (const text of texts) {
    input.value = text;
    input.dispatchEvent(new Event('input'));
  }
  return { value: source.value, error: Validation.getErrors(input)[0]?.errorContent };
}

const show = (value, format, culture) =>
  formatString(format.includes('{') ? format : `{0:${format}}`, [value], culture);

describe('an edited date', () => {
  const origin = new Date(2026, 2, 4, 9, 15, 35, 120);

  for (const [format, culture, text, expected] of [
    ['dd/MM/yyyy', 'en-US', '04/03/2027', new Date(2027, 2, 4, 9, 15, 35, 120)],
    ['dd/MM/yyyy', 'en-US', '5.3.27', new Date(2027, 2, 5, 9, 15, 35, 120)],
    ['dd/MM/yyyy', 'en-US', '04/03/2027 10:00', new Date(2027, 2, 4, 10)],
    ['dd/MM/yyyy', 'en-US', '2027-03-05', new Date(2027, 2, 5, 9, 15, 35, 120)],
    ['dd/MM/yyyy HH:mm', 'en-US', '04/03/2027', new Date(2027, 2, 4)],
    ['dd/MM/yyyy', 'en-CA', '04/03/2027', new Date(2027, 2, 4, 9, 15, 35, 120)],
    ['HH:mm:ss', 'en-US', '09:15:36', new Date(2026, 2, 4, 9, 15, 36, 120)],
    ['HH:mm:ss', 'en-US', '9:30 pm', new Date(2026, 2, 4, 21, 30)],
    ['hh:mm', 'en-US', '11:00', new Date(2026, 2, 4, 11, 0, 35, 120)],
    ['d MMM yyyy', 'en-US', '4 april 2027', new Date(2027, 3, 4, 9, 15, 35, 120)],
    ['d MMM yyyy', 'en-US', '13/4/2027', new Date(2027, 3, 13, 9, 15, 35, 120)],
    ['D', 'en-US', 'Wednesday, March 5, 2026', new Date(2026, 2, 5, 9, 15, 35, 120)],
    ['D', 'ru', 'среда, 4 мая 2026', new Date(2026, 4, 4, 9, 15, 35, 120)],
    ['yyyyMMdd', 'en-US', '20271105', new Date(2027, 10, 5, 9, 15, 35, 120)],
    ['Due {0:M} at {0:t}', 'en-US', 'Due May 1 at 2:00 PM', new Date(2026, 4, 1, 14, 0, 35, 120)],
    ['g', 'en-US', '2026-03-04 10:00-08', new Date('2026-03-04T18:00Z')],
    ['yyyy-MM-dd', 'de', '5.3.2027', new Date(2027, 2, 5, 9, 15, 35, 120)],
    ['yyyy-MM-dd', 'de', '15.03.27', new Date(2027, 2, 15, 9, 15, 35, 120)],
    ['d', 'ja', '27/3/5', new Date(2027, 2, 5, 9, 15, 35, 120)],
    ['d', 'en-US', '3/5/2027 5pm', new Date(2027, 2, 5, 17)],
    ['MM/dd/yy', 'en-US', '01/02/55', new Date(1955, 0, 2, 9, 15, 35, 120)],
    ['d MMM yyyy', 'en-GB', '5 Sep 2027', new Date(2027, 8, 5, 9, 15, 35, 120)],
    ['d MMM yyyy', 'fr', '5 aout 2027', new Date(2027, 7, 5, 9, 15, 35, 120)],
    ['d MMMM yyyy', 'tr', '5 MAYIS 2027', new Date(2027, 4, 5, 9, 15, 35, 120)],
    ['D', 'es', '2 de abril de 2024', new Date(2024, 3, 2, 9, 15, 35, 120)],
    ['h:mm tt', 'en-US', '9:30 p.m.', new Date(2026, 2, 4, 21, 30, 35, 120)],
    ['g', 'fi', '5.3.2026 21:04', new Date(2026, 2, 5, 21, 4, 35, 120)],
    ['d', 'ja', '２０２７／０３／０５', new Date(2027, 2, 5, 9, 15, 35, 120)],
  ]) {
    it(`reads "${text}" under ${format} in ${culture}`, () => {
      expect(edit(origin, format, culture, text)).to.eql({ value: expected, error: undefined });
    });
  }

  for (const [format, text, form] of [
    ['dd/MM/yyyy', '03/25/2027', '31/12/2001'],
    ['dd/MM/yyyy', '04/03/202', '31/12/2001'],
    ['yyyy-dd-MM', '2027-03-25', '2001-31-12'],
    ['d', '3/5/20277', '12/31/2001'],
    ['HH:mm:ss', '25:15:35', '13:45:56'],
    ['d MMM yyyy', '3/4/2027', '31 Dec 2001'],
    ['yyyyMd', '2027111', '20011231'],
    ['D', 'Friday, March 4, 2026', 'Monday, December 31, 2001'],
    ['g', '3/4/2026 10-08-07', '12/31/2001 1:45 PM'],
  ]) {
    it(`refuses "${text}" under ${format}, and shows the expected form`, () => {
      const { value, error } = edit(origin, format, 'en-US', text);
      expect(value).to.equal(origin);
      expect(error).to.include(`like ${form}`);
    });
  }

  it('keeps what is hidden though the box is emptied on the way', () => {
    expect(edit(origin, 'HH:mm', 'de', '', '10:30').value).to.eql(new Date(2026, 2, 4, 10, 30, 35, 120));
  });

  it('keeps a hidden century, and a hidden day as far as the month allows', () => {
    expect(edit(new Date(1935, 0, 2), 'dd/MM/yy', 'en-US', '02/01/36').value).to.eql(new Date(1936, 0, 2));
    expect(edit(new Date(2026, 0, 31), 'MM/yyyy', 'en-US', '02/2026').value).to.eql(new Date(2026, 1, 28));
    expect(edit(new Date(2026, 0, 31), 'MM/yyyy', 'en-US', '2/2026', '3/2026').value).to.eql(new Date(2026, 2, 31));
  });

  it('reads back in any format and culture, and keeps what the format hides', () => {
    const all = ['FullYear', 'Month', 'Date', 'Hours', 'Minutes', 'Seconds', 'Milliseconds'];
    const [time, day] = [all.slice(3), all.slice(0, 3)];
    const hidden = {
      ...Object.fromEntries(
        ['d', 'D', 'dd/MM/yyyy', 'd MMM yyyy', 'ddd, MMMM d yyyy g', 'yyyyMMdd', "'on' d.M.yyyy"].map((format) => [
          format,
          time,
        ]),
      ),
      ...Object.fromEntries(
        ['G', 'F', 's', 'u', 'r', 'U', 'yyyy-MM-dd hh:mm:ss tt zzz'].map((format) => [format, all.slice(6)]),
      ),
      ...Object.fromEntries(['g', 'f', '{0:d} at {0:HH:mm}'].map((format) => [format, all.slice(5)])),
      ...Object.fromEntries(['T', 'HH:mm:ss'].map((format) => [format, [...day, 'Milliseconds']])),
      t: [...day, 'Seconds', 'Milliseconds'],
      M: ['FullYear', ...time],
      Y: ['Date', ...time],
      'H:mm:ss.FFF': day,
      o: [],
    };
    // Mid-month and by day, so that no zone's change of the clocks is met.
    const field = (min, max) => fc.integer({ min, max });
    const dates = fc
      .tuple(field(1980, 2090), field(0, 11), field(15, 20), field(5, 22), field(0, 59), field(0, 59), field(0, 999))
      .map((fields) => new Date(...fields));
    const property = fc.property(
      dates,
      dates,
      fc.constantFrom(...Object.keys(hidden)),
      fc.constantFrom(...CULTURES),
      (before, after, format, culture) => {
        const text = show(after, format, culture);
        const { value, error } = edit(before, format, culture, text);
        expect([error, show(value, format, culture)]).to.eql([undefined, text]);
        for (const name of hidden[format]) expect(value[`get${name}`](), name).to.equal(before[`get${name}`]());
      },
    );
    fc.assert(property, { seed: 1, numRuns: 1500 });
  });
});

describe('an edited number', () => {
  it('takes wide signs, and Arabic separators in any culture', () => {
    expect(edit(1, undefined, 'ja', '－１，２３４．５').value).to.equal(-1234.5);
    expect(edit(1, undefined, 'ar', '١٬٢٣٤٫٥').value).to.equal(1234.5);
  });

  it('keeps the digits that its format hides while the text is as it was', () => {
    expect(edit(1.23456, 'F2', 'en-US', '1.2', '1.23').value).to.equal(1.23456);
  });

  it('is refused rather than rounded', () => {
    for (const text of ['12345678901234567', '0.1234567890123456789', '1e-400']) {
      const { value, error } = edit(1, undefined, 'en-US', text);
      expect([value, error.includes('more digits')], text).to.eql([1, true]);
    }
  });

  it('shows the expected form when it is refused', () => {
    expect(edit(1, 'N2', 'de', '1,2,3').error).to.include('like 1.234,50');
    expect(edit(1, 'D3', 'de', 'x').error).to.include('like 1234');
  });

  it('stays text in a source that holds text, whatever the format', () => {
    expect(edit('1.234', 'N3', 'de', '1.235').value).to.equal('1.235');
  });

  const formats = ['{0}', 'N2', 'C', 'P1', 'E4', 'G6', 'F20', '#,0.00;(#,0.00);nil', '0.0,, M', 'Sum {0:N0} €'];
  const readsBack = (values) =>
    fc.assert(
      fc.property(
        values,
        values,
        fc.constantFrom(...formats),
        fc.constantFrom(...CULTURES),
        (before, after, format, culture) => {
          const text = show(after, format, culture);
          const { value, error } = edit(before, format, culture, text);
          expect([error, typeof value, show(value, format, culture)]).to.eql([undefined, typeof before, text]);
        },
      ),
      { seed: 1, numRuns: 1000 },
    );

  it('reads back in any format and culture', () => {
    // What rounds to nothing would lose its sign.
    const magnitudes = fc.double({ min: 1e5, max: 1e20, noNaN: true });
    readsBack(fc.tuple(magnitudes, fc.constantFrom(1, -1)).map(([magnitude, sign]) => magnitude * sign));
  });

  it('reads back as a BigInt of any size', () => {
    readsBack(fc.bigInt({ min: 10n ** 6n, max: 10n ** 30n }));
  });
});

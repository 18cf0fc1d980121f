import { expect } from '@open-wc/testing';
import { FormatError, formatString } from 'xamlet';

const plainSpaces = (text) => text.replace(/[\u00a0\u202f]/g, ' ');
const format = (specifier, value, culture = 'en-US') => plainSpaces(formatString(`{0:${specifier}}`, [value], culture));

describe('formatString', () => {
  for (const [file, count] of [
    ['string-format', 2500],
    ['string-format-rounding', 512],
  ]) {
    it(`gives what .NET gave for each case in ${file}.jsonl`, async () => {
      const response = await fetch(new URL(`fixtures/${file}.jsonl`, import.meta.url));
      const cases = (await response.text())
        .trim()
        .split('\n')
        .map((line) => JSON.parse(line));
      const revive = (arg) => (arg?.bigint ? BigInt(arg.bigint) : arg?.date ? new Date(arg.date) : arg);
      const wrong = cases.flatMap((each) => {
        try {
          const actual = plainSpaces(formatString(each.format, each.args.map(revive), each.culture));
          return !each.error && actual === plainSpaces(each.expected) ? [] : JSON.stringify({ ...each, actual });
        } catch (error) {
          return each.error && error instanceof FormatError ? [] : `${JSON.stringify(each)} threw ${error}`;
        }
      });
      expect(cases).to.have.length(count);
      expect(wrong.slice(0, 10).join('\n')).to.equal('');
    });
  }

  it('shows null and undefined as nothing, and other objects by their toString', () => {
    expect(formatString('<{0}{1}{2}>', [null, undefined, { toString: () => 'it' }], '')).to.equal('<it>');
  });

  it('uses en-US when no culture is given', () => {
    expect(formatString('{0:C}', [1234.5])).to.equal('$1,234.50');
  });

  it('names an unknown or ill-formed culture', () => {
    for (const culture of ['xx-YY', 'not a tag', null]) {
      expect(() => formatString('{0}', [1], culture)).to.throw(FormatError, new RegExp(`Unknown culture.*${culture}`));
    }
  });

  it('says where a format is malformed, and which argument is missing', () => {
    expect(() => formatString('ab{x}', [1], '')).to.throw(FormatError, /position 2.*ab\{x\}/);
    expect(() => formatString('{2}', [1], '')).to.throw(FormatError, /no argument \{2\}/);
  });

  it('refuses values that are not in an array', () => {
    expect(() => formatString('{0}', 'abc', '')).to.throw(TypeError, /array/);
  });

  it('refuses a width or precision of 10,000', () => {
    for (const text of ['{0,10000}', '{0,-10000}', '{0:F10000}', '{0:D10000}', `{0:X${'9'.repeat(400)}}`]) {
      expect(() => formatString(text, [1], '')).to.throw(FormatError, /10,000/);
    }
    expect(formatString('{0,9999}', [1], '')).to.have.length(9999);
    expect(format('D9999', 1)).to.have.length(9999);
  });

  describe('for numbers', () => {
    it("writes binary, and negative numbers in two's complement", () => {
      expect(format('B8', 5)).to.equal('00000101');
      expect(format('b', -2)).to.equal('1'.repeat(31) + '0');
      expect(format('X', -(2n ** 64n))).to.equal('F'.repeat(16) + '0'.repeat(16));
    });

    it('gives the exact digits of a double at any precision', () => {
      expect(format('F120', 0.1)).to.equal(
        '0.1000000000000000055511151231257827021181583404541015625'.padEnd(122, '0'),
      );
      expect(format('F0', 1e23)).to.equal('99999999999999991611392');
      expect(format('E3', Number.MIN_VALUE)).to.equal('4.941E-324');
    });

    it('rounds the ties of fractions to even, and those of integers away from zero', () => {
      expect([format('F0', 2.5), format('F0', 3.5), format('G1', 25)]).to.deep.equal(['2', '4', '3E+01']);
    });

    it('keeps all the digits of a bigint', () => {
      expect(format('N0', 10n ** 24n + 1n)).to.equal('1,000,000,000,000,000,000,000,001');
      expect(format('0', 10n ** 24n + 1n)).to.equal('1000000000000000000000001');
    });

    it('writes infinity and NaN whatever the format', () => {
      expect(formatString('{0:C} {1:0.0} {2:X}', [Infinity, -Infinity, NaN], 'en-US')).to.equal('∞ -∞ NaN');
      expect(formatString('{0} {1}', [Infinity, -Infinity], '')).to.equal('Infinity -Infinity');
    });

    it('keeps the sign of negative zero', () => {
      expect(formatString('{0} {0:00}', [-0], '')).to.equal('-0 -00');
    });

    it("follows the culture's groups and minus sign, with ASCII digits", () => {
      expect(format('N0', 12345678, 'en-IN')).to.equal('1,23,45,678');
      expect(format('#,0', 12345678, 'en-IN')).to.equal('1,23,45,678');
      expect(format('N0', 1234, 'es-ES')).to.equal('1.234');
      expect(format('N1', -1234.5, 'sv-SE')).to.equal('\u22121 234,5');
      expect(format('F0', 12, 'ar-EG')).to.equal('12');
    });

    it("takes the currency and its decimals from the culture's region", () => {
      const cultures = ['en-IE', 'de', 'en-IN', 'pt-BR', 'es-EC', 'ko-KR', 'pl-PL', 'de_DE'];
      expect(cultures.map((culture) => format('C', 5, culture))).to.deep.equal([
        '€5.00',
        '5,00 €',
        '₹5.00',
        'R$ 5,00',
        '$5,00',
        '₩5',
        '5,00 zł',
        '5,00 €',
      ]);
      expect(format('C', 5, 'es-419')).to.contain('¤');
    });
  });

  describe('for dates', () => {
    const date = new Date(2024, 2, 5, 21, 4, 9, 120);

    it('writes a round-trip text that means the same instant', () => {
      expect(format('o', date)).to.match(/^2024-03-05T21:04:09\.1200000[+-]\d\d:\d\d$/);
      expect(+new Date(format('o', date))).to.equal(+date);
    });

    it('writes the offset from UTC in each length', () => {
      const offset = format('o', date).slice(-6);
      const short = offset[0] + Number(offset.slice(1, 3));
      expect(format('K zzz zz z', date)).to.equal(`${offset} ${offset} ${offset.slice(0, 3)} ${short}`);
    });

    it('converts to UTC for U only', () => {
      expect(format('U', new Date('2024-03-05T23:30:00Z'), '')).to.equal('Tuesday, 05 March 2024 23:30:00');
      expect(format('r', date, 'de-DE')).to.equal('Tue, 05 Mar 2024 21:04:09 GMT');
    });

    it('puts a month in the genitive beside a day', () => {
      expect([format('d MMMM', date, 'pl'), format('MMMM', date, 'pl')]).to.deep.equal(['5 marca', 'marzec']);
    });

    it("uses the culture's separators", () => {
      expect(format('dd/MM HH:mm', date, 'fi-FI')).to.equal('05.03 21.04');
      expect(format('HH:mm:ss', date, 'fr-CA')).to.equal('21:04:09');
    });

    it('uses the Gregorian calendar in every culture', () => {
      expect(format('d', date, 'th-TH')).to.equal('5/3/2024');
    });

    it('writes years before 100 in full', () => {
      expect(format('d', new Date('0042-03-05T12:00'))).to.equal('3/5/0042');
    });

    it('refuses an invalid date', () => {
      expect(() => format('d', new Date(NaN))).to.throw(FormatError, /must be valid/);
    });
  });
});

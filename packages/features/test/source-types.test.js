import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { CollectionView, configure, formatString } from 'xamlet';
import { watchDiagnostics } from 'xamlet/testing';
import { edit, errorsOf, expectNoDiagnostics, stamp } from '../../dom/test/support.js';

const { Temporal } = globalThis;
const withTemporal = Temporal ? it : it.skip;

/** Gives the text that a box shows for a value, the source after `typed`, and the box's error. */
async function editBox(attributes, options, V, typed) {
  const { element, model } = await stamp(`<input ${attributes} value="{Binding V${options && `, ${options}`}}">`, {
    V,
  });
  const shown = element.value;
  edit(element, typed);
  return [shown, model.V, ...errorsOf(element)];
}

describe("the source's type", () => {
  expectNoDiagnostics();
  const noon = new Date(2026, 2, 4, 12, 30, 17, 250);
  const DAY = "SourceType=Date, StringFormat='dd/MM/yyyy'";

  // prettier-ignore
  for (const [attributes, options, before, shown, typed, after] of [
    ['lang="de"', 'SourceType=Number, StringFormat=N2', '1234.5', '1.234,50', '1.234,60', '1234.60'],
    ['lang="de"', 'SourceType=Number', '12.50', '12,50', '13,', '13'],
    ['', 'SourceType=Number, StringFormat=N2', '12345678901234567.895', '12,345,678,901,234,567.90', '12345678901234567.01', '12345678901234567.01'],
    ['', 'SourceType=Number, StringFormat=P1', '0.125', '12.5%', '-0.5%', '-0.005'],
    ['', 'SourceType=Number, StringFormat=D4', '42', '0042', '0043', '43'],
    ['', 'SourceType=Number', '', '', '5', 5],
    ['type="number"', '', '12.50', '12.50', '13.25', '13.25'],
    ['type="number"', '', '12.50', '12.50', '', null],
    ['', 'SourceType=Int64', 1n, '1', '9223372036854775807', 9223372036854775807n],
    ['', 'SourceType={x:Type sys:Int32}', null, '', '2.0', 2],
    ['', DAY, '2026-03-04', '04/03/2026', '05/03/2027', '2027-03-05'],
    ['', DAY, '2026-03-04T09:15:35.1234567', '04/03/2026', '05/03/2027', '2027-03-05T09:15:35.1234567'],
    ['', DAY, '2026-03-04 09:15', '04/03/2026', '05/03/2027', '2027-03-05 09:15'],
    ['', DAY, +noon, '04/03/2026', '05/03/2026', +new Date(2026, 2, 5, 12, 30, 17, 250)],
    ['', DAY, noon.toISOString(), '04/03/2026', '05/03/2026', new Date(2026, 2, 5, 12, 30, 17, 250).toISOString()],
    ['', "SourceType=Date, StringFormat='h:mm tt'", '21:04:09', '9:04 PM', '9:30 AM', '09:30:09'],
    ['type="date"', '', '2026-03-04T09:15:00', '2026-03-04', '2026-03-05', '2026-03-05T09:15:00'],
    ['type="date"', '', +noon, '2026-03-04', '2026-03-05', +new Date(2026, 2, 5, 12, 30, 17, 250)],
    ['type="datetime-local"', '', noon, '2026-03-04T12:30', '2026-03-04T12:45', new Date(2026, 2, 4, 12, 45, 17, 250)],
    ['type="datetime-local" step="1"', '', noon, '2026-03-04T12:30:17', '2026-03-04T12:45', new Date(2026, 2, 4, 12, 45, 0, 0)],
    ['type="time" step="0.001"', '', noon, '12:30:17.250', '12:30:17.5', new Date(2026, 2, 4, 12, 30, 17, 500)],
    ['type="time"', '', '12:30:17', '12:30', '12:45', '12:45:17'],
    ['type="time" min="08:00:17"', '', noon, '12:30:17', '12:45:17', new Date(2026, 2, 4, 12, 45, 17, 250)],
    ['', DAY, null, '', '05/03/2027', new Date(2027, 2, 5)],
    ['type="date"', '', '11:20', '', '2027-01-02', '2027-01-02T11:20'],
    ['type="month"', '', noon, '2026-03', '2026-05', new Date(2026, 4, 4, 12, 30, 17, 250)],
    ['type="week"', '', noon, '2026-W10', '2026-W01', new Date(2025, 11, 31, 12, 30, 17, 250)],
  ]) {
    it(`stays for ${typeof before} ${before instanceof Date ? 'Date' : before} in <input ${attributes}> ${options} with "${typed}"`, async () => {
      expect(await editBox(attributes, options, before, typed)).to.eql([shown, after]);
    });
  }

  for (const [options, before, typed, message] of [
    ['SourceType={x:Type sys:Int32}', 1, '2.5', 'whole number'],
    ['SourceType=Byte', 1, '256', 'from 0 to 255'],
    ['SourceType=Int16', '1', '-32769', 'from -32768 to 32767'],
    ['StringFormat=C', 1, '€5', 'like $1,234.50'],
    ["StringFormat='h:mm tt'", noon, '3:45', 'like 1:45 PM'],
    ['StringFormat=D3', 1, '2.5', 'not a whole number'],
    ['SourceType=Number, StringFormat=N2', '1.5', '1,5', 'like 1,234.50'],
    [DAY, '2026-03-04', '30/02/2026', 'like 31/12/2001'],
  ]) {
    it(`refuses "${typed}" under ${options}`, async () => {
      const [, after, error] = await editBox('', options, before, typed);
      expect(after).to.equal(before);
      expect(error).to.include(message);
    });
  }

  it('keeps text that a server gives back without its zeros', async () => {
    const { element, model } = await stamp('<input value="{Binding V, SourceType=Number}">', { V: '1' });
    edit(element, '2.0');
    model.V = '2';
    expect(element.value).to.equal('2.0');
  });

  it('gives a converter that does arithmetic the number that was typed', async () => {
    const Cents = { convert: (cents) => cents / 100, convertBack: (amount) => Math.round(amount * 100) };
    const { element, model } = await stamp(
      '<input lang="de" value="{Binding V, Converter={StaticResource Cents}, StringFormat=N2}">',
      { V: 1250 },
      { Cents },
    );
    edit(element, '13,50');
    expect(model.V).to.equal(1350);
  });

  it("has an input's limits follow its type", async () => {
    const { element, model } = await stamp('<input min="{Binding V}" type="{Binding Type}" value="{Binding V}">', {
      V: noon,
      Type: 'date',
    });
    expect([element.min, element.value]).to.eql(['2026-03-04', '2026-03-04']);
    model.Type = 'datetime-local';
    expect([element.min, element.value]).to.eql(['2026-03-04T12:30', '2026-03-04T12:30']);
  });

  withTemporal('refuses a part that a Temporal value lacks', async () => {
    for (const [attributes, before, typed] of [
      ['', Temporal.PlainTime.from('09:15'), '3/6/2026'],
      ['type="datetime-local"', Temporal.PlainDate.from('2026-03-04'), '2026-03-05T11:20'],
    ]) {
      const [, after, error] = await editBox(attributes, '', before, typed);
      expect(after).to.equal(before);
      expect(error).to.include('Write it like');
    }
  });

  withTemporal('is kept by a select of dates', async () => {
    const { element, model } = await stamp(
      '<select value="{Binding V}"><option>2026-03-04</option><option>2026-03-05</option></select>',
      { V: Temporal.PlainDate.from('2026-03-04') },
    );
    expect(element.selectedIndex).to.equal(0);
    edit(element, '2026-03-05');
    expect([model.V.day, element.selectedIndex]).to.eql([5, 1]);
  });

  it('keeps the offset of ISO text', async () => {
    const [, after] = await editBox('', 'SourceType=Date', '2026-03-04T09:15:00+05:30', '2026-03-04T10:00Z');
    expect(after).to.equal('2026-03-04T15:30:00+05:30');
  });

  it('has decimal text read back with every digit, in any format and culture', async () => {
    const decimals = fc
      .tuple(fc.bigInt({ min: -(10n ** 25n), max: 10n ** 25n }), fc.integer({ min: 1, max: 99 }))
      .map(([whole, cents]) => `${whole}.${String(cents).padStart(2, '0')}`);
    const property = fc.asyncProperty(
      decimals,
      fc.constantFrom('N2', 'C2', 'F2', 'P0', '#,0.00', '0.00;(0.00)'),
      fc.constantFrom('en-US', 'en-IN', 'de', 'de-CH', 'fr', 'sv', 'ar', 'ja'),
      async (value, format, lang) => {
        const options = `SourceType=Number, StringFormat='${format}'`;
        const [shown] = await editBox(`lang="${lang}"`, options, value, '');
        expect((await editBox(`lang="${lang}"`, options, '0.5', shown)).slice(1)).to.eql([value]);
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 100 });
  });

  for (const [kind, before, format, shown, typed, after] of [
    ['PlainDate', '2026-03-04', 'dd/MM/yyyy', '04/03/2026', '05/03/2027', '2027-03-05'],
    ['PlainDate', '2026-03-04[u-ca=hebrew]', 'dd/MM/yyyy', '04/03/2026', '05/03/2027', '2027-03-05[u-ca=hebrew]'],
    ['PlainDate', '2026-03-04', '', '2026-03-04', '3/5/2027', '2027-03-05'],
    ['PlainTime', '09:15:35.123456789', 'HH:mm', '09:15', '10:00', '10:00:35.123456789'],
    ['PlainDateTime', '2024-03-10T01:30', 'g', '3/10/2024 1:30 AM', '3/10/2024 2:30 AM', '2024-03-10T02:30:00'],
    ['PlainYearMonth', '2026-03', 'Y', 'March 2026', 'May 2027', '2027-05'],
    ['PlainMonthDay', '03-04', 'M', 'March 4', 'February 29', '02-29'],
    [
      'ZonedDateTime',
      '2026-03-04T09:15+01:00[Europe/Berlin]',
      'g',
      '3/4/2026 9:15 AM',
      '7/4/2026 9:15 AM',
      '2026-07-04T09:15:00+02:00[Europe/Berlin]',
    ],
    [
      'Instant',
      '2026-03-04T09:15:00.000000001Z',
      'U',
      'Wednesday, March 4, 2026 9:15:00 AM',
      'March 5, 2026 9:15:00 AM',
      '2026-03-05T09:15:00.000000001Z',
    ],
    ['Duration', 'PT1H', '', 'PT1H', 'PT90M', 'PT90M'],
  ]) {
    withTemporal(`stays a Temporal.${kind} for ${before} under "${format}"`, async () => {
      const [text, value] = await editBox('', format && `StringFormat='${format}'`, Temporal[kind].from(before), typed);
      expect([text, value.constructor, String(value)]).to.eql([shown, Temporal[kind], after]);
    });
  }

  withTemporal('lets a view sort Temporal values', () => {
    for (const [kind, ...texts] of [
      ['PlainDate', '2025-12-31', '2026-03-04'],
      ['PlainTime', '09:59:59.5', '10:00'],
      ['Duration', 'P2M', 'P10M'],
      ['ZonedDateTime', '2026-03-04T12:00[Asia/Tokyo]', '2026-03-04T11:00[UTC]'],
    ]) {
      const values = texts.map((text) => Temporal[kind].from(text));
      expect([...new CollectionView(values.toReversed(), { sortDescriptions: [''] })], kind).to.have.ordered.members(
        values,
      );
    }
  });
});

describe('cultures', () => {
  expectNoDiagnostics();

  it('a meter is given its number with a point', async () => {
    const { element } = await stamp('<meter lang="de" value="{Binding V, StringFormat=F2}"></meter>', { V: 0.5 });
    expect(element.value).to.equal(0.5);
  });

  it('a view takes the names that formats take', () => {
    expect([...new CollectionView(['ä', 'z'], { sortDescriptions: [''], culture: 'sv_SE' })]).to.eql(['z', 'ä']);
    expect(formatString('{0}', [1.5], 'sv_SE')).to.equal('1,5');
  });

  it("a language that the engine lacks keeps its region's currency", async () => {
    const { element } = await stamp('<p lang="qaa-ES">{Binding N, StringFormat=C}</p>', { N: 5 });
    expect(element.textContent).to.include('€');
  });
});

describe('a hint', () => {
  const diagnostics = expectNoDiagnostics();
  const day = new Date(2026, 2, 4);

  async function hintsFor(markup, V) {
    const watch = watchDiagnostics({ hints: true });
    const { element } = await stamp(markup, { V });
    watch.stop();
    diagnostics.take();
    return { element, hints: watch.take() };
  }

  for (const [markup, value, cure, shown] of [
    ['<input value="{Binding V, StringFormat=N2}">', '1234.5', 'SourceType=Number', '1234.5'],
    ['<input value="{Binding V, StringFormat=d}">', '2026-03-04', 'SourceType=Date', '2026-03-04'],
    [`<input value="{Binding V, StringFormat='dd/MM'}">`, 5, 'SourceType=Date', 'dd/MM'],
    ['<input type="date" value="{Binding V, StringFormat=d}">', day, 'type="text"', '2026-03-04'],
    ['<input type="number" value="{Binding V, StringFormat=P0}">', 0.5, 'type="text"', '0.5'],
    ['<input type="date" value="{Binding V}">', '4 March', 'ISO 8601', ''],
  ]) {
    it(`says what to write for ${markup}`, async () => {
      const { element, hints } = await hintsFor(markup, value);
      expect([element.value, hints.map(({ isHint }) => isHint)]).to.eql([shown, [true]]);
      expect(hints[0].message).to.include(cure);
    });
  }

  it('is not given for correct markup', async () => {
    for (const [markup, value] of [
      [`<p>{Binding V, StringFormat='No. {0}'}</p>`, '12'],
      ['<p>{Binding V, StringFormat=N2}</p>', 'n/a'],
      [`<input type="date" value="{Binding V, StringFormat='yyyy-MM-dd'}">`, day],
      ['<input type="number" value="{Binding V, StringFormat=N2}">', '1234.5'],
    ]) {
      expect((await hintsFor(markup, value)).hints, markup).to.eql([]);
    }
  });

  it('is passed over by strict mode and by a watch, unless they are asked', async () => {
    const { model } = await stamp('<p>{Binding A, StringFormat=N2} {Binding B, StringFormat=N2}</p>', { A: 1, B: 1 });
    const watch = watchDiagnostics();
    try {
      configure({ strict: true });
      model.A = '2';
      configure({ strictHints: true });
      expect(() => (model.B = '2')).to.throw('SourceType=Number');
    } finally {
      configure({ strict: false, strictHints: false });
      watch.stop();
    }
    expect([watch.take(), diagnostics.take()]).to.eql([[], ['format-error', 'format-error']]);
  });
});

import { expect } from '@open-wc/testing';
import {
  addLogicalChild,
  DependencyProperty,
  DoNothing,
  observable,
  ObservableCollection,
  setValue,
  UnsetValue,
} from 'xamlet';
import {
  bound,
  Box,
  Edited,
  expectDiagnostics,
  fails,
  mount,
  nextTask,
  Size,
  spy,
  Text,
  texts,
  type,
  Value,
} from './support.js';

describe('conversion', () => {
  const { take, test } = expectDiagnostics();
  const shown = (A, options, property = Text) => bound({ source: { A }, path: 'A', ...options }, property).value;

  describe('to the target', () => {
    test('gives a converter the value, type, parameter and culture, and formats its result', () => {
      const converter = { factor: 2, convert: spy() };
      expect(shown(2, { converter, converterParameter: 'p', stringFormat: 'F1' })).to.equal('2.0');
      expect(converter.convert.calls).to.eql([[2, String, 'p', 'en-US']]);
      expect(
        shown(2, {
          converter: {
            factor: 3,
            convert(value) {
              return value * this.factor;
            },
          },
        }),
      ).to.equal('6');
    });

    test('converts implicitly, and falls back if the target refuses the result', () => {
      expect([shown(1.5), shown('12', {}, Size), shown(null, {}, Size)]).to.eql(['1.5', 12, 7]);
      expect([shown('x', { fallbackValue: 1 }, Size), shown(-1, { fallbackValue: 2 }, Size)]).to.eql([1, 2]);
      take('conversion-error', 'conversion-error');
    });

    test('passes a final null to the converter, and skips it for a path that fails', () => {
      const converter = spy(() => 'converted');
      expect([shown(null, { converter }), shown(undefined, { converter })]).to.eql(['converted', 'converted']);
      expect(converter.calls.map(([value]) => value)).to.eql([null, null]);
      const source = {
        Null: null,
        List: [],
        get Throws() {
          return fails();
        },
      };
      for (const path of ['Null.A', 'List[0]', 'Missing', 'Throws']) {
        expect(bound({ source, path, converter, fallbackValue: 'none', targetNullValue: 'null' }).value).to.equal(
          'none',
        );
      }
      take('path-error', 'source-error');
    });

    test('falls back to the default, not the inherited value', () => {
      const Shade = DependencyProperty.registerAttached('Shade', String, Box, {
        inherits: true,
        defaultValue: 'plain',
      });
      const target = bound({ source: { A: null }, path: 'A.B' }, Shade);
      const parent = new Box();
      setValue(parent, Shade, 'dark');
      addLogicalChild(parent, target.box);
      expect(target.value).to.equal('plain');
    });

    test('neither converts nor formats FallbackValue and TargetNullValue', () => {
      const options = { stringFormat: '<{0}>', fallbackValue: 'none', targetNullValue: 'null' };
      expect(shown(1, { ...options, converter: () => null })).to.equal('null');
      expect(shown(1, { ...options, converter: () => UnsetValue })).to.equal('none');
      expect([shown(0, options), shown('', options), shown(false, options, Value)]).to.eql(['<0>', '<>', false]);
      expect(shown(null, { path: 'A.B', fallbackValue: null })).to.equal(null);
    });

    test('reads their text in the invariant culture, and ignores text that does not convert', () => {
      expect(shown(null, { targetNullValue: '1.5', converterCulture: 'de' }, Size)).to.equal(1.5);
      expect(shown(null, { path: 'A.B', fallbackValue: '2.5', converterCulture: 'de' }, Size)).to.equal(2.5);
      expect(shown(null, { path: 'A.B', fallbackValue: 'wide' }, Size)).to.equal(7);
    });

    test('leaves the target alone for DoNothing', () => {
      const source = observable({ A: 1 });
      const target = bound({ source, path: 'A', converter: (value) => (value % 2 ? value : DoNothing) });
      source.A = 2;
      expect(target.value).to.equal(1);
      source.A = 3;
      expect(target.value).to.equal(3);
    });

    test('formats only for text, with null as nothing', async () => {
      expect([shown(1, { stringFormat: 'F2' }), shown(1, { stringFormat: 'F2' }, Value)]).to.eql(['1.00', 1]);
      expect(shown(null, { stringFormat: 'a{0:F2}b' })).to.equal('ab');
      const view = await mount(
        '<p aria-label="{Binding A, StringFormat=F1}" Content="{Binding A, StringFormat=F2}"></p>',
        { A: 1 },
      );
      expect([view.firstChild.getAttribute('aria-label'), view.textContent]).to.eql(['1.0', '1.00']);
    });

    test('falls back for a format that is wrong', () => {
      for (const stringFormat of ['{0', '{1}', 'D'])
        expect(shown(1.5, { stringFormat, fallbackValue: '?' })).to.equal('?');
      take('format-error', 'format-error', 'format-error');
    });

    test('uses ConverterCulture, else the nearest lang, and follows that', async () => {
      const markup =
        '<p>{Binding A}</p><p lang="fr">{Binding A}</p><p>{Binding A, ConverterCulture=en-GB}</p><p>{MultiBinding {Binding A}, StringFormat=F2}</p>';
      const view = await mount(markup, { A: 1.5 });
      expect(texts(view, 'p')).to.eql(['1.5', '1,5', '1.5', '1.50']);
      view.parentNode.lang = 'de';
      view.children[1].lang = 'not a language';
      await nextTask();
      expect(texts(view, 'p')).to.eql(['1,5', '1.5', '1.5', '1,50']);
    });

    test('converts again when a collection that the converter was given changes', () => {
      const list = new ObservableCollection(['a']);
      const joined = bound({ source: list, converter: (items) => [...items].join() });
      const index = bound({
        source: 'a',
        converterParameter: list,
        converter: (item, _, items) => items.indexOf(item),
      });
      list.insert(0, 'b');
      expect([joined.value, index.value]).to.eql(['b,a', 1]);
    });
  });

  describe('to the source', () => {
    const write = (A, text, options) => {
      const source = { A };
      const target = bound({ source, path: 'A', ...options }, Edited);
      target.value = text;
      return [source.A, target.expression.hasError];
    };

    test('converts text to the type that the source had, or to sourceType', () => {
      expect(write(1, '2.5')).to.eql([2.5, false]);
      expect(write(1, '2,5', { converterCulture: 'de' })).to.eql([2.5, false]);
      expect(write(true, 'False')).to.eql([false, false]);
      expect(write(1n, '9007199254740993')).to.eql([9007199254740993n, false]);
      expect(write(null, '2')).to.eql(['2', false]);
      expect(write(null, '2', { sourceType: Number })).to.eql([2, false]);
      expect(write(null, '$2.00', { stringFormat: 'C' })).to.eql([2, false]);
    });

    test('turns TargetNullValue into null, then calls convertBack, then converts its result', () => {
      const converter = { convert: (value) => value, convertBack: spy((text) => text ?? '0') };
      expect(write(1, 'none', { targetNullValue: 'none' })).to.eql([null, false]);
      expect(write(1, 'none', { targetNullValue: 'none', converter, converterParameter: 'p' })).to.eql([0, false]);
      expect(converter.convertBack.calls).to.eql([[null, Number, 'p', 'en-US']]);
    });

    test('reads each input in its own notation, whatever the culture', async () => {
      const rows = ['text', 'number'].map((Kind) => ({ Kind, A: 0 }));
      const view = await mount(
        '<div ItemsSource="{Binding}"><template><input type="{Binding Kind}" value="{Binding A, ConverterCulture=de}"></template></div>',
        rows,
      );
      ['1,5', '1.5'].forEach((text, index) => type(view.querySelectorAll('input')[index], text));
      expect(rows.map(({ A }) => A)).to.eql([1.5, 1.5]);
    });

    test('does not take a format off text', () => {
      expect(write('a', '<b>', { stringFormat: '<{0}>' })).to.eql(['<b>', false]);
    });

    test('skips the write for DoNothing, and with an error for UnsetValue or nonsense', () => {
      const back = (result) => ({ converter: { convert: String, convertBack: () => result } });
      expect(write(1, '2', back(DoNothing))).to.eql([1, false]);
      expect(write(1, '2', back(UnsetValue))).to.eql([1, true]);
      expect(write(1, 'two')).to.eql([1, true]);
    });

    test('says so if the converter has no way back', () => {
      expect(write(1, '2', { converter: String })).to.eql([1, true]);
      expect(take('converter-error')[0].message).to.include('convertBack');
    });
  });

  test('ships the converters that every application needs', async () => {
    const data = observable({ Yes: true, No: false, Kind: 2, List: ['a', 'b'], Item: 'b' });
    const uses = (name) => `Converter={StaticResource ${name}Converter}`;
    const markup = [
      `{Binding Yes, ${uses('Not')}}`,
      `{Binding No, ${uses('BooleanToVisibility')}}`,
      `{Binding Kind, ${uses('Equals')}, ConverterParameter=2}`,
      `{MultiBinding {Binding Yes}, {Binding No}, ${uses('Equals')}}`,
      `{MultiBinding {Binding Yes}, {Binding No}, ${uses('All')}}`,
      `{MultiBinding {Binding Yes}, {Binding No}, ${uses('Any')}}`,
      `{MultiBinding {Binding Item}, {Binding List}, ${uses('IndexOf')}}`,
    ];
    const view = await mount(markup.join(' '), data);
    expect(view.textContent.toLowerCase()).to.equal('false collapsed true false false true 1');
    Object.assign(data, { No: true, Kind: 3 }).List.shift();
    expect(view.textContent.toLowerCase()).to.equal('false visible false true true true 0');
  });
});

import { expect } from '@open-wc/testing';
import { Binding, getBinding, getValue, observable, registerMarkupExtension, registerType } from 'xamlet';
import { Box, expectDiagnostics, mount, texts, Value } from './support.js';

class Limits {
  static Max = 10;
}
registerType('Limits', class extends Limits {});
registerType('Strings', { name: 'a name', Upper: (text) => text.toUpperCase() });

describe('a markup extension', () => {
  const { take, test } = expectDiagnostics();
  const valueOf = async (markup, data) =>
    getValue((await mount(`<p Box.Value="${markup}"></p>`, data)).firstChild, Value);
  const shown = async (markup, data) => (await mount(markup, data)).textContent;

  test('counts only at the start of an attribute, and not after {}', async () => {
    const values = [
      ' {Binding A}',
      '{}{Binding A}',
      '{ Binding A }',
      '{BindingExtension Path=A}',
      '{&quot;a&quot;: 1}',
    ];
    const expected = [' {Binding A}', '{Binding A}', 1, 1, '{"a": 1}'];
    for (const [index, value] of values.entries()) expect(await valueOf(value, { A: 1 })).to.equal(expected[index]);
  });

  test('takes a format in every spelling', async () => {
    const formats = ['{}{0:#,0}', "'{}{0:#,0}'", "'{0:#,0}'", '\\{0:#\\,0\\}', 'N0', '"N0"'];
    expect(await shown(formats.map((format) => `{Binding A, StringFormat=${format}}`).join(' '), { A: 1234 })).to.equal(
      Array(6).fill('1,234').join(' '),
    );
    expect(
      await shown("{Binding A, StringFormat=  Total {0} }|{Binding A, StringFormat=' a, b={0} '}", { A: 1 }),
    ).to.equal('Total 1| a, b=1 ');
  });

  test('needs quotes around an indexer with a comma', async () => {
    const data = { A: { get: (row, column) => row + column } };
    expect(await valueOf("{Binding Path='A[1,2]'}", data)).to.equal('12');
    await valueOf('{Binding A[1,2]}', data);
    take('markup-error');
  });

  test('that is malformed is reported, and the rest of the view works', async () => {
    for (const markup of [
      '{Binding Path=A, Path=B}',
      '{Binding Path=}',
      '{Binding A,}',
      "{Binding 'A}",
      '{Binding A} x',
      '{Binding A[}',
      '{Binding A, Path=B}',
    ]) {
      expect(await shown(`<p title="${markup}">{Binding A}</p>`, { A: 1 })).to.equal('1');
      expect(take('markup-error')[0].message).to.include('<p>');
    }
  });

  test('can be pasted from a XAML file, with its line ends, entities, prefixes and byte order mark', async () => {
    const markup = `\uFEFF<input disabled="{Binding\r\n\tPath = (local:Box.Size),\r\n\tMode = oneway,\r\n\tValidatesOnDataErrors=True,\r\n\tSource = {x:Null},\r\n\tFallbackValue=True\r\n}"\r\n title="{Binding A,\r\n StringFormat=&quot;{}{0}, &lt;&quot;}">{Binding\r\n  A\r\n}\r\n`;
    const view = await mount(markup, { A: 1 });
    const { disabled, title } = view.querySelector('input');
    expect([disabled, title, view.textContent.trim()]).to.eql([true, '1, <', '1']);
  });

  test("accepts WPF's options that change nothing here", async () => {
    const options =
      'IsAsync=True, AsyncState=x, NotifyOnSourceUpdated=True, NotifyOnTargetUpdated=True, NotifyOnValidationError=True, BindsDirectlyToSource=True';
    expect(await valueOf(`{Binding A, ${options}}`, { A: 1 })).to.equal(1);
  });

  test('says what to use in place of those that it lacks', async () => {
    const cures = {
      XPath: 'use Path',
      BindingGroupName: 'getErrors',
      UpdateSourceExceptionFilter: 'ValidatesOnExceptions',
    };
    for (const [option, cure] of Object.entries(cures)) {
      await valueOf(`{Binding ${option}=x}`, {});
      expect(take('unsupported-option')[0].message).to.include(option).and.include(cure);
    }
  });

  test('says what is wrong with an argument', async () => {
    const hints = {
      '{Bindng A}': 'Did you mean "Binding"',
      '{Binding A, StringFromat=F2}': 'Did you mean "StringFormat"',
      '{Binding A, Mode=Both}': 'TwoWay',
      '{Binding A, Delay=soon}': 'soon',
      '{Binding A, ConverterParameter={Binding B}}': 'MultiBinding',
      '{Binding A, FallbackValue={DynamicResource k}}': 'StaticResource',
      '{Binding RelativeSource={RelativeSource FindAncestor}}': 'AncestorType',
      '{x:Static Limits.max}': 'finds no',
      '{x:Static Limits.constructor}': 'finds no',
      '{x:Static Nowhere.Max}': 'registerType',
    };
    for (const [markup, hint] of Object.entries(hints)) {
      await valueOf(markup, {});
      expect(take('markup-error')[0].message).to.include(hint);
    }
  });

  test('gives statics, types and null', async () => {
    const expected = {
      '{x:Static local:Limits.Max}': 10,
      '{x:Static Member=Strings.name}': 'a name',
      '{x:Static Visibility.Collapsed}': 'Collapsed',
      '{x:Static sys:String.Empty}': '',
      '{Binding Source={x:Static Strings.name}, Converter={x:Static Strings.Upper}}': 'A NAME',
      '{x:Type local:Box}': Box,
      '{x:Type sys:Int32}': Number,
      '{x:Null}': null,
    };
    for (const [markup, value] of Object.entries(expected)) expect(await valueOf(markup)).to.equal(value);
  });

  describe("of the user's own", () => {
    test('gets its evaluated arguments and each target', async () => {
      registerMarkupExtension('TagExtension', ({ positional, named }, { target, property }) =>
        [...positional, named.Of, target.localName, property.name].join(' '),
      );
      const view = await mount('<p title="{my:Tag a, Of={x:Static Limits.Max}}"></p>');
      expect(view.firstChild.title).to.equal('a 10 p title');
      expect(() => registerMarkupExtension('Tag', String)).to.throw('already');
    });

    test('may give a binding, or a converter for one', async () => {
      const words = observable({ Hello: 'Hello' });
      registerMarkupExtension('Translate', ({ positional: [path] }) => new Binding({ source: words, path }));
      registerMarkupExtension(
        'Times',
        ({ positional: [factor] }) =>
          (value) =>
            value * factor,
      );
      const view = await mount('<p title="{Translate Hello}">{Translate Hello} {Binding A, Converter={Times 3}}</p>', {
        A: 2,
      });
      words.Hello = 'Hallo';
      expect([view.textContent, getBinding(view.firstChild, 'title').path]).to.eql(['Hallo 6', 'Hello']);
    });

    test('gets the element that x:Reference names, before or after it', async () => {
      registerMarkupExtension('IdOf', ({ positional: [element] }) => element.id);
      const view = await mount(
        '<p>{IdOf {x:Reference It}}</p><i x:Name="It" id="it"></i><p>{IdOf {x:Reference It}}</p>',
      );
      expect(texts(view, 'p')).to.eql(['it', 'it']);
    });

    test('that throws is reported', async () => {
      registerMarkupExtension('Broken', () => JSON.parse('{'));
      expect(await shown('{Broken}{Binding A}', { A: 1 })).to.equal('1');
      expect(take('markup-error')[0].error).to.be.instanceOf(SyntaxError);
    });
  });
});

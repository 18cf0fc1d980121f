import { aTimeout, expect, fixture } from '@open-wc/testing';
import { BehaviorSubject } from 'rxjs';
import { observable, RelayCommand } from 'xamlet';
import { expectNoDiagnostics, stamp } from '../../dom/test/support.js';
import { texts } from './support.js';

const rows = (count, make = () => ({})) => Array.from({ length: count }, (_, Id) => ({ Id, ...make(Id) }));
const list = (row, attributes = '') =>
  `<div ItemsSource="{Binding Rows}" ${attributes}><template>${row}</template></div>`;
const OUTER = {
  'an ancestor': (path) => `{Binding DataContext.${path}, RelativeSource={RelativeSource AncestorType=ItemsControl}}`,
  'a named element': (path) => `{Binding DataContext.${path}, ElementName=List}`,
  $parent: (path) => `{Binding $parent.${path}}`,
};

describe('rows that are made in one go', () => {
  const diagnostics = expectNoDiagnostics();

  for (const [source, bind] of Object.entries(OUTER)) {
    const show = (path, data) => stamp(list(`<p>${bind(path)}</p>`, 'x:Name="List"'), { Rows: rows(5), ...data });

    it(`all follow each step of a path from ${source}`, async () => {
      const { model, view } = await show('User.Name', { User: { Name: 'a' } });
      const seen = [texts(view, 'p').join('')];
      for (const change of [
        () => (model.User.Name = 'b'),
        () => (model.User = { Name: 'c' }),
        () => model.Rows.push(...rows(3)),
        () => (model.User.Name = 'd'),
        () => (view.dataContext = observable({ Rows: model.Rows, User: { Name: 'e' } })),
      ]) {
        change();
        seen.push(texts(view, 'p').join(''));
      }
      expect(seen).to.eql(['aaaaa', 'bbbbb', 'ccccc', 'cccccccc', 'dddddddd', 'eeeeeeee']);
    });

    it(`go on following ${source} when the first of them have gone`, async () => {
      const { model, view } = await show('Name', { Name: 'a' });
      model.Rows.splice(0, 3);
      model.Name = 'b';
      expect(texts(view, 'p')).to.eql(['b', 'b']);
    });

    it(`catch up with ${source} after a time out of the page`, async () => {
      const { model, view } = await show('Name', { Name: 'a' });
      const parent = view.parentNode;
      view.remove();
      model.Name = 'b';
      parent.append(view);
      expect(texts(view, 'p').join('')).to.equal('bbbbb');
    });

    it(`each follow a stream that ${source} has`, async () => {
      const Name = new BehaviorSubject('a');
      const { view } = await show('Name', { Name });
      Name.next('b');
      expect(texts(view, 'p').join('')).to.equal('bbbbb');
    });

    it(`ask a command of ${source} each with their own item`, async () => {
      const Remove = new RelayCommand(
        () => {},
        (row) => !row.Paid,
      );
      const button = `<button Command="${bind('Remove')}" CommandParameter="{Binding}"></button>`;
      const { model, view } = await stamp(list(button, 'x:Name="List"'), {
        Rows: rows(4, (id) => ({ Paid: id > 2 })),
        Remove,
      });
      model.Rows[1].Paid = true;
      expect([...view.querySelectorAll('button')].map(({ disabled }) => disabled)).to.eql([false, true, false, true]);
    });
  }

  it('each find an ancestor that is inside them', async () => {
    const row =
      '<section title="{Binding Id}"><p>{Binding title, RelativeSource={RelativeSource AncestorType=section}}</p></section>';
    const { view } = await stamp(list(row), { Rows: rows(5) });
    expect(texts(view, 'p').join('')).to.equal('01234');
  });

  it('see what an earlier one of them has changed', async () => {
    let made = 0;
    const model = observable({ Rows: [], Count: 0 });
    const count = () => (model.Count = ++made);
    const row = '<p title="{Binding Id, Converter={StaticResource count}}">{Binding $parent.Count}</p>';
    const { view } = await stamp(list(row), model, { count });
    model.Rows = rows(5);
    expect(texts(view, 'p').join('')).to.equal('55555');
  });

  it('report a member that their common source lacks', async () => {
    await stamp(list(`<p>${OUTER['an ancestor']('Nope.Name')}</p>`), Object.freeze({ Rows: rows(5) }));
    await aTimeout(0);
    expect([...new Set(diagnostics.take())]).to.eql(['path-error']);
  });

  describe('format in the culture', () => {
    const PRICE = '{Binding Price, StringFormat=N1}';
    const prices = () => ({ Rows: rows(4, () => ({ Price: 1.5 })) });

    it('of the nearest lang, in the row or outside it', async () => {
      const { view } = await stamp(list(`<p>${PRICE} <b lang="en">${PRICE}</b></p>`, 'lang="de"'), prices());
      expect(texts(view, 'p')).to.eql(Array(4).fill('1,5 1.5'));
    });

    it('that a script has set a moment before a value changes', async () => {
      const { model, view, element } = await stamp(list(`<p>${PRICE}</p>`), prices());
      element.lang = 'de';
      model.Rows[0].Price = 2.5;
      expect(texts(view, 'p')[0]).to.equal('2,5');
      await aTimeout(0);
      expect(texts(view, 'p')).to.eql(['2,5', '1,5', '1,5', '1,5']);
    });

    it('of the place that their view has moved to', async () => {
      const { model, view } = await stamp(list(`<p>${PRICE}</p>`), prices());
      (await fixture('<div lang="de"></div>')).append(view);
      model.Rows[0].Price = 2.5;
      expect(texts(view, 'p')).to.eql(['2,5', '1,5', '1,5', '1,5']);
    });
  });
});

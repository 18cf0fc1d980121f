// Compiled by decorators.test.mjs in every dialect: as it is, and without `accessor`. Each `same` must hold in all.
import { html } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import {
  Binding,
  DependencyObject,
  dependencyProperty,
  FrameworkElement,
  getValue,
  getValueSource,
  named,
  ObservableObject,
  observed,
  setBinding,
  setValue,
  xName,
  type DependencyProperty,
} from 'xamlet';
import 'xamlet/elements';

declare function same(actual: unknown, expected: unknown): void;

const sourceOf = (target: object, of: DependencyProperty): string => getValueSource(target, of).baseValueSource;

function failureOf(action: () => unknown): string | undefined {
  try {
    return void action();
  } catch (error) {
    return (error as Error).name;
  }
}

async function show<T extends Element>(markup: string): Promise<T> {
  const box = document.body.appendChild(document.createElement('div'));
  box.innerHTML = markup;
  await new Promise((resolve) => setTimeout(resolve));
  return box.firstElementChild as T;
}

export const samples: Record<string, () => unknown> = {
  async 'the initial value gives the default and the type, beside the decorators of Lit'() {
    @customElement('level-gauge')
    class Gauge extends FrameworkElement {
      declare static LevelProperty: DependencyProperty<number>;
      @property() accessor label = 'Level';
      @dependencyProperty() accessor maximum = 10;
      @dependencyProperty({ affectsRender: true, coerce: (gauge, level) => Math.min(level, gauge.maximum) })
      accessor level = 1;
      @dependencyProperty({ reflect: true }) accessor isOn = false;
      @state() accessor unit = 'm';

      override render(): unknown {
        return html`${this.label} ${this.level}${this.unit}`;
      }
    }
    same(Gauge.LevelProperty.name, 'level');
    const gauge = await show<Gauge>('<level-gauge is-on level="2" label="Height"></level-gauge>');
    same([gauge.level, gauge.isOn, gauge.shadowRoot!.textContent], [2, true, 'Height 2m']);
    same(
      failureOf(() => (gauge.level = '3' as never)),
      'TypeError',
    );
    Object.assign(gauge, { level: 50, unit: 'ft' });
    await gauge.updateComplete;
    same(gauge.shadowRoot!.textContent, 'Height 10ft');
    gauge.removeAttribute('level');
    same([gauge.level, sourceOf(new Gauge(), Gauge.LevelProperty)], [1, 'Default']);
    same(Gauge.LevelProperty.getMetadata(Gauge).defaultValue, 1);
  },

  async 'the first instance converts what a template and a binding give it'() {
    @customElement('bound-gauge')
    class Gauge extends FrameworkElement {
      @dependencyProperty() accessor low = 1;
      @dependencyProperty() accessor high = 1;
    }
    const markup = '<template><bound-gauge Low="2" High="{Binding Text}"></bound-gauge></template>';
    const view = await show<HTMLElementTagNameMap['xaml-view']>(`<xaml-view>${markup}</xaml-view>`);
    view.dataContext = { Text: '3' };
    await view.updateComplete;
    const { low, high } = view.querySelector<Gauge>('bound-gauge')!;
    same([low, high], [2, 3]);

    class Column extends DependencyObject {
      declare static WidthProperty: DependencyProperty<number>;
      @dependencyProperty() accessor width = 80;
      @dependencyProperty() accessor span = 1;
    }
    const column = new Column();
    setBinding(column, Column.WidthProperty, new Binding({ source: { Text: '5' }, path: 'Text' }));
    same([failureOf(() => (column.span = 'a' as never)), column.width], ['TypeError', 5]);
  },

  'a member with no initial value takes its first value as a local one'() {
    const changes: unknown[] = [];
    class Column extends DependencyObject {
      declare static WidthProperty: DependencyProperty<number>;
      @dependencyProperty({ type: Number, changed: (_, { newValue }) => changes.push(newValue) })
      accessor width!: number;
      // None of these is an initializer of `width`, and each could put a reader of the class's code off its track.
      widen = (): number => (this.width = 9);
      pattern = /[/}'"]\{/;
      text = `}${{ a: `{'` }.a}; this.width = 1;`;
      ratio = this.text.length / 2 + '/'.length;
      @dependencyProperty() accessor größe = 3;

      constructor(width?: number) {
        super();
        if (width) this.width = width;
      }

      reset(): void {
        this.width = 0;
      }
    }
    const column = new Column();
    column.width = 5;
    same([sourceOf(column, Column.WidthProperty), new Column().width, new Column(7).width], ['Local', 0, 7]);
    same(changes, [5, 7]);
    same([column.größe, sourceOf(column, Reflect.get(Column, 'GrößeProperty'))], [3, 'Default']);
  },

  'what a constructor sets after the initial value is a local value'() {
    class Column extends DependencyObject {
      declare static WidthProperty: DependencyProperty<number>;
      @dependencyProperty() accessor width = 80;

      constructor(extra: number) {
        super();
        if (extra < 0) throw new RangeError('It is too small.');
        this.width = this.width + extra;
      }
    }
    const column = new Column(5);
    same([column.width, sourceOf(column, Column.WidthProperty)], [85, 'Local']);
    column.clearValue(Column.WidthProperty);
    same(column.width, 80);
  },

  'each instance has its own initial object, and its own value where they differ'() {
    const counter = { ids: 0 };
    class Column extends DependencyObject {
      declare static CellsProperty: DependencyProperty<number[]>;
      @dependencyProperty() accessor cells: number[] = [];
      @dependencyProperty() accessor id = ++counter.ids;
    }
    const columns = [new Column(), new Column(), new Column()];
    columns[1].cells.push(1);
    columns[1].cells = [2];
    columns[1].clearValue(Column.CellsProperty);
    same(
      columns.map(({ id, cells }) => `${id}:${cells}`),
      ['1:', '2:1', '3:'],
    );
  },

  'a subclass overrides the default and the metadata'() {
    const order: string[] = [];
    class Column extends DependencyObject {
      declare static WidthProperty: DependencyProperty<number>;
      @dependencyProperty({ changed: () => order.push('base') }) accessor width = 80;
    }
    class Wide extends Column {
      @dependencyProperty({ changed: () => order.push('sub') }) override accessor width = 200;
    }
    class Wider extends Wide {}
    class Narrow extends Column {}
    Column.WidthProperty.overrideMetadata(Narrow, { defaultValue: 5 });
    const wider = new Wider();
    same([wider.width, new Column().width, new Wide().width, new Narrow().width], [200, 80, 200, 5]);
    same([sourceOf(wider, Column.WidthProperty), Wide.WidthProperty === Column.WidthProperty], ['Default', true]);
    wider.width = 1;
    same(order, ['base', 'sub']);
  },

  'a declared default wins, and an initial value is validated'() {
    class Column extends DependencyObject {
      @dependencyProperty({ defaultValue: 2 }) accessor span = 1;
    }
    class Broken extends DependencyObject {
      @dependencyProperty({ validate: (value) => value > 0 }) accessor width = -1;
    }
    same([new Column().span, failureOf(() => new Broken().width)], [2, 'RangeError']);
  },

  async 'a value is inherited in spite of the initial one, and one from before the upgrade is kept'() {
    class Themed extends FrameworkElement {
      declare static ThemeProperty: DependencyProperty<string>;
      @dependencyProperty({ inherits: true }) accessor theme = 'light';
      @dependencyProperty() accessor level = 1;
    }
    const themed = await show<Themed>('<late-themed><b></b></late-themed>');
    themed.level = 7;
    customElements.define('late-themed', Themed);
    same([themed.theme, themed.level, new Themed().level], ['light', 7, 1]);
    setValue(themed.parentElement!, Themed.ThemeProperty, 'dark');
    same([themed.theme, getValue(themed.firstChild!, Themed.ThemeProperty)], ['dark', 'dark']);
  },

  async 'one member takes decorators of Lit too'() {
    @customElement('stacked-counter')
    class Counter extends FrameworkElement {
      declare static RowsProperty: DependencyProperty<number[]>;
      @state() @observed accessor outer = 1;
      @observed @state() accessor inner = 1;
      @state() @dependencyProperty() accessor rows: number[] = [];

      override render(): unknown {
        return html`${this.outer}${this.inner}${this.rows.length}`;
      }
    }
    const counter = await show<Counter>('<stacked-counter></stacked-counter>');
    same([new Counter().rows === counter.rows, sourceOf(counter, Counter.RowsProperty)], [false, 'Default']);
    const shown: unknown[] = [];
    setBinding(counter, 'title', new Binding({ source: counter, path: 'outer' }));
    setBinding(counter, 'lang', new Binding({ source: counter, path: 'inner' }));
    for (const change of [{ outer: 2 }, { inner: 3 }, { rows: [1] }]) {
      Object.assign(counter, change);
      await counter.updateComplete;
      shown.push(counter.shadowRoot!.textContent);
    }
    same([shown, counter.title, counter.lang], [['210', '230', '231'], '2', '3']);
  },

  '@observed works on any class, on statics and in subclasses'() {
    class Person extends ObservableObject {
      @observed accessor first = 'Ada';
      @observed accessor last: string | undefined;
    }
    class Counter {
      @observed static accessor total = 10;
      @observed accessor count = 0;
    }
    class FromOne extends Counter {
      @observed override accessor count = 1;
    }
    const [person, counter, names] = [new Person(), new FromOne(), [] as string[]];
    person.propertyChanged$.subscribe((name) => names.push(name));
    Object.assign(person, { first: 'Ada', last: 'King' });
    same([names, new Person().last], [['last'], undefined]);
    const source = {
      get sum(): number {
        return counter.count + Counter.total;
      },
    };
    const target = document.createElement('p');
    setBinding(target, 'title', new Binding({ source, path: 'sum' }));
    counter.count++;
    same([target.title, new Counter().count], ['12', 0]);
    Counter.total = 20;
    same(target.title, '22');
  },

  async '@named finds its element, and refuses to be set'() {
    @customElement('named-editor')
    class Editor extends FrameworkElement {
      @named() accessor save: HTMLButtonElement | null = null;
      @named('Cancel') accessor other!: HTMLElement;

      override render(): unknown {
        return html`<button ${xName('Save')}></button><i ${xName('Cancel')}></i>`;
      }
    }
    const editor = await show<Editor>('<named-editor></named-editor>');
    same([editor.save?.localName, editor.other.localName], ['button', 'i']);
    same([failureOf(() => (editor.save = null)), failureOf(() => (editor.other = editor))], ['TypeError', 'TypeError']);
  },
};

/** Only compiled. */
export function mistakes(): unknown {
  class Wrong extends FrameworkElement {
    // @ts-expect-error -- the default is of another type
    @dependencyProperty({ defaultValue: 'a' }) accessor a = 0;
    // @ts-expect-error -- so is the coercer
    @dependencyProperty({ coerce: (_, value: string) => value }) accessor b = 0;
    // @ts-expect-error -- the class has no such member
    @dependencyProperty({ changed: (wrong) => wrong.missing }) accessor c = 0;
    // @ts-expect-error -- a number is no element
    @named() accessor d = 0;
    @dependencyProperty<number>({ validate: (value) => value > 0 }) accessor spelled = 1;
    @dependencyProperty({ coerce: (wrong: Wrong, value: number) => value + wrong.a }) protected accessor guarded = 0;
    @named() protected accessor knob: Element | null = null;
  }
  class NoElement {
    // @ts-expect-error -- only an element has names
    @named() accessor save: Element | null = null;
  }
  return [Wrong, NoElement];
}

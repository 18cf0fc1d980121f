import { expect, fixture } from '@open-wc/testing';
import { html } from 'lit';
import { property } from 'lit/decorators.js';
import {
  DependencyObject,
  dependencyProperty,
  FrameworkElement,
  getValue,
  getValueSource,
  setValue,
  type DependencyProperty,
} from 'xamlet';

let tags = 0;

async function show<T extends HTMLElement>(type: new () => T, attributes = ''): Promise<T> {
  const tag = `decorated-${++tags}`;
  customElements.define(tag, type);
  return fixture<T>(`<${tag} ${attributes}></${tag}>`);
}

describe('@dependencyProperty', () => {
  it('clears an element’s property that can’t be null when it is given null or undefined', async () => {
    class Gauge extends FrameworkElement {
      @dependencyProperty() accessor level = 1;
      @dependencyProperty() accessor isOn = true;
      @dependencyProperty() accessor label: string | null = 'Level';
    }
    const gauge = await show(Gauge, 'level="5" is-on="False"');
    Object.assign(gauge, { level: null, isOn: undefined, label: null });
    expect([gauge.level, gauge.isOn, gauge.label]).to.eql([1, true, null]);
  });

  it('lets Lit’s initializers listen to the element and set its properties', async () => {
    let loads = 0;
    class Gauge extends FrameworkElement {
      @dependencyProperty({ defaultValue: 1, affectsRender: true, reflect: true }) accessor level!: number;

      override render(): unknown {
        return html`${this.level}`;
      }
    }
    Gauge.addInitializer((element) => {
      element.addEventListener('loaded', () => loads++);
      (element as Gauge).level = 7;
    });
    const gauge = await show(Gauge);
    expect([gauge.shadowRoot!.textContent, gauge.getAttribute('level'), loads]).to.eql(['7', '7', 1]);
  });

  it('takes type and default from the initial value, which is no local value', async () => {
    class Gauge extends FrameworkElement {
      declare static LevelProperty: DependencyProperty<number>;
      @dependencyProperty({ affectsRender: true }) accessor level = 1;
      @dependencyProperty() accessor isOn = false;
      @property() accessor label = 'Level';

      override render(): unknown {
        return html`${this.label} ${this.level}`;
      }
    }
    const gauge = await show(Gauge, 'level="2" is-on label="Height"');
    expect([gauge.level, gauge.isOn, gauge.shadowRoot!.textContent]).to.deep.equal([2, true, 'Height 2']);
    expect(() => (gauge.level = '3' as never)).to.throw(TypeError, 'Gauge.level');
    gauge.removeAttribute('level');
    await gauge.updateComplete;
    expect(gauge.shadowRoot!.textContent).to.equal('Height 1');
    expect(getValueSource(new Gauge(), Gauge.LevelProperty).baseValueSource).to.equal('Default');
  });

  it('has the static before there is a tag or an instance', async () => {
    abstract class Gauge extends FrameworkElement {
      declare static LevelProperty: DependencyProperty<number>;
      @dependencyProperty() accessor level = 1;
    }
    class Dial extends Gauge {
      static {
        Gauge.LevelProperty.overrideMetadata(this, { defaultValue: 5 });
      }
    }
    class Capped extends Gauge {
      static {
        this.LevelProperty.overrideMetadata(this, { coerce: (_, value) => Math.min(value, 10) });
      }
    }
    const [dial, capped] = [await show(Dial), await show(Capped)];
    expect([dial.level, capped.level]).to.deep.equal([5, 1]);
    capped.level = 50;
    expect(capped.level).to.equal(10);
    expect((FrameworkElement as unknown as typeof Gauge).LevelProperty).to.equal(undefined);
  });

  it('works on a DependencyObject', () => {
    const widths: number[] = [];
    class Column extends DependencyObject {
      declare static WidthProperty: DependencyProperty<number>;
      @dependencyProperty<number>({ changed: (_, { newValue }) => widths.push(newValue) }) accessor width = 80;
    }
    const { WidthProperty } = Column;
    const column = new Column();
    column.setValue(WidthProperty, column.width + 1);
    expect([column.width, widths]).to.deep.equal([81, [81]]);
  });

  it('overrides metadata when a subclass declares the accessor again', () => {
    const order: string[] = [];
    class Column extends DependencyObject {
      @dependencyProperty({ changed: () => order.push('base') }) accessor width = 80;
    }
    class Wide extends Column {
      @dependencyProperty({ changed: () => order.push('sub') }) override accessor width = 200;
    }
    class Wider extends Wide {}
    const wide = new Wider();
    expect([wide.width, new Column().width, new Wide().width]).to.deep.equal([200, 80, 200]);
    wide.width = 1;
    expect(order).to.deep.equal(['base', 'sub']);
  });

  it('gives each instance its own initial object, and its own value where they differ', () => {
    const ids = [1, 2, 3];
    class Column extends DependencyObject {
      declare static CellsProperty: DependencyProperty<number[]>;
      @dependencyProperty() accessor cells: number[] = [];
      @dependencyProperty() accessor id = ids.shift();
    }
    const columns = [new Column(), new Column(), new Column()];
    columns[0].cells.push(1);
    columns[0].cells = [2];
    columns[0].clearValue(Column.CellsProperty);
    expect(columns.map(({ id, cells }) => [id, cells])).to.deep.equal([
      [1, [1]],
      [2, []],
      [3, []],
    ]);
  });

  it('validates values and the initial one, but not the zero that it never has', () => {
    class Column extends DependencyObject {
      @dependencyProperty({ type: Number, validate: (value) => value > 0 }) accessor width = 80;
    }
    class Broken extends DependencyObject {
      @dependencyProperty({ validate: (value) => value > 0 }) accessor width = -1;
    }
    expect(() => (new Column().width = 0)).to.throw(RangeError, 'Column.width');
    for (let tries = 0; tries < 2; tries++) expect(() => new Broken()).to.throw(RangeError, /-1.*Broken\.width/);
  });

  it('starts at null or the zero value when told only a type', () => {
    class Column extends DependencyObject {
      @dependencyProperty({ type: Number }) accessor width: number | null = null;
      @dependencyProperty({ type: Number }) accessor span!: number;
    }
    const column = new Column();
    expect([column.width, column.span]).to.deep.equal([null, 0]);
    expect(() => (column.width = 'a' as never)).to.throw(TypeError);
  });

  it('inherits in spite of its initial value, from and to native elements', async () => {
    class Themed extends FrameworkElement {
      declare static ThemeProperty: DependencyProperty<string>;
      @dependencyProperty({ inherits: true }) accessor theme = 'light';
    }
    const themed = await show(Themed);
    setValue(themed.parentElement!, Themed.ThemeProperty, 'dark');
    expect([
      themed.theme,
      getValue(themed.appendChild(document.createElement('b')), Themed.ThemeProperty),
    ]).to.deep.equal(['dark', 'dark']);
  });

  it('replays a value that was set before the upgrade', async () => {
    class Late extends FrameworkElement {
      @dependencyProperty() accessor level = 1;
    }
    const late = await fixture<Late>('<decorated-late></decorated-late>');
    late.level = 7;
    customElements.define('decorated-late', Late);
    expect([late.level, Object.hasOwn(late, 'level')]).to.deep.equal([7, false]);
  });

  it('says what it must stand on', () => {
    expect(() => {
      class Wrong extends DependencyObject {
        // @ts-expect-error -- a field is no accessor
        @dependencyProperty() level = 1;
      }
      return Wrong;
    }).to.throw(TypeError, 'accessor');
  });
});

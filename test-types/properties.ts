// Checked by the compiler, never run.
import { consume, ContextConsumer, ContextProvider, provide } from '@lit/context';
import { LitElement } from 'lit';
import type { Observable } from 'rxjs';
import {
  attach,
  Binding,
  BooleanBoxes,
  clearValue,
  coerceValue,
  DependencyObject,
  dependencyProperty,
  DependencyProperty,
  findAncestor,
  findDescendants,
  FrameworkElement,
  FrameworkElementMixin,
  getValue,
  observe,
  setCurrentValue,
  setValue,
  UnsetValue,
  type DependencyPropertyDeclarations,
} from 'xamlet';

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
/** `is<T>()(value)` compiles only if the value's type is exactly T. */
declare function is<Expected>(): <Actual>(
  value: Actual,
  ...mismatch: Same<Actual, Expected> extends true ? [] : [never]
) => void;
declare const button: HTMLButtonElement;

class Tags {}

const TagProperty = DependencyProperty.registerAttached(
  'Tag',
  String,
  Tags,
  {
    defaultValue: '',
    inherits: true,
    changed(target, { property, oldValue, newValue }) {},
    coerce(target, baseValue) {
      return baseValue;
    },
  },
  /* validate */ (value) => value.length < 80,
);

is<string>()(getValue(button, TagProperty));
is<Observable<string>>()(observe(button, TagProperty));
// @ts-expect-error -- the helper itself can fail
is<number>()(getValue(button, TagProperty));
setValue(button, TagProperty, 'a');
setValue(button, TagProperty, UnsetValue);
// @ts-expect-error -- a number is no string
setValue(button, TagProperty, 1);
// @ts-expect-error -- nor for a current value
setCurrentValue(button, TagProperty, 1);
// @ts-expect-error -- a box stands only for a boolean
setValue(button, TagProperty, BooleanBoxes.TrueBox);
// @ts-expect-error -- the default has the wrong type
DependencyProperty.register('Wrong', Number, Tags, { defaultValue: 'a' });
// @ts-expect-error -- so has the coerced value
DependencyProperty.register('Wrong', Number, Tags, { coerce: () => 'a' });

// Without a default, all but numbers and booleans can be null.
is<number>()(getValue(button, DependencyProperty.register('A', Number, Tags)));
is<string | null>()(getValue(button, DependencyProperty.register('B', String, Tags)));
is<Date | null>()(getValue(button, DependencyProperty.RegisterAttached('C', Date, Tags)));
is<number | null>()(getValue(button, DependencyProperty.register('D', Number, Tags, { defaultValue: null })));
is<unknown>()(getValue(button, DependencyProperty.register('E', Object, Tags)));
const DockProperty = DependencyProperty.registerAttached<'Left' | 'Right'>('Dock', String, Tags, {
  defaultValue: 'Left',
});
// @ts-expect-error -- it is not in the union
setValue(button, DockProperty, 'Top');

const FlagProperty = DependencyProperty.registerAttached('Flag', Boolean, Tags, {
  defaultValue: BooleanBoxes.FalseBox,
});
is<boolean>()(getValue(button, FlagProperty));
setValue(button, FlagProperty, BooleanBoxes.box(true));
// @ts-expect-error -- a box is no boolean
export const flag: boolean = BooleanBoxes.TrueBox;
// @ts-expect-error -- only setValue and defaultValue take one
setCurrentValue(button, FlagProperty, BooleanBoxes.TrueBox);

const CountKey = DependencyProperty.registerAttachedReadOnly('Count', Number, Tags);
setValue(button, CountKey, 1);
clearValue(button, CountKey);
coerceValue(button, CountKey.property);
is<number>()(getValue(button, CountKey.property));
// @ts-expect-error -- it needs its key
setValue(button, CountKey.property, 1);
// @ts-expect-error -- to be cleared too
clearValue(button, CountKey.property);
// @ts-expect-error -- and it takes no current value
setCurrentValue(button, CountKey.property, 1);
// @ts-expect-error -- the key is typed
setValue(button, CountKey, 'a');

class Column extends DependencyObject {
  static readonly WidthProperty: DependencyProperty<number> = DependencyProperty.register('Width', Number, Column, {
    coerce: (column, width) => Math.min(width, column.limit),
  });
  static readonly TitleProperty = DependencyProperty.register('Title', String, Column, { defaultValue: '' });
  limit = 100;
}
is<string>()(new Column().getValue(Column.TitleProperty));
// @ts-expect-error -- the methods are as strict as the functions
new Column().setValue(Column.WidthProperty, '1');
// @ts-expect-error -- about keys too
new Column().setValue(CountKey.property, 1);

export class Gauge extends FrameworkElement {
  declare static LevelProperty: DependencyProperty<number>;
  @dependencyProperty() accessor maximum = 10;
  @dependencyProperty({ affectsRender: true, reflect: true }) accessor isOn = false;
  @dependencyProperty({ type: Number, validate: (value) => value >= 0 }) accessor step = 1;
  @dependencyProperty({
    coerce: (gauge, value) => Math.min(value, gauge.maximum),
    changed: (gauge, { newValue }) => gauge.toggleAttribute('empty', newValue === 0),
  })
  accessor level = 0;
  @dependencyProperty({ coerce: (gauge: Gauge, value: number) => Math.min(value, gauge.maximum) }) accessor spelled = 0;
  // @ts-expect-error -- the coercer is for another type
  @dependencyProperty({ coerce: (_, value: string) => value }) accessor wrong = 0;
}

export class Plain extends FrameworkElementMixin(HTMLElement) {
  static override dependencyProperties: DependencyPropertyDeclarations = {
    size: { defaultValue: 1, coerce: (_, size: number) => Math.abs(size) },
    tag: TagProperty,
  };
}
is<string>()(new Plain().getValue(TagProperty));

attach(TagProperty, new Binding('Tag'));
// @ts-expect-error -- the directive checks its value
attach(TagProperty, 1);
// @ts-expect-error -- and that the property can be set
attach(CountKey.property, 1);

export class Consumer extends LitElement {
  @consume({ context: TagProperty, subscribe: true }) accessor tag = '';
  @provide({ context: FlagProperty }) accessor flag = true;
  // @ts-expect-error -- the context holds text
  @consume({ context: TagProperty }) accessor wrong = 0;
  readonly consumer = new ContextConsumer(this, { context: TagProperty });
  readonly provider = new ContextProvider(this, { context: TagProperty, initialValue: 'a' });
}
is<string | undefined>()(new Consumer().consumer.value);

is<HTMLTableRowElement | null>()(findAncestor(button, 'tr'));
is<Gauge[]>()(findDescendants(button, Gauge));

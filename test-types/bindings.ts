// Checked by the compiler, never run.
import { debounceTime, from, map, type BehaviorSubject, type Observable, type Subscription } from 'rxjs';
import {
  AllConverter,
  Binding,
  DoNothing,
  EqualsConverter,
  IndexOfConverter,
  MultiBinding,
  NotConverter,
  PriorityBinding,
  setBinding,
  type BindingBase,
  type DependencyObject,
  type MultiValueConverter,
  type ValidationRule,
  type ValueConverter,
} from 'xamlet';

interface Order {
  Total: number;
  Customer: { Name: string } | null;
  Lines: { Price: number }[];
}
declare const order: Order;
declare const orders: BehaviorSubject<Order>;
declare const maybe: Order | undefined;
declare const anyText: string;
declare const anything: unknown;
declare const input: HTMLInputElement;
declare const column: DependencyObject;

export const checked: Binding[] = [
  new Binding(),
  new Binding(anyText),
  new Binding({ path: anyText, mode: 'TwoWay' }),
  new Binding<Order>('Customer.Name'),
  new Binding<Order>({ path: 'Lines[0].Price', stringFormat: 'C' }),
  new Binding<Order>({ source: order, path: 'Total' }),
  new Binding({ source: order }),
  new Binding({ source: order, path: 'Customer.Name' }),
  new Binding({ source: maybe, path: 'Total' }),
  new Binding({ source: orders, path: 'Lines/Price' }),
  new Binding({ source: { A: 1 }, path: 'A' }),
  new Binding({ source: null, path: 'A' }),
  // These can't be known to be wrong.
  new Binding({ source: order, path: anyText }),
  new Binding({ source: order, path: `Lines[${order.Total}].${anyText}` }),
  new Binding({ source: anything, path: 'Any.Thing' }),
  new Binding({ source: {}, path: 'Later' }),
  new Binding({ source: input, path: 'DataContext.Name' }),
  new Binding({ source: column, path: 'Width' }),
];

// @ts-expect-error: misspelt
new Binding<Order>('Customer.Nmae');
// @ts-expect-error: misspelt among options
new Binding<Order>({ path: 'Totl' });
// @ts-expect-error: not a source of that type
new Binding<Order>({ source: input });
// @ts-expect-error: misspelt, on the type of the source
new Binding({ source: order, path: 'Customer.Nmae' });
// @ts-expect-error: misspelt, on the type that the source emits
new Binding({ source: orders, path: 'total' });
// @ts-expect-error: misspelt, as an argument
setBinding(input, 'value', new Binding({ source: order, path: 'Totl' }));
// @ts-expect-error: no such mode
new Binding({ mode: 'Both' });
// @ts-expect-error: no such option
new Binding({ Path: 'Total' });

const cents: ValueConverter<number, string> = { convert: (total) => total.toFixed(2), convertBack: (text) => +text };
const fullName: MultiValueConverter<[string, string], string> = {
  convert: ([first, last]) => `${first} ${last}`,
  convertBack: (text) => (text ? text.split(' ') : DoNothing),
};
const required: ValidationRule<string> = (text) => text.length > 0 || 'Required';

export const converted: BindingBase[] = [
  new Binding({ converter: cents }),
  new Binding({ converter: NotConverter }),
  new Binding({ converter: (total: number) => total * 2 }),
  new Binding({ converter: (total, _type, _parameter, culture) => `${total} ${culture.length}` }),
  new Binding({ converter: { convert: (total) => `${total}`, convertBack: (text: string) => text.trim() } }),
  new Binding({ pipe: [debounceTime(5), map((text: string) => text.trim())] }),
  new Binding({
    validationRules: [
      required,
      (text: string) => Promise.resolve(text !== 'taken'),
      { validationStep: 'ConvertedProposedValue', validate: (total: number) => ({ isValid: total > 0 }) },
    ],
  }),
  new MultiBinding({
    bindings: ['A', new Binding<Order>('Total'), new Binding({ source: order, path: 'Total' })],
    converter: fullName,
  }),
  new MultiBinding({ converter: ([a, b]: [number, number]) => a + b }),
  new MultiBinding({ converter: { convert: (values) => String(values), convertBack: (text) => [text] } }),
  ...[AllConverter, EqualsConverter, IndexOfConverter].map((converter) => new MultiBinding({ converter })),
  new PriorityBinding({ bindings: [new Binding<Order>('Total')] }),
];

// @ts-expect-error: a number is no verdict
new Binding({ validationRules: [() => 1] });

const expression = setBinding(input, 'value', new Binding({ source: order, path: 'Total' }));
export const subscription: Subscription = expression;
export const values: Observable<unknown> = from(expression);

// Checked by the compiler, never run.
import type { BehaviorSubject, Observable } from 'rxjs';
import type { PathOf } from 'xamlet';

interface Customer {
  Name: string;
  Address?: { City: string; Country: { Code: string } } | null;
  Orders: Order[];
}
interface Order {
  Id: number;
  Customer: Customer;
  Lines: readonly { Price: number }[];
  Grid: number[][];
  ByCode: Map<string, Customer>;
  Totals: Record<string, number>;
  Status: Observable<{ Text: string }>;
  Count$: BehaviorSubject<number>;
  Invoice: Promise<{ Number: string } | undefined>;
  Host: HTMLElement;
  Extra: unknown;
  Save(): void;
}
type Nested = Nested[];
type Json = string | number | Json[] | { [key: string]: Json };

declare function path<S = unknown>(text: PathOf<S>): void;
declare const anyText: string;

path(anyText);
path<object>(anyText);
path<Json>('a.b[0]');
path<Nested>('[0][0][0][0][0]');
for (const valid of [
  '',
  '.',
  'Id',
  'Save',
  'Customer.Name',
  'Customer.Name.length',
  'Customer.Address.City',
  'Customer.Address.Country.Code',
  'Customer.Orders[0].Customer.Orders/Customer.Name',
  'Customer[Name]',
  'Lines[0].Price',
  'Lines/Price',
  'Lines/',
  'Lines.Count',
  'Lines.length',
  'Grid[0][1]',
  'ByCode[a].Name',
  'ByCode.size',
  'Totals.anything',
  'Totals[anything]',
  'Status.Text',
  'Count$',
  'Invoice.Number',
  'Host.style.color',
  'Extra.any.thing',
  '(Validation.Errors)[0].ErrorContent',
  'Host.(Grid.Row)',
] as const) {
  path<Order>(valid);
}
path<Order[]>('/Id');
path<Order[]>('Id');
path<Order[]>('[0].Customer.Name');
path<HTMLElement>('style.color');
path<HTMLSelectElement>('parentElement.id');
path<HTMLSelectElement>('value');

// @ts-expect-error: wrong case
path<Order>('id');
// @ts-expect-error: a number has no members
path<Order>('Id.Value');
// @ts-expect-error: misspelt second step
path<Order>('Customer.Nmae');
// @ts-expect-error: misspelt after a nullable step
path<Order>('Customer.Address.Town');
// @ts-expect-error: misspelt after an indexer
path<Order>('Lines[0].Cost');
// @ts-expect-error: misspelt after a slash
path<Order>('Lines/Cost');
// @ts-expect-error: misspelt after a Map's indexer
path<Order>('ByCode[a].Nmae');
// @ts-expect-error: streams are unwrapped
path<Order>('Status.subscribe');
// @ts-expect-error: promises are unwrapped
path<Order>('Invoice.then');
// @ts-expect-error: misspelt on a large type
path<HTMLElement>('titel');

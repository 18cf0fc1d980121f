import { html, LitElement } from 'lit';
import { BehaviorSubject, Observable, Subscription } from 'rxjs';
import { map } from 'rxjs/operators';
import {
  bind,
  Binding,
  DataContextProperty,
  dependencyProperty,
  FrameworkElement,
  getValue,
  ObservableCollection,
  setBinding,
} from 'xamlet';
import 'xamlet/elements';
import { waitForTestId } from 'xamlet/testing';
import 'xamlet/virtual';

const Panels = new ObservableCollection([
  { Id: 7, Title: 'Camera' },
  { Id: 9, Title: 'Stage' },
]);
// This compiles only if the package adds its tags to HTMLElementTagNameMap.
const view = document.querySelector('xaml-view')!;
view.dataContext = { Panels };

const status = view.appendChild(document.createElement('output'));
const expression = setBinding(
  status,
  'title',
  new Binding({ source: { Text: new BehaviorSubject('Ready') }, path: 'Text' }),
);

// These compile only if the package's Observable is the application's.
const counts: number[] = [];
Panels.collectionChanged$.pipe(map(({ newItems }) => newItems.length)).subscribe((count) => counts.push(count));
const shout = map((text) => String(text).toUpperCase());
setBinding(status, 'lang', new Binding({ source: { Code: 'en' }, path: 'Code', pipe: (codes) => codes.pipe(shout) }));

class PanelList extends FrameworkElement {
  @dependencyProperty({ affectsRender: true }) accessor heading = 'Panels';

  override render(): unknown {
    return html`${this.heading}: ${bind('Panels.Count')}`;
  }
}
customElements.define('panel-list', PanelList);
const summary = view.appendChild(new PanelList());

const list = view.appendChild(document.createElement('xaml-virtual-list'));
const row = document.createElement('template');
row.content.appendChild(document.createElement('p')).textContent = '{Binding}';
Object.assign(list, { itemTemplate: row, itemName: 'Row{0}', itemsSource: ['a', 'b'] }).style.height = '100px';

async function checks(): Promise<Record<string, boolean>> {
  await summary.updateComplete;
  return {
    "the application's operators work on a stream": counts.join() === '0,1',
    'they work in the pipe of a binding': status.lang === 'EN',
    'a decorated component renders, with a directive': summary.shadowRoot!.textContent === 'Panels: 2',
    'the virtual list shows its rows': (await waitForTestId('Row1', { timeout: 10_000 })).textContent === 'b',
    "FrameworkElement extends the application's LitElement": FrameworkElement.prototype instanceof LitElement,
    "an expression is the application's Subscription": expression instanceof Subscription,
    "a stream is the application's Observable": Panels.collectionChanged$ instanceof Observable,
    "the application's Subject is a source": status.title === 'Ready',
    'a native element inherits the DataContext': getValue(status, DataContextProperty) === view.dataContext,
  };
}
Object.assign(window, { checks });

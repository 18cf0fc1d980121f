import { LitElement } from 'lit';
import { BehaviorSubject, Observable, Subscription } from 'rxjs';
import { Binding, DataContextProperty, FrameworkElement, getValue, ObservableCollection, setBinding } from 'xamlet';
import 'xamlet/elements';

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

Object.assign(window, {
  checks: {
    "FrameworkElement extends the application's LitElement": FrameworkElement.prototype instanceof LitElement,
    "an expression is the application's Subscription": expression instanceof Subscription,
    "a stream is the application's Observable": Panels.collectionChanged$ instanceof Observable,
    "the application's Subject is a source": status.title === 'Ready',
    'a native element inherits the DataContext': getValue(status, DataContextProperty) === view.dataContext,
  },
});

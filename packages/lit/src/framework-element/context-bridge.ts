import { definitionOf, DependencyProperty, getValue, observe, parentOf, setValue } from '@xamlet/properties';
import { reportError, UnsetValue } from '@xamlet/reactive';

/** The events of the web components Context protocol. */
interface ContextEvent extends Event {
  context: unknown;
  contextTarget?: Element;
  subscribe?: boolean;
  callback(value: unknown, unsubscribe?: () => void): void;
}

const isContext = (context: unknown): context is DependencyProperty =>
  context instanceof DependencyProperty && definitionOf(context).inherits;

const originOf = (event: ContextEvent): Element => event.contextTarget ?? (event.composedPath()[0] as Element);

type Callback = ContextEvent['callback'];

/** The bridge's own requests, which are for a provider to answer. */
const feeds = new WeakSet<object>();
/** The subscriptions of each element's consumers, so that one that asks again gets no second. */
const consumers = new WeakMap<object, Map<Callback, { readonly context: DependencyProperty; unsubscribe(): void }>>();
const providers = new WeakMap<object, Set<DependencyProperty>>();

const provides = (host: object, context: DependencyProperty): boolean => !!providers.get(host)?.has(context);

const request = (bubbles: boolean, members: Omit<ContextEvent, keyof Event>): Event =>
  Object.assign(new Event('context-request', { bubbles, composed: bubbles }), members);

/** If an element has a provider, makes that provider's value the element's local value. */
function feed(host: Element, context: DependencyProperty): void {
  if (provides(host, context)) return;
  const callback = (value: unknown): void => {
    if (!provides(host, context)) becomeProvider(host, context);
    try {
      setValue(host, context, value === undefined ? UnsetValue : value);
    } catch (error) {
      reportError(error, 'context provider', host, 'conversion-error');
    }
  };
  feeds.add(callback);
  // A provider ignores requests from its own host, so this one claims to come from elsewhere.
  const contextTarget = document.createElement('span');
  host.dispatchEvent(request(false, { context, callback, subscribe: true, contextTarget }));
}

/** The element's own consumers ask again, since from now on its value is not the one that they want. */
function becomeProvider(host: Element, context: DependencyProperty): void {
  providers.set(host, (providers.get(host) ?? new Set<DependencyProperty>()).add(context));
  for (const [callback, consumer] of [...(consumers.get(host) ?? [])]) {
    if (consumer.context !== context) continue;
    host.dispatchEvent(request(true, { context, callback, subscribe: true, contextTarget: host }));
  }
}

/** Feeds from the providers on and above an element. One on a native element never announces itself, others late. */
function findProviders(origin: Element, context: DependencyProperty): void {
  const callback = (): void => feed(event.currentTarget as Element, context);
  const event = request(true, { context, callback, subscribe: false, contextTarget: origin });
  feeds.add(callback);
  origin.dispatchEvent(event);
  feed(origin, context);
}

/** The nearest object that takes part in inheriting the property; null if a provider comes first, or nothing does. */
function readerFor(origin: Element, context: DependencyProperty): object | null {
  // What an element provides is for those below it.
  for (let node = provides(origin, context) ? parentOf(origin) : origin; node; node = parentOf(node)) {
    if (definitionOf(context).metadataFor(node).inherits) return node;
    if (provides(node, context)) break;
  }
  return null;
}

function subscribe(origin: Element, reader: object, context: DependencyProperty, callback: Callback): void {
  if (!consumers.has(origin)) consumers.set(origin, new Map());
  const open = consumers.get(origin)!;
  const isOpen = (): boolean => open.get(callback)?.unsubscribe === unsubscribe;
  const unsubscribe = (): void => {
    if (isOpen()) open.delete(callback);
    queueMicrotask(() => subscription.unsubscribe());
  };
  open.set(callback, { context, unsubscribe });
  const subscription = observe(reader, context).subscribe((value) => isOpen() && callback(value, unsubscribe));
}

/** Answers from the store, which providers feed, so the nearest value wins however it was set. */
function answer(event: ContextEvent): void {
  const { context, callback } = event;
  if (!isContext(context) || feeds.has(callback)) return;
  const origin = originOf(event);
  if (event.subscribe) consumers.get(origin)?.get(callback)?.unsubscribe();
  findProviders(origin, context);
  const reader = readerFor(origin, context);
  if (!reader) return;
  event.stopImmediatePropagation();
  if (event.subscribe) subscribe(origin, reader, context, callback);
  else callback(getValue(reader, context));
}

function providerArrived(event: ContextEvent): void {
  if (isContext(event.context)) feed(originOf(event), event.context);
}

/** Lets an inheriting property serve as a context: consumers read it, and providers set it. */
export function bridgeContexts(): void {
  if (typeof document === 'undefined') return;
  document.addEventListener('context-request', answer as EventListener, true);
  document.addEventListener('context-provider', providerArrived as EventListener, true);
}

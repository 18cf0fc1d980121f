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

/** The bridge's own requests, which are for a provider to answer. */
const feeds = new WeakSet<object>();
/** How to stop each consumer's subscription, so that one that asks again gets no second. */
const consumers = new WeakMap<object, () => void>();
const providers = new WeakMap<object, Set<DependencyProperty>>();

/** Asks for a context on the bridge's own behalf. The callback is told which element's provider answered. */
function ask(
  from: Element,
  context: DependencyProperty,
  subscribe: boolean,
  answered: (value: unknown, host: Element) => void,
): void {
  const event = new Event('context-request', { bubbles: !subscribe, composed: !subscribe });
  const callback = (value: unknown): void => answered(value, event.currentTarget as Element);
  feeds.add(callback);
  // A provider ignores requests from its own host, so a subscription claims to come from elsewhere.
  const contextTarget = subscribe ? document.createElement('span') : from;
  from.dispatchEvent(Object.assign(event, { context, contextTarget, callback, subscribe }));
}

/** Makes a provider's value the local value of its host. */
function feed(host: Element, context: DependencyProperty): void {
  if (providers.get(host)?.has(context)) return;
  providers.set(host, (providers.get(host) ?? new Set<DependencyProperty>()).add(context));
  ask(host, context, true, (value) => {
    try {
      setValue(host, context, value === undefined ? UnsetValue : value);
    } catch (error) {
      reportError(error, 'context provider', host, 'conversion-error');
    }
  });
}

/** The nearest object that takes part in inheriting the property; null if a provider comes first, or nothing does. */
function readerFor(origin: Element, context: DependencyProperty): object | null {
  for (let node: object | null = origin; node; node = parentOf(node)) {
    if (definitionOf(context).metadataFor(node).inherits) return node;
    if (node !== origin && providers.get(node)?.has(context)) break;
  }
  return null;
}

/** Answers from the store, which providers feed, so the nearest value wins however it was set. */
function answer(event: ContextEvent): void {
  const { context, callback } = event;
  if (!isContext(context) || feeds.has(callback)) return;
  const origin = originOf(event);
  // A provider on a native element has not announced itself.
  ask(origin, context, false, (_value, host) => feed(host, context));
  const reader = readerFor(origin, context);
  if (!reader) return;
  event.stopImmediatePropagation();
  if (!event.subscribe) return callback(getValue(reader, context));
  consumers.get(callback)?.();
  let isOpen = true;
  const unsubscribe = (): void => {
    isOpen = false;
    queueMicrotask(() => subscription.unsubscribe());
  };
  consumers.set(callback, unsubscribe);
  const subscription = observe(reader, context).subscribe((value) => isOpen && callback(value, unsubscribe));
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

import {
  definitionOf,
  DependencyProperty,
  getValue,
  observe,
  reportError,
  setValue,
  UnsetValue,
} from '@xamlet/properties';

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

/** Answers from the store, which providers feed, so the nearest value wins however it was set. */
function answer(event: ContextEvent): void {
  const { context, callback } = event;
  if (!isContext(context) || feeds.has(callback)) return;
  event.stopImmediatePropagation();
  if (!event.subscribe) return callback(getValue(originOf(event), context));
  consumers.get(callback)?.();
  let isOpen = true;
  const unsubscribe = (): void => {
    isOpen = false;
    queueMicrotask(() => subscription.unsubscribe());
  };
  consumers.set(callback, unsubscribe);
  const subscription = observe(originOf(event), context).subscribe((value) => isOpen && callback(value, unsubscribe));
}

/** Makes a provider's value the local value of its host. */
function feed(event: ContextEvent): void {
  const { context } = event;
  const host = originOf(event);
  if (!isContext(context) || providers.get(host)?.has(context)) return;
  providers.set(host, (providers.get(host) ?? new Set<DependencyProperty>()).add(context));
  const callback = (value: unknown): void => {
    try {
      setValue(host, context, value === undefined ? UnsetValue : value);
    } catch (error) {
      reportError(error, 'context provider', host, 'conversion-error');
    }
  };
  feeds.add(callback);
  // A provider ignores requests from its own host, so this one claims to come from elsewhere.
  const contextTarget = document.createElement('span');
  host.dispatchEvent(
    Object.assign(new Event('context-request'), { context, contextTarget, callback, subscribe: true }),
  );
}

/** Lets an inheriting property serve as a context: consumers read it, and providers set it. */
export function bridgeContexts(): void {
  if (typeof document === 'undefined') return;
  document.addEventListener('context-request', answer as EventListener, true);
  document.addEventListener('context-provider', feed as EventListener, true);
}

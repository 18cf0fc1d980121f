import { expressionsOn, type PathExpression } from '@xamlet/binding';
import { idOf, isElement } from '@xamlet/dom';
import { Dependent, enqueue, Notifier } from '@xamlet/reactive';

/** Announces an id when its element has got another. */
const ids = /* @__PURE__ */ new Notifier();

/** What each referrer listens to. The referrer keeps that alive, and what it refers to keeps neither. */
const listeners = new WeakMap<object, Map<string, Dependent>>();

function referAgain(referrer: object): void {
  const task = {
    queued: false,
    target: referrer,
    run(): void {
      for (const expression of expressionsOn(referrer))
        if (isElement((expression as PathExpression).raw) && !expression.isIdle) expression.evaluate(true);
    },
  };
  enqueue(task);
}

const lastIds = new WeakMap<Element, string>();

/** The id by which an attribute of `referrer` names an element. It is written again if a binding changes that id. */
export function referTo(element: Element, referrer: object): string {
  const id = idOf(element);
  const own = listeners.get(referrer) ?? new Map<string, Dependent>();
  lastIds.set(element, id);
  if (own.has(id)) return id;
  const listener = new Dependent(true, {
    changed(): void {
      own.delete(id);
      enqueue({ queued: false, run: () => listener.stop() });
      referAgain(referrer);
    },
  });
  listener.watch(ids, id);
  listeners.set(referrer, own.set(id, listener));
  return id;
}

export function idChanged(element: Element): void {
  const old = lastIds.get(element);
  if (old && old !== element.id) ids.notify(old);
}

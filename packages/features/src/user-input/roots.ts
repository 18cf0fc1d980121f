import { guarded, isShadowRoot } from '@xamlet/dom';
import { Phase, schedule, type Task } from '@xamlet/reactive';

const listeners: [type: string, listener: (event: Event) => void][] = [];
/** How many of the listeners each root has. */
const served = new WeakMap<EventTarget, number>();

/**
 * Hears events before any element does, in each tree that `watchRoots` has found. A composed one comes once for each.
 */
export function listenAtRoots(types: readonly string[], listener: (event: Event) => void): void {
  for (const type of types) listeners.push([type, listener]);
}

function serve(root: EventTarget): void {
  const count = served.get(root) ?? 0;
  if (count === listeners.length) return;
  served.set(root, listeners.length);
  for (const [type, listener] of listeners.slice(count)) root.addEventListener(type, listener, true);
}

function serveAround(element: Element): void {
  let root = guarded(element).getRootNode();
  for (; isShadowRoot(root); root = root.host.getRootNode()) serve(root);
  const page = guarded(element).ownerDocument;
  if (root !== page) serve(root);
  serve(page.defaultView ?? page);
}

const waiting: Element[] = [];
const task: Task = { queued: false, run: () => waiting.splice(0).forEach(serveAround) };

/** Listens at the roots of the trees around an element. Stamped content is in its tree only when the change ends. */
export function watchRoots(element: Element): void {
  waiting.push(element);
  if (!task.queued) schedule(task, Phase.afterValues);
}

import {
  existingStore,
  hearsOfMoves,
  instanceOf,
  parentOf,
  Rank,
  refreshSubtree,
  STATE,
  Store,
  subtreeOf,
  treeChanged,
  type HostTree,
  type Stateful,
} from '@xamlet/properties';
import { change } from '@xamlet/reactive';
import { guarded } from './guarded.js';

// Node's constants are spelled out, because this module also loads where there is no DOM.
export const isElement = (value: unknown): value is Element => guarded(value as Node | null)?.nodeType === 1;
export const isShadowRoot = (value: object): value is ShadowRoot => (value as Node).nodeType === 11 && 'host' in value;

/** An element's shadow root; a closed one too, if it is a Lit component's. */
export function shadowOf(element: object): ShadowRoot | null {
  const { shadowRoot, renderRoot } = guarded(element) as { shadowRoot?: ShadowRoot; renderRoot?: ShadowRoot };
  return shadowRoot ?? (renderRoot && renderRoot !== element && isShadowRoot(renderRoot) ? renderRoot : null);
}

/** Components hear of their own moves, and see to what is below them. */
const announcesMoves = (node: object): boolean => hearsOfMoves(node) && isElement(node);

/** The nearest node at or above `start` that a template has marked or that hears of its own moves; else `start`. */
export function nearestManaged(start: object): object {
  let node: object | null = start;
  while (node && !instanceOf(node) && !hearsOfMoves(node)) node = parentOf(node);
  return node ?? start;
}

let observer: MutationObserver | undefined;
const observed = new WeakSet<Node>();

function observeRoot(root: Node): void {
  if (!observer || observed.has(root)) return;
  observed.add(root);
  observer.observe(root, { childList: true, subtree: true });
}

/** Shadow roots that were met from inside, by host. A closed one can't be reached from outside. */
const knownShadows = new WeakMap<object, ShadowRoot>();

/** Observes the shadow roots around a node, and tells whether any of them is new. */
function observeAround(node: Node): boolean {
  let isNew = false;
  for (let root = guarded(node).getRootNode(); isShadowRoot(root); root = root.host.getRootNode()) {
    isNew ||= !observed.has(root);
    knownShadows.set(root.host, root);
    observeRoot(root);
  }
  return isNew;
}

/**
 * Followed nodes that were outside the page in this task. Nothing signals a new shadow root, so they may enter unseen.
 */
const outside: Node[] = [];

function lookOutside(): void {
  for (const node of outside.splice(0))
    if (node.isConnected && observeAround(node)) refreshMoved(guarded(node).getRootNode());
}

/**
 * Re-evaluates a subtree that has been moved, down to the components in it and to `others`, which get their own turn.
 */
export function refreshMoved(root: object, others?: ReadonlySet<object>): void {
  treeChanged();
  refreshSubtree(root, (node) => !announcesMoves(node) && !others?.has(node));
}

function refreshAll(records: MutationRecord[]): void {
  const moved = records.flatMap((record) => [...record.removedNodes, ...record.addedNodes]);
  const nodes = new Set(
    moved.filter((node) => (isElement(node) || STATE in node) && !instanceOf(node) && !announcesMoves(node)),
  );
  change(() => {
    for (const node of nodes) {
      if (node.isConnected) observeAround(node);
      refreshMoved(node, nodes);
    }
  });
}

/** Takes up the moves that foreign code has made in this task. */
export function catchUp(): void {
  const records = observer?.takeRecords();
  if (records?.length) refreshAll(records);
}

export const elementTree: HostTree = {
  parentOf(node) {
    const members = guarded(node as ShadowRoot);
    const { nodeType } = members;
    return nodeType ? (members.parentNode ?? (nodeType === 11 ? members.host : null)) : null;
  },

  pushChildren(node, into, limit) {
    if (!(node as Node).nodeType) return;
    for (
      let child = guarded(node as Node).lastChild;
      child && into.length <= limit;
      child = guarded(child).previousSibling
    ) {
      const state = (child as Stateful)[STATE];
      if (state instanceof Store && state.parent) continue;
      if (state || isElement(child)) into.push(child);
    }
    const shadow = shadowOf(node) ?? knownShadows.get(node);
    if (!shadow) return;
    if (!existingStore(shadow)?.parent) into.push(shadow);
    observeRoot(shadow);
  },

  takesCallbacks: (node) => !(node as Node).nodeType || isElement(node),

  authoredRank(start) {
    // A plain attribute ranks as the template that it was written in, and a shadow root is its host's template.
    const instance = instanceOf(nearestManaged(start));
    return instance?.rank ?? (isShadowRoot(guarded(start as Node).getRootNode()) ? Rank.parentTemplate : Rank.local);
  },

  // An observer slows every insertion in the page, so it starts only when a node has no other way to hear of a move.
  follow(node: Node, andBelow) {
    const { ownerDocument, isConnected } = guarded(node);
    if (!ownerDocument || (!andBelow && (isShadowRoot(node) || instanceOf(node)))) return;
    // A component hears of its moves, but a push must find the way to it.
    if (!andBelow && announcesMoves(node)) return void observeAround(node);
    const page = ownerDocument.defaultView ? ownerDocument : document;
    observer ??= new MutationObserver(refreshAll);
    observeAround(node);
    if (!isConnected) {
      if (!outside.length) setTimeout(lookOutside);
      outside.push(node);
    }
    if (observed.has(page)) return;
    observeRoot(page);
    // Walking the page meets, and so observes, the shadow roots that are in it already.
    subtreeOf(page);
  },

  refreshLater: (node) => setTimeout(refreshMoved, 0, node),
};

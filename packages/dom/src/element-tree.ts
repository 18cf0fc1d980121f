import {
  change,
  collect,
  MOVED,
  refreshSubtree,
  stampOf,
  STATE,
  tree,
  type HostTree,
  type Stateful,
} from '@xamlet/properties';

// Node's constants are spelled out, because this module also loads where there is no DOM.
export const isElement = (value: unknown): value is Element => (value as Node | null)?.nodeType === 1;
export const isShadowRoot = (value: object): value is ShadowRoot => (value as Node).nodeType === 11 && 'host' in value;

/** An element's shadow root; a closed one too, if it is a Lit component's. */
export function shadowOf(element: object): ShadowRoot | null {
  const { shadowRoot, renderRoot } = element as { shadowRoot?: ShadowRoot; renderRoot?: ShadowRoot };
  return shadowRoot ?? (renderRoot && renderRoot !== element && isShadowRoot(renderRoot) ? renderRoot : null);
}

/** Components hear of their own moves, and see to what is below them. */
const announcesMoves = (node: object): boolean => MOVED in node && isElement(node);

let observer: MutationObserver | undefined;
const observed = new WeakSet<Node>();

function observeRoot(root: Node): void {
  if (observed.has(root)) return;
  observed.add(root);
  observer!.observe(root, { childList: true, subtree: true });
}

/** Re-evaluates a subtree that has been moved, down to the components in it and to `others`, which get their own turn. */
export function refreshMoved(root: object, others?: ReadonlySet<object>): void {
  tree.version++;
  refreshSubtree(root, (node) => !announcesMoves(node) && !others?.has(node));
}

function refreshAll(records: MutationRecord[]): void {
  const nodes = new Set(records.flatMap((record) => [...record.removedNodes, ...record.addedNodes]));
  change(() => {
    for (const node of nodes) {
      if ((isElement(node) || STATE in node) && !stampOf(node) && !announcesMoves(node)) refreshMoved(node);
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
    const { nodeType } = node as Node;
    return nodeType ? ((node as Node).parentNode ?? (nodeType === 11 ? (node as ShadowRoot).host : null)) : null;
  },

  pushChildren(node, into, limit) {
    if (!(node as Node).nodeType) return;
    for (let child = (node as Node).lastChild; child && into.length <= limit; child = child.previousSibling) {
      if (child.nodeType === 1 || (child as Stateful)[STATE]) into.push(child);
    }
    const shadow = shadowOf(node);
    if (!shadow) return;
    into.push(shadow);
    if (observer) observeRoot(shadow);
  },

  takesCallbacks: (node) => !((node as Node).nodeType > 1),

  // An observer slows every insertion in the page, so it starts only when a node has no other way to hear of a move.
  follow(node) {
    const { ownerDocument } = node as Node;
    if (!ownerDocument || isShadowRoot(node) || stampOf(node) || announcesMoves(node)) return;
    const page = ownerDocument.defaultView ? ownerDocument : document;
    observer ??= new MutationObserver(refreshAll);
    if (observed.has(page)) return;
    observeRoot(page);
    // Walking the page meets, and so observes, the shadow roots that are in it already.
    collect(page);
  },
};

import { bindingAt, guarded, isElement } from '@xamlet/dom';
import { addLogicalChild, removeLogicalChild, stateOf } from '@xamlet/properties';
import { Phase, schedule } from '@xamlet/reactive';
import { instanceOf, itemAt, moveNode } from '@xamlet/templates';
import { mayRepair } from './repair-limit.js';
import type { ChildChange } from './tree-watch.js';

const isText = (node: Node | null | undefined): node is Text => node?.nodeType === 3;

/** Whether Xamlet writes a text, or needs it as a mark. */
const isOwnText = (node: Node): boolean =>
  isText(node) && !!stateOf(node) && !!(instanceOf(node) ?? { presenter: true }).presenter;

/**
 * An element in which foreign code has replaced or split bound text, as a translator or a highlighter does. What that
 * code shows stays until the text changes. Putting it back sooner would only have it do its work again, without end.
 */
class Rewrite {
  /** The nodes that foreign code has put in it since. */
  readonly foreign = new Set<Node>();

  /** `own` is its children as they were. */
  constructor(
    readonly parent: Element,
    readonly own: readonly Node[],
  ) {}

  #isIn(node: Node): boolean {
    return guarded(node).parentNode === this.parent;
  }

  /** Whether a text has been taken out, or is only inside something foreign. */
  #isOut(node: Node): boolean {
    return (
      isText(node) &&
      (!node.parentNode || (!this.#isIn(node) && guarded(this.parent).contains(node))) &&
      (isOwnText(node) || !stateOf(node))
    );
  }

  /** Undoes at once what shows no difference: texts that have been joined, or replaced by an equal one. */
  unjoin(): void {
    const { own } = this;
    const isLost = (node: Node | undefined): node is Text => isText(node) && !node.parentNode && this.#isOut(node);
    for (let start = 0, end = 0; start < own.length; start = ++end) {
      while (isLost(own[end])) end++;
      const run = own.slice(start, end) as Text[];
      const text = run.map(({ data }) => data).join('');
      const before = own.slice(0, run.length && start).findLast((node) => this.#isIn(node)) as ChildNode | undefined;
      const next = before ? guarded(before).nextSibling : guarded(this.parent).firstChild;
      if (!run.length) continue;
      if (isText(next) && this.foreign.has(next) && next.data === text) next.replaceWith(...run);
      else if (next && this.foreign.has(next) && text) continue;
      else if (!text || (isText(before) && before.data.endsWith(text))) {
        if (text) (before as Text).data = (before as Text).data.slice(0, -text.length);
        for (const node of run) guarded(this.parent).insertBefore(node, next);
      }
    }
  }

  /** Puts the element's own texts back in place of all that is foreign, and its elements back in their order. */
  undo(): void {
    rewrites.delete(this.parent);
    const out = new Set(this.own.filter((node) => this.#isOut(node)));
    const members = guarded(this.parent);
    let previous: Node | undefined;
    for (const node of this.foreign)
      if (this.#isIn(node) && !this.own.some((inner) => isElement(inner) && node.contains(inner)))
        members.removeChild(node);
    for (const node of this.own) {
      const isAhead = previous && this.#isIn(node) && !itemAt(node) && isBefore(node, previous);
      if (out.has(node) || isAhead)
        moveNode(node, this.parent, previous ? guarded(previous).nextSibling : members.firstChild);
      if (this.#isIn(node)) previous = node;
    }
    for (const text of [...out].filter(isOwnText)) {
      removeLogicalChild(this.parent, text);
      // A binding that has run while its text was out, and had not been missed yet, has found no source.
      schedule({ queued: false, run: () => bindingAt(text, 'text')?.showEffective() }, Phase.afterBindings);
    }
  }

  /** Takes away the pieces that have been split off a text. */
  dropPieces(text: Text): void {
    while (this.foreign.has(text.nextSibling!)) text.nextSibling!.remove();
  }
}

const isBefore = (node: Node, other: Node): boolean =>
  !!(guarded(node).compareDocumentPosition(other) & Node.DOCUMENT_POSITION_FOLLOWING);

/** By the element, and by each bound text that is out of it or has been split. */
const rewrites = new WeakMap<Node, Rewrite>();
let hasRewrites = false;

function isSplit(node: Node | null): node is Text {
  const value = node && isOwnText(node) && bindingAt(node, 'text')?.value;
  return typeof value === 'string' && value !== node!.nodeValue && value.startsWith(node!.nodeValue!);
}

/** Notes the bound texts that an element has lost, or that have been split. */
export function noteLostText(change: ChildChange): void {
  const { parent, added, removed } = change;
  const lost = [...removed].filter((node) => isOwnText(node) && !node.parentNode && !added.has(node));
  const foreign = [...added].filter((node) => !stateOf(node) && guarded(node).parentNode === parent);
  const split = foreign.map((node) => guarded(node).previousSibling).filter(isSplit);
  if (!lost.length && !split.length && !rewrites.has(parent)) return;
  const rewrite = rewrites.get(parent) ?? new Rewrite(parent, change.formerChildren());
  for (const node of foreign) if (!rewrite.own.includes(node)) rewrite.foreign.add(node);
  if (lost.length && mayRepair(parent)) rewrite.unjoin();
  const waiting = [...lost.filter((text) => !text.parentNode), ...split];
  for (const node of waiting.length ? [parent, ...waiting] : []) rewrites.set(node, rewrite);
  hasRewrites ||= waiting.length > 0;
  // Out of the page, a text still needs its DataContext and its names.
  for (const text of lost) if (!text.parentNode) addLogicalChild(parent, text);
}

/** Gives a bound text its place back, if it has lost that. With an element, it does so for all texts in that. */
export function restoreText(node: Node): void {
  const rewrite = hasRewrites && rewrites.get(node);
  if (!rewrite) return;
  if (isText(node) && node.parentNode) rewrite.dropPieces(node);
  else if (rewrite.own.some((own) => isOwnText(own) && !own.parentNode)) rewrite.undo();
  if (isText(node)) rewrites.delete(node);
}

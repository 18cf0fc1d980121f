import { guarded, isElement } from '@xamlet/dom';
import { isChildTemplate } from '@xamlet/templates';

/**
 * Where a host's made children start: after so many elements, and then so many characters. Copies are told by this, as
 * they may come through a parser or a sanitizer that drops comments.
 */
const START = 'xaml-made';
const TEXT = 'xaml';

const marks = new WeakMap<Element, Mark>();

const isMark = (node: Node): boolean => node.nodeType === 8 && node.nodeValue === TEXT;
const isText = (node: Node): node is Text => node.nodeType === 3;

/**
 * Tells where the children that Xamlet puts in a host start, and whether they have been wiped. They go on up to its
 * template, or its end. Beside a template, a comment stands for them. Other hosts have no child but those that show.
 */
export class Mark {
  readonly #host: Element;
  readonly #comment: Comment | undefined;
  /** The made children come after this node, or else first. */
  readonly #start: Node | null;
  /** What the made children of a view go before. */
  readonly end: Node | null;

  constructor(host: Element, template: Node | null, isView: boolean) {
    const old = marks.get(host);
    if (old) old.#comment?.remove();
    marks.set(host, this);
    this.#host = host;
    this.#start = guarded(host).lastChild;
    this.end = template;
    if (template) {
      // Scripts count on a first child that is a made one, and on a view's last being its template.
      const isFirst = !template.previousSibling;
      this.#comment = new Comment(TEXT);
      guarded(host).insertBefore(this.#comment, isFirst && !isView ? template.nextSibling : template);
      this.#start = isFirst ? null : this.#comment;
      if (isFirst && isView) this.end = this.#comment;
    }
    this.noteStart();
  }

  get hasLostComment(): boolean {
    return !!this.#comment && this.#comment.parentNode !== this.#host;
  }

  /** Whether the removal of these children was a morph, or the like. One that was taken elsewhere is no sign of that. */
  isWiped(removed: Iterable<Node>): boolean {
    if (this.#comment) return this.hasLostComment;
    const host = guarded(this.#host);
    const dropped = [...removed].some((node) => !guarded(node).parentNode);
    return dropped && !(host.hasChildNodes() && host.hasAttribute(START));
  }

  noteStart(): void {
    let elements = 0;
    let characters = 0;
    const start = guarded(this.#start)?.parentNode === this.#host ? this.#start : null;
    for (let node = start; node; node = guarded(node).previousSibling) {
      if (isElement(node)) elements++;
      else if (isText(node) && !elements) characters += node.length;
    }
    guarded(this.#host).setAttribute(START, `${elements} ${characters}`);
  }
}

/** The node before which a view's content goes. */
export const endOfView = (view: Element): Node | null => marks.get(view)!.end;

/** Removes a host's children that are copies of made ones. Returns whether it has had any. */
export function dropMadeChildren(host: Element): boolean {
  const members = guarded(host);
  const mark = marks.get(host);
  // The original itself holds copies after `innerHTML += …`.
  const isCopy = !mark || (mark.hasLostComment && [...members.childNodes].some(isMark));
  const start = isCopy && members.getAttribute(START);
  if (!start) return false;
  members.removeAttribute(START);
  let [elements, characters] = start.split(' ').map(Number);
  let isPastTemplate = false;
  for (const child of [...members.childNodes]) {
    if (isMark(child)) child.remove();
    else if (isElement(child) && isChildTemplate(child)) isPastTemplate = true;
    else if (isPastTemplate) continue;
    else if (elements) elements -= isElement(child) ? 1 : 0;
    else if (!characters || isElement(child)) guarded(child).remove();
    else if (isText(child)) {
      child.data = child.data.slice(0, characters);
      characters -= child.length;
    }
  }
  return true;
}

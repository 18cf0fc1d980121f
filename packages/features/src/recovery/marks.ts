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

/** A comment that stands for the children that Xamlet puts in a host. They go on up to its template, or its end. */
export class Mark {
  readonly #comment = new Comment(TEXT);
  readonly #host: Element;
  /** Made children that are the host's first stay so: the comment stands behind the template. */
  readonly #isBehind: boolean;

  constructor(host: Element, template: Node | null) {
    const old = marks.get(host);
    if (old) old.#comment.remove();
    marks.set(host, this);
    this.#host = host;
    this.#isBehind = !!template && !template.previousSibling;
    guarded(host).insertBefore(this.#comment, this.#isBehind ? template!.nextSibling : template);
    this.noteStart();
  }

  get isInPlace(): boolean {
    return this.#comment.parentNode === this.#host;
  }

  noteStart(): void {
    let elements = 0;
    let characters = 0;
    for (let node = this.#isBehind ? null : this.#comment.previousSibling; node; node = guarded(node).previousSibling) {
      if (isElement(node)) elements++;
      else if (isText(node) && !elements) characters += node.length;
    }
    guarded(this.#host).setAttribute(START, `${elements} ${characters}`);
  }
}

/** Removes a host's children that are copies of made ones. Returns whether it has had any. */
export function dropMadeChildren(host: Element): boolean {
  const members = guarded(host);
  const mark = marks.get(host);
  // The original itself holds copies after `innerHTML += …`.
  const isCopy = !mark || (!mark.isInPlace && [...members.childNodes].some(isMark));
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

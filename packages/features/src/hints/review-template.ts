import { guarded, isElement, tagOf } from '@xamlet/dom';
import { describe, isA } from '@xamlet/reactive';
import { isTemplate } from '@xamlet/templates';
import { isNameForXName, slipInAttribute } from './attribute-slips.js';
import { readingOfText, readingOfValue } from './extension-slips.js';
import { giveHint } from './hint.js';
import { mendPasted, takeChildrenForContent } from './pasted-elements.js';
import { slipInTag } from './tag-slips.js';
import { checkIsClosed, mendColumn } from './unclosed-tags.js';

/** What these hold is code, or shows some, so braces in it are nobody's slip. */
export const VERBATIM = 'script,style,code,pre,kbd,samp';

/** The names that a template's markup refers to as to those of `x:Name`. */
function referredNames(content: DocumentFragment): Set<string> {
  const elements = [...content.querySelectorAll('*')];
  const texts = [
    content.textContent,
    ...elements.flatMap((element) => [...guarded(element).attributes].map(({ name, value }) => `${name}=${value}`)),
  ];
  const named = new Set(elements.map((element) => guarded(element).getAttribute('x:name')));
  const references = texts
    .join('\n')
    .matchAll(/(?:ElementName\s*=\s*|x:Reference\s+|targetname=|sourcename=)([\p{L}\p{N}_-]+)/gu);
  return new Set([...references].map(([, name]) => name).filter((name) => !named.has(name)));
}

/** One pass over a template's copy, before it is compiled. */
class Review {
  readonly #template: Element;
  readonly #content: DocumentFragment;
  #referred: Set<string> | undefined;

  constructor(template: Element, content: DocumentFragment) {
    this.#template = template;
    this.#content = content;
  }

  readonly #complain = (element: Element, message: string, markup = ''): void =>
    giveHint('markup-error', `${describe(element)}${markup && ` ${markup}`}: ${message}`, this.#template);

  visitChildren(parent: ParentNode): void {
    for (const child of [...guarded(parent).childNodes]) {
      if (isElement(child)) this.#visit(child);
      else if (child.nodeType === Node.TEXT_NODE) this.#readText(child, isElement(parent) ? parent : this.#template);
    }
  }

  #visit(element: Element): void {
    if (guarded(element).hasAttribute('x:literal')) return;
    const standIns = mendPasted(element, this.#complain);
    if (standIns[0] !== element) return standIns.forEach((standIn) => this.#visit(standIn));
    const strays = mendColumn(element, this.#complain);
    const tag = tagOf(element);
    const isUnknown = isA(element, HTMLUnknownElement) || (tag.includes('-') && !customElements.get(tag));
    // A style reports the tags that are none of its own.
    const isExempt =
      guarded(element).hasAttribute('x:key') || !!guarded(guarded(element).parentElement)?.matches('xaml-style');
    const slip = isUnknown && !isExempt && slipInTag(tag);
    if (slip) this.#complain(element, slip);
    // The attributes of a tag that means nothing are not worth a word.
    else for (const attribute of guarded(element).attributes) this.#readAttribute(element, attribute);
    checkIsClosed(element, this.#complain);
    // A nested template is reviewed when it is compiled.
    if (!isTemplate(element)) this.visitChildren(element);
    for (const stray of strays) this.#visit(stray);
  }

  #readText(node: Node, parent: Element): void {
    if (guarded(parent).closest(VERBATIM)) return;
    const { text, problems } = readingOfText(node.nodeValue!);
    if (text !== node.nodeValue) node.nodeValue = text;
    for (const { message } of problems) this.#complain(parent, message);
  }

  #readAttribute(element: Element, attribute: Attr): void {
    const { name, value } = attribute;
    const { text, problems } = readingOfValue(name, value);
    const complain = (message: string): void => this.#complain(element, message, `${name}="${value.slice(0, 200)}"`);
    const slip = slipInAttribute(element, name, text.startsWith('{'));
    if (text !== value) attribute.value = text;
    for (const { message } of problems) complain(message);
    if (slip) complain(slip);
    if (name === 'name' && isNameForXName(element, (this.#referred ??= referredNames(this.#content)).has(value)))
      complain(`that is HTML's name, which gives no test id, and which no binding finds. Write x:Name="${value}".`);
  }
}

/** Hints at the slips in a template's copy, and mends those whose meaning is plain. */
export function reviewTemplate(template: Element, content: DocumentFragment): void {
  takeChildrenForContent(template, content);
  new Review(template, content).visitChildren(content);
}

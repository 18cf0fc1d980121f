import { guarded, tagOf } from '@xamlet/dom';
import { isChildTemplate } from '@xamlet/templates';
import type { Complain } from './hint.js';

const END_TAG = 'HTML ignores "/>", so write the end tag';

/** What sets all that an element holds. */
const REPLACES_CONTENT = ['textcontent', 'innertext', 'innerhtml'];

/** The controls whose children are never shown beside the items of an ItemsSource. */
const LISTS = /^xaml-(list-box|tab-control|tree-view|virtual-list|data-grid|combo-box)$/;

/** What no one would write as a placeholder. */
const MATTERS = 'a,button,input,select,textarea,[x\\:name],[itemssource]';

const isBound = (element: Element, name: string): boolean => !!guarded(element).getAttribute(name)?.startsWith('{');

const hasItemTemplate = (element: Element): boolean => [...guarded(element).children].some(isChildTemplate);

/** Finds the traces of a tag that was written self-closed: what follows it has arrived inside it. */
export function checkIsClosed(element: Element, complain: Complain): void {
  const tag = tagOf(element);
  const matters = (): boolean =>
    !!guarded(element).querySelector(MATTERS) || /\{\s*Binding\b/.test(guarded(element).textContent);
  const replacing = REPLACES_CONTENT.find((name) => isBound(element, name));
  const children = [...guarded(element).children].filter(
    (child) => !/^(template|script|style)$|^xaml-/.test(child.localName),
  );
  if (replacing && matters())
    complain(element, `its ${replacing} takes the place of all that is in it. ${END_TAG} </${tag}> before that.`);
  else if (
    tag === 'textarea' &&
    /<\/\w/.test(guarded(element).textContent) &&
    ['value', 'text'].some((name) => isBound(element, name))
  )
    complain(element, `the markup after it has become its text. ${END_TAG} </textarea>.`);
  else if (
    LISTS.test(tag) &&
    isBound(element, 'itemssource') &&
    children.length &&
    !hasItemTemplate(element) &&
    matters()
  )
    complain(element, `<${children[0].localName}> is inside it, beside its items. ${END_TAG} </${tag}> before that.`);
  else if (
    tag === 'xaml-menu-item' &&
    guarded(element).hasAttribute('command') &&
    guarded(element).querySelector(':scope > xaml-menu-item')
  )
    complain(element, `it has a submenu, so its Command never runs. ${END_TAG} </${tag}> before the next item.`);
}

/** A column holds only templates of its own, so another column in it, and all after that, were meant to follow it. */
export function mendColumn(element: Element, complain: Complain): Element[] {
  const isForGrid = (child: Element): boolean => child.matches('xaml-column,template[slot=empty],template[slot=group]');
  const children = element.localName === 'xaml-column' ? [...guarded(element).children] : [];
  const strays = children.some(isForGrid) ? children.slice(children.findIndex(isForGrid)) : [];
  if (strays.length)
    complain(element, `what follows it has arrived inside it, and is read as its sibling. ${END_TAG} </xaml-column>.`);
  guarded(element).after(...strays);
  return strays;
}

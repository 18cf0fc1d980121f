import { guarded, listenTo } from '@xamlet/dom';
import { Phase, schedule } from '@xamlet/reactive';
import { childTemplateOf, forgetPlan } from '@xamlet/templates';
import { holdsFocus, isFocusLost } from '../user-input/focused.js';
import { dropCopies, isPart } from './copies.js';
import { reconnect } from './lost-attributes.js';
import { Mark } from './marks.js';
import { mayRepair } from './repair-limit.js';
import type { ChildChange } from './tree-watch.js';

/** A host that no template has stamped, with what it takes to fill it again. */
interface Kept {
  readonly host: Element;
  readonly isView: boolean;
  mark: Mark;
  /** It is told whether the template's markup is as it was, although its element may be another. */
  readonly remake: (isSame: boolean) => void;
  /** Its template's markup, if it has a template. */
  markup: string | undefined;
  /** What has had the focus last, unless the user has left it. */
  focused?: WeakRef<HTMLElement>;
}

/** By the element that holds the made children. */
const kept = new WeakMap<Element, Kept>();

export const isKept = (panel: Element): boolean => kept.has(panel);

function mark(host: Element, panel: Element, isView: boolean): Mark {
  const anchor = childTemplateOf(host)?.anchor;
  return new Mark(panel, anchor?.parentNode === panel ? anchor : null, isView);
}

const markupOf = (host: Element): string | undefined => childTemplateOf(host)?.template.innerHTML;

/** Some browsers say that an element has been left when it is removed, too. */
function forgetFocus(own: Kept, element: HTMLElement): void {
  if (own.focused?.deref() === element && element.isConnected && !holdsFocus(element)) own.focused = undefined;
}

/** Marks where a host's made children start, and follows the focus in them. */
export function keepHost(host: Element, panel: Element, remake: Kept['remake'], isView: boolean): void {
  const own: Kept = { host, isView, mark: mark(host, panel, isView), remake, markup: markupOf(host) };
  kept.set(panel, own);
  listenTo(host, ['focusin', 'focusout'], (event) => {
    const element = event.composedPath()[0] as HTMLElement;
    if (event.type === 'focusin') own.focused = new WeakRef(element);
    else queueMicrotask(() => forgetFocus(own, element));
  });
}

/**
 * Fills a host again if its children have been replaced wholesale, as a morph or `innerHTML` does, and returns whether
 * they have. Nobody takes just the mark or a part away, so their loss tells that from the removal of some element.
 */
export function fillAgain({ parent, removed }: ChildChange): boolean {
  const own = kept.get(parent);
  const hasLostPart = [...removed].some((node) => isPart(node) && !node.parentNode);
  const isWiped = !!own?.mark.isWiped(removed);
  if (own && !isWiped) own.mark.noteStart();
  if (!hasLostPart && !isWiped) return false;
  const host = own?.host ?? parent;
  // Without its template, it has been emptied on purpose. Another may come yet.
  if (!guarded(host).isConnected || (own?.markup !== undefined && !childTemplateOf(host))) return true;
  if (!mayRepair(parent)) return true;
  dropCopies(host);
  if (own) {
    const markup = markupOf(host);
    const isSame = markup === own.markup;
    if (markup !== undefined && !isSame) forgetPlan(childTemplateOf(host)!.template);
    own.markup = markup;
    own.mark = mark(host, parent, own.isView);
    own.remake(isSame);
  }
  reconnect(host);
  const focused = own?.focused?.deref();
  if (focused)
    schedule(
      { queued: false, run: () => isFocusLost(host) && focused.focus({ preventScroll: true }) },
      Phase.afterNames,
    );
  return true;
}

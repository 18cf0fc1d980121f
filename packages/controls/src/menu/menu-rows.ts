import { isElement } from '@xamlet/dom';
import { childListInstructions } from '@xamlet/features';
import {
  childTemplateOf,
  derivedPlan,
  isHierarchical,
  itemAt,
  ItemGenerator,
  markedPlan,
  setItemsOwner,
  withLastingRoot,
  type TemplatePlan,
} from '@xamlet/templates';
import { elementPlan } from '../base/built-plans.js';

const TAG = 'xaml-menu-item';

/** A template's root is the menu item, if it is one or a separator. Any other content is the header of one. */
function itemPlan(given: TemplatePlan, template: Element): TemplatePlan {
  const plan = withLastingRoot(given);
  return derivedPlan(plan, 'menu item', ([first, second]) => {
    const isItem = !second && isElement(first) && first.matches(`${TAG},hr`);
    const item = isItem ? plan : elementPlan(TAG, {}, [], [plan]);
    if (!isHierarchical(template)) return item;
    const [{ instructions, children }, ...others] = item.marked;
    const list = first.ownerDocument!.createElement('div');
    const root = markedPlan([...childListInstructions(template, list), ...instructions], children);
    return { prototypes: item.prototypes, roots: [root], marked: [root, ...others] };
  });
}

/** Has a menu or a menu item make items of its ItemsSource. */
export function generateMenuItems(host: Element): void {
  setItemsOwner(host, {
    planFor: itemPlan,
    // An item that is given an ItemsSource but no template shows its children as its own list shows it.
    create: () =>
      new ItemGenerator(host, childTemplateOf(host) ? undefined : (itemAt(host)?.presenter as ItemGenerator)),
  });
}

/** The menu or the menu item that an item is in. */
export const ownerOfItem = (item: Element): HTMLElement | null =>
  item.parentElement?.closest<HTMLElement>(`${TAG},xaml-menu`) ?? null;

/** The items of a menu or a submenu, without its separators. */
export const itemsIn = <T extends HTMLElement>(owner: Element): T[] =>
  [...owner.querySelectorAll<T>(TAG)].filter((item) => ownerOfItem(item) === owner && item.role !== 'separator');

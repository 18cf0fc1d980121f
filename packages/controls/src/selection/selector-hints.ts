import { isDataBound } from '@xamlet/dom';
import { giveHint, selectedIndex, selectedItem, selectedItems, selectedValue } from '@xamlet/features';
import { describe } from '@xamlet/reactive';
import { isHierarchical } from '@xamlet/templates';

const hinted = new WeakMap<object, string>();
function hintOnce(control: Element, message: string): void {
  if (hinted.get(control) === message) return;
  hinted.set(control, message);
  giveHint('markup-error', `${describe(control)} ${message}`, control);
}

/** Only a tree shows the children that a hierarchical template gives. */
export function hintAtHierarchy(control: Element, template: Element): void {
  if (isHierarchical(template))
    hintOnce(
      control,
      'ignores its template\'s ItemsSource. For groups, bind the view itself and add <template slot="group">; for levels, use <xaml-tree-view>.',
    );
}

export function hintAtSelectionMode(control: Element): void {
  if ([selectedItem, selectedValue, selectedIndex, selectedItems].some((property) => isDataBound(control, property)))
    hintOnce(control, 'has a bound selection that the user can\'t change. Add SelectionMode="Single".');
}

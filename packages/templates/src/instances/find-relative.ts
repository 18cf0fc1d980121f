import type { RelativeSource } from '@xamlet/binding';
import { matchesType, visualParent } from '@xamlet/dom';
import { parentOf, type Class } from '@xamlet/properties';
import { UnsetValue } from '@xamlet/reactive';
import { itemAround, itemAt, templatedParentAt } from './find-item.js';
import type { ListPresenter } from './presenter.js';

const isTextOrComment = (target: object): boolean => [3, 8].includes((target as Node).nodeType);

/** The component whose shadow root, or the control whose template, a node is in. */
function templatedParent(target: object): object | undefined {
  for (let node: object | null = target; node; node = parentOf(node)) {
    const host = templatedParentAt(node);
    if (host) return host;
  }
  return undefined;
}

/** What a RelativeSource finds from a target, or `UnsetValue`. */
export function findRelative(target: object, { mode, ancestorType, ancestorLevel }: RelativeSource): unknown {
  // Text stands in for the element that it is in, as a TextBlock's text would.
  const self = isTextOrComment(target) ? (parentOf(target) ?? target) : target;
  if (mode === 'Self') return self;
  if (mode === 'TemplatedParent') return templatedParent(target) ?? UnsetValue;
  if (mode === 'PreviousData') {
    const item = itemAround(target);
    return item ? (item.presenter as ListPresenter).previousData(item) : UnsetValue;
  }
  // In WPF, a control's container stands around the item's template. Here it is the template's root.
  const isOwnContainer =
    itemAt(target) && /^(ListBox|Tab|TreeView)Item$/.test((ancestorType as Class).name ?? ancestorType);
  for (let node = isOwnContainer ? target : visualParent(target); node; node = visualParent(node)) {
    if (matchesType(node, ancestorType!)) ancestorLevel--;
    if (!ancestorLevel) return node;
  }
  return UnsetValue;
}

import { looseName } from '@xamlet/properties';
import { nearMatches } from './near-match.js';
import { counterpartOfElement } from './wpf-names.js';

/** Every tag that Xamlet reads or defines, less its `xaml-`. */
const TAGS = (
  'animation boolean collection-view column combo-box command-binding component condition content-control data-grid ' +
  'data-trigger date event-setter import inspector items-control list-box menu menu-item multi-data-trigger ' +
  'multi-trigger number object property resources setter slotted storyboard string style tab-control tree-view trigger ' +
  'view viewbox virtual-list'
).split(' ');

/** Any element can be an item of these controls, so the tag that WPF would lead one to write works. */
export const ITEM_TAG = /^xaml-(tab|list-box)-item$/;

export const isOwnTag = (tag: string): boolean => TAGS.includes(tag.replace(/^xaml-/, '')) && tag.startsWith('xaml-');

/** What is wrong with a tag that nothing defines, if it is nearly one of Xamlet's or is one of WPF's. */
export function slipInTag(tag: string): string | undefined {
  const [, prefix, name] = /^(xaml-|xamlet-|xmal-)?(.*)$/s.exec(tag)!;
  if (isOwnTag(tag) || ITEM_TAG.test(tag) || (!prefix && name.includes('-'))) return undefined;
  const [near] = prefix
    ? [...TAGS.filter((known) => looseName(known) === looseName(name)), ...nearMatches(name, TAGS)]
    : [];
  if (near) return `there is no such tag. Did you mean <xaml-${near}>?`;
  const [wpfName, instead] = counterpartOfElement(looseName(name)) ?? [];
  return wpfName && `WPF's ${wpfName} is no tag here. Use ${instead}.`;
}

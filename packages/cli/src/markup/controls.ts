import {
  XamlColumn,
  XamlComboBox,
  XamlContentControl,
  XamlDataGrid,
  XamlItemsControl,
  XamlListBox,
  XamlMenu,
  XamlMenuItem,
  XamlTabControl,
  XamlTreeView,
  XamlView,
  XamlViewbox,
  XamlVirtualList,
} from '@xamlet/controls';
import { finalizeClass } from '@xamlet/features';
import type { Class } from '@xamlet/properties';

/** A control's class, and the entry that defines its tag. */
export interface Control {
  readonly type: Class;
  readonly entry: string;
}

const CONTROLS: Record<string, Control | undefined> = {
  'xaml-column': { type: XamlColumn, entry: 'data-grid' },
  'xaml-combo-box': { type: XamlComboBox, entry: 'combo-box' },
  'xaml-content-control': { type: XamlContentControl, entry: 'elements/content-control.js' },
  'xaml-data-grid': { type: XamlDataGrid, entry: 'data-grid' },
  'xaml-items-control': { type: XamlItemsControl, entry: 'elements/items-control.js' },
  'xaml-list-box': { type: XamlListBox, entry: 'elements/list-box.js' },
  'xaml-menu': { type: XamlMenu, entry: 'menu' },
  'xaml-menu-item': { type: XamlMenuItem, entry: 'menu' },
  'xaml-tab-control': { type: XamlTabControl, entry: 'elements/tab-control.js' },
  'xaml-tree-view': { type: XamlTreeView, entry: 'elements/tree-view.js' },
  'xaml-view': { type: XamlView, entry: 'elements/view.js' },
  'xaml-viewbox': { type: XamlViewbox, entry: 'elements/viewbox.js' },
  'xaml-virtual-list': { type: XamlVirtualList, entry: 'virtual' },
};

/** The control that a tag is, with its properties registered. */
export function controlOf(tag: string): Control | undefined {
  const control = tag.startsWith('xaml-') ? CONTROLS[tag] : undefined;
  if (control) finalizeClass(control.type);
  return control;
}

export const controlTags = (): string[] => Object.keys(CONTROLS);

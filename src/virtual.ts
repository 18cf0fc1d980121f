import { defineTag, XamlVirtualList } from '@xamlet/controls';

defineTag('xaml-virtual-list', XamlVirtualList);

declare global {
  interface HTMLElementTagNameMap {
    'xaml-virtual-list': XamlVirtualList;
  }
}

export { XamlVirtualList };

import { XamlVirtualList } from '@xamlet/controls';
import { defineTag } from '@xamlet/dom';

defineTag('xaml-virtual-list', XamlVirtualList);

declare global {
  interface HTMLElementTagNameMap {
    'xaml-virtual-list': XamlVirtualList;
  }
}

export { XamlVirtualList };

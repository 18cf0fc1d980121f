import { defineTag } from '@xamlet/elements';
import { XamlVirtualList } from './virtual/virtual-list.js';

defineTag('xaml-virtual-list', XamlVirtualList);

declare global {
  interface HTMLElementTagNameMap {
    'xaml-virtual-list': XamlVirtualList;
  }
}

export { XamlVirtualList };

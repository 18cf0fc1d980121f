import { XamlItemsControl } from '@xamlet/controls';
import { defineTag } from '@xamlet/dom';

defineTag('xaml-items-control', XamlItemsControl);

declare global {
  interface HTMLElementTagNameMap {
    'xaml-items-control': XamlItemsControl;
  }
}

export { XamlItemsControl };

import { defineTag, XamlItemsControl } from '@xamlet/controls';

defineTag('xaml-items-control', XamlItemsControl);

declare global {
  interface HTMLElementTagNameMap {
    'xaml-items-control': XamlItemsControl;
  }
}

export { XamlItemsControl };

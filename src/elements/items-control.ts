import { defineTag, XamlItemsControl } from '@xamlet/elements';

defineTag('xaml-items-control', XamlItemsControl);

declare global {
  interface HTMLElementTagNameMap {
    'xaml-items-control': XamlItemsControl;
  }
}

export { XamlItemsControl };

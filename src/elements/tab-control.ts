import { defineTag, XamlTabControl } from '@xamlet/controls';

defineTag('xaml-tab-control', XamlTabControl);

declare global {
  interface HTMLElementTagNameMap {
    'xaml-tab-control': XamlTabControl;
  }
}

export { XamlTabControl };

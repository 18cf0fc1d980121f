import { defineTag, XamlTabControl } from '@xamlet/elements';

defineTag('xaml-tab-control', XamlTabControl);

declare global {
  interface HTMLElementTagNameMap {
    'xaml-tab-control': XamlTabControl;
  }
}

export { XamlTabControl };

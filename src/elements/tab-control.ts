import { XamlTabControl } from '@xamlet/controls';
import { defineTag } from '@xamlet/dom';

defineTag('xaml-tab-control', XamlTabControl);

declare global {
  interface HTMLElementTagNameMap {
    'xaml-tab-control': XamlTabControl;
  }
}

export { XamlTabControl };

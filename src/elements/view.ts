import { XamlView } from '@xamlet/controls';
import { defineTag } from '@xamlet/dom';

defineTag('xaml-view', XamlView);

declare global {
  interface HTMLElementTagNameMap {
    'xaml-view': XamlView;
  }
}

export { XamlView };

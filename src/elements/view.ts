import { defineTag, XamlView } from '@xamlet/controls';

defineTag('xaml-view', XamlView);

declare global {
  interface HTMLElementTagNameMap {
    'xaml-view': XamlView;
  }
}

export { XamlView };

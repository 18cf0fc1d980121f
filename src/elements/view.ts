import { defineTag, XamlView } from '@xamlet/elements';

defineTag('xaml-view', XamlView);

declare global {
  interface HTMLElementTagNameMap {
    'xaml-view': XamlView;
  }
}

export { XamlView };

import { defineTag, XamlViewbox } from '@xamlet/controls';

defineTag('xaml-viewbox', XamlViewbox);

declare global {
  interface HTMLElementTagNameMap {
    'xaml-viewbox': XamlViewbox;
  }
}

export { XamlViewbox };

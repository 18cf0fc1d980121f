import { defineTag, XamlViewbox } from '@xamlet/elements';

defineTag('xaml-viewbox', XamlViewbox);

declare global {
  interface HTMLElementTagNameMap {
    'xaml-viewbox': XamlViewbox;
  }
}

export { XamlViewbox };

import { XamlViewbox } from '@xamlet/controls';
import { defineTag } from '@xamlet/dom';

defineTag('xaml-viewbox', XamlViewbox);

declare global {
  interface HTMLElementTagNameMap {
    'xaml-viewbox': XamlViewbox;
  }
}

export { XamlViewbox };

import { XamlContentControl } from '@xamlet/controls';
import { defineTag } from '@xamlet/dom';

defineTag('xaml-content-control', XamlContentControl);

declare global {
  interface HTMLElementTagNameMap {
    'xaml-content-control': XamlContentControl;
  }
}

export { XamlContentControl };

import { defineTag, XamlContentControl } from '@xamlet/controls';

defineTag('xaml-content-control', XamlContentControl);

declare global {
  interface HTMLElementTagNameMap {
    'xaml-content-control': XamlContentControl;
  }
}

export { XamlContentControl };

import { defineTag, XamlContentControl } from '@xamlet/elements';

defineTag('xaml-content-control', XamlContentControl);

declare global {
  interface HTMLElementTagNameMap {
    'xaml-content-control': XamlContentControl;
  }
}

export { XamlContentControl };

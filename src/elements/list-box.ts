import { defineTag, XamlListBox } from '@xamlet/controls';

defineTag('xaml-list-box', XamlListBox);

declare global {
  interface HTMLElementTagNameMap {
    'xaml-list-box': XamlListBox;
  }
}

export { XamlListBox };

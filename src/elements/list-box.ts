import { defineTag, XamlListBox } from '@xamlet/elements';

defineTag('xaml-list-box', XamlListBox);

declare global {
  interface HTMLElementTagNameMap {
    'xaml-list-box': XamlListBox;
  }
}

export { XamlListBox };

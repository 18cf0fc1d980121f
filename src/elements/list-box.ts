import { XamlListBox } from '@xamlet/controls';
import { defineTag } from '@xamlet/dom';

defineTag('xaml-list-box', XamlListBox);

declare global {
  interface HTMLElementTagNameMap {
    'xaml-list-box': XamlListBox;
  }
}

export { XamlListBox };

import { XamlComboBox } from '@xamlet/controls';
import { defineTag } from '@xamlet/dom';

defineTag('xaml-combo-box', XamlComboBox);

declare global {
  interface HTMLElementTagNameMap {
    'xaml-combo-box': XamlComboBox;
  }
}

export { XamlComboBox };

import { XamlTreeView } from '@xamlet/controls';
import { defineTag } from '@xamlet/dom';

defineTag('xaml-tree-view', XamlTreeView);

declare global {
  interface HTMLElementTagNameMap {
    'xaml-tree-view': XamlTreeView;
  }
}

export { XamlTreeView };

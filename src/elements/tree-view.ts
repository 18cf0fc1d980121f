import { defineTag, XamlTreeView } from '@xamlet/controls';

defineTag('xaml-tree-view', XamlTreeView);

declare global {
  interface HTMLElementTagNameMap {
    'xaml-tree-view': XamlTreeView;
  }
}

export { XamlTreeView };

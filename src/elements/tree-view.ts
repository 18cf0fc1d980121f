import { defineTag, XamlTreeView } from '@xamlet/elements';

defineTag('xaml-tree-view', XamlTreeView);

declare global {
  interface HTMLElementTagNameMap {
    'xaml-tree-view': XamlTreeView;
  }
}

export { XamlTreeView };

import { XamlColumn, XamlDataGrid } from '@xamlet/controls';
import { defineTag } from '@xamlet/dom';

defineTag('xaml-column', XamlColumn);
defineTag('xaml-data-grid', XamlDataGrid);

declare global {
  interface HTMLElementTagNameMap {
    'xaml-column': XamlColumn;
    'xaml-data-grid': XamlDataGrid;
  }
}

export type { ClipboardCopyMode, ColumnDescription, ColumnKind } from '@xamlet/controls';
export { XamlColumn, XamlDataGrid };

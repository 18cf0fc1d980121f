import { installContextMenus, XamlMenu, XamlMenuItem } from '@xamlet/controls';
import { defineTag } from '@xamlet/dom';

defineTag('xaml-menu-item', XamlMenuItem);
defineTag('xaml-menu', XamlMenu);
installContextMenus();

declare global {
  interface HTMLElementTagNameMap {
    'xaml-menu-item': XamlMenuItem;
    'xaml-menu': XamlMenu;
  }
}

export { XamlMenu, XamlMenuItem };

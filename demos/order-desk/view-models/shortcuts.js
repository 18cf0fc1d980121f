const MOD = /Mac|iPhone|iPad/.test(navigator.userAgent) ? '⌘' : 'Ctrl';

/** How the menus and the help spell each shortcut. The `key.…` attributes in the markup bind them. */
export const KEYS = {
  New: 'Alt+N',
  Find: '/',
  Edit: 'Enter',
  Back: 'Esc',
  Save: `${MOD}+S`,
  Revert: 'Alt+R',
  Pack: 'Alt+P',
  Ship: `${MOD}+Enter`,
  Delete: 'Delete',
  RowMenu: 'Shift+F10',
  MenuBar: 'Alt+M',
  Help: '?',
};

export const SHORTCUTS = [
  { Keys: KEYS.New, Does: 'Start a new order' },
  { Keys: KEYS.Find, Does: 'Search the orders' },
  { Keys: KEYS.Edit, Does: 'Go from the list to the form' },
  { Keys: KEYS.Back, Does: 'Go from the form to the list' },
  { Keys: KEYS.Save, Does: 'Save the order' },
  { Keys: KEYS.Revert, Does: 'Revert to the saved order' },
  { Keys: KEYS.Pack, Does: 'Mark the order as packed' },
  { Keys: KEYS.Ship, Does: 'Mark the order as shipped' },
  { Keys: KEYS.Delete, Does: 'Delete the order, in the list' },
  { Keys: KEYS.RowMenu, Does: 'Open the order’s menu, in the list' },
  { Keys: KEYS.MenuBar, Does: 'Go to the menu bar' },
  { Keys: KEYS.Help, Does: 'Show these shortcuts' },
];

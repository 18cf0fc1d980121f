const PANEL = 'a <div> with CSS';

/** What to write for each of WPF's elements that HTML has no tag of that name for. */
const ELEMENTS: Record<string, string> = {
  Border: PANEL,
  CheckBox: '<input type="checkbox">',
  ComboBox: '<xaml-combo-box> or <select>',
  ContentControl: '<xaml-content-control>',
  ContentPresenter: '<xaml-content-control>',
  ContextMenu: 'a ContextMenu attribute, whose template holds an <xaml-menu>',
  DataGrid: '<xaml-data-grid>',
  DataGridCheckBoxColumn: '<xaml-column Kind="CheckBox">',
  DataGridTemplateColumn: '<xaml-column> with a <template>',
  DataGridTextColumn: '<xaml-column>',
  DataTrigger: '<xaml-data-trigger>',
  DatePicker: '<input type="date">',
  DockPanel: PANEL,
  Expander: '<details>',
  Grid: PANEL,
  GroupBox: '<fieldset>',
  Hyperlink: '<a>',
  Image: '<img>',
  ItemsControl: '<xaml-items-control>, or an ItemsSource on any element',
  ListBox: '<xaml-list-box>',
  ListView: '<xaml-list-box> or <xaml-data-grid>',
  MenuItem: '<xaml-menu-item>',
  PasswordBox: '<input type="password">',
  ProgressBar: '<progress>',
  RadioButton: '<input type="radio">',
  ResourceDictionary: '<xaml-resources>',
  ScrollViewer: PANEL,
  Separator: '<hr>',
  Setter: '<xaml-setter>',
  Slider: '<input type="range">',
  StackPanel: PANEL,
  TabControl: '<xaml-tab-control>',
  TabItem: 'a child of <xaml-tab-control> with a header attribute',
  TextBlock: '<span> or <p>',
  TextBox: '<input> or <textarea>',
  ToggleButton: '<button IsChecked>',
  TreeView: '<xaml-tree-view>',
  Trigger: '<xaml-trigger>',
  UserControl: '<xaml-component>',
  Viewbox: '<xaml-viewbox>',
  Window: '<xaml-view> or <dialog>',
  WrapPanel: PANEL,
};

/** The same for attributes. */
const ATTRIBUTES: Record<string, string> = {
  Click: 'on.click',
  FontSize: 'style.font-size',
  FontWeight: 'style.font-weight',
  Foreground: 'style.color',
  GotFocus: 'on.focusin',
  HorizontalAlignment: 'CSS',
  KeyDown: 'on.keydown',
  LostFocus: 'on.focusout',
  Margin: 'style.margin',
  MouseDoubleClick: 'on.dblclick',
  Padding: 'style.padding',
  SelectionChanged: 'on.selection-changed',
  TextChanged: 'on.input',
  VerticalAlignment: 'CSS',
};

/** WPF's spelling of a name, and what takes its place here. */
export type Counterpart = readonly [wpfName: string, instead: string];

const lookUp = (table: Record<string, string>, name: string): Counterpart | undefined =>
  Object.entries(table).find(([key]) => key.toLowerCase() === name.toLowerCase());

export const counterpartOfElement = (name: string): Counterpart | undefined => lookUp(ELEMENTS, name);

export const counterpartOfAttribute = (name: string): Counterpart | undefined => lookUp(ATTRIBUTES, name);

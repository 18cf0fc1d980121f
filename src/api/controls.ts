export {
  IsExpandedProperty,
  IsSelectedProperty,
  XamlContentControl,
  XamlItemsControl,
  XamlListBox,
  XamlTabControl,
  XamlTreeView,
  XamlView,
  XamlViewbox,
} from '@xamlet/elements';
export type { SelectionChange } from '@xamlet/elements';
export {
  AlternationCountProperty,
  AlternationIndexProperty,
  ContentProperty,
  ContentTemplateProperty,
  ContentTemplateSelectorProperty,
  DisplayMemberPathProperty,
  ItemContainerStyleProperty,
  ItemKeyProperty,
  ItemNameProperty,
  ItemsSourceProperty,
  ItemTemplateProperty,
  ItemTemplateSelectorProperty,
} from '@xamlet/markup';
export type { DataTemplateSelector } from '@xamlet/markup';

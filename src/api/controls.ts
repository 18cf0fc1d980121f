export { IsExpandedProperty, IsSelectedProperty, XamlContentControl, XamlListBox, XamlTabControl, XamlTreeView, XamlViewbox } from '@xamlet/elements';
export type { SelectionChange, SelectionMode } from '@xamlet/elements';
export { AlternationCountProperty, AlternationIndexProperty, ItemContainerStyleProperty, ItemTemplateSelectorProperty } from '@xamlet/markup';

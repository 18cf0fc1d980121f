export {
  applicationResources, ContentProperty, ContentTemplateProperty, DisplayMemberPathProperty, DynamicResource, findResource,
  getResources, ItemKeyProperty, ItemNameProperty, ItemsSourceProperty, ItemTemplateProperty, registerMarkupExtension,
  ResourceDictionary, tryFindResource,
} from '@xamlet/markup';
export type { MarkupExtension, MarkupExtensionArguments, MarkupExtensionContext } from '@xamlet/markup';

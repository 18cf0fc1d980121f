export {
  applicationResources, ContentProperty, ContentTemplateProperty, DisplayMemberPathProperty, DynamicResource, findResource,
  getResources, ItemKeyProperty, ItemNameProperty, ItemsSourceProperty, ItemTemplateProperty, registerMarkupExtension,
  ResourceDictionary, tryFindResource,
} from '@xamlet/markup';
export type { MarkupExtension, MarkupExtensionArguments, MarkupExtensionContext } from '@xamlet/markup';
export {
  ContentTemplateSelectorProperty,
  DataTrigger,
  EventSetter,
  MultiDataTrigger,
  MultiTrigger,
  Setter,
  setTemplateTriggers,
  Storyboard,
  Style,
  StyleProperty,
  Trigger,
} from '@xamlet/markup';
export type { Condition, DataTemplateSelector, StoryboardAnimation, StyleOptions } from '@xamlet/markup';

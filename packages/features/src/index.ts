export { Storyboard, type StoryboardAnimation } from './animation/storyboard.js';
export { CommandParameterProperty, CommandProperty } from './commands/command-source.js';
export {
  ContentProperty,
  ContentTemplateProperty,
  ContentTemplateSelectorProperty,
  refreshContent,
  setContentPanel,
} from './content/content-presenter.js';
export {
  ActualHeightProperty,
  ActualWidthProperty,
  IsFocusedProperty,
  IsKeyboardFocusWithinProperty,
  IsMouseOverProperty,
} from './element-state/platform-properties.js';
export { formatString } from './formats/format-string.js';
export { commitEdits, discardEdits } from './forms/commit-edits.js';
export { Validation, type NotifyDataErrorInfo } from './forms/validation.js';
export { nearMatches } from './hints/near-match.js';
export { DynamicResource } from './resources/dynamic-resource.js';
export { ResourceDictionary } from './resources/resource-dictionary.js';
export {
  applicationResources,
  findResource,
  getResources,
  setResources,
  tryFindResource,
} from './resources/resource-lookup.js';
export {
  AlternationCountProperty,
  AlternationIndexProperty,
  ItemContainerStyleProperty,
} from './styles/container-settings.js';
export {
  DataTrigger,
  EventSetter,
  MultiDataTrigger,
  MultiTrigger,
  Setter,
  Trigger,
  type Condition,
} from './styles/setters.js';
export { Style, StyleProperty, type StyleOptions } from './styles/style.js';
export { setTemplateTriggers } from './styles/template-triggers.js';

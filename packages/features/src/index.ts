export { Storyboard, type StoryboardAnimation } from './animation/storyboard.js';
export { groupHeadersOf, setGroupLayout } from './collection-views/group-headers.js';
export { controlGroups } from './collection-views/group-layout.js';
export { lastUpTo, type GroupRun } from './collection-views/group-runs.js';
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
export { giveFocusBack, lendFocus } from './focus/lost-focus.js';
export { formatString } from './formats/format-string.js';
export { commitEdits, discardEdits } from './forms/commit-edits.js';
export { isWritable, writeAt } from './forms/path-writing.js';
export { takesText } from './forms/text-fields.js';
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
export { setChoice } from './selection/channels.js';
export { announceSelection, type SelectionChange } from './selection/selection-host.js';
export {
  isSynchronized,
  keepsHiddenSelection,
  selectedIndex,
  selectedItem,
  selectedItems,
  selectedValue,
  selectedValuePath,
  selectorOwner,
  selectorProperty,
  type SelectionMode,
} from './selection/selection-properties.js';
export { Selection } from './selection/selection.js';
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
export { focusedBelow } from './user-input/focused.js';
export { elementsBelow, isInteractive } from './user-input/interactive-content.js';

export { Storyboard, type StoryboardAnimation } from './animation/storyboard.js';
export { groupHeadersOf, setGroupLayout } from './collection-views/group-headers.js';
export { controlGroups } from './collection-views/group-layout.js';
export { lastUpTo, type GroupRun } from './collection-views/group-runs.js';
export { CommandParameterProperty, CommandProperty } from './commands/command-source.js';
export { defineComponents } from './components/component-files.js';
export type { ComponentStyle } from './components/component-styles.js';
export { TemplateProperty, UserControl } from './components/user-control.js';
export { xaml } from './components/xaml.js';
export { Adornment } from './content/adornment.js';
export {
  ContentProperty,
  ContentStringFormatProperty,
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
export { assignProperty } from './elements/assign-property.js';
export {
  declareByDecorator,
  finalizeClass,
  givesDefault,
  type Declared,
  type DependencyPropertyDeclaration,
  type DependencyPropertyDeclarations,
} from './elements/declarations.js';
export { addElementMembers } from './elements/element-members.js';
export { withFrameworkMembers } from './elements/element-mixin.js';
export type { FrameworkElementClass, FrameworkElementMembers } from './elements/framework-element-types.js';
export { setRevealer, type Revealer } from './elements/revealers.js';
export { HasFocusProperty } from './focus/has-focus.js';
export { giveFocusBack, lendFocus } from './focus/lost-focus.js';
export { formatString } from './formats/format-string.js';
export { commitEdits, discardEdits } from './forms/commit-edits.js';
export { isCommandKey } from './forms/commit-on-gesture.js';
export { isWritable, writeAt } from './forms/path-writing.js';
export { notePendingInput, TypedFor, type PendingInput } from './forms/pending-input.js';
export { takesText } from './forms/text-fields.js';
export { Validation, type NotifyDataErrorInfo } from './forms/validation.js';
export { childListInstructions } from './hierarchies/with-children.js';
export { couldBeProperty, namesReadOn, slipAmong, TAKES_NAME } from './hints/attribute-slips.js';
export { readingOfText, readingOfValue } from './hints/extension-slips.js';
export { giveHint } from './hints/hint.js';
export { DIRECTIVES } from './hints/markup-hints.js';
export { memberNames } from './hints/member-names.js';
export { nearMatches } from './hints/near-match.js';
export { hintAtEmptyView } from './hints/page-hints.js';
export { VERBATIM } from './hints/review-template.js';
export { isOwnTag, ITEM_TAG, slipInTag } from './hints/tag-slips.js';
export { slipInTargetType } from './hints/type-hints.js';
export { parseGesture } from './keys/gesture.js';
export { leaveToKeyBindings, offerToKeyBindings } from './keys/key-bindings.js';
export { trackSourcesOf } from './paths/track-sources.js';
export { supportsCss } from './platform/css.js';
export { hasLayout, isDisplayed, resizeObserver } from './platform/layout.js';
export { asPopover, setPopoverOpen } from './platform/top-layer.js';
export { showAnchored, showAtPoint } from './popups/anchoring.js';
export { PopupContent } from './popups/popup-content.js';
export { asPart, asWritten } from './recovery/copies.js';
export { DynamicResource } from './resources/dynamic-resource.js';
export { ResourceDictionary } from './resources/resource-dictionary.js';
export {
  applicationResources,
  findResource,
  getResources,
  shippedKeys,
  tryFindResource,
} from './resources/resource-lookup.js';
export { featureOfResource } from './resources/resource-markup.js';
export { isLeafTag } from './resources/tag-reading.js';
export type { RoutedCommandEvent } from './routed-commands/command-binding.js';
export { CommandTargetProperty } from './routed-commands/route-start.js';
export { RoutedCommand } from './routed-commands/routed-command.js';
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
export { drawnAround } from './user-input/drawn-around.js';
export { focusedAround, focusedBelow, holdsFocus, isFocusLost } from './user-input/focused.js';
export { gestureIn } from './user-input/gestures.js';
export { elementsBelow, isInteractive, markUsed } from './user-input/interactive-content.js';
export { inWindowOf } from './user-input/windows.js';
export { askForMenu, contextMenusSlot, menuOwnerIn, menuOwnerOf } from './wpf-properties/context-menu.js';
export { IsEnabledProperty } from './wpf-properties/is-enabled.js';
export { ItemStringFormatProperty } from './wpf-properties/wpf-places.js';

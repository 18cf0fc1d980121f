import '@xamlet/templates/install';
import type { XamlView } from '@xamlet/controls';
import { defineTag } from '@xamlet/dom';
import { registerType } from '@xamlet/properties';
import { CoreView } from '@xamlet/templates';

export {
  Binding,
  BindingBase,
  BindingExpression,
  DataContextProperty,
  RelativeSource,
  TemplateBinding,
  type BindingMode,
  type BindingOptions,
  type BindingStatus,
  type PathOf,
  type RelativeSourceMode,
  type RelativeSourceOptions,
  type ValueConverter,
} from '@xamlet/binding';
export {
  makeObservable,
  observable,
  ObservableCollection,
  ObservableMap,
  ObservableObject,
  ObservableSet,
  observed,
  toRaw,
  type CollectionChange,
  type MapEntry,
  type ReadOnlyCollection,
} from '@xamlet/data';
export {
  clearBinding,
  getBinding,
  getBindingExpression,
  isDataBound,
  pendingBindings,
  setBinding,
  trust,
  VisibilityProperty,
  type BindingTarget,
  type PendingBinding,
  type TrustedText,
  type Visibility,
} from '@xamlet/dom';
export { AutomationProperties, findName, NameProperty, NameScope, tryFindName } from '@xamlet/names';
export {
  addLogicalChild,
  BooleanBoxes,
  clearValue,
  coerceValue,
  DependencyObject,
  DependencyProperty,
  getValue,
  getValueSource,
  localValues,
  observe,
  readLocalValue,
  refreshTree,
  registerType,
  removeLogicalChild,
  setCurrentValue,
  setValue,
  type BaseValueSource,
  type BooleanBox,
  type DependencyPropertyChange,
  type DependencyPropertyKey,
  type LocalValueEntry,
  type PropertyMetadata,
  type PropertyType,
  type ReadOnlyDependencyProperty,
  type ValueSource,
  type WritableDependencyProperty,
} from '@xamlet/properties';
export { batch, diagnostics$, DoNothing, UnsetValue, type Diagnostic, type DiagnosticCode } from '@xamlet/reactive';
export {
  configure,
  DesignerProperties,
  DisplayMemberPathProperty,
  findItem,
  ItemIndexProperty,
  ItemKeyProperty,
  ItemNameProperty,
  ItemsSourceProperty,
  ItemTemplateProperty,
  ItemTemplateSelectorProperty,
  registerMarkupExtension,
  type Configuration,
  type DataTemplateSelector,
  type FoundItem,
  type MarkupExtension,
  type MarkupExtensionArguments,
  type MarkupExtensionContext,
} from '@xamlet/templates';

if (defineTag('xaml-view', CoreView)) registerType('XamlView', CoreView);

declare global {
  interface HTMLElementTagNameMap {
    // A tag can have only one type in a program, and `xamlet/elements` gives it this one.
    'xaml-view': XamlView;
  }
}

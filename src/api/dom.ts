export {
  ActualHeightProperty, ActualWidthProperty, AutomationProperties, clearBinding, CommandParameterProperty, CommandProperty,
  configure, DesignerProperties, findAncestor, findDescendant, findDescendants, findItem, findName, getBinding,
  getBindingExpression, isDataBound, IsFocusedProperty, IsKeyboardFocusWithinProperty, IsMouseOverProperty, ItemIndexProperty, NameProperty, pendingBindings, setBinding, trust, tryFindName,
  VisibilityProperty,
} from '@xamlet/dom';
export type { BindingTarget, Configuration, FoundItem, PendingBinding, TrustedText, Visibility } from '@xamlet/dom';

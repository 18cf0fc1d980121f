export {
  attach,
  bind,
  dependencyProperty,
  FrameworkElement,
  FrameworkElementMixin,
  named,
  xName,
  type DependencyPropertyDeclaration,
  type DependencyPropertyDeclarations,
  type FrameworkElementClass,
  type FrameworkElementMembers,
} from '@xamlet/elements';

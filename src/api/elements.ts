export {
  attach,
  bind,
  dependencyProperty,
  FrameworkElement,
  FrameworkElementMixin,
  named,
  xName,
} from '@xamlet/elements';
export type {
  DependencyPropertyDeclaration,
  DependencyPropertyDeclarations,
  FrameworkElementClass,
  FrameworkElementMembers,
} from '@xamlet/elements';

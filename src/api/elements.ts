export {
  attach, bind, dependencyProperty, FrameworkElement, FrameworkElementMixin, named, XamlItemsControl, XamlView, xName,
} from '@xamlet/elements';
export type { DependencyPropertyDeclaration, DependencyPropertyDeclarations, FrameworkElementMembers } from '@xamlet/elements';

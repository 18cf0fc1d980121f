import '@xamlet/templates/install';
import '@xamlet/features/components';

export {
  defineComponents,
  TemplateProperty,
  UserControl,
  xaml,
  type ComponentStyle,
  type DependencyPropertyDeclaration,
  type DependencyPropertyDeclarations,
} from '@xamlet/features';

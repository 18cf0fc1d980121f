import '@xamlet/templates/install';
import '@xamlet/features/resources';

export {
  AllConverter,
  AnyConverter,
  BooleanToVisibilityConverter,
  EqualsConverter,
  IndexOfConverter,
  NotConverter,
} from '@xamlet/binding';
export {
  applicationResources,
  DynamicResource,
  findResource,
  getResources,
  ResourceDictionary,
  tryFindResource,
} from '@xamlet/features';

import '@xamlet/templates/install';
import '@xamlet/features/resources';

export {
  applicationResources,
  DynamicResource,
  findResource,
  getResources,
  ResourceDictionary,
  tryFindResource,
} from '@xamlet/features';

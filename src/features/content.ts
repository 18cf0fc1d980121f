import '@xamlet/templates/install';
import '@xamlet/features/content';

export {
  ContentProperty,
  ContentStringFormatProperty,
  ContentTemplateProperty,
  ContentTemplateSelectorProperty,
} from '@xamlet/features';

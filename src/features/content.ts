import '@xamlet/templates/install';
import '@xamlet/features/content';

export { ContentProperty, ContentTemplateProperty, ContentTemplateSelectorProperty } from '@xamlet/features';

import { addBuiltIns } from '@xamlet/dom';
import { featureLoaded } from '@xamlet/reactive';
import { ContentProperty, ContentTemplateProperty, ContentTemplateSelectorProperty } from '@xamlet/templates';

addBuiltIns(ContentProperty, ContentTemplateProperty, ContentTemplateSelectorProperty);
featureLoaded('content');

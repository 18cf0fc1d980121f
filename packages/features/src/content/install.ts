import { addBuiltIns } from '@xamlet/dom';
import { featureLoaded } from '@xamlet/reactive';
import { ContentProperty, ContentTemplateProperty, ContentTemplateSelectorProperty } from './content-presenter.js';

addBuiltIns(ContentProperty, ContentTemplateProperty, ContentTemplateSelectorProperty);
featureLoaded('content');

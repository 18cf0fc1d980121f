import { addBuiltIns } from '@xamlet/dom';
import { featureLoaded } from '@xamlet/reactive';
import {
  ContentProperty,
  ContentStringFormatProperty,
  ContentTemplateProperty,
  ContentTemplateSelectorProperty,
} from './content-presenter.js';

addBuiltIns(ContentProperty, ContentStringFormatProperty, ContentTemplateProperty, ContentTemplateSelectorProperty);
featureLoaded('content');

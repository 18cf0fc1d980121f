import '../conditional/install.js';
import '../element-state/install.js';
import '../imports/install.js';
import '../paths/install.js';
import { defineTag } from '@xamlet/dom';
import { featureLoaded } from '@xamlet/reactive';
import { rowListenerSlots } from '@xamlet/templates';
import { childrenChanging } from './component-children.js';
import { ComponentTag, ImportTag, ResourcesTag } from './declaring-elements.js';

rowListenerSlots.fill('slots', childrenChanging);
defineTag('xaml-component', ComponentTag);
defineTag('xaml-import', ImportTag);
defineTag('xaml-resources', ResourcesTag);
featureLoaded('components');

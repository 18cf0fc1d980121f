import '../element-state/install.js';
import '../resources/install.js';
import { addBuiltIns } from '@xamlet/dom';
import { featureLoaded } from '@xamlet/reactive';
import { stylesSlot } from '@xamlet/templates';
import { resourceListenerSlot } from '../resources/resource-dictionary.js';
import { styleReaderSlot } from '../resources/resource-markup.js';
import { AlternationCountProperty, configureRows, ItemContainerStyleProperty } from './container-settings.js';
import { resourcesChanged, styleStamped } from './implicit-styles.js';
import { beginStyle } from './style-markup.js';
import { StyleProperty } from './style.js';
import { applyTemplateTriggers } from './template-triggers.js';

addBuiltIns(StyleProperty, ItemContainerStyleProperty, AlternationCountProperty);
stylesSlot.fill({ instanceStamped: styleStamped, applyTriggers: applyTemplateTriggers, configureRows });
styleReaderSlot.fill(beginStyle);
resourceListenerSlot.fill(resourcesChanged);
featureLoaded('styles');

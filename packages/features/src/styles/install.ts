import '../element-state/install.js';
import '../resources/install.js';
import { addBuiltIns } from '@xamlet/dom';
import { featureLoaded } from '@xamlet/reactive';
import {
  AlternationCountProperty,
  applyTemplateTriggers,
  beginStyle,
  configureRows,
  ItemContainerStyleProperty,
  resourceListenerSlot,
  resourcesChanged,
  StyleProperty,
  styleReaderSlot,
  stylesSlot,
  styleStamped,
} from '@xamlet/templates';

addBuiltIns(StyleProperty, ItemContainerStyleProperty, AlternationCountProperty);
stylesSlot.fill({ instanceStamped: styleStamped, applyTriggers: applyTemplateTriggers, configureRows });
styleReaderSlot.fill(beginStyle);
resourceListenerSlot.fill(resourcesChanged);
featureLoaded('styles');

import { addBuiltIns, placeSlots, writeListenerSlots } from '@xamlet/dom';
import { featureLoaded } from '@xamlet/reactive';
import { announceEnabled } from './is-enabled.js';
import { ItemStringFormatProperty, wpfPlace } from './wpf-places.js';

addBuiltIns(ItemStringFormatProperty);
placeSlots.fill('wpf-properties', wpfPlace);
writeListenerSlots.fill('IsEnabled', (element, name) => name === 'disabled' && announceEnabled(element));
featureLoaded('wpf-properties');

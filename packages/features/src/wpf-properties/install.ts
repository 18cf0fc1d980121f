import { addBuiltIns, placeSlots, writeListenerSlots } from '@xamlet/dom';
import { featureLoaded } from '@xamlet/reactive';
import { outletListenerSlot } from '../components/outlet-listener-slot.js';
import { announceEnabled, passOnToOutlet } from './is-enabled.js';
import { ItemStringFormatProperty, wpfPlace } from './wpf-places.js';

addBuiltIns(ItemStringFormatProperty);
placeSlots.fill('wpf-properties', wpfPlace);
writeListenerSlots.fill('IsEnabled', (element, name) => name === 'disabled' && announceEnabled(element));
outletListenerSlot.fill(passOnToOutlet);
featureLoaded('wpf-properties');

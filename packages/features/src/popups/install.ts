import { placeSlots, writeListenerSlots } from '@xamlet/dom';
import { featureLoaded } from '@xamlet/reactive';
import { modalPlace, popoverPlace, refreshPopup } from './popups.js';

placeSlots.fill('popups', (element, name) =>
  name === 'open' ? popoverPlace : element.localName === 'dialog' ? modalPlace : undefined,
);
writeListenerSlots.fill('popups', (element, name) => name === 'open' && refreshPopup(element));
featureLoaded('popups');

import { objectTextsSlot, placeSlots, referenceSlot, writeListenerSlots } from '@xamlet/dom';
import { featureLoaded } from '@xamlet/reactive';
import { flagPlace } from './flags.js';
import { classesOf, declarationsOf } from './object-texts.js';
import { idChanged, referTo } from './references.js';

placeSlots.fill('attributes', (_element, name) => flagPlace(name));
referenceSlot.fill(referTo);
writeListenerSlots.fill('references', (element, name) => name === 'id' && idChanged(element));
objectTextsSlot.fill({ class: classesOf, style: declarationsOf });
featureLoaded('attributes');

import { memberHintSlot } from '@xamlet/binding';
import { attachedHintSlot } from '@xamlet/dom';
import { featureLoaded, nearMatchesSlot, suggest } from '@xamlet/reactive';
import { markupHintsSlot } from '@xamlet/templates';
import { valueHintsSlot } from '../formats/value-hints-slot.js';
import { aliasCheck, attachedHint, checkAttribute, checkOption } from './markup-hints.js';
import { memberNames } from './member-names.js';
import { nearMatches } from './near-match.js';
import { checkFormat, unshownDate } from './value-hints.js';

nearMatchesSlot.fill(nearMatches);
memberHintSlot.fill((object, name) => suggest(name, memberNames(object)));
attachedHintSlot.fill(attachedHint);
markupHintsSlot.fill({ checkOption, checkAttribute, aliasCheck });
valueHintsSlot.fill({ checkFormat, unshownDate });
featureLoaded('hints');

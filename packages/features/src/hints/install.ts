import { memberHintSlot } from '@xamlet/binding';
import { featureLoaded, nearMatchesSlot, suggest } from '@xamlet/reactive';
import { markupHintsSlot } from '@xamlet/templates';
import { aliasCheck, checkAttribute, checkOption } from './markup-hints.js';
import { memberNames } from './member-names.js';
import { nearMatches } from './near-match.js';

nearMatchesSlot.fill(nearMatches);
memberHintSlot.fill((object, name) => suggest(name, memberNames(object)));
markupHintsSlot.fill({ checkOption, checkAttribute, aliasCheck });
featureLoaded('hints');

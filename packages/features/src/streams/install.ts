import '@xamlet/data/streams';
import { expressionValuesSlot, streamsSlot } from '@xamlet/binding';
import { featureLoaded } from '@xamlet/reactive';
import { valuesOf } from './expression-values.js';
import { PathStreams } from './path-streams.js';

streamsSlot.fill((expression) => new PathStreams(expression));
expressionValuesSlot.fill(valuesOf);
featureLoaded('streams');

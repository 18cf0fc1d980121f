import '@xamlet/data/streams';
import { expressionValuesSlot, PathStreams, streamsSlot, valuesOf } from '@xamlet/binding';
import { featureLoaded } from '@xamlet/reactive';

streamsSlot.fill((expression) => new PathStreams(expression));
expressionValuesSlot.fill(valuesOf);
featureLoaded('streams');

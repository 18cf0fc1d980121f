import '@xamlet/data/streams';
import { BindingExpression, defaultSchedulerSlot, expressionValuesSlot, streamsSlot } from '@xamlet/binding';
import { featureLoaded } from '@xamlet/reactive';
import { asyncScheduler, Subscription } from 'rxjs';
import { valuesOf } from './expression-values.js';
import { PathStreams } from './path-streams.js';

streamsSlot.fill((expression) => new PathStreams(expression));
expressionValuesSlot.fill(valuesOf);
defaultSchedulerSlot.fill(asyncScheduler);
Object.setPrototypeOf(BindingExpression.prototype, Subscription.prototype);
featureLoaded('streams');

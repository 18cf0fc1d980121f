import { compositeSlot, MultiBinding } from '@xamlet/binding';
import { featureLoaded } from '@xamlet/reactive';
import { MultiExpression } from './multi-expression.js';
import { PriorityExpression } from './priority-expression.js';

compositeSlot.fill((plan, target, owner) =>
  plan.binding instanceof MultiBinding
    ? new MultiExpression(plan, target, owner)
    : new PriorityExpression(plan, target, owner),
);
featureLoaded('multi-bindings');

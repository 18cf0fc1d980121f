import { compositePlansSlot, compositeSlot, expectedFailureSlots, MultiBinding } from '@xamlet/binding';
import { featureLoaded } from '@xamlet/reactive';
import { childPlans, modeOfInput } from './child-plans.js';
import { addCompositeExtensions } from './composite-extensions.js';
import { isExpectedOfComposite } from './expected-failures.js';
import { MultiExpression } from './multi-expression.js';
import { PriorityExpression } from './priority-expression.js';

compositeSlot.fill((plan, target, owner) =>
  plan.binding instanceof MultiBinding
    ? new MultiExpression(plan, target, owner)
    : new PriorityExpression(plan, target, owner),
);
compositePlansSlot.fill({ childrenOf: childPlans, modeOfInput });
expectedFailureSlots.fill('composites', isExpectedOfComposite);
addCompositeExtensions();
featureLoaded('multi-bindings');

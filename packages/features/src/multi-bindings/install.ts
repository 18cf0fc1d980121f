import { compositeSlot, MultiBinding, OPTION_NAMES, PriorityBinding, type Binding } from '@xamlet/binding';
import { featureLoaded } from '@xamlet/reactive';
import { extensionSlots, optionsOf } from '@xamlet/templates';
import { MultiExpression } from './multi-expression.js';
import { PriorityExpression } from './priority-expression.js';

compositeSlot.fill((plan, target, owner) =>
  plan.binding instanceof MultiBinding
    ? new MultiExpression(plan, target, owner)
    : new PriorityExpression(plan, target, owner),
);
extensionSlots.fill('MultiBinding', {
  isPure: true,
  provide: (args) =>
    new MultiBinding({
      bindings: args.positional as Binding[],
      ...optionsOf('MultiBinding', args, OPTION_NAMES.MultiBinding),
    }),
});
extensionSlots.fill('PriorityBinding', {
  isPure: true,
  provide: (args) =>
    new PriorityBinding({
      bindings: args.positional as Binding[],
      ...optionsOf('PriorityBinding', args, OPTION_NAMES.PriorityBinding),
    }),
});
featureLoaded('multi-bindings');

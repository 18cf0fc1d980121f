import { MultiBinding, OPTION_NAMES, PriorityBinding, type Binding } from '@xamlet/binding';
import { extensionSlots, optionsOf, type MarkupExtension } from '@xamlet/templates';

/** Lets markup declare them. That needs no feature, so a style can hold one until `multi-bindings` arrives. */
export function addCompositeExtensions(): void {
  for (const [kind, type] of [
    ['MultiBinding', MultiBinding],
    ['PriorityBinding', PriorityBinding],
  ] as const) {
    const provide: MarkupExtension = (args) =>
      new type({ bindings: args.positional as Binding[], ...optionsOf(kind, args, OPTION_NAMES[kind]) });
    extensionSlots.fill(kind, { isPure: true, provide });
  }
}

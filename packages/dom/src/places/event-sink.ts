import { expressionOf, type DomSink } from '@xamlet/binding';
import { readValue, type PropertyDefinition } from '@xamlet/properties';
import { CodedError, describe, isA, reportError, requiredOf, SlotTable } from '@xamlet/reactive';
import { elementStateSlot } from '../slots.js';
import { guarded } from '../tree/guarded.js';
import { isNothing } from './sinks.js';

/** For each feature that brings a kind of handler, what runs one. It returns whether the handler could run. */
export const handlerSlots = /* @__PURE__ */ new SlotTable<(handler: never, target: Element, event: Event) => boolean>();

/** What runs a handler that is no function. Throws if it is no handler, or its feature is absent. */
function runnerOf(handler: unknown): (handler: never, target: Element, event: Event) => boolean {
  const { execute, begin } = handler as Record<string, unknown>;
  if (execute || begin) return requiredOf(handlerSlots, execute ? 'commands' : 'animation', 'This handler');
  throw new CodedError(
    'conversion-error',
    `a handler is a function, a command or a storyboard, not ${describe(handler)}.`,
  );
}

/** Runs the handler that an element has in a place, and returns whether there was one that could run. */
export function runHandler(target: Element, definition: PropertyDefinition, event: Event): boolean {
  const handler = readValue(target, definition);
  const fail = (error: unknown): void => reportError(error, definition, target);
  try {
    if (typeof handler !== 'function') return !!handler && runnerOf(handler)(handler as never, target, event);
    const result: unknown = handler.call(expressionOf(target, definition)?.resolvedSource ?? target, event);
    if (isA(result, Promise)) result.catch(fail);
  } catch (error) {
    fail(error);
  }
  return true;
}

/** What all places for handlers have in common. */
export const HANDLER_SINK: Omit<DomSink, 'write'> = {
  takesNames: true,
  convert: (value) => value ?? null,
  check: (value) => isNothing(value) || typeof value === 'function' || runnerOf(value),
};

/** One listener serves every element: it looks the handler up when the event comes. */
export function eventSink(type: string, definition: () => PropertyDefinition): DomSink {
  const listener = (event: Event): void => void runHandler(event.currentTarget as Element, definition(), event);
  return {
    ...HANDLER_SINK,
    write(target, value): void {
      guarded(target as Element)[value ? 'addEventListener' : 'removeEventListener'](type, listener);
      if (value && /^(un)?loaded$/.test(type)) elementStateSlot.value?.followLoaded(target as Element);
    },
  };
}

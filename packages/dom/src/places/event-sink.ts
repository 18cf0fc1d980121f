import { expressionOf, type DomSink } from '@xamlet/binding';
import { readValue, type PropertyDefinition } from '@xamlet/properties';
import { CodedError, describe, reportError } from '@xamlet/reactive';
import { elementStateSlot } from '../slots.js';
import { isNothing } from './sinks.js';

/** One listener serves every element: it looks the handler up when the event comes. */
export function eventSink(type: string, definition: () => PropertyDefinition): DomSink {
  const listener = (event: Event): void => {
    const target = event.currentTarget!;
    const handler = readValue(target, definition()) as ((event: Event) => unknown) | null;
    const fail = (error: unknown): void => reportError(error, `on.${type}`, target);
    try {
      const result = handler?.call(expressionOf(target, definition())?.resolvedSource ?? target, event);
      if (result instanceof Promise) result.catch(fail);
    } catch (error) {
      fail(error);
    }
  };
  return {
    convert: (value) => value ?? null,
    check(value): void {
      if (isNothing(value) || typeof value === 'function') return;
      throw new CodedError(
        'conversion-error',
        `a handler is a function, not ${describe(value)}. A command goes in Command.`,
      );
    },
    write(target, value): void {
      (target as Element)[value ? 'addEventListener' : 'removeEventListener'](type, listener);
      if (value && /^(un)?loaded$/.test(type)) elementStateSlot.value?.followLoaded(target as Element);
    },
  };
}

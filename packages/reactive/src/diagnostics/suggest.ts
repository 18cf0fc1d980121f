import { Slot } from '../registry/slots.js';

/** Gives the candidates that a name may be a slip for, best first. */
export const nearMatchesSlot = /* @__PURE__ */ new Slot<(name: string, candidates: Iterable<string>) => string[]>(
  'hints',
);

/** A sentence to append to a message, or nothing if no candidate is near. */
export function suggest(name: string, candidates: Iterable<string>): string {
  const best = nearMatchesSlot.value?.(name, candidates)[0];
  return best ? ` Did you mean "${best}"?` : '';
}

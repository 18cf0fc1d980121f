let depth = 0;
let firstError: Error | undefined;

/** How many changes are open, one inside the other. */
export const changeDepth = (): number => depth;

export function enterChange(): void {
  depth++;
}

/** Closes a change. The outermost throws the error that has been waiting for it, if one has. */
export function leaveChange(): void {
  depth--;
  if (depth || !firstError) return;
  const error = firstError;
  firstError = undefined;
  throw error;
}

/** Throws once no change is open, so that nothing stays half-updated. Of several errors, the first is thrown. */
export function throwAfterChange(error: Error): void {
  if (!depth) throw error;
  firstError ??= error;
}

/**
 * For a function that queues tasks and leaves running them to its caller's change. The build takes the calls out of
 * dist/, so they cost users nothing.
 */
export function assertInChange(): void {
  if (!depth) throw new Error('This must be called inside a change: wrap the call in change().');
}

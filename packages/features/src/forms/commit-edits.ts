import { checkTarget } from '@xamlet/properties';
import { batch, change } from '@xamlet/reactive';
import { focusedBelow } from '../user-input/focused.js';
import type { Edit } from './edit.js';
import { isAtOrBelow, openEdits } from './open-edits.js';
import { pendingInputBelow } from './pending-input.js';
import type { Refusal } from './rules.js';

function editsBelow(root: object): Edit[] {
  checkTarget(root);
  return openEdits<Edit>().filter((edit) => edit.isOpen && isAtOrBelow(edit.target, root));
}

/** Why the source, or a rule that follows the write, has found fault with a value that it was given. */
function faultWith({ expression, isOpen }: Edit): Refusal | undefined {
  const [error] = isOpen ? expression.validationErrors : [];
  return error && { content: error.errorContent, rule: error.ruleInError ?? undefined, exception: error.exception };
}

/** Writes edits that have been checked. If one fails after all, the sources get their values back. */
async function writeAll(edits: readonly Edit[]): Promise<boolean> {
  const written = new Map<Edit, unknown>();
  const hasWritten = batch(() =>
    edits.every((edit) => {
      if (written.size && edit.isOpen && !edit.rebase()) return false;
      const before = edit.destination.value;
      return edit.write() && written.set(edit, before);
    }),
  );
  // A rule that follows the write may compare fields, so it runs when all have their values.
  if (hasWritten) change(() => edits.forEach((edit) => edit.verify()));
  if (edits.some((edit) => edit.isPending)) await Promise.all(edits.map((edit) => edit.answered()));
  const faults = new Map(edits.map((edit) => [edit, hasWritten && faultWith(edit)]));
  const isValid = hasWritten && ![...faults.values()].some(Boolean);
  batch(() => {
    for (const [edit, before] of [...written].reverse()) {
      const fault = faults.get(edit);
      if (isValid) edit.settle();
      else edit.store(before, 'waiting');
      if (fault) edit.refuse(fault);
    }
  });
  return isValid;
}

/**
 * Writes the pending edits at or below `root`, those under `Explicit` too: all of them if all are valid, and else none.
 * Unless a rule is asynchronous, that is done by the time it returns.
 *
 * @returns Whether all were valid. One that was not shows its error.
 */
export async function commitEdits(root: object = document): Promise<boolean> {
  pendingInputBelow(root)?.commit();
  const edits = editsBelow(root).filter((edit) => edit.state !== 'written' && !edit.isWriting);
  change(() => {
    for (const edit of edits) {
      if (edit.attention === 'typing') edit.attention = focusedBelow(edit.target) ? 'elsewhere' : 'left';
      edit.check();
    }
  });
  if (edits.some((edit) => edit.isPending)) await Promise.all(edits.map((edit) => edit.answered()));
  if (edits.some((edit) => edit.state === 'refused' || edit.state === 'discarded')) return false;
  // The user may have typed on while the rules were at work.
  if (edits.some((edit) => edit.isOpen && edit.attention === 'typing')) return commitEdits(root);
  const isWritten = writeAll(edits.filter((edit) => edit.state === 'valid'));
  return (await isWritten) && !editsBelow(root).some((edit) => edit.expression.extras!.errors?.ruleError);
}

/** Drops the pending edits at or below `root`, with their errors, and shows the sources again. */
export function discardEdits(root: object = document): void {
  change(() => {
    pendingInputBelow(root)?.discard();
    for (const edit of editsBelow(root)) {
      if (edit.state === 'refused') edit.restore();
      edit.expression.reread();
    }
  });
}

import { checkTarget } from '@xamlet/properties';
import { batch, change } from '@xamlet/reactive';
import type { Edit } from './edit.js';
import { isAtOrBelow, openEdits } from './open-edits.js';
import { focusedBelow } from './text-fields.js';

function editsBelow(root: object): Edit[] {
  checkTarget(root);
  return openEdits<Edit>().filter((edit) => isAtOrBelow(edit.target, root));
}

/** Writes edits that have been checked. If one fails after all, the sources get their values back. */
async function writeAll(edits: readonly Edit[]): Promise<boolean> {
  const tried = new Map<Edit, unknown>();
  const failed = new Set<Edit>();
  batch(() => {
    for (const edit of edits) {
      tried.set(edit, edit.destination.value);
      if (!edit.write()) return void failed.add(edit);
    }
  });
  // A rule that follows the write may compare fields, so it runs when all have their values.
  if (!failed.size) change(() => edits.forEach((edit) => edit.verify((isValid) => isValid || failed.add(edit))));
  if (edits.some((edit) => edit.isPending)) await Promise.all(edits.map((edit) => edit.answered()));
  batch(() => {
    for (const [edit, before] of [...tried].reverse()) {
      if (!failed.size) edit.settle();
      else if (edit.state !== 'refused') edit.store(before, failed.has(edit) ? 'refused' : 'waiting');
    }
  });
  return !failed.size;
}

/**
 * Writes the pending edits at or below `root`, those under `Explicit` too: all of them if all are valid, and else none.
 * Unless a rule is asynchronous, that is done by the time it returns.
 *
 * @returns Whether all were valid. One that was not shows its error.
 */
export async function commitEdits(root: object = document): Promise<boolean> {
  const edits = editsBelow(root).filter((edit) => edit.state !== 'written');
  change(() => {
    for (const edit of edits) {
      if (edit.attention === 'typing') edit.attention = focusedBelow(edit.target) ? 'elsewhere' : 'left';
      edit.check();
    }
  });
  if (edits.some((edit) => edit.isPending)) await Promise.all(edits.map((edit) => edit.answered()));
  if (edits.some((edit) => edit.state === 'refused')) return false;
  // The user may have typed on while the rules were at work.
  if (edits.some((edit) => edit.isOpen && edit.attention === 'typing')) return commitEdits(root);
  const isWritten = writeAll(edits.filter((edit) => edit.state === 'valid'));
  return (await isWritten) && !editsBelow(root).some((edit) => edit.expression.extras!.errors?.ruleError);
}

/** Drops the pending edits at or below `root`, with their errors, and shows the sources again. */
export function discardEdits(root: object = document): void {
  change(() => {
    for (const edit of editsBelow(root)) {
      if (edit.state === 'refused') edit.restore();
      edit.expression.reread();
    }
  });
}

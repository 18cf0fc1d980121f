import { isElement, isSubmitter } from '@xamlet/dom';
import { parentOf } from '@xamlet/properties';
import { listenAtRoots } from '../user-input/roots.js';
import type { Edit } from './edit.js';
import { isAtOrBelow, openEdits } from './open-edits.js';

/** Opens the details and the tabs that hide a control. Tabs follow `beforematch`, as content that is hidden until found does. */
function reveal(control: Element): void {
  for (let node: object | null = control; node; node = parentOf(node)) {
    if (!isElement(node)) continue;
    if (node.localName === 'details') (node as HTMLDetailsElement).open = true;
    if (node.hasAttribute('hidden')) node.dispatchEvent(new Event('beforematch', { bubbles: true }));
  }
}

/** `checkValidity` sends `invalid` too, so only the first that follows a click on a submit button is for the user. */
let isSubmitting = false;

function noteSubmitter(event: Event): void {
  if (!event.composedPath().some((node) => isElement(node) && isSubmitter(node))) return;
  isSubmitting = true;
  setTimeout(() => (isSubmitting = false));
}

function revealInvalid({ target }: Event): void {
  if (isSubmitting) reveal(target as Element);
  isSubmitting = false;
}

const editsOf = (form: HTMLFormElement): Edit[] =>
  openEdits<Edit>().filter(({ target }) => isAtOrBelow(target, form) || (target as HTMLInputElement).form === form);

/** The latest submission that each form is holding back. */
const held = new WeakMap<object, Event>();

async function submitWhenAnswered(form: HTMLFormElement, event: SubmitEvent, edits: readonly Edit[]): Promise<void> {
  held.set(form, event);
  await Promise.all(edits.map((edit) => edit.answered()));
  // A form can't be submitted while its submit event is under way, which a quick answer may not have outlasted.
  await new Promise((resolve) => setTimeout(resolve));
  // Whoever has gone on typing, or on to another record, has not asked for that to be sent.
  const isAsAsked = edits.every((edit) => edit.attention !== 'typing' && !edit.isLeftBehind);
  if (held.get(form) !== event || !isAsAsked || !form.isConnected) return;
  const submitter = event.submitter as HTMLButtonElement | null;
  isSubmitting = true;
  form.requestSubmit(submitter?.form === form ? submitter : null);
  isSubmitting = false;
}

/** Commits a form's edits. The form waits for rules that have not answered, and is not sent with a refused edit. */
function beforeSubmit(event: Event): void {
  const form = event.target as HTMLFormElement;
  const edits = editsOf(form);
  held.delete(form);
  for (const edit of edits) edit.commit();
  const validates = !form.noValidate && !((event as SubmitEvent).submitter as HTMLButtonElement | null)?.formNoValidate;
  const refused = validates && edits.find((edit) => edit.state === 'refused' && edit.expression.hasError);
  const checking = edits.filter((edit) => edit.isPending);
  if (!refused && !checking.length) return;
  event.preventDefault();
  event.stopImmediatePropagation();
  if (!refused) return void submitWhenAnswered(form, event as SubmitEvent, checking);
  reveal(refused.target as Element);
  (refused.target as Partial<HTMLInputElement>).reportValidity?.();
}

export function followSubmissions(): void {
  listenAtRoots(['click'], noteSubmitter);
  listenAtRoots(['invalid'], revealInvalid);
  listenAtRoots(['submit'], beforeSubmit);
}

import { isElement, isSubmitter, isValidated } from '@xamlet/dom';
import { listenAtRoots } from '../user-input/roots.js';
import { ancestorsOf } from './ancestors.js';
import type { Edit } from './edit.js';
import { isAtOrBelow, openEdits } from './open-edits.js';

/**
 * Opens the details and the tabs that hide a control. Tabs follow `beforematch`, as content that is hidden until found
 * does.
 */
function reveal(control: Element): void {
  for (const node of ancestorsOf(control).filter(isElement)) {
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
  openEdits<Edit>().filter(
    ({ target, isOpen }) => isOpen && (isAtOrBelow(target, form) || (target as HTMLInputElement).form === form),
  );

/** The latest submission that each form is holding back. */
const held = new WeakMap<object, object>();

/** Submits a form once the rules for some of its edits have answered, unless the user has since done something else. */
export async function submitWhenAnswered(
  form: HTMLFormElement,
  submitter: HTMLButtonElement | null,
  edits: readonly Edit[],
): Promise<void> {
  const values = edits.map((edit) => edit.value);
  held.set(form, values);
  await Promise.all(edits.map((edit) => edit.answered()));
  // A form can't be submitted while its submit event is under way, which a quick answer may not have outlasted.
  await new Promise((resolve) => setTimeout(resolve));
  const isAsAsked = edits.every(
    (edit, at) => edit.value === values[at] && edit.state !== 'discarded' && !edit.isLeftBehind,
  );
  const isGone = !form.isConnected || form.closest('dialog:not([open])') || submitter?.disabled;
  if (held.get(form) !== values || !isAsAsked || isGone) return;
  // Some libraries' buttons submit through a native one, which they take out again at once.
  const standIn = submitter?.isConnected === false ? form.appendChild(submitter) : undefined;
  isSubmitting = true;
  form.requestSubmit(submitter?.form === form ? submitter : null);
  isSubmitting = false;
  standIn?.remove();
}

/**
 * Commits a form's edits. The form waits for rules that have not answered, and is not sent with an edit that is wrong.
 */
function beforeSubmit(event: Event): void {
  const form = event.target as HTMLFormElement;
  const edits = editsOf(form);
  held.delete(form);
  for (const edit of edits) edit.leave();
  const wrong = isValidated(event) && edits.find((edit) => edit.expression.hasError && !edit.isUnwritten);
  const checking = edits.filter((edit) => edit.isPending);
  if (!wrong && !checking.length) return;
  event.preventDefault();
  event.stopImmediatePropagation();
  if (!wrong)
    return void submitWhenAnswered(form, (event as SubmitEvent).submitter as HTMLButtonElement | null, checking);
  reveal(wrong.target as Element);
  (wrong.target as Partial<HTMLInputElement>).reportValidity?.();
}

export function followSubmissions(): void {
  listenAtRoots(['click'], noteSubmitter);
  listenAtRoots(['invalid'], revealInvalid);
  listenAtRoots(['submit'], beforeSubmit);
}

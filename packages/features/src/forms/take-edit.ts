import { expressionOf, expressionsOn, type BindingPlan, type Expression, type Writer } from '@xamlet/binding';
import { customEditorsSlot, isElement, isOwnProperty, listenTo } from '@xamlet/dom';
import { stateOf } from '@xamlet/properties';
import { change, UnsetValue, untracked } from '@xamlet/reactive';
import { focusedBelow } from '../user-input/focused.js';
import { isComposingIn } from '../user-input/gestures.js';
import { Edit } from './edit.js';
import { rememberEdit } from './open-edits.js';
import { isSameRecord } from './records.js';
import { sameValue } from './same-value.js';
import { problemIn, textFieldOf } from './text-fields.js';

/** Whether a binding's target is a property that a custom element has brought. */
export const isCustomEditor = ({ editor }: BindingPlan, target: object): boolean =>
  !!editor && isOwnProperty(target as Element, editor.name);

function readEditor({ plan, target }: Expression): unknown {
  const { name, read } = plan.editor!;
  const value = isCustomEditor(plan, target) ? customEditorsSlot.value!.read(target as Element, name) : read(target);
  // Emptied content keeps a line break, to hold the caret.
  return name === 'innerText' && value === '\n' ? '' : value;
}

/** Elements announce one edit in several events, and some announce what the binding itself has set. */
function isNews(expression: Expression, value: unknown): boolean {
  const edit = expression.edit as Edit | undefined;
  if (edit?.state === 'composing' && !isComposingIn(expression.target)) return true;
  return !sameValue(value, expression.value) || problemIn(textFieldOf(expression, value)) !== edit?.problem;
}

/** Reads the DOM property that a binding is for, and offers a new value to the binding. */
export function takeEdit(expression: Expression): void {
  // In the page, only a binding that Lit has dropped without a word is still paused.
  if (expression.closed || (expression.isIdle && (expression.target as Node).isConnected)) return;
  const value = readEditor(expression);
  if (!isNews(expression, value)) return;
  change(() => {
    if (!expression.accept(value) || expression.closed) return;
    expression.publish();
    // The source may have kept its value, and then the store has seen no change.
    if (!Object.is(expression.value, value)) expression.showEffective();
  });
}

/** The bindings that write what the user does to an element's DOM properties. */
export function editedBindingsOn(element: Element): Expression[] {
  if (!stateOf(element)) return [];
  return expressionsOn(element).filter(
    (expression) =>
      expression.plan.writes &&
      expression.plan.editor &&
      expressionOf(element, expression.plan.definition) === expression,
  );
}

/** An open edit hears its target finish a composition, or lose the focus. */
export function listenWhileOpen(edit: Edit): (() => void) | undefined {
  const { target, expression } = edit;
  if (!isElement(target)) return undefined;
  const hear = (event: Event): void => {
    // Neither the end of a composition nor the emptying of a half-typed date need come with an input event.
    if (edit.field && expression.plan.editor && !expression.plan.options.changeEvent)
      takeEdit(expressionOf(target, expression.plan.definition) ?? expression);
    if (event.type === 'compositionend' || !edit.isOpen) return;
    // A field keeps the focus while the user is in another window, and will be typed in again.
    if (event.isTrusted && focusedBelow(target) && !target.ownerDocument.hasFocus()) edit.commit();
    else edit.leave();
  };
  return listenTo(target, ['compositionend', 'blur', 'focusout'], hear, true);
}

/** The edit that a writer's next value belongs to. */
function editFor(writer: Expression): Edit {
  const edit = writer.edit as Edit | undefined;
  if (edit && !isSameRecord(edit.destination, edit.expression.destination(), edit.target)) edit.leaveBehind();
  else if (edit?.state === 'written' && edit.attention !== 'typing') edit.close();
  return edit?.isOpen ? edit : new Edit(writer as Writer);
}

/** A writer's target has a new value. */
export function edited(writer: Expression, value: unknown): void {
  // While it is writing, the write has come round to its own target. What follows every write will read the source.
  const isPassedOver = writer.edit?.isWriting || customEditorsSlot.value?.isLooping(writer, value);
  const edit = isPassedOver ? undefined : untracked(() => editFor(writer));
  writer.value = value;
  if (!edit) return;
  edit.input(value);
  if (edit.isOpen) rememberEdit(edit, listenWhileOpen);
}

/** Writes the target's value now, whether or not it has been edited. */
export function updateSource(writer: Expression): void {
  if (writer.edit?.isWriting) return;
  const edit = (writer.edit as Edit | undefined) ?? new Edit(writer as Writer);
  const isNew = edit.value === undefined;
  if (isNew) edit.hold(writer.value === UnsetValue && writer.plan.editor ? readEditor(writer) : writer.targetValue);
  if (isNew || !focusedBelow(writer.target)) edit.attention = 'left';
  edit.run();
  if (edit.isOpen) rememberEdit(edit, listenWhileOpen);
}

/** A OneWayToSource binding starts afresh with each source, and writes to it at once. */
export function sourceReplaced(writer: Expression): void {
  if (writer.edit?.isWriting) return;
  writer.deliver(writer.plan.fallback);
  if (writer.isAttached) updateSource(writer);
}

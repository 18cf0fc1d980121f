import type { Expression } from '@xamlet/binding';
import { awaitsDefinition, isElement, isUndefined, listenTo } from '@xamlet/dom';
import { change, Effect, enqueue, Watch } from '@xamlet/reactive';
import { LEFT } from '../element-state/element-keys.js';
import { editKey, elementNotifierOf } from '../element-state/element-notifier.js';
import type { SourceWriter } from './source-writer.js';

const writerOf = (expression: Expression): SourceWriter | undefined => expression.writer as SourceWriter | undefined;

function takeEdit(expression: Expression): void {
  const value = expression.plan.editor!.read(expression.target);
  if (expression.closed || writerOf(expression)?.isNews(value) === false) return;
  change(() => {
    if (!expression.accept(value)) return;
    expression.publish();
    // The source may have kept its value, and then the store has seen no change.
    if (!Object.is(expression.value, value)) expression.showEffective();
  });
}

/** Listens to what an element announces of one of its properties. Returns what stops that. */
function listenToProperty(element: Element, name: string, edited: () => void, left: () => void): () => void {
  const watchFor = (run: () => void): Watch => {
    const task = { queued: false, target: element, run };
    return new Watch({ changed: (): void => enqueue(task) });
  };
  const notifier = elementNotifierOf(element);
  const edits = watchFor(edited);
  const ends = watchFor(left).start(notifier, LEFT);
  const follow = (): unknown => edits.start(notifier, editKey(element, name));
  // How an element announces its changes is known only once it has a class.
  const upgrade = isUndefined(element)
    ? new Effect(() => awaitsDefinition(element) || follow(), { weak: true })
    : undefined;
  follow();
  return () => [edits, ends, upgrade].forEach((listener) => listener?.stop());
}

/** Listens to a binding's target for the user's edits and for loss of focus. Returns what stops that. */
export function listenForEdits(expression: Expression): () => void {
  const { target, plan } = expression;
  const { editor, options } = plan;
  const edited = (): void => takeEdit(expression);
  const left = (): void => change(() => writerOf(expression)?.left());
  const stops: (() => void)[] = [];
  if (isElement(target)) {
    // `blur` does not bubble, so on a container it would miss the fields inside.
    stops.push(listenTo(target, ['blur', 'focusout'], left));
    if (editor && options.changeEvent) stops.push(listenTo(target, [options.changeEvent], edited));
    else if (editor) stops.push(listenToProperty(target, editor.name, edited, left));
  }
  (expression.extras?.writer as SourceWriter | undefined)?.attached();
  return () => stops.forEach((stop) => stop());
}

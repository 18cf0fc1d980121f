import { expressionOf } from '@xamlet/binding';
import { placeOn, rewrite } from '@xamlet/dom';
import { moveListenerSlots, stateOf } from '@xamlet/properties';
import { change, Phase, schedule } from '@xamlet/reactive';
import { EDITED, existingElementNotifier, LEFT } from './element-keys.js';

function othersInGroup(radio: HTMLInputElement): HTMLInputElement[] {
  if (radio.type !== 'radio' || !radio.name) return [];
  const all = (radio.getRootNode() as ParentNode).querySelectorAll<HTMLInputElement>('input[type=radio]');
  return [...all].filter((other) => other !== radio && other.name === radio.name && other.form === radio.form);
}

/** A radio button that another one unchecks gets no event. */
function announceGroup(radio: HTMLInputElement): void {
  change(() => othersInGroup(radio).forEach((other) => existingElementNotifier(other)?.notify(EDITED)));
}

/** A binding has checked or unchecked a radio button. By the end of the change, the others' have had their say. */
export function settleGroup(radio: HTMLInputElement): void {
  const run = (): void => {
    if (radio.checked) return announceGroup(radio);
    const others = othersInGroup(radio);
    if (others.some((other) => other.checked)) return;
    // The source may have refused the user's choice, and kept the one that the browser has unchecked.
    for (const other of others) {
      const definition = placeOn(other, 'checked');
      const expression = definition && expressionOf(other, definition);
      if (expression?.plan.mode === 'TwoWay' && !expression.isIdle) expression.reread();
    }
  };
  schedule({ queued: false, run }, Phase.afterNames);
}

/** A reset makes one text of all that an output holds, which no binding would reach. Returns what undoes that. */
function keepContent(output: Element): () => void {
  const nodes = [...output.childNodes];
  const texts = nodes.map((node) => node.nodeValue);
  return () => {
    if (!nodes.some(stateOf)) return;
    output.replaceChildren(...nodes);
    nodes.forEach((node, at) => {
      node.nodeValue = texts[at];
      rewrite(node, 'text');
    });
  };
}

/** Tells two-way bindings of a form's reset, and puts back what other bindings had shown. */
function followReset(event: Event): void {
  const controls = [...((event.target as HTMLFormElement).elements ?? [])];
  const restorers = controls.filter((control) => control.localName === 'output').map(keepContent);
  const announce = (): void => {
    if (event.defaultPrevented) return;
    for (const restore of restorers) restore();
    for (const key of [EDITED, LEFT])
      change(() => controls.forEach((control) => existingElementNotifier(control)?.notify(key)));
    change(() => controls.forEach((control) => ['value', 'checked'].forEach((name) => rewrite(control, name))));
  };
  // The controls are reset after the event: before a microtask if a script asked, and after it if the user did.
  queueMicrotask(() => (event.eventPhase ? setTimeout(announce) : announce()));
}

function onRootEvent(event: Event): void {
  if (event.type === 'reset') followReset(event);
  else announceGroup(event.target as HTMLInputElement);
}

/** Listens, at the root of a control's tree, for what changes it without an event of its own. */
function watchGroups(control: Element): void {
  for (const root of [control.getRootNode(), control.ownerDocument]) {
    for (const type of ['input', 'change', 'reset']) root.addEventListener(type, onRootEvent, true);
  }
}

function watchGroupsIfSource(node: object): void {
  if ('form' in node && existingElementNotifier(node)) watchGroups(node as unknown as Element);
}

/** Has a form control told of what its radio group and its form do to it, wherever it is moved. */
export function followGroups(control: Element): void {
  watchGroups(control);
  // Stamped content learns which tree it is in only when it has been inserted.
  schedule({ queued: false, run: () => watchGroups(control) }, Phase.afterNames);
  moveListenerSlots.fill('form controls', watchGroupsIfSource);
}

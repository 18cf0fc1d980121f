import { expressionOf } from '@xamlet/binding';
import { isCustom, placeOn, rewrite } from '@xamlet/dom';
import { stateOf } from '@xamlet/properties';
import { batch, change, Phase, schedule } from '@xamlet/reactive';
import { announceEdit } from './element-keys.js';
import { listenAtRoots } from './roots.js';

function othersInGroup(radio: HTMLInputElement): HTMLInputElement[] {
  if (radio.type !== 'radio' || !radio.name) return [];
  const all = (radio.getRootNode() as ParentNode).querySelectorAll<HTMLInputElement>('input[type=radio]');
  return [...all].filter((other) => other !== radio && other.name === radio.name && other.form === radio.form);
}

/** A radio button that another one unchecks gets no event. */
function announceGroup(radio: HTMLInputElement): void {
  change(() => othersInGroup(radio).forEach((other) => announceEdit(other)));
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
  const form = event.target as HTMLFormElement;
  // Some libraries' controls follow their form by hand, and are not among its elements.
  const others = [...form.querySelectorAll('*')].filter((element) => isCustom(element) && 'form' in element);
  const controls = [...new Set([...(form.elements ?? []), ...others])];
  const restorers = controls.filter((control) => control.localName === 'output').map(keepContent);
  const announce = (): void => {
    if (event.defaultPrevented) return;
    for (const restore of restorers) restore();
    batch(() => controls.forEach((control) => announceEdit(control, true)));
    change(() => controls.forEach((control) => ['value', 'checked'].forEach((name) => rewrite(control, name))));
  };
  // The controls are reset after the event: before a microtask if a script asked, and after it if the user did.
  queueMicrotask(() => (event.eventPhase ? setTimeout(announce) : announce()));
}

/** Listens for what radio groups and forms do to their controls. */
export function followGroups(): void {
  listenAtRoots(['reset'], followReset);
  listenAtRoots(['input', 'change'], (event) => announceGroup(event.target as HTMLInputElement));
}

import { guarded, isCustom, rewrite, writeListenerSlots } from '@xamlet/dom';
import { stateOf } from '@xamlet/properties';
import { batch, change, isA } from '@xamlet/reactive';
import { CONTROL_EVENTS } from './change-events.js';
import { announceEdit } from './element-keys.js';
import { announceGroup, isRadio, settleGroup } from './radio-groups.js';
import { listenAtRoots, watchRoots } from './roots.js';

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
  const others = [...guarded(form).querySelectorAll('*')].filter((element) => isCustom(element) && 'form' in element);
  const controls = [
    ...new Set([...(guarded(form).elements ?? []), ...guarded(form).querySelectorAll('option'), ...others]),
  ];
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

/** A choice changes other elements than the one that gets the event. */
function announceChoice({ target }: Event): void {
  if (isRadio(target!)) announceGroup(target);
  else if (isA(target, HTMLSelectElement)) batch(() => [...target.options].forEach((option) => announceEdit(option)));
}

/** Listens for what radio groups, selects and forms do to their controls. */
export function followGroups(): void {
  listenAtRoots(['reset'], followReset);
  listenAtRoots(CONTROL_EVENTS, announceChoice);
  writeListenerSlots.fill('control groups', (element, name) => {
    // What is only shown must be put back after a reset, too.
    if ((name === 'value' || name === 'checked') && 'form' in element) watchRoots(element);
    if ((name === 'checked' || name === 'name') && isRadio(element)) settleGroup(element);
  });
}

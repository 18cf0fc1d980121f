import { isElement } from '@xamlet/dom';
import { describe } from '@xamlet/reactive';
import { Inspector } from './inspector.js';
import { INSPECTOR_TAG } from './page-tree.js';

let inspector: Inspector | undefined;

/** Adds the inspector's button and shortcut to the page, once. */
export function installInspector(): Inspector {
  if (!inspector) {
    if (!customElements.get(INSPECTOR_TAG)) customElements.define(INSPECTOR_TAG, Inspector);
    inspector = document.createElement(INSPECTOR_TAG) as Inspector;
    addEventListener('keydown', (event) => inspector!.pressedInPage(event), true);
  }
  if (document.body && !inspector.isConnected) document.body.append(inspector);
  else if (!document.body) addEventListener('DOMContentLoaded', installInspector, { once: true });
  return inspector;
}

/** Opens the inspector, on an element if one is given. Resolves once it is drawn. */
export async function openInspector(element?: Element): Promise<void> {
  if (element !== undefined && !(isElement(element) && element.isConnected)) {
    throw new TypeError(`${describe(element)} can't be inspected: it is no element in the page.`);
  }
  return installInspector().open(element);
}

/** Closes the inspector, which leaves its button. */
export async function closeInspector(): Promise<void> {
  return inspector?.close();
}

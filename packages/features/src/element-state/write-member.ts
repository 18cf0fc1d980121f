import type { DomSink } from '@xamlet/binding';
import { checkFor, cultureOf, domPropertyPlace, isElement, unwrapTrusted } from '@xamlet/dom';
import { change } from '@xamlet/reactive';
import { announceEdit } from '../user-input/element-keys.js';

/** Writes to an attribute, text or document, which is checked as the same write to its element would be. */
function writeNodeMember(node: Attr, name: string, value: unknown): void {
  const { ownerElement, parentElement } = node;
  if (ownerElement) checkFor(ownerElement.localName, node.name, true)(value);
  else if (parentElement?.localName === 'script') checkFor('script', 'text', false)(value);
  else checkFor('', name, false)(value);
  Reflect.set(node, name, unwrapTrusted(value, node as unknown as Element, name));
}

/** Writes a member of a node that is a binding's source, with the checks that a target gets. */
export function writeMember(node: object, name: string, value: unknown): void {
  if (!isElement(node)) return writeNodeMember(node as Attr, name, value);
  const sink = domPropertyPlace(node, name).sink as Required<DomSink>;
  const converted = sink.convert(value, node, () => cultureOf(node));
  sink.check(converted);
  change(() => {
    sink.write(node, converted);
    // The element's own bindings treat it as they would an edit.
    announceEdit(node);
  });
}

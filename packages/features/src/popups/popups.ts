import type { DomSink } from '@xamlet/binding';
import { acceptAll, definePlace, toFlag } from '@xamlet/dom';
import { followMoves, moveListenerSlots, type PropertyDefinition } from '@xamlet/properties';
import { Phase, schedule, type Task } from '@xamlet/reactive';
import { instanceOf, releasing } from '@xamlet/templates';
import { isPopoverOpen, setPopoverOpen } from '../platform/top-layer.js';

const isShown = (popover: object): boolean => isPopoverOpen(popover as HTMLElement);

/** Puts a popover or a dialog in the top layer. The browser allows that only in the page, and undoes it on a move. */
abstract class Popup implements Task {
  queued = false;
  isWanted = false;

  constructor(readonly target: HTMLElement) {
    followMoves(target);
    moveListenerSlots.fill('popups', refreshPopup);
  }

  abstract run(): void;
}

class Popover extends Popup {
  constructor(target: HTMLElement) {
    super(target);
    // The user's say counts until the binding has heard of it.
    target.addEventListener('toggle', () => (this.isWanted = isShown(target)));
  }

  run(): void {
    const { target, isWanted } = this;
    setPopoverOpen(target, isWanted);
  }
}

class ModalDialog extends Popup {
  constructor(target: HTMLElement) {
    super(target);
    // Only closing it gives the focus back to where it was.
    instanceOf(target)?.addBehavior(
      releasing(target, () => target.matches(':modal') && (target as HTMLDialogElement).close()),
    );
  }

  run(): void {
    const dialog = this.target as HTMLDialogElement;
    // jsdom's dialogs have only `open`.
    if (!dialog.showModal || !dialog.isConnected || !dialog.open || this.isWanted === dialog.matches(':modal')) return;
    if (this.isWanted) {
      dialog.removeAttribute('open');
      dialog.showModal();
    } else {
      dialog.close();
      dialog.show();
    }
  }
}

const popups = new WeakMap<object, Popup>();

export function refreshPopup(element: object): void {
  const popup = popups.get(element);
  if (popup) schedule(popup, Phase.afterValues);
}

const popupSink = (Kind: new (target: HTMLElement) => Popup): DomSink => ({
  check: acceptAll,
  convert: toFlag,
  write(target, value): void {
    if (!popups.has(target)) popups.set(target, new Kind(target as HTMLElement));
    popups.get(target)!.isWanted = !!value;
    refreshPopup(target);
  },
});

/** `open` on a popover. */
export const popoverPlace: PropertyDefinition = definePlace('open', Boolean, {
  ...popupSink(Popover),
  editor: { name: 'open', isEditable: () => true, read: isShown },
});

/** `IsModal` on a dialog. */
export const modalPlace: PropertyDefinition = definePlace('IsModal', Boolean, popupSink(ModalDialog));

import { commitEdits, discardEdits, UserControl } from '../../../dist/xamlet.min.js';

export default class NoteDialog extends UserControl {
  async accept(event) {
    event.preventDefault();
    if (await commitEdits(this)) this.isOpen = false;
  }

  cancel() {
    discardEdits(this);
    this.isOpen = false;
  }
}

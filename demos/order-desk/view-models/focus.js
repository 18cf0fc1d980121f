import { makeObservable } from '../../../dist/xamlet.min.js';

/** Which part of the desk has the focus. Each flag is bound to a `HasFocus`, so setting it moves the focus there. */
export class Focus {
  IsInMenu = false;
  IsInSearch = false;
  IsInList = false;
  IsInForm = false;

  constructor() {
    makeObservable(this);
  }

  toMenu() {
    this.IsInMenu = true;
  }

  toSearch() {
    this.IsInSearch = true;
  }

  toList() {
    this.IsInList = true;
  }

  toForm() {
    this.IsInForm = true;
  }

  /** A button that its own command has disabled can't hold the focus, so the list takes it. */
  recover() {
    if (!this.IsInMenu && !this.IsInSearch && !this.IsInForm) this.toList();
  }
}

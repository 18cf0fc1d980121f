import { makeObservable } from '../../../dist/xamlet.min.js';
import { mediaQuery } from './media-query.js';

/** Which theme is wanted: the system's, until the user chooses one. */
export class Theme {
  /** @type {'System' | 'Light' | 'Dark'} */
  Choice = 'System';
  #prefersDark = mediaQuery('(prefers-color-scheme: dark)');

  constructor() {
    makeObservable(this);
  }

  /** The key of its resource dictionary. */
  get Name() {
    if (this.Choice !== 'System') return this.Choice;
    return this.#prefersDark.Matches ? 'Dark' : 'Light';
  }
}

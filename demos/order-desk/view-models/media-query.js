import { observable } from '../../../dist/xamlet.min.js';

/** Follows a CSS media query, so that bindings and getters can. */
export function mediaQuery(query) {
  const list = matchMedia(query);
  const state = observable({ Matches: list.matches });
  list.addEventListener('change', () => (state.Matches = list.matches));
  return state;
}

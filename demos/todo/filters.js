import { observable } from '../../dist/xamlet.min.js';

const route = observable({ hash: location.hash });
addEventListener('hashchange', () => (route.hash = location.hash));

const filter = (Name, Hash, accepts) => ({
  Name,
  Hash,
  accepts,
  /** @returns {boolean} */
  get IsCurrent() {
    return currentFilter() === this;
  },
});

export const FILTERS = [
  filter('All', '#/', () => true),
  filter('Active', '#/active', (todo) => !todo.IsDone),
  filter('Completed', '#/completed', (todo) => todo.IsDone),
];

/** The filter that the address names, else the first. Whatever calls this follows the address. */
export const currentFilter = () => FILTERS.find(({ Hash }) => Hash === route.hash.replace('#!', '#')) ?? FILTERS[0];

import { treeSlot } from '@xamlet/properties';
import { elementTree } from './element-tree.js';

// The one effect of importing the library: inheritance must follow the DOM even if nothing else here is used.
treeSlot.fill(elementTree);

const page = globalThis as { [key: symbol]: boolean | undefined };
const LOADED = Symbol.for('xamlet');
if (page[LOADED]) {
  console.warn('Xamlet duplicate-library: a second copy is loaded. Copies share nothing.');
}
page[LOADED] = true;

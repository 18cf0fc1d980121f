import { entries } from '../project.mjs';

/** What a user imports an entry as. */
export function specifierOf(entry) {
  if (entry === 'index') return 'xamlet';
  return entry.includes('/') ? `xamlet/${entry}.js` : `xamlet/${entry}`;
}

/** The entries that run in a browser. */
export const browserEntries = () => entries().filter((entry) => entry !== 'playwright' && entry !== 'vite');

/** The API reference describes a symbol under the first entry that exports it, so those for Node come last. */
export const orderedEntries = () => [...new Set([...browserEntries(), ...entries()])];

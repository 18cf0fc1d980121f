import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { isFile } from '../files/read-files.js';

/** The public entry that an import or a script tag's address loads, such as `core` or `features/forms.js`. */
export function entryImportedBy(address: string): string | undefined {
  const [file, part] = /(?:^|\/)xamlet(?:-([a-z-]+))?\.min\.js(?:\?.*)?$/.exec(address) ?? [];
  if (file) return !part ? 'elements' : isFile(distFile(`features/${part}.js`)) ? `features/${part}.js` : part;
  const [bare, entry = 'index'] = /^xamlet(?:\/(.+))?$/.exec(address) ?? [];
  return bare && entry;
}

const distFile = (name: string): string =>
  join(dirname(createRequire(import.meta.url).resolve('xamlet/package.json')), 'dist', name);

export const typesOfEntry = (entry: string): string => distFile(`${entry.replace(/\.js$/, '')}.d.ts`);

const featuresByEntry = new Map<string, string[]>();

/** The features that an entry installs, read from its own imports, so that no list can fall behind them. */
export function featuresOfEntry(entry: string): string[] {
  if (!featuresByEntry.has(entry)) {
    const files = new Set([distFile(entry.endsWith('.js') ? entry : `${entry}.js`)].filter(isFile));
    for (const file of files)
      for (const [, address] of readFileSync(file, 'utf8').matchAll(/^(?:import|export) (?:.* from )?'(\.[^']+)';$/gm))
        files.add(resolve(dirname(file), address));
    featuresByEntry.set(
      entry,
      [...files].flatMap((file) => /features[\\/]([\w-]+)[\\/]install\.js$/.exec(file)?.[1] ?? []),
    );
  }
  return featuresByEntry.get(entry)!;
}

/** Whether some entries give what `needed` would. */
export function provides(entries: readonly string[], needed: string): boolean {
  const [, feature] = /^features\/(.+)\.js$/.exec(needed) ?? [];
  if (feature) return entries.some((entry) => featuresOfEntry(entry).includes(feature));
  const hasView =
    needed === 'elements/view.js' && entries.some((entry) => entry === 'core' || entry.startsWith('features/'));
  return hasView || entries.includes(needed) || (needed.startsWith('elements/') && entries.includes('elements'));
}
